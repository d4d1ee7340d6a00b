package io.shearflow.report.document;

import io.shearflow.api.Outcome;
import io.shearflow.api.Result;
import io.shearflow.figures.canvas.Picture;
import java.util.ArrayList;
import java.util.List;

/** One part of a document. */
public sealed interface Block {
  /** A chapter (level 1) or a step within it (level 2). */
  record Heading(int level, Text text) implements Block {}

  /** Running text. */
  record Paragraph(Text text) implements Block {}

  /** A list. */
  record Bullets(List<Text> items) implements Block {}

  /** What a callout says of the result. */
  enum Tone {
    GOOD(0x0072b2),
    BAD(0xc2410c),
    WARNING(0xb7791f);

    final int colour;

    Tone(int colour) {
      this.colour = colour;
    }

    public static Tone of(Result result) {
      return result.meetsLimits() ? GOOD : result.outcome() == Outcome.EXCEEDED ? BAD : WARNING;
    }
  }

  /** A verdict or a warning, set apart. */
  record Callout(Tone tone, Text text) implements Block {}

  /** A table. The header may be empty; numeric columns are set to the right. */
  record Table(Text caption, List<Text> header, List<Boolean> numeric, List<List<Text>> rows)
      implements Block {}

  /** A picture; {@code name} is unique in the document, and fit for a file's name. */
  record Figure(String name, Picture picture, Text caption) implements Block {}

  /** A file, as it is. */
  record Listing(List<String> lines) implements Block {}

  /**
   * A left side and what it equals, step by step, in LaTeX. A long sum may be broken at each {@link
   * #BREAK}.
   */
  record Equation(String left, List<String> steps) implements Block {
    public static final String BREAK = "¶";

    /** About how many characters fit across a page. */
    private static final int LINE = 74;

    /** On one line if it fits, and otherwise aligned at the equals signs. */
    public String latex() {
      List<String> lines = new ArrayList<>();
      int room = LINE - width(left);
      StringBuilder line = new StringBuilder();
      for (String step : steps) {
        String[] terms = step.split(BREAK, -1);
        for (int i = 0; i < terms.length; i++) {
          if (line.length() > 0
              && width(line.toString()) + width(i == 0 ? "=" + step : terms[i]) > room) {
            lines.add(line.toString());
            line = new StringBuilder(i == 0 ? "" : "\\quad{}");
          }
          line.append(i == 0 ? " = " : "").append(terms[i]);
        }
      }
      if (lines.isEmpty()) return left + line;
      lines.add(line.toString());
      return "\\begin{aligned}" + left + " &" + String.join(" \\\\ &", lines) + "\\end{aligned}";
    }

    /**
     * An estimate, in digits: a fraction is as wide as its wider half, and an operator takes space
     * each side.
     */
    private static int width(String latex) {
      int width = 0;
      for (int i = 0; i < latex.length(); i++) {
        char c = latex.charAt(i);
        if (latex.startsWith("\\frac{", i)) {
          int middle = closing(latex, i + 5);
          int end = closing(latex, middle + 1);
          width +=
              1
                  + Math.max(
                      width(latex.substring(i + 6, middle)),
                      width(latex.substring(middle + 2, end)));
          i = end;
        } else if (c == '\\') {
          width += latex.startsWith("\\times", i) ? 2 : latex.startsWith("\\math", i) ? 0 : 1;
          while (i + 1 < latex.length() && Character.isLetter(latex.charAt(i + 1))) i++;
        } else if ("{}^_ ¶".indexOf(c) < 0) {
          width += "=+-".indexOf(c) >= 0 ? 2 : 1;
        }
      }
      return width;
    }

    private static int closing(String latex, int open) {
      int i = open;
      for (int depth = 1; depth > 0; ) {
        i++;
        depth += latex.charAt(i) == '{' ? 1 : latex.charAt(i) == '}' ? -1 : 0;
      }
      return i;
    }
  }
}

package io.shearflow.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A run of text in a few styles. The user's words enter only as whole spans, so no format can
 * mistake them for markup.
 */
public record Text(List<Span> spans) {
  /** How a span is set. */
  public enum Style {
    PLAIN,
    BOLD,
    ITALIC,
    SUBSCRIPT
  }

  /** Text in one style. */
  public record Span(Style style, String text) {}

  public static Text plain(String text) {
    return new Text(List.of(new Span(Style.PLAIN, text)));
  }

  /**
   * In the markup, {@code **} brackets bold, {@code $} brackets symbols (with {@code _x} or <code>
   * _{xy}</code> for subscripts), and {@code @} stands for the next argument, as it is.
   */
  public static Text of(String markup, Object... arguments) {
    List<Span> spans = new ArrayList<>();
    boolean bold = false;
    boolean symbols = false;
    int next = 0;
    for (int i = 0; i < markup.length(); i++) {
      char c = markup.charAt(i);
      if (c == '$') {
        symbols = !symbols;
      } else if (markup.startsWith("**", i)) {
        bold = !bold;
        i++;
      } else if (c == '@') {
        append(spans, bold ? Style.BOLD : Style.PLAIN, String.valueOf(arguments[next++]));
      } else if (symbols && c == '_') {
        int end = markup.charAt(i + 1) == '{' ? markup.indexOf('}', i) : i + 1;
        append(
            spans,
            Style.SUBSCRIPT,
            end == i + 1 ? markup.substring(end, end + 1) : markup.substring(i + 2, end));
        i = end;
      } else {
        append(
            spans,
            symbols && Character.isLetter(c) ? Style.ITALIC : bold ? Style.BOLD : Style.PLAIN,
            String.valueOf(c));
      }
    }
    return new Text(List.copyOf(spans));
  }

  private static void append(List<Span> spans, Style style, String text) {
    boolean same = !spans.isEmpty() && spans.get(spans.size() - 1).style == style;
    spans.add(new Span(style, same ? spans.remove(spans.size() - 1).text + text : text));
  }

  public String bare() {
    return spans.stream().map(Span::text).collect(Collectors.joining());
  }
}

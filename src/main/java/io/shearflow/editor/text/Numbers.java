package io.shearflow.editor.text;

import io.shearflow.input.yaml.Yaml;
import io.shearflow.units.Expression;
import io.shearflow.units.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites a typed quantity to a new value, in the form that it was typed in. */
public final class Numbers {
  private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";

  /** Enough to lose nothing that was typed, and few enough to drop round-off. */
  private static final int FIGURES = 11;

  private Numbers() {}

  /**
   * A number keeps its unit. A formula is kept whole, and gets a term added, or has its last term
   * changed.
   *
   * @param unit that of {@code from} and {@code to}, and of a bare number
   * @param label what follows the number of an added term
   */
  public static String moved(Yaml.Scalar typed, double from, double to, Unit unit, String label) {
    String text = typed.plain();
    double scale = Math.max(Math.abs(from), Math.abs(to));
    if (typed.expression() instanceof Expression.Literal literal) {
      double factor =
          literal.unit().dimension().isNone() ? 1 : unit.factor() / literal.unit().factor();
      Matcher parts = Pattern.compile("([-+]?" + NUMBER + ")(\\s*[\\p{L}°\"'].*|)").matcher(text);
      boolean simple = parts.matches() && Double.parseDouble(parts.group(1)) == literal.number();
      return digits(to * factor, scale * factor, FIGURES)
          + (simple ? parts.group(2) : (" " + literal.unit().label()).stripTrailing());
    }
    String suffix = label.isEmpty() ? "" : " " + label;
    Matcher term =
        Pattern.compile("(.*[\\p{L}\\p{N}_)°]) ([-+]) (" + NUMBER + ")" + Pattern.quote(suffix))
            .matcher(text);
    boolean added = term.matches();
    double offset = to - from + (added ? Double.parseDouble(term.group(2) + term.group(3)) : 0);
    String size = digits(Math.abs(offset), scale, 8);
    return (added ? term.group(1) : text)
        + (size.equals("0") ? "" : (offset < 0 ? " - " : " + ") + size + suffix);
  }

  /** A new coordinate, among others of about the given size. */
  public static String digits(double value, double scale) {
    return digits(value, scale, FIGURES);
  }

  private static String digits(double value, double scale, int figures) {
    int decimals = scale == 0 ? 0 : figures - 1 - (int) Math.floor(Math.log10(scale));
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}

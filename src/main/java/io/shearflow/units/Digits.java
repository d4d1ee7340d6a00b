package io.shearflow.units;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers rounded for reading, the same in every locale. */
public final class Digits {
  private Digits() {}

  /**
   * To so many significant figures, with no trailing zeros; far from 1, with an exponent that is a
   * multiple of three.
   */
  public static String of(double value, int figures) {
    if (!Double.isFinite(value)) throw new IllegalArgumentException("a result is " + value);
    if (value == 0) return "0";
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(figures));
    int magnitude = rounded.precision() - rounded.scale() - 1;
    if (magnitude >= -3 && magnitude < 6) return rounded.stripTrailingZeros().toPlainString();
    int exponent = Math.floorDiv(magnitude, 3) * 3;
    return rounded.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString()
        + "e"
        + exponent;
  }

  /** A margin as a signed percentage. */
  public static String percent(double fraction) {
    double shown = Math.abs(fraction) < 1e-9 ? 0 : 100 * fraction;
    return (shown > 0 ? "+" : "") + of(shown, 3) + " %";
  }
}

package io.shearflow.numerics;

import io.shearflow.api.Point;

/** Tells a true zero from what round-off leaves of one. */
public final class RoundOff {
  private RoundOff() {}

  /** Zero for a value that is under 1e-11 of the values that it was made from. */
  public static double clean(double value, double scale) {
    return Math.abs(value) <= 1e-11 * scale ? 0 : value;
  }

  public static Point clean(Point point, double scale) {
    return new Point(clean(point.x(), scale), clean(point.y(), scale));
  }
}

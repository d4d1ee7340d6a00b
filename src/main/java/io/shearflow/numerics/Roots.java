package io.shearflow.numerics;

import java.util.function.DoubleUnaryOperator;

/** Roots within a bracket. */
public final class Roots {
  private static final int MOST_STEPS = 200;

  private Roots() {}

  /**
   * Where f changes sign between a and b, to about 1e-14 of the bracket's ends: false position with
   * the Illinois rule, and bisection when that stalls. NaN if f is NaN on the way.
   */
  public static double between(DoubleUnaryOperator f, double from, double to) {
    double a = from;
    double b = to;
    double fa = f.applyAsDouble(a);
    double fb = f.applyAsDouble(b);
    if (fa == 0) return a;
    double tolerance = 1e-14 * Math.max(Math.abs(a), Math.abs(b));
    for (int step = 0; step < MOST_STEPS && fb != 0 && Math.abs(b - a) > tolerance; step++) {
      double x = b - fb * (b - a) / (fb - fa);
      if (step % 4 == 3 || !(x > Math.min(a, b) && x < Math.max(a, b))) x = (a + b) / 2;
      double fx = f.applyAsDouble(x);
      if (Double.isNaN(fx)) return Double.NaN;
      if ((fx > 0) == (fb > 0)) {
        fa /= 2;
      } else {
        a = b;
        fa = fb;
      }
      b = x;
      fb = fx;
    }
    return b;
  }
}

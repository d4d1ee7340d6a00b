package io.shearflow.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * Adaptive Gauss quadrature: an interval is halved until halving changes its integral by under
 * 1e-10 of the whole.
 */
public final class Quadrature {
  private static final int DEEPEST = 30;

  private Quadrature() {}

  public static double integrate(DoubleUnaryOperator f, double from, double to) {
    double scale = Gauss.TEN.integrate(x -> Math.abs(f.applyAsDouble(x)), from, to);
    return refine(f, from, to, Gauss.TEN.integrate(f, from, to), 1e-10 * Math.abs(scale), 0);
  }

  private static double refine(
      DoubleUnaryOperator f, double from, double to, double whole, double tolerance, int depth) {
    double middle = (from + to) / 2;
    double left = Gauss.TEN.integrate(f, from, middle);
    double right = Gauss.TEN.integrate(f, middle, to);
    boolean settled =
        !(Math.abs(left + right - whole)
            > Math.max(tolerance, 1e-10 * (Math.abs(left) + Math.abs(right))));
    if (settled || depth == DEEPEST) return left + right;
    return refine(f, from, middle, left, tolerance, depth + 1)
        + refine(f, middle, to, right, tolerance, depth + 1);
  }
}

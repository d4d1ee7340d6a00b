package io.shearflow.numerics;

import io.shearflow.numerics.job.Job;
import java.util.function.DoubleUnaryOperator;

/** The largest value of a function on an interval, and where it lies. */
public record Peak(double at, double value) {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** Of a bracket: this fixes a smooth maximum's value to about 1e-14. */
  private static final double NARROW = 2e-8;

  private static final int MOST_STEPS = 100;

  /**
   * Samples [0, 1] in so many intervals and climbs every local maximum. One interval means that f
   * is convex, so that its ends decide.
   */
  public static Peak of(DoubleUnaryOperator f, int intervals) {
    Job.check();
    double before = Double.NEGATIVE_INFINITY;
    double here = f.applyAsDouble(0);
    Peak best = new Peak(0, here);
    if (intervals == 1) return best.max(new Peak(1, f.applyAsDouble(1)));
    double step = 1.0 / intervals;
    for (int i = 0; i <= intervals; i++) {
      double u = (double) i / intervals;
      double after =
          i < intervals ? f.applyAsDouble((i + 1.0) / intervals) : Double.NEGATIVE_INFINITY;
      if (here > before && here >= after) {
        best = best.max(new Peak(u, here));
        boolean inside =
            (i > 0 && i < intervals) || f.applyAsDouble(i == 0 ? 1e-6 : 1 - 1e-6) > here;
        if (inside) best = best.max(climb(f, Math.max(0, u - step), Math.min(1, u + step)));
      }
      before = here;
      here = after;
    }
    return best;
  }

  /** The maximum of a function with one hump between two points. */
  public static Peak climb(DoubleUnaryOperator f, double from, double to) {
    return climb(f, from, to - GOLDEN * (to - from), to, NARROW);
  }

  /**
   * The same from a first guess, to a share of the bracket, by Brent's method: parabolas while they
   * close in, and otherwise golden sections.
   */
  public static Peak climb(
      DoubleUnaryOperator f, double from, double guess, double to, double share) {
    double tolerance = share * (to - from) + 1e-15 * Math.abs(guess);
    double low = from;
    double high = to;
    Peak best = new Peak(guess, f.applyAsDouble(guess));
    Peak second = best;
    Peak third = best;
    double step = 0;
    double earlier = 0;
    for (int i = 0;
        i < MOST_STEPS && Math.max(best.at - low, high - best.at) > 2 * tolerance;
        i++) {
      double wider = (best.at - low > high - best.at ? low : high) - best.at;
      double toVertex = best.toVertex(second, third);
      boolean closes =
          Math.abs(toVertex) < Math.abs(earlier) / 2
              && best.at + toVertex > low + tolerance
              && best.at + toVertex < high - tolerance;
      earlier = closes ? step : wider;
      step = closes ? toVertex : (1 - GOLDEN) * wider;
      double x = best.at + (Math.abs(step) < tolerance ? Math.copySign(tolerance, wider) : step);
      Peak next = new Peak(x, f.applyAsDouble(x));
      boolean higher = next.value > best.value;
      if (higher == (x > best.at)) {
        low = higher ? best.at : x;
      } else {
        high = higher ? best.at : x;
      }
      if (higher || next.value >= second.value || second.at == best.at) {
        third = second;
        second = higher ? best : next;
        best = higher ? next : best;
      } else if (next.value >= third.value || third.at == best.at || third.at == second.at) {
        third = next;
      }
    }
    return best;
  }

  /** From here to the vertex of the parabola through three points; not finite if there is none. */
  private double toVertex(Peak second, Peak third) {
    double r = (at - second.at) * (value - third.value);
    double q = (at - third.at) * (value - second.value);
    return ((at - second.at) * r - (at - third.at) * q) / (2 * (q - r));
  }

  /** The higher of the two; this one unless the other is higher by more than round-off. */
  public Peak max(Peak other) {
    return other.value > value + 1e-14 * Math.abs(value) ? other : this;
  }

  /**
   * This peak, or the first of some exact places that is as high to 1e-8. A search lands only near
   * a point of symmetry, where what should be zero then is not.
   */
  public Peak preferring(DoubleUnaryOperator f, double... places) {
    Peak best = new Peak(at, value - 1e-8 * Math.abs(value));
    boolean exact = false;
    for (double place : places) {
      double there = f.applyAsDouble(place);
      if (exact ? there > best.value + 1e-12 * Math.abs(there) : there >= best.value) {
        best = new Peak(place, there);
        exact = true;
      }
    }
    return exact ? best : this;
  }
}

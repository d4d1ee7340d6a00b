package io.shearflow.geometry.outline;

import io.shearflow.api.Place;
import io.shearflow.api.Point;
import io.shearflow.api.ProblemException;
import io.shearflow.geometry.curve.Conic;
import io.shearflow.geometry.curve.Crossings;
import io.shearflow.geometry.curve.Curve;
import io.shearflow.geometry.curve.Line;
import io.shearflow.model.outline.Loop;
import io.shearflow.model.outline.Stroke;
import io.shearflow.units.UnitSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns typed loops into curves, rounding their corners. */
public final class Loops {
  private Loops() {}

  public static Curve curve(Stroke stroke) {
    return stroke.sweep() == 0
        ? Line.of(stroke.from(), stroke.to())
        : Conic.onChord(stroke.from(), stroke.to(), stroke.sweep());
  }

  /** Anticlockwise. */
  static List<Curve> of(Loop loop, UnitSystem units) {
    if (loop instanceof Loop.Oval oval) {
      return List.of(
          new Conic(oval.centre().x(), oval.centre().y(), oval.a(), oval.b(), 0, 2 * Math.PI));
    }
    List<Loop.Corner> corners = distinct(((Loop.Corners) loop).corners());
    int n = corners.size();
    List<Curve> sides = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      sides.add(side(corners.get(i), corners.get((i + 1) % n).at(), loop.place(), units));
    }
    double[] starts = new double[n];
    double[] ends = new double[n];
    Arrays.fill(ends, 1);
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      int before = (i + n - 1) % n;
      Curve in = sides.get(before);
      Curve out = sides.get(i);
      double turn =
          Math.atan2(in.tangent(1).cross(out.tangent(0)), in.tangent(1).dot(out.tangent(0)));
      if (corners.get(i).radius() == 0 || Math.abs(turn) < 1e-6) continue;
      Point centre = centre(in, out, Math.copySign(corners.get(i).radius(), turn));
      if (centre == null) throw misfit(corners.get(i), loop.place(), units);
      ends[before] = in.nearest(centre);
      starts[i] = out.nearest(centre);
      Point from = in.at(ends[before]).minus(centre);
      Point to = out.at(starts[i]).minus(centre);
      curves.add(
          Conic.onChord(
              centre.plus(from),
              centre.plus(to),
              Math.copySign(Math.atan2(from.cross(to), from.dot(to)), turn)));
    }
    for (int i = 0; i < n; i++) {
      if (starts[i] > ends[i] + 1e-7) throw misfit(corners.get(i), loop.place(), units);
      if (starts[i] < ends[i] - 1e-9) curves.add(sides.get(i).part(starts[i], ends[i]));
    }
    return anticlockwise(curves);
  }

  /** The curves need not be in order. */
  static List<Curve> anticlockwise(List<Curve> curves) {
    Point pole = curves.get(0).at(0);
    return curves.stream().mapToDouble(curve -> curve.twiceSwept(pole)).sum() >= 0
        ? curves
        : curves.stream().map(curve -> curve.part(1, 0)).toList();
  }

  /** A point typed twice counts once, and so does the first one typed again at the end. */
  private static List<Loop.Corner> distinct(List<Loop.Corner> typed) {
    List<Loop.Corner> corners = new ArrayList<>(typed);
    for (int i = corners.size() - 1; i >= 0 && corners.size() > 1; i--) {
      Loop.Corner here = corners.get(i);
      int next = (i + 1) % corners.size();
      if (here.through() != null || here.at().distance(corners.get(next).at()) > 0) continue;
      corners.set(
          next,
          new Loop.Corner(
              here.at(),
              Math.max(here.radius(), corners.get(next).radius()),
              corners.get(next).through()));
      corners.remove(i);
    }
    return corners;
  }

  private static Curve side(Loop.Corner from, Point to, Place place, UnitSystem units) {
    Point through = from.through();
    Stroke stroke =
        through == null ? new Stroke(from.at(), to, 0) : Stroke.through(from.at(), through, to);
    if (from.at().distance(to) == 0 || Math.abs(stroke.sweep()) > 2 * Math.PI - 1e-4) {
      throw new ProblemException(
          place,
          "the side from "
              + units.position(from.at().x(), from.at().y())
              + " has no length, or no arc passes through its points; check them, or for a whole"
              + " ring use 'circle'");
    }
    return curve(stroke);
  }

  /**
   * Of the circle that touches both sides, on their left if the radius is positive; null if none
   * does.
   */
  private static @Nullable Point centre(Curve in, Curve out, double radius) {
    double slack = 1e-9 * (in.length() + out.length());
    Curve first = parallel(in, radius);
    Curve second = parallel(out, radius);
    if (first == null || second == null) return null;
    return Crossings.of(first.part(-1e-7, 1), second.part(0, 1 + 1e-7), slack).stream()
        .min(Comparator.comparingDouble(in.at(1)::distance))
        .orElse(null);
  }

  /** A line or a circular arc, moved to its left; null if that leaves nothing. */
  static @Nullable Curve parallel(Curve curve, double by) {
    if (curve instanceof Conic arc) {
      double radius = arc.a() - Math.signum(arc.sweep()) * by;
      return radius > 0
          ? new Conic(arc.cx(), arc.cy(), radius, radius, arc.start(), arc.sweep())
          : null;
    }
    Point shift = new Point(-curve.tangent(0).y(), curve.tangent(0).x()).times(by);
    return Line.of(curve.at(0).plus(shift), curve.at(1).plus(shift));
  }

  private static ProblemException misfit(Loop.Corner corner, Place place, UnitSystem units) {
    return new ProblemException(
        place,
        "the radius at or next to "
            + units.position(corner.at().x(), corner.at().y())
            + " does not fit on its sides; make it smaller");
  }
}

package io.shearflow.editor.sketch;

import io.shearflow.api.Point;
import io.shearflow.geometry.curve.Crossings;
import io.shearflow.geometry.curve.Curve;
import io.shearflow.geometry.curve.Line;
import io.shearflow.geometry.graph.Contact;
import io.shearflow.geometry.graph.Strip;
import io.shearflow.model.section.Course;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a point on a wall, so that what looks joined is joined. */
final class Snap {
  private final List<Strip> strips;

  private final double slack;
  private final double unit;

  /** On the walls that stay where they are while these points move. */
  Snap(Sketch sketch, List<Sketch.Spot> moving) {
    this(still(sketch, moving), sketch);
  }

  Snap(List<Strip> strips, Sketch sketch) {
    this.strips = strips;
    unit = sketch.typed.units().metres();
    slack = sketch.slack();
  }

  private static List<Strip> still(Sketch sketch, List<Sketch.Spot> moving) {
    List<Strip> still = new ArrayList<>();
    for (Sketch.TypedWall wall : sketch.walls) {
      List<Sketch.Spot> own =
          sketch.usedBy(wall.address()).stream().filter(moving::contains).toList();
      for (Strip strip : wall.strips()) {
        if (own.stream().allMatch(spot -> isSide(strip) && sketch.end(strip, spot.at()) < 0)) {
          still.add(strip);
        }
      }
    }
    return still;
  }

  /** Whether it runs straight from one typed point to another. */
  static boolean isSide(Strip strip) {
    return strip.wall().course() instanceof Course.Polyline line && line.cornerRadius() == 0;
  }

  double distance(Point point) {
    return closest(point).curve().distance(point);
  }

  private Strip closest(Point point) {
    return Collections.min(
        strips, Comparator.comparingDouble(strip -> strip.curve().distance(point)));
  }

  /** Within this, the solver joins a point to the strip. */
  static double joinReach(Strip strip) {
    return strip.thinnest() / 2;
  }

  static boolean touches(Strip strip, Point point) {
    double reach = joinReach(strip);
    return strip.curve().bounds().holds(point, reach) && strip.curve().distance(point) <= reach;
  }

  boolean touchesAWall(Point point) {
    return strips.stream().anyMatch(strip -> touches(strip, point));
  }

  boolean isOnAWall(Point point) {
    return strips.stream()
        .anyMatch(strip -> strip.curve().distance(point) <= Contact.SLIGHT * strip.thinnest());
  }

  /**
   * The point itself, unless a wall is within reach. One coordinate stays on the grid where it can,
   * so that a spar comes out upright.
   */
  Point near(Point point, double reach) {
    if (strips.isEmpty() || distance(point) > reach) return point;
    Curve curve = closest(point).curve();
    Point tangent = curve.tangent(curve.nearest(point));
    Point across =
        along(
            point,
            Math.abs(tangent.x()) >= Math.abs(tangent.y())
                ? new Point(0, 1.5 * reach)
                : new Point(1.5 * reach, 0));
    return across != null ? across : nearest(point, point);
  }

  /** On a wall, and with any coordinate that it shares with {@code from} left as typed. */
  Point nearest(Point point, Point from) {
    Strip strip = closest(point);
    return rounded(strip.curve().at(strip.curve().nearest(point)), from, strip);
  }

  /**
   * The nearest crossing of a wall, no further from the point than {@code way} or its opposite;
   * null if there is none.
   */
  @Nullable Point along(Point point, Point way) {
    return isOnAWall(point) ? point : crossing(point, way, point);
  }

  /**
   * Of the crossings within {@code way} of the point, the one that is nearest to {@code wanted}.
   */
  @Nullable Point crossing(Point point, Point way, Point wanted) {
    Line line = Line.of(point.minus(way), point.plus(way));
    Point best = null;
    for (Strip strip : strips) {
      List<Point> found = new ArrayList<>(Crossings.of(line, strip.curve(), slack));
      for (int end = 0; end < 2; end++) {
        if (line.distance(strip.curve().at(end)) <= slack) found.add(strip.curve().at(end));
      }
      for (Point each : found) {
        if (best == null || each.distance(wanted) < best.distance(wanted)) {
          best = rounded(each, point, strip);
        }
      }
    }
    return best;
  }

  /** To few enough digits to read, and enough that the walls join with no warning. */
  private Point rounded(Point exact, Point from, Strip on) {
    double step =
        unit * Math.pow(10, Math.floor(Math.log10(Contact.SLIGHT * on.thinnest() / unit / 20)));
    return new Point(
        Math.abs(exact.x() - from.x()) <= slack ? from.x() : step * Math.rint(exact.x() / step),
        Math.abs(exact.y() - from.y()) <= slack ? from.y() : step * Math.rint(exact.y() / step));
  }
}

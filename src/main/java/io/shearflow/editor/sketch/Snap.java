package io.shearflow.editor.sketch;

import io.shearflow.api.Point;
import io.shearflow.geometry.curve.Crossings;
import io.shearflow.geometry.curve.Line;
import io.shearflow.geometry.graph.Contact;
import io.shearflow.geometry.graph.Strip;
import io.shearflow.model.section.Course;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Puts a point on a wall, so that what looks joined is joined. */
final class Snap {
  private final List<Strip> strips;

  private final double slack;
  private final double unit;

  /** On the walls that stay where they are while the points at these positions move. */
  Snap(Sketch sketch, List<Point> moving) {
    this(still(sketch, moving), sketch);
  }

  private Snap(List<Strip> strips, Sketch sketch) {
    this.strips = strips;
    unit = sketch.typed.units().metres();
    slack = sketch.slack();
  }

  private static List<Strip> still(Sketch sketch, List<Point> moving) {
    Predicate<Point> moves = point -> isAmong(sketch, point, moving);
    List<Strip> still = new ArrayList<>();
    for (Sketch.TypedWall wall : sketch.walls) {
      boolean changes = sketch.usedBy(wall.address()).stream().map(Sketch.Spot::at).anyMatch(moves);
      for (Strip strip : wall.strips()) {
        if (!changes
            || (isSide(strip)
                && !moves.test(strip.curve().at(0))
                && !moves.test(strip.curve().at(1)))) {
          still.add(strip);
        }
      }
    }
    return still;
  }

  /** Whether it runs straight from one typed point to another. */
  private static boolean isSide(Strip strip) {
    return strip.wall().course() instanceof Course.Polyline line && line.cornerRadius() == 0;
  }

  /**
   * Where the points that lay along a wall go once it has changed, so that a spar is not left short
   * of its skin. Those at the {@code moved} positions are in place already.
   */
  static Map<Point, Point> riders(Sketch before, Sketch after, Collection<Point> moved) {
    Map<Point, Point> riders = new LinkedHashMap<>();
    if (before.walls.size() != after.walls.size()) return riders;
    List<Point> free =
        before.handles().stream()
            .map(Sketch.Spot::at)
            .filter(point -> !isAmong(before, point, moved))
            .filter(point -> before.at(point).stream().noneMatch(before::shapesACurve))
            .toList();
    for (int w = 0; w < before.walls.size(); w++) {
      List<Strip> was = before.walls.get(w).strips();
      List<Strip> now = after.walls.get(w).strips();
      for (int i = 0; i < was.size() && !now.isEmpty(); i++) {
        // A point keeps to its own side of a path, though another may now be nearer.
        boolean paired = isSide(was.get(i)) && was.size() == now.size();
        Snap old = new Snap(List.of(was.get(i)), before);
        Snap next = new Snap(paired ? List.of(now.get(i)) : now, before);
        for (Point point : free) {
          if (old.isOnAWall(point) && !next.isOnAWall(point)) {
            riders.put(point, next.near(point, was.get(i).length() + next.distance(point)));
          }
        }
      }
    }
    return riders;
  }

  private static boolean isAmong(Sketch sketch, Point point, Collection<Point> points) {
    return points.stream().anyMatch(each -> each.distance(point) <= sketch.slack());
  }

  private double distance(Point point) {
    return strips.stream().mapToDouble(strip -> strip.curve().distance(point)).min().orElseThrow();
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
    Strip nearest =
        strips.stream()
            .min(Comparator.comparingDouble(strip -> strip.curve().distance(point)))
            .orElse(null);
    if (nearest == null || nearest.curve().distance(point) > reach) return point;
    double u = nearest.curve().nearest(point);
    Point tangent = nearest.curve().tangent(u);
    Point across =
        along(
            point,
            Math.abs(tangent.x()) >= Math.abs(tangent.y())
                ? new Point(0, 1.5 * reach)
                : new Point(1.5 * reach, 0));
    return across != null ? across : rounded(nearest.curve().at(u), point, nearest);
  }

  /**
   * The nearest crossing of a wall, no further from the point than {@code way} or its opposite;
   * null if there is none.
   */
  @Nullable Point along(Point point, Point way) {
    if (isOnAWall(point)) return point;
    Line line = Line.of(point.minus(way), point.plus(way));
    Point best = null;
    for (Strip strip : strips) {
      List<Point> found = new ArrayList<>(Crossings.of(line, strip.curve(), slack));
      for (int end = 0; end < 2; end++) {
        if (line.distance(strip.curve().at(end)) <= slack) found.add(strip.curve().at(end));
      }
      for (Point each : found) {
        if (best == null || each.distance(point) < best.distance(point)) {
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

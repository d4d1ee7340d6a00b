package io.shearflow.editor.sketch;

import static java.util.Objects.requireNonNull;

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
    Predicate<Point> moves = point -> among(sketch, point, moving) != null;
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
   * Where the points that lie along a side go when its ends move, so that a spar is not left short
   * of its skin.
   */
  static Map<Point, Point> riders(Sketch sketch, Map<Point, Point> moves) {
    Map<Point, Point> riders = new LinkedHashMap<>();
    List<Point> handles = sketch.handles().stream().map(Sketch.Spot::at).toList();
    for (Strip side :
        sketch.walls.stream()
            .flatMap(wall -> wall.strips().stream())
            .filter(Snap::isSide)
            .toList()) {
      List<Point> ends = List.of(side.curve().at(0), side.curve().at(1));
      List<Point> moved =
          ends.stream()
              .map(
                  end ->
                      among(sketch, end, moves.keySet()) == null
                          ? end
                          : requireNonNull(moves.get(among(sketch, end, moves.keySet()))))
              .toList();
      if (moved.equals(ends) || moved.get(0).equals(moved.get(1))) continue;
      Snap before = new Snap(List.of(side), sketch);
      Snap after = new Snap(List.of(side.withEnds(moved.get(0), moved.get(1))), sketch);
      double reach =
          side.length() + ends.get(0).distance(moved.get(0)) + ends.get(1).distance(moved.get(1));
      for (Point point : handles) {
        if (before.isOnAWall(point)
            && among(sketch, point, ends) == null
            && among(sketch, point, moves.keySet()) == null
            && sketch.at(point).stream().noneMatch(sketch::shapesACurve)) {
          riders.put(point, after.near(point, reach));
        }
      }
    }
    return riders;
  }

  private static @Nullable Point among(Sketch sketch, Point point, Collection<Point> points) {
    return points.stream()
        .filter(each -> each.distance(point) <= sketch.slack())
        .findFirst()
        .orElse(null);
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

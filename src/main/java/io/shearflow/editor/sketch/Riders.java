package io.shearflow.editor.sketch;

import io.shearflow.api.Point;
import io.shearflow.editor.text.Declined;
import io.shearflow.geometry.curve.Curve;
import io.shearflow.geometry.graph.Strip;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where the points that lay along a wall go once it has changed, so that a spar is not left short
 * of its skin. Each rule is undone by the opposite drag.
 */
final class Riders {
  /** A point, on one strip of a wall that had the strips {@code was} and has {@code now}. */
  private record Rider(Point at, int index, List<Strip> was, List<Strip> now) {}

  private final Sketch before;
  private final Collection<Point> moved;
  private final List<Rider> riders = new ArrayList<>();

  /** The points at the {@code moved} positions are in their new places already. */
  Riders(Sketch before, Sketch after, Collection<Point> moved) {
    this.before = before;
    this.moved = moved;
    List<Point> free =
        before.handles().stream()
            .map(Sketch.Spot::at)
            .filter(point -> !before.isAmong(point, moved))
            .filter(point -> before.at(point).stream().noneMatch(before::shapesACurve))
            .toList();
    for (Sketch.TypedWall wall : before.walls) {
      List<Strip> now = after.strips(wall.address());
      List<Point> own = before.positions(wall);
      if (own.stream().noneMatch(point -> before.isAmong(point, moved))) continue;
      for (int i = 0; i < wall.strips().size(); i++) {
        Snap strip = new Snap(List.of(wall.strips().get(i)), before);
        for (Point point : free) {
          if (!strip.isOnAWall(point)) continue;
          if (!now.isEmpty()) {
            riders.add(new Rider(point, i, wall.strips(), now));
          } else if (!before.isAmong(point, own)) {
            throw new Declined(
                "Not moved further, since the wall on line "
                    + wall.place().line()
                    + " could not then be drawn, and what stands on it would be left behind.");
          }
        }
      }
    }
  }

  /** From each old position to its new one. */
  Map<Point, Point> moves() {
    List<Point> carried = new ArrayList<>(moved);
    riders.stream().filter(rider -> shift(rider) != null).forEach(rider -> carried.add(rider.at));
    Map<Point, Point> moves = new LinkedHashMap<>();
    for (Rider rider : riders) {
      Point shift = shift(rider);
      Point foot = otherEnd(rider.at);
      if (shift != null && (foot == null || before.isAmong(foot, carried))) {
        moves.put(rider.at, rider.at.plus(shift));
      } else if (!target(rider).isOnAWall(rider.at)) {
        moves.putIfAbsent(rider.at, slid(rider, foot));
      }
    }
    return moves;
  }

  /** How far the wall has gone; null unless it has moved as a whole. */
  private @Nullable Point shift(Rider rider) {
    if (rider.was.size() != rider.now.size()) return null;
    Point shift = rider.now.get(0).curve().at(0).minus(rider.was.get(0).curve().at(0));
    for (int i = 0; i < rider.was.size(); i++) {
      for (double u : new double[] {0, 0.5, 1}) {
        Point image = rider.was.get(i).curve().at(u).plus(shift);
        if (image.distance(rider.now.get(i).curve().at(u)) > 1e-6 * shift.norm()) return null;
      }
    }
    return shift;
  }

  /** Of the first straight wall that ends at a point; null if none does. */
  private @Nullable Point otherEnd(Point point) {
    for (Sketch.TypedWall wall : before.walls) {
      for (Strip strip : wall.strips()) {
        for (int end = 0; end < 2 && Snap.isSide(strip); end++) {
          if (strip.curve().at(end).distance(point) <= before.slack()) {
            return strip.curve().at(1 - end);
          }
        }
      }
    }
    return null;
  }

  /** A point keeps to its own side of a path, though another may now be nearer. */
  private Snap target(Rider rider) {
    boolean paired =
        Snap.isSide(rider.was.get(rider.index)) && rider.was.size() == rider.now.size();
    return new Snap(paired ? List.of(rider.now.get(rider.index)) : rider.now, before);
  }

  /**
   * The end of a web stays on the web's line. Any other point keeps its share of a curve's length,
   * or on a straight wall one of its coordinates.
   */
  private Point slid(Rider rider, @Nullable Point foot) {
    Snap wall = target(rider);
    Curve old = rider.was.get(rider.index).curve();
    Point image =
        rider.was.size() == rider.now.size()
            ? rider.now.get(rider.index).curve().at(old.nearest(rider.at))
            : rider.at;
    double reach = rider.was.get(rider.index).length() + wall.distance(rider.at);
    if (foot != null) {
      Point web = rider.at.minus(foot);
      Point crossing = wall.crossing(rider.at, web.times(1 + reach / web.norm()), image);
      if (crossing != null) return crossing;
    }
    return old.isStraight() ? wall.near(rider.at, reach) : wall.nearest(image, rider.at);
  }
}

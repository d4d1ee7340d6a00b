package io.shearflow.editor.sketch;

import io.shearflow.api.Point;
import io.shearflow.editor.text.Declined;
import io.shearflow.geometry.curve.Curve;
import io.shearflow.geometry.graph.Strip;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the points that lie along walls go when those change, so that a spar is not left short of
 * its skin. Each rule is undone by the opposite drag.
 */
final class Riders {
  /**
   * A typed point that touches one strip of a wall.
   *
   * @param foot the other end of a straight wall that ends here; null if none does
   */
  private record Rider(Sketch.Spot spot, Sketch.TypedWall wall, int strip, @Nullable Point foot) {}

  private final Sketch sketch;
  private final List<Rider> riders = new ArrayList<>();
  private final Map<Sketch.TypedWall, List<Sketch.Spot>> points = new LinkedHashMap<>();

  Riders(Sketch sketch) {
    this.sketch = sketch;
    for (Sketch.TypedWall wall : sketch.walls) points.put(wall, sketch.usedBy(wall.address()));
    List<Sketch.Spot> joints = sketch.joints();
    points.forEach(
        (wall, own) -> {
          for (int i = 0; i < wall.strips().size(); i++) {
            Strip strip = wall.strips().get(i);
            for (Sketch.Spot spot : joints) {
              // A point at a wall's own may as well be what that wall stands on.
              if (Snap.touches(strip, spot.at())
                  && own.stream()
                      .allMatch(each -> each.at().distance(spot.at()) > Snap.joinReach(strip))) {
                riders.add(new Rider(spot, wall, i, otherEnd(spot.at())));
              }
            }
          }
        });
  }

  private @Nullable Point otherEnd(Point point) {
    return sketch.walls.stream()
        .flatMap(wall -> wall.strips().stream())
        .filter(strip -> Snap.isSide(strip) && sketch.end(strip, point) >= 0)
        .map(strip -> strip.curve().at(1 - sketch.end(strip, point)))
        .findFirst()
        .orElse(null);
  }

  /**
   * The moves, with what stands on a wall that moves whole, and what stands on that in turn. A web
   * whose other end stays behind is not carried.
   */
  Map<Sketch.Spot, Point> carried(Map<Sketch.Spot, Point> moves) {
    Set<Sketch.Spot> held = new HashSet<>();
    while (true) {
      Map<Sketch.Spot, Point> all = new LinkedHashMap<>(moves);
      for (int known = -1; known < all.size(); ) {
        known = all.size();
        for (Rider rider : riders) {
          Point shift = held.contains(rider.spot) ? null : shift(rider.wall, all);
          if (shift != null) all.putIfAbsent(rider.spot, rider.spot.at().plus(shift));
        }
      }
      List<Point> moving = all.keySet().stream().map(Sketch.Spot::at).toList();
      List<Sketch.Spot> anchored =
          riders.stream()
              .filter(rider -> all.containsKey(rider.spot) && !moves.containsKey(rider.spot))
              .filter(rider -> rider.foot != null && !sketch.isAmong(rider.foot, moving))
              .map(Rider::spot)
              .toList();
      if (!held.addAll(anchored)) return all;
    }
  }

  /** Null unless all of the wall's points move alike. */
  private @Nullable Point shift(Sketch.TypedWall wall, Map<Sketch.Spot, Point> moves) {
    Point shift = null;
    for (Sketch.Spot spot : points.getOrDefault(wall, List.of())) {
      Point to = moves.get(spot);
      if (to == null) return null;
      if (shift != null && shift.distance(to.minus(spot.at())) > sketch.slack()) return null;
      shift = to.minus(spot.at());
    }
    return shift;
  }

  /**
   * The new place of each other point whose wall has left it.
   *
   * @param after the sketch with the moves made so far
   * @param placed the points that go where they were sent
   */
  Map<Sketch.Spot, Point> slid(Sketch after, Set<Sketch.Spot> placed) {
    Map<Sketch.Spot, Point> moves = new LinkedHashMap<>();
    for (Rider rider : riders) {
      if (placed.contains(rider.spot) || moves.containsKey(rider.spot)) continue;
      List<Strip> now = after.strips(rider.wall.address());
      if (now.isEmpty()) {
        throw new Declined(
            "Not moved further, since the wall on line "
                + rider.wall.place().line()
                + " could not then be drawn, and what stands on it would be left behind.");
      }
      Point to = slid(rider, now);
      if (to != null) moves.put(rider.spot, to);
    }
    return moves;
  }

  /**
   * The end of a web stays on the web's line. Any other point keeps its share of a curve's length,
   * or on a straight wall one of its coordinates. Null if it need not move.
   */
  private @Nullable Point slid(Rider rider, List<Strip> now) {
    Point at = rider.spot.at();
    Strip was = rider.wall.strips().get(rider.strip);
    Strip paired = rider.wall.strips().size() == now.size() ? now.get(rider.strip) : null;
    // A point keeps to its own side of a path, though another may now be nearer.
    Snap wall = new Snap(paired != null && Snap.isSide(was) ? List.of(paired) : now, sketch);
    Curve old = was.curve();
    if (wall.isOnAWall(at) || wall.distance(at) <= old.distance(at) + sketch.slack()) return null;
    Point image = paired == null ? at : paired.curve().at(old.nearest(at));
    double reach = was.length() + wall.distance(at);
    if (rider.foot != null) {
      Point web = at.minus(rider.foot);
      Point crossing = wall.crossing(at, web.times(1 + reach / web.norm()), image);
      if (crossing != null) return crossing;
    }
    return old.isStraight() ? wall.near(at, reach) : wall.nearest(image, at);
  }
}

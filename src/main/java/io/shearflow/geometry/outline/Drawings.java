package io.shearflow.geometry.outline;

import io.shearflow.api.Diagnostic;
import io.shearflow.api.Place;
import io.shearflow.api.Point;
import io.shearflow.api.ProblemException;
import io.shearflow.model.section.Outlined;
import io.shearflow.units.Measure;
import io.shearflow.units.UnitSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the material among a drawing's loose lines. They must make closed loops that do not cross.
 */
final class Drawings {
  /** Of the size: drawings are often written to five or six figures. */
  private static final double TOLERANCE = 2e-5;

  private static final int MOST_TOLD = 5;

  private final Overlay overlay;
  private final Outlined.Drawing drawing;
  private final UnitSystem units;
  private final Place place;

  Drawings(Outlined.Drawing drawing, UnitSystem units, Place place) {
    this.drawing = drawing;
    this.units = units;
    this.place = place;
    overlay =
        new Overlay(
            List.of(drawing.strokes().stream().map(Loops::curve).toList()), TOLERANCE, place);
  }

  Body body() {
    if (!overlay.crossings.isEmpty()) {
      throw crossed(overlay.crossings.stream().map(Overlay.Crossing::at));
    }
    // A line drawn over another counts once. But two closed shapes that share a side are one piece,
    // and then it does not count.
    List<Integer> odd = odd(piece -> 1);
    ToIntFunction<Overlay.Piece> count = odd.isEmpty() ? piece -> 1 : piece -> piece.count;
    if (!odd(count).isEmpty()) throw loose(odd);
    for (Overlay.Piece piece : overlay.pieces) piece.owners.put(0, count.applyAsInt(piece));
    List<Point> knots = knots(count);
    if (!knots.isEmpty()) throw crossed(knots.stream());
    return overlay.body(
        List.of(drawing.material()),
        (windings, near) -> windings.getOrDefault(0, 0) % 2 == 0 ? Body.VOID : 0);
  }

  private int[] degrees(ToIntFunction<Overlay.Piece> count) {
    int[] degrees = new int[overlay.vertices.size()];
    for (Overlay.Piece piece : overlay.pieces) {
      degrees[piece.from] += count.applyAsInt(piece);
      degrees[piece.to] += count.applyAsInt(piece);
    }
    return degrees;
  }

  private List<Integer> odd(ToIntFunction<Overlay.Piece> count) {
    int[] degrees = degrees(count);
    return IntStream.range(0, degrees.length).filter(v -> degrees[v] % 2 == 1).boxed().toList();
  }

  private ProblemException loose(List<Integer> odd) {
    int[] degrees = degrees(piece -> 1);
    List<Point> ends =
        odd.stream().filter(v -> degrees[v] == 1).map(overlay.vertices::get).toList();
    if (ends.isEmpty()) {
      return refusal(
          odd.stream().map(overlay.vertices::get).toList(),
          at ->
              "lines branch at "
                  + position(at)
                  + ", so an inside line parts the material; delete it, or if these are centre"
                  + " lines add 'thickness'");
    }
    return refusal(ends, this::loose);
  }

  private String loose(Point end) {
    int[] degrees = degrees(piece -> 1);
    int vertex = overlay.vertices.find(end);
    Set<Integer> joined =
        overlay.pieces.stream()
            .filter(piece -> piece.from == vertex || piece.to == vertex)
            .flatMap(piece -> Stream.of(piece.from, piece.to))
            .collect(Collectors.toSet());
    int nearest =
        IntStream.range(0, degrees.length)
            .filter(v -> degrees[v] == 1 && !joined.contains(v))
            .boxed()
            .min(Comparator.comparingDouble(v -> end.distance(overlay.vertices.get(v))))
            .orElse(-1);
    double gap =
        nearest < 0 ? Double.POSITIVE_INFINITY : end.distance(overlay.vertices.get(nearest));
    if (gap < 0.05 * overlay.bounds.size()) {
      return "there is a gap of "
          + units.show(gap, Measure.LENGTH)
          + " at "
          + position(overlay.vertices.get(Math.min(vertex, nearest)))
          + "; close it in the drawing";
    }
    return "a stray line, or an outline with a gap, ends at "
        + position(end)
        + "; close or delete it, leave its layer out with 'dxf_layers', or if these are centre"
        + " lines add 'thickness'";
  }

  private String position(Point point) {
    return overlay.position(point, units);
  }

  private ProblemException refusal(List<Point> points, Function<Point, String> fault) {
    return new ProblemException(
        "input",
        points.stream()
            .map(fault)
            .distinct()
            .limit(MOST_TOLD)
            .map(text -> Diagnostic.error(place, "in " + drawing.file() + ", " + text))
            .toList(),
        points);
  }

  /**
   * Where loops meet at the ends of their pieces, other than at a tangent. They may cross there.
   */
  private List<Point> knots(ToIntFunction<Overlay.Piece> count) {
    Map<Integer, List<Point>> ways = new TreeMap<>();
    for (Overlay.Piece piece : overlay.pieces) {
      for (int end = 0; end < 2 && count.applyAsInt(piece) % 2 == 1; end++) {
        ways.computeIfAbsent(end == 0 ? piece.from : piece.to, vertex -> new ArrayList<>())
            .add(piece.curve.tangent(end));
      }
    }
    return ways.entrySet().stream()
        .filter(
            fan ->
                fan.getValue().size() > 2
                    && fan.getValue().stream()
                        .anyMatch(way -> Math.abs(way.cross(fan.getValue().get(0))) > 0.05))
        .map(fan -> overlay.vertices.get(fan.getKey()))
        .toList();
  }

  private ProblemException crossed(Stream<Point> places) {
    return refusal(
        places.toList(),
        at ->
            "lines cross at "
                + position(at)
                + "; trim them, or leave one's layer out with 'dxf_layers'");
  }
}

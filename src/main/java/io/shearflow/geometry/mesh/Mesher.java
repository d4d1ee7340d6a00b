package io.shearflow.geometry.mesh;

import static java.util.Objects.requireNonNull;

import io.shearflow.api.Place;
import io.shearflow.api.Point;
import io.shearflow.api.ProblemException;
import io.shearflow.geometry.curve.Conic;
import io.shearflow.geometry.curve.Curve;
import io.shearflow.geometry.outline.Body;
import io.shearflow.geometry.outline.Kink;
import io.shearflow.numerics.Roots;
import io.shearflow.numerics.job.Job;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Chooses the points of a body's mesh, and adds more where it is told to. Each new point halves an
 * edge, on the true curve if it is on a side. As in Rivara's method, a triangle's longest edge is
 * halved whenever another is, so the shapes improve as they shrink.
 */
public final class Mesher {
  /** The most that a curved edge turns. */
  private static final double ARC = Math.PI / 8;

  /**
   * A triangle's longest edge over its height, beyond which it is cut before anything is solved.
   */
  private static final double SLENDER = 16;

  /** Of the size: no shorter edge is halved. */
  private static final double SHORTEST = 3e-7;

  private static final int MOST_PASSES = 14;
  private static final int MOST_UNSOLVED = 6000;

  private final Body body;
  private final Place place;
  private final List<Point> points = new ArrayList<>();
  private final List<NavigableMap<Double, Integer>> chains = new ArrayList<>();
  private Triangulation triangles;

  public Mesher(Body body, List<Kink> kinks, Place place) {

    this.body = body;
    this.place = place;
    Map<Integer, Integer> used = new HashMap<>();
    Map<Integer, Kink> marked = new HashMap<>();
    for (Kink kink : kinks) {
      if (kink.kind() == Kink.Kind.SHARP || kink.turn() > Math.toRadians(3)) {
        marked.put(kink.vertex(), kink);
      }
    }
    for (Body.Side side : body.sides()) {
      chains.add(
          new TreeMap<>(
              Map.of(
                  0.0,
                  used.computeIfAbsent(side.from(), v -> add(body.vertices().get(v))),
                  1.0,
                  used.computeIfAbsent(side.to(), v -> add(body.vertices().get(v))))));
      // The peak beside a sharp corner lies at the edge of what is left out, so a point is put
      // there.
      for (int end = 0; end < 2; end++) {
        Kink kink = marked.get(end == 0 ? side.from() : side.to());
        if (kink != null) {
          cut(
              chains.size() - 1,
              Roots.between(
                  u -> side.curve().at(u).distance(kink.at()) - kink.reach(), end, 1 - end));
        }
      }
      if (!side.curve().isStraight()) follow(chains.size() - 1);
    }
    new Lenses(body, chains).part(this::cut);
    triangles = triangulate();
    reshape(MOST_PASSES, true);
  }

  private int add(Point point) {
    Job.check();
    points.add(point);
    return points.size() - 1;
  }

  private void cut(int side, double u) {
    chains.get(side).computeIfAbsent(u, key -> add(body.sides().get(side).curve().at(u)));
  }

  private void follow(int side) {
    Curve curve = body.sides().get(side).curve();
    for (Map.Entry<Double, Integer> stop = chains.get(side).firstEntry(); stop.getKey() < 1; ) {
      Map.Entry<Double, Integer> next = requireNonNull(chains.get(side).higherEntry(stop.getKey()));
      double swept =
          curve instanceof Conic arc ? Math.abs(arc.sweep()) * (next.getKey() - stop.getKey()) : 0;
      if (swept > 1.01 * ARC
          || curve.tangent(stop.getKey()).dot(curve.tangent(next.getKey()))
              < Math.cos(1.01 * ARC)) {
        cut(side, (stop.getKey() + next.getKey()) / 2);
      } else {
        stop = next;
      }
    }
  }

  private Triangulation triangulate() {
    try {
      return new Triangulation(body, points, chains);
    } catch (Triangulation.Tangled | IllegalStateException tangled) {
      throw new ProblemException(
          place,
          "some sides touch or run too close together to be meshed; move them apart, or draw a hole"
              + " that reaches the edge as a notch");
    }
  }

  public Mesh mesh() {
    return new Mesh(body, points, triangles);
  }

  /**
   * Halves the elements of the last mesh that have a mark of 1, and quarters those with more. False
   * if none could be.
   */
  public boolean refine(int[] marks) {
    if (!halve(marks)) return false;
    reshape(3, false);
    return true;
  }

  private void reshape(int passes, boolean slenderToo) {
    for (int pass = 0; pass < passes; pass++) {
      int[] marks = new int[triangles.count];
      for (int t = 0; t < marks.length; t++) {
        marks[t] =
            isFolded(t)
                    || (slenderToo
                        && triangles.count < MOST_UNSOLVED
                        && slenderness(t) > SLENDER
                        && length(longest(t)) > 1e-3 * body.bounds().size())
                ? 1
                : 0;
      }
      if (!halve(marks)) return;
    }
  }

  private Point run(int edge) {
    return points
        .get(triangles.corners[Triangulation.next(edge)])
        .minus(points.get(triangles.corners[edge]));
  }

  private double length(int edge) {
    return run(edge).norm();
  }

  private double slenderness(int triangle) {
    return Math.pow(length(longest(triangle)), 2) / run(3 * triangle).cross(run(3 * triangle + 1));
  }

  private int longest(int triangle) {
    int longest = 3 * triangle;
    for (int edge = longest + 1; edge < 3 * triangle + 3; edge++) {
      if (length(edge) > length(longest)) longest = edge;
    }
    return longest;
  }

  /** The direction of an edge's true curve, at its start (0) or its end (1). */
  private Point way(int edge, int end) {
    Triangulation.Segment segment = triangles.segments[edge];
    if (segment == null) return run(edge).times(1 / length(edge));
    boolean along = triangles.corners[edge] == segment.from();
    return body.sides()
        .get(segment.side())
        .curve()
        .tangent(along == (end == 0) ? segment.low() : segment.high())
        .times(along ? 1 : -1);
  }

  /**
   * Whether a curved edge all but closes or flattens one of its corners. A cusp of the body is left
   * alone.
   */
  private boolean isFolded(int triangle) {
    for (int in = 3 * triangle; in < 3 * triangle + 3; in++) {
      int out = Triangulation.next(in);
      if (triangles.segments[in] == null && triangles.segments[out] == null) continue;
      if (triangles.segments[in] != null
          && triangles.segments[out] != null
          && way(in, 1).dot(way(out, 0)) < -0.99) {
        continue;
      }
      if (way(in, 1).cross(way(out, 0))
          < 0.35 * run(in).cross(run(out)) / (length(in) * length(out))) {
        return true;
      }
    }
    return false;
  }

  /**
   * The edge to halve first. One on a side stands in for a slightly longer one, or a point would
   * land just off that side.
   */
  private int lead(int triangle) {
    int lead = longest(triangle);
    double best = 0.65 * length(lead);
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (triangles.segments[edge] == null || length(edge) <= best) continue;
      lead = edge;
      best = length(edge);
    }
    return lead;
  }

  private boolean halve(int[] marks) {
    BitSet halved = new BitSet();
    for (int t = 0; t < marks.length; t++) {
      if (marks[t] == 0) continue;
      mark(lead(t), halved);
      for (int edge = 3 * t; edge < 3 * t + 3 && marks[t] > 1; edge++) {
        if (length(edge) > 0.4 * length(longest(t))
            && (triangles.segments[edge] != null || slenderness(t) < 4)) {
          mark(edge, halved);
        }
      }
    }
    int before = points.size();
    for (int edge = halved.nextSetBit(0); edge >= 0; edge = halved.nextSetBit(edge + 1)) {
      Triangulation.Segment segment = triangles.segments[edge];
      if (triangles.twins[edge] > edge || length(edge) < SHORTEST * body.bounds().size()) continue;
      if (segment == null) {
        add(points.get(triangles.corners[edge]).plus(run(edge).times(0.5)));
      } else {
        cut(segment.side(), (segment.low() + segment.high()) / 2);
      }
    }
    if (points.size() == before) return false;
    triangles = triangulate();
    return true;
  }

  private void mark(int first, BitSet halved) {
    for (int edge = first; !halved.get(edge); edge = lead(triangles.twins[edge] / 3)) {
      halved.set(edge);
      if (triangles.twins[edge] < 0) return;
      halved.set(triangles.twins[edge]);
    }
  }
}

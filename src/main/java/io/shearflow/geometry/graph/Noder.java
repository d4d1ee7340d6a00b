package io.shearflow.geometry.graph;

import io.shearflow.api.Point;
import io.shearflow.api.ProblemException;
import io.shearflow.geometry.curve.BoundsIndex;
import io.shearflow.geometry.curve.Crossings;
import io.shearflow.geometry.curve.Curve;
import io.shearflow.model.Capacity;
import io.shearflow.numerics.Adjacency;
import io.shearflow.numerics.job.Job;
import io.shearflow.units.UnitSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cuts strips wherever they meet or cross, and at given points. Refuses walls that lie over each
 * other.
 */
public final class Noder {
  private record Cut(double u, int vertex) implements Comparable<Cut> {
    @Override
    public int compareTo(Cut other) {
      return Double.compare(u, other.u);
    }
  }

  private final List<Strip> strips;
  private final double tolerance;
  private final UnitSystem units;
  private final Vertices vertices;
  private final BoundsIndex index;
  private final int[] ends;
  private final List<@Nullable List<Cut>> cuts;
  private final List<Point> shared = new ArrayList<>();

  /** Vertices at which something besides a ring's own seam happens. */
  private final BitSet used = new BitSet();

  private final BitSet crossed = new BitSet();
  private int pairs;
  private int crossings;

  private Noder(List<Strip> strips, double tolerance, UnitSystem units) {
    this.strips = strips;
    this.tolerance = tolerance;
    this.units = units;
    vertices = new Vertices(tolerance, strips.size());
    index = Strip.index(strips);
    ends = new int[2 * strips.size()];
    cuts = new ArrayList<>(Collections.nCopies(strips.size(), null));
  }

  public static Graph node(
      List<Strip> strips, List<Point> marks, double tolerance, UnitSystem units) {
    Noder noder = new Noder(strips, tolerance, units);
    noder.addEnds();
    for (int i = 0; i < strips.size(); i++) {
      int first = i;
      noder.index.meeting(
          noder.index.bounds(i).grown(tolerance),
          second -> {
            if (second > first) noder.meet(first, second);
          });
    }
    for (Point mark : marks) noder.mark(mark);
    Graph graph = noder.cutUp();
    Overlaps.refuse(graph, units);
    return graph;
  }

  private void addEnds() {
    for (int i = 0; i < strips.size(); i++) {
      Strip strip = strips.get(i);
      ends[2 * i] = vertices.add(strip.curve().at(0));
      ends[2 * i + 1] = vertices.add(strip.curve().at(1));
      if (ends[2 * i] == ends[2 * i + 1] && strip.curve().length() < 10 * tolerance) {
        throw Tracer.zeroLength(strip.wall(), strip.curve().at(0), units);
      }
    }
  }

  private void meet(int i, int j) {
    Job.check();
    if (++pairs > Capacity.CLOSE_PAIRS) {
      throw tooMany(j, Capacity.CLOSE_PAIRS + " pairs of walls close enough to cross");
    }
    shared.clear();
    touch(i, j);
    touch(j, i);
    Curve a = strips.get(i).curve();
    Curve b = strips.get(j).curve();
    if (!shared.isEmpty() && a.isStraight() && b.isStraight()) return;
    for (Point point : Crossings.of(a, b, tolerance)) {
      if (isKnown(point, a, b)) continue;
      if (++crossings > Capacity.CROSSINGS) throw tooMany(j, Capacity.CROSSINGS + " crossings");
      int known = vertices.size();
      int vertex = vertices.add(point);
      if (vertex == known) crossed.set(vertex);
      cut(i, vertex);
      cut(j, vertex);
      shared.add(point);
    }
  }

  /** Cuts the second strip where an end of the first lies on it. */
  private void touch(int i, int j) {
    for (int end = 2 * i; end < 2 * i + 2; end++) {
      Point point = vertices.get(ends[end]);
      boolean common = ends[end] == ends[2 * j] || ends[end] == ends[2 * j + 1];
      if (common
          || (index.bounds(j).holds(point, tolerance)
              && strips.get(j).curve().distance(point) <= tolerance)) {
        cut(j, ends[end]);
        shared.add(point);
      }
    }
  }

  /**
   * Tangent curves stay together for some way: a crossing is new only if they part between it and
   * every known one.
   */
  private boolean isKnown(Point point, Curve a, Curve b) {
    for (Point known : shared) {
      Point middle = known.plus(point).times(0.5);
      boolean close = known.distance(point) < 0.01 * Math.min(a.length(), b.length()) + tolerance;
      if (close && b.distance(a.at(a.nearest(middle))) <= 2 * tolerance) return true;
    }
    return false;
  }

  private void mark(Point point) {
    int vertex = vertices.find(point);
    if (vertex >= 0) {
      crossed.clear(vertex);
      used.set(vertex);
      return;
    }
    index.near(
        point,
        tolerance,
        i -> {
          if (!strips.get(i).isStandIn() && strips.get(i).curve().distance(point) <= tolerance) {
            cut(i, vertices.add(point));
          }
        });
  }

  private void cut(int i, int vertex) {
    used.set(vertex);
    if (vertex == ends[2 * i] || vertex == ends[2 * i + 1]) return;
    Strip strip = strips.get(i);
    Point at = vertices.get(vertex);
    if (strip.isStandIn()) {
      throw new ProblemException(
          strip.wall().place(),
          "another wall meets this 'curve' wall between its ends, near "
              + units.position(at.x(), at.y())
              + ", where its shape is not known; check the sign of its area (positive to the"
              + " right), or split it into two curves at a node");
    }
    List<Cut> list = cuts.get(i);
    if (list == null) {
      list = new ArrayList<>();
      cuts.set(i, list);
    }
    list.add(new Cut(strip.curve().nearest(at), vertex));
  }

  private Graph cutUp() {
    int most = strips.size();
    for (List<Cut> list : cuts) most += list == null ? 0 : list.size();
    List<Strip> edges = new ArrayList<>(most);
    int[] source = new int[most];
    int[] vertexOfEnd = new int[2 * most];
    for (int i = 0; i < strips.size(); i++) {
      List<Cut> stops = stops(i);
      for (int k = 1; k < stops.size(); k++) {
        Cut from = stops.get(k - 1);
        Cut to = stops.get(k);
        source[edges.size()] = i;
        vertexOfEnd[2 * edges.size()] = from.vertex;
        vertexOfEnd[2 * edges.size() + 1] = to.vertex;
        edges.add(
            strips.get(i).part(from.u, to.u, vertices.get(from.vertex), vertices.get(to.vertex)));
      }
    }
    return new Graph(
        edges,
        Arrays.copyOf(source, edges.size()),
        vertices,
        new Adjacency(vertices.size(), Arrays.copyOf(vertexOfEnd, 2 * edges.size())),
        crossed,
        Map.of());
  }

  private List<Cut> stops(int i) {
    Cut first = new Cut(0, ends[2 * i]);
    Cut last = new Cut(1, ends[2 * i + 1]);
    List<Cut> inner = cuts.get(i);
    if (inner == null) return List.of(first, last);
    Collections.sort(inner);
    // A ring's seam is no node: where the ring is cut anyway, it starts at the first cut.
    boolean seam =
        first.vertex == last.vertex && !used.get(first.vertex) && !strips.get(i).isTapered();
    List<Cut> stops = new ArrayList<>(List.of(seam ? inner.get(0) : first));
    for (Cut cut : inner) {
      if (cut.vertex != stops.get(stops.size() - 1).vertex) stops.add(cut);
    }
    stops.add(seam ? new Cut(1 + stops.get(0).u, stops.get(0).vertex) : last);
    return stops;
  }

  private ProblemException tooMany(int strip, String what) {
    return new ProblemException(
        strips.get(strip).wall().place(),
        "the section has more than " + what + ", which is the limit; use fewer walls");
  }
}

package io.shearflow.figures.thin;

import static java.util.Objects.requireNonNull;

import io.shearflow.api.Point;
import io.shearflow.geometry.Network;
import io.shearflow.geometry.curve.Curve;
import io.shearflow.numerics.Bounds;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;

/**
 * A network's walls as lines to draw, in metres.
 *
 * @param cells where each cell's name goes; empty when there are too many to name
 * @param schematic whether the lines only show which wall bounds which cell
 */
record WallTraces(List<Trace> all, List<Point> cells, Bounds bounds, boolean schematic) {
  /** Above this many walls a figure has no labels or arrows. */
  static final int MOST_LABELLED = 60;

  /** A point of a wall. */
  record Sample(Point at, Point tangent, int edge, double u) {}

  /** One wall, in its positive direction. */
  record Trace(int run, List<Sample> samples) {
    /** The sample that lies a share of the way along. */
    Sample along(double share) {
      double length = 0;
      for (int i = 1; i < samples.size(); i++) {
        length += samples.get(i).at.distance(samples.get(i - 1).at);
      }
      double left = share * length;
      int i = 1;
      for (;
          i < samples.size() - 1 && left > samples.get(i).at.distance(samples.get(i - 1).at);
          i++) {
        left -= samples.get(i).at.distance(samples.get(i - 1).at);
      }
      Sample a = samples.get(i - 1);
      Sample b = samples.get(i);
      double step = a.at.distance(b.at);
      if (step == 0) return b;
      return new Sample(
          a.at.plus(b.at.minus(a.at).times(left / step)),
          b.at.minus(a.at).times(1 / step),
          b.edge,
          a.edge == b.edge ? a.u + (b.u - a.u) * left / step : b.u * left / step);
    }
  }

  boolean isLabelled() {
    return all.size() <= MOST_LABELLED;
  }

  static WallTraces of(Network network) {
    Network.Layout layout = network.layout();
    if (layout == null) return CellBoxes.of(network);
    boolean labelled = network.runs().size() <= MOST_LABELLED;
    List<Trace> traces = new ArrayList<>();
    for (Network.Run run : network.runs()) {
      List<Sample> samples = new ArrayList<>();
      for (int e = run.first(); e < run.end(); e++) {
        Curve curve = network.edges().get(e).curve();
        int steps =
            Math.max(
                curve.isStraight() ? 1 : Math.min(160, 10 * curve.panels()),
                (int)
                    Math.min(
                        24,
                        Math.ceil(
                            curve.length() / layout.bounds().size() * (labelled ? 160 : 40))));
        for (int i = e == run.first() ? 0 : 1; i <= steps; i++) {
          samples.add(
              new Sample(
                  curve.at((double) i / steps),
                  curve.tangent((double) i / steps),
                  e,
                  (double) i / steps));
        }
      }
      traces.add(new Trace(traces.size(), samples));
    }
    List<Point> cells = new ArrayList<>();
    for (int c = 0; labelled && c < network.cells().size(); c++) {
      cells.add(roomiest(network, traces, c));
    }
    return new WallTraces(traces, cells, layout.bounds(), false);
  }

  /**
   * The point of a cell, on a coarse grid, that is furthest from its walls; nearest its middle, on
   * a tie.
   */
  private static Point roomiest(Network network, List<Trace> traces, int cell) {
    List<Line2D> sides = new ArrayList<>();
    Bounds box = null;
    for (Trace trace : traces) {
      int edge = trace.samples.get(0).edge;
      if (network.isOpen(edge) || (network.left(edge) != cell && network.right(edge) != cell)) {
        continue;
      }
      int stride =
          Math.max(
              1,
              (trace.samples.size() - 1)
                  / (network.edges().get(edge).curve().isStraight()
                          && !network.edges().get(edge).isSmooth()
                      ? 1
                      : 24));
      for (int i = 0; i < trace.samples.size() - 1; i += stride) {
        Point a = trace.samples.get(i).at;
        Point b = trace.samples.get(Math.min(i + stride, trace.samples.size() - 1)).at;
        sides.add(new Line2D.Double(a.x(), a.y(), b.x(), b.y()));
        box = box == null ? Bounds.of(a, b) : box.union(Bounds.of(a, b));
      }
    }
    Point middle = requireNonNull(box).centre();
    Point best = middle;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = -7; i <= 7; i++) {
      for (int j = -7; j <= 7; j++) {
        Point at = middle.plus(new Point(box.width() * i / 15, box.height() * (j + 1e-6) / 15));
        double room = clearance(sides, at);
        double merit = room - 0.08 * at.distance(middle);
        if (room > 0 && merit > most) {
          most = merit;
          best = at;
        }
      }
    }
    return best;
  }

  /** The distance to the nearest side; zero outside. */
  private static double clearance(List<Line2D> sides, Point at) {
    boolean inside = false;
    double least = Double.POSITIVE_INFINITY;
    for (Line2D side : sides) {
      least = Math.min(least, side.ptSegDistSq(at.x(), at.y()));
      if ((side.getY1() > at.y()) != (side.getY2() > at.y())) {
        inside ^=
            at.x()
                < side.getX1()
                    + (at.y() - side.getY1())
                        / (side.getY2() - side.getY1())
                        * (side.getX2() - side.getX1());
      }
    }
    return inside ? Math.sqrt(least) : 0;
  }
}

package io.shearflow.figures.thin;

import io.shearflow.api.Point;
import io.shearflow.geometry.Network;
import io.shearflow.geometry.graph.Strip;
import io.shearflow.numerics.Adjacency;
import io.shearflow.numerics.Bounds;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lays out a tabulated section, which has no shape: its cells as boxes in a row. A wall between
 * cells that are not side by side is a bracket above them, and an open wall a line below.
 */
final class CellBoxes {
  private static final double BOX = 1.5;

  private final Network network;
  private final int[] slot;
  private final List<WallTraces.Trace> traces = new ArrayList<>();

  private CellBoxes(Network network) {
    this.network = network;
    slot = slots(network);
  }

  static WallTraces of(Network network) {
    return new CellBoxes(network).layOut();
  }

  /** Walks from a cell with fewest neighbours, so that a chain of cells comes out in order. */
  private static int[] slots(Network network) {
    int n = network.cells().size();
    Adjacency graph = new Adjacency(n, network.cellOfEnd());
    int[] slots = new int[n];
    Arrays.fill(slots, -1);
    Deque<Integer> waiting =
        new ArrayDeque<>(
            IntStream.range(0, n)
                .boxed()
                .sorted(
                    Comparator.comparingLong(
                        c ->
                            IntStream.range(0, graph.degree(c))
                                .filter(k -> graph.neighbour(c, k) >= 0)
                                .count()))
                .toList());
    int next = 0;
    while (!waiting.isEmpty()) {
      int cell = waiting.pop();
      if (slots[cell] >= 0) continue;
      slots[cell] = next++;
      for (int k = 0; k < graph.degree(cell); k++) {
        if (graph.neighbour(cell, k) >= 0) waiting.push(graph.neighbour(cell, k));
      }
    }
    return slots;
  }

  private WallTraces layOut() {
    int n = slot.length;
    List<List<Integer>> skins = new ArrayList<>();
    List<List<Integer>> webs = new ArrayList<>();
    for (int i = 0; i <= n; i++) {
      skins.add(new ArrayList<>());
      webs.add(new ArrayList<>());
    }
    int brackets = 0;
    int open = 0;
    for (int e = 0; e < network.edges().size(); e++) {
      int a = network.left(e) < 0 ? -1 : slot[network.left(e)];
      int b = network.right(e) < 0 ? -1 : slot[network.right(e)];
      if (a < 0) {
        open++;
        add(e, List.of(new Point(0, -0.35 * open), new Point(BOX, -0.35 * open)));
      } else if (b < 0) {
        skins.get(a).add(e);
      } else if (Math.abs(a - b) == 1) {
        webs.get(Math.max(a, b)).add(e);
      } else {
        double top = 1.25 + 0.25 * brackets++;
        add(
            e,
            List.of(
                new Point((a + 0.25) * BOX, 0.9),
                new Point((a + 0.25) * BOX, top),
                new Point((b + 0.75) * BOX, top),
                new Point((b + 0.75) * BOX, 0.9)));
      }
    }
    for (int i = 0; i < n; i++) {
      List<Integer> shared = webs.get(i);
      for (int k = 0; k < shared.size(); k++) {
        Point low = new Point(i * BOX, (double) k / shared.size());
        Point high = new Point(i * BOX, (k + 1.0) / shared.size());
        add(
            shared.get(k),
            slot[network.left(shared.get(k))] < i ? List.of(low, high) : List.of(high, low));
      }
      skin(i, skins.get(i), shared.isEmpty(), webs.get(i + 1).isEmpty());
    }
    Bounds bounds =
        new Bounds(
            0,
            -0.35 * open,
            BOX * Math.max(1, n),
            n == 0 ? 0 : brackets == 0 ? 1 : 1 + 0.25 * brackets);
    return new WallTraces(
        traces,
        traces.size() > WallTraces.MOST_LABELLED
            ? List.of()
            : Arrays.stream(slot).mapToObj(i -> new Point((i + 0.5) * BOX, 0.5)).toList(),
        bounds,
        true);
  }

  /** Shares the free sides of a box, anticlockwise, among the cell's outer walls. */
  private void skin(int box, List<Integer> walls, boolean leftFree, boolean rightFree) {
    Point[] corner = {
      new Point((box + 1) * BOX, 1),
      new Point(box * BOX, 1),
      new Point(box * BOX, 0),
      new Point((box + 1) * BOX, 0)
    };
    List<Integer> sides = new ArrayList<>(List.of(0, 2));
    if (leftFree) sides.add(1, 1);
    if (rightFree) sides.add(3);
    int pieces = (walls.size() + sides.size() - 1) / sides.size();
    for (int k = 0; k < pieces * sides.size(); k++) {
      Point from = corner[sides.get(k / pieces)];
      Point step = corner[(sides.get(k / pieces) + 1) % 4].minus(from).times(1.0 / pieces);
      add(
          walls.get(k * walls.size() / (pieces * sides.size())),
          List.of(from.plus(step.times(k % pieces)), from.plus(step.times(k % pieces + 1))));
    }
  }

  /** A tapered wall is drawn at its thinner end's stress. */
  private void add(int edge, List<Point> line) {
    Strip strip = network.edges().get(edge);
    boolean thinFirst = strip.startThickness() < strip.endThickness();
    double u = thinFirst != network.isOpen(edge) ? 0 : 1;
    traces.add(
        new WallTraces.Trace(
            edge,
            line.stream().map(at -> new WallTraces.Sample(at, new Point(1, 0), edge, u)).toList()));
  }
}

package io.shearflow.figures.thin;

import io.shearflow.api.CaseResult;
import io.shearflow.api.Point;
import io.shearflow.api.SectionResult;
import io.shearflow.figures.LoadMarks;
import io.shearflow.figures.SectionPlot;
import io.shearflow.figures.canvas.Palette;
import io.shearflow.figures.canvas.Pen;
import io.shearflow.figures.canvas.Picture;
import io.shearflow.figures.canvas.Print;
import io.shearflow.figures.canvas.Viewport;
import io.shearflow.geometry.Network;
import io.shearflow.geometry.graph.Strip;
import io.shearflow.model.LoadCase;
import io.shearflow.numerics.Bounds;
import io.shearflow.section.Inertia;
import io.shearflow.section.thin.FlowField;
import io.shearflow.section.thin.ThinWallSection;
import io.shearflow.units.Measure;
import io.shearflow.units.UnitSystem;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a thin-walled section: the walls coloured by stress, and the marks that all share.
 */
public final class WallFigures {
  /** A value at a point of an edge. */
  interface Field {
    double at(int edge, double u);
  }

  final ThinWallSection section;
  final Network network;
  final WallTraces traces;
  final UnitSystem units;

  final @Nullable Viewport viewport;

  public WallFigures(ThinWallSection section, UnitSystem units, @Nullable Viewport viewport) {
    this.viewport = viewport;
    this.section = section;
    this.units = units;
    network = section.network();
    traces = WallTraces.of(network);
  }

  public boolean isSchematic() {
    return traces.schematic();
  }

  /** Whether there are few enough walls for diagrams along them to be read. */
  public boolean isSimple() {
    return traces.all().size() <= 400;
  }

  SectionPlot plot(Bounds bounds, double margin) {
    return new SectionPlot(bounds, units, margin, traces.schematic(), viewport);
  }

  void markLoads(SectionPlot drawing, @Nullable LoadCase load) {
    Inertia inertia = section.rigidity().inertia();
    LoadMarks.draw(
        drawing,
        load,
        inertia == null ? traces.bounds().centre() : inertia.centroid(),
        section.rigidity().shearCentre());
  }

  void nameNodes(SectionPlot drawing) {
    Network.Layout layout = network.layout();
    if (layout != null) {

      Set<String> named = new HashSet<>();
      for (int v = 0; v < layout.points().size(); v++) {
        String name = layout.names().get(v);
        if (name == null || !named.add(name)) continue;
        Point at = layout.points().get(v);
        if (!layout.slits().contains(at)) drawing.mark(Pen.Symbol.DOT, at, Palette.INK, "");
        drawing.labels.near(
            Pen.shortened(name), drawing.at(at), awayFromWalls(layout, v), Pen.TEXT, Palette.INK);
      }
    }
  }

  Point awayFromWalls(Network.Layout layout, int vertex) {
    Point sum =
        layout
            .points()
            .get(vertex)
            .minus(traces.bounds().centre())
            .times(0.01 / traces.bounds().size())
            .plus(new Point(0, 1e-9));
    for (int k = 0; k < layout.adjacency().degree(vertex); k++) {
      int end = layout.adjacency().end(vertex, k);
      sum =
          sum.plus(
              network.edges().get(end / 2).curve().tangent(end % 2).times(end % 2 == 0 ? -1 : 1));
    }
    return SectionPlot.way(sum);
  }

  String thickness(WallTraces.Trace trace) {
    Strip edge = network.edges().get(trace.samples().get(0).edge());
    return Print.value(edge.startThickness(), Measure.LENGTH, units)
        + (edge.isTapered()
            ? " to " + Print.value(edge.endThickness(), Measure.LENGTH, units)
            : "");
  }

  /**
   * The main figure: the walls coloured by shear stress, with arrows and values for their flows.
   */
  public Picture stress(LoadCase load, CaseResult result) {
    SectionPlot drawing = plot(traces.bounds(), 46);
    FlowField field = section.flows(load.loads());
    paint(drawing, (edge, u) -> field.tau(edge, u) / result.maxShearStress());
    drawing.key.scale(
        Print.heading("Shear stress τ", Measure.STRESS, units),
        0,
        units.display(Measure.STRESS).count(result.maxShearStress()));
    boomsAndSlits(drawing);
    hints(drawing, result);
    if (!traces.isLabelled()) return drawing.finish();
    for (WallTraces.Trace trace : traces.all()) {
      drawing.labels.avoid(line(drawing, trace));
      flowArrows(drawing, trace, field);
    }
    if (viewport != null) {
      // It is the figure that is drawn on, so it shows what the text names.
      markLoads(drawing, load);
      nameNodes(drawing);
    }
    nameCells(
        drawing,
        c ->
            field.isSheared()
                ? ""
                : "q = " + Print.value(result.cells().get(c).q(), Measure.FLOW, units));
    boolean flows = field.isSheared() || !network.cells().isEmpty();
    labelWalls(
        drawing,
        trace -> FlowStretch.labelled(trace, field),
        trace -> {
          CaseResult.WallFlow wall = result.walls().get(trace.run());
          return (traces.schematic() ? Pen.shortened(wall.name()) + ": " : "")
              + (flows
                  ? Print.value(Math.abs(wall.qPeak()), Measure.FLOW, units)
                  : Print.value(wall.maxShearStress(), Measure.STRESS, units));
        });
    drawing.key.note(
        flows
            ? "Arrows: the direction of the flow. Numbers: each wall's "
                + (field.isSheared() ? "largest " : "")
                + Print.heading("flow q", Measure.FLOW, units)
                + "."
            : "Numbers: the stress at each wall's faces, which runs opposite ways on the two.");
    return drawing.finish();
  }

  void hints(SectionPlot drawing, CaseResult result) {
    if (!isSimple()) return;
    for (WallTraces.Trace trace : traces.all()) {
      CaseResult.WallFlow flow = result.walls().get(trace.run());
      String q =
          flow.qStart() == flow.qPeak() && flow.qEnd() == flow.qPeak()
              ? ""
              : Print.value(flow.qStart(), Measure.FLOW, units)
                  + " to "
                  + Print.value(flow.qEnd(), Measure.FLOW, units)
                  + ", peak ";
      hint(
          drawing,
          trace,
          flow.name()
              + ": t = "
              + thickness(trace)
              + " "
              + units.label()
              + ", q = "
              + q
              + Print.quantity(flow.qPeak(), Measure.FLOW, units)
              + ", τ = "
              + Print.quantity(flow.maxShearStress(), Measure.STRESS, units));
    }
  }

  void hint(SectionPlot drawing, WallTraces.Trace trace, String text) {
    drawing.pen.graphics.note(
        new Picture.Hint(
            Pen.path(line(drawing, trace)),
            text,
            network.edges().get(trace.samples().get(0).edge()).wall().place()));
  }

  /** Arrows on each stretch of one direction, so that a reversal shows. */
  void flowArrows(SectionPlot drawing, WallTraces.Trace trace, FlowField field) {
    for (FlowStretch stretch : FlowStretch.of(trace, field)) {
      double span = stretch.to() - stretch.from();
      int count =
          span * length(drawing, trace) > 150
              ? 2
              : span * length(drawing, trace) > 10 || stretch.holdsPeak() ? 1 : 0;
      for (int i = 0; i < count; i++) {
        arrow(
            drawing,
            trace,
            stretch.from() + span * (i + 0.5) / count,
            Math.signum(stretch.peak()),
            13,
            Palette.INK);
      }
    }
  }

  private double length(SectionPlot drawing, WallTraces.Trace trace) {
    List<Point> line = line(drawing, trace);
    return IntStream.range(1, line.size())
        .mapToDouble(i -> line.get(i).distance(line.get(i - 1)))
        .sum();
  }

  void arrow(
      SectionPlot drawing,
      WallTraces.Trace trace,
      double share,
      double sense,
      double size,
      Color colour) {
    if (length(drawing, trace) < 2 * size) return;
    WallTraces.Sample sample = trace.along(share);
    Point way = SectionPlot.way(sample.tangent()).times(sense);
    drawing.labels.avoid(
        drawing.pen.head(drawing.at(sample.at()).plus(way.times(size / 2)), way, size, colour));
  }

  void nameCells(SectionPlot drawing, IntFunction<String> value) {
    for (int c = 0; c < traces.cells().size(); c++) {
      Point at = drawing.at(traces.cells().get(c));
      String below = value.apply(c);
      drawing.labels.on(
          Pen.shortened(network.cells().get(c).name()),
          at.minus(new Point(0, below.isEmpty() ? 0 : 10)),
          14,
          Palette.BLUE);
      if (!below.isEmpty()) {
        drawing.labels.on(below, at.plus(new Point(0, 9)), Pen.SMALL, Palette.BLUE);
      }
    }
  }

  /** Labels each wall once, the longest first; one too short to see gets none. */
  void labelWalls(SectionPlot drawing, Function<WallTraces.Trace, String> text) {
    labelWalls(drawing, trace -> 0.5, text);
  }

  private void labelWalls(
      SectionPlot drawing,
      ToDoubleFunction<WallTraces.Trace> share,
      Function<WallTraces.Trace, String> text) {
    Set<Integer> done = new HashSet<>();
    for (WallTraces.Trace trace :
        traces.all().stream()
            .sorted(Comparator.comparingDouble(t -> -Math.rint(length(drawing, t))))
            .toList()) {
      String label = text.apply(trace);
      if (label.isEmpty() || length(drawing, trace) < 26 || !done.add(trace.run())) continue;
      // In a schematic, the middle of a web is level with the cells' names.
      WallTraces.Sample middle =
          trace.along(
              traces.schematic() && network.right(trace.run()) >= 0
                  ? 0.15
                  : share.applyAsDouble(trace));
      Point out = SectionPlot.way(outward(trace, middle));
      drawing.labels.near(
          label, drawing.at(middle.at()).plus(out.times(3)), out, Pen.SMALL, Palette.INK);
    }
  }

  /** The normal at a sample, on the wall's outer side. */
  Point outward(WallTraces.Trace trace, WallTraces.Sample sample) {
    return new Point(sample.tangent().y(), -sample.tangent().x()).times(side(trace));
  }

  /** 1 if the wall's outer side is its right, and −1 if its left. */
  double side(WallTraces.Trace trace) {
    int edge = trace.samples().get(0).edge();
    if ((network.left(edge) < 0) != (network.right(edge) < 0)) {
      return network.right(edge) < 0 ? 1 : -1;
    }
    WallTraces.Sample middle = trace.along(0.5);
    return middle.at().minus(traces.bounds().centre()).cross(middle.tangent()) >= 0 ? 1 : -1;
  }

  /** Every figure shows these, or a slit section would look closed. */
  void boomsAndSlits(SectionPlot drawing) {
    // An editor shows one figure at a time, so each must show the gaps.
    if (viewport != null) JoinMarks.contacts(drawing, network);
    if (isSimple()) {
      JoinMarks.fasteners(drawing, network, traces.isLabelled());
      Network.Layout layout = network.layout();
      for (Point slit : layout == null ? List.<Point>of() : layout.slits()) {
        drawing.pen.fill(Pen.circle(drawing.at(slit), 6), Color.WHITE);
        drawing.mark(Pen.Symbol.CROSS, slit, Palette.ORANGE, "slit");
      }
      for (SectionResult.Boom boom : section.properties().booms()) {
        drawing.mark(Pen.Symbol.BOOM, boom.at(), Palette.INK, "boom");
      }
    }
  }

  SectionResult.Wall wall(WallTraces.Trace trace) {
    return network.runs().get(trace.run()).wall();
  }

  static List<Point> line(SectionPlot drawing, WallTraces.Trace trace) {
    List<Point> line = new ArrayList<>(trace.samples().size());
    for (WallTraces.Sample sample : trace.samples()) line.add(drawing.at(sample.at()));
    return line;
  }

  /** Colours the walls by a share from 0 to 1. */
  void paint(SectionPlot drawing, Field share) {
    Path2D[] paths = new Path2D[Palette.STEPS];
    Arrays.setAll(paths, step -> new Path2D.Double());
    for (WallTraces.Trace trace : traces.all()) {
      List<Point> line = line(drawing, trace);
      int before = -1;
      for (int i = 1; i < line.size(); i++) {
        WallTraces.Sample a = trace.samples().get(i - 1);
        WallTraces.Sample b = trace.samples().get(i);
        int step =
            Palette.step(
                share.at(b.edge(), a.edge() == b.edge() ? (a.u() + b.u()) / 2 : b.u() / 2));
        if (step != before) paths[step].moveTo(line.get(i - 1).x(), line.get(i - 1).y());
        paths[step].lineTo(line.get(i).x(), line.get(i).y());
        before = step;
      }
    }
    double width =
        traces.isLabelled() ? 5 : Math.max(0.5, Math.min(4, 120 / Math.sqrt(traces.all().size())));
    for (int step = 0; step < paths.length; step++) {
      if (paths[step].getCurrentPoint() != null) {
        drawing.pen.draw(paths[step], Palette.scale(step), Pen.solid(width));
      }
    }
  }
}

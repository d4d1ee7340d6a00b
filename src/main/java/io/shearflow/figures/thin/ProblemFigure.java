package io.shearflow.figures.thin;

import io.shearflow.api.Point;
import io.shearflow.figures.LoadMarks;
import io.shearflow.figures.SectionPlot;
import io.shearflow.figures.canvas.Palette;
import io.shearflow.figures.canvas.Pen;
import io.shearflow.figures.canvas.Picture;
import io.shearflow.figures.canvas.Print;
import io.shearflow.geometry.Network;
import io.shearflow.geometry.graph.Strip;
import io.shearflow.model.LoadCase;
import io.shearflow.model.material.Material;
import io.shearflow.model.section.Node;
import io.shearflow.numerics.Bounds;
import io.shearflow.units.Measure;
import io.shearflow.units.UnitSystem;
import java.awt.Color;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A thin-walled section as it was given: its walls, their names and sizes, and its loads. */
public final class ProblemFigure {
  private final WallFigures walls;
  private final Network network;
  private final WallTraces traces;
  private final UnitSystem units;

  public ProblemFigure(WallFigures walls) {
    this.walls = walls;
    network = walls.network;
    traces = walls.traces;
    units = walls.units;
  }

  public Picture draw(List<Material> materials, List<Node> probes, @Nullable LoadCase load) {
    Point centre = walls.section.rigidity().shearCentre();
    DoubleSummaryStatistics range =
        network.walls().stream().mapToDouble(Strip::meanThickness).summaryStatistics();
    SectionPlot drawing =
        walls.plot(LoadMarks.holding(traces.bounds(), load, centre), traces.schematic() ? 50 : 72);
    for (WallTraces.Trace trace : traces.all()) {
      // The thickness goes under all the centre lines, where it is wide enough to see.
      Strip edge = network.edges().get(trace.samples().get(0).edge());
      double band = traces.schematic() ? 0 : Math.min(60, drawing.pixels(edge.meanThickness()));
      if (band > 2) {
        drawing.pen.draw(
            Pen.path(WallFigures.line(drawing, trace)),
            Palette.tint(colour(edge, materials)),
            Pen.solid(band));
      }
    }
    for (WallTraces.Trace trace : traces.all()) {
      Strip edge = network.edges().get(trace.samples().get(0).edge());
      Color colour = colour(edge, materials);
      double width =
          !traces.isLabelled()
              ? 0.5
              : range.getMin() > 0.99 * range.getMax()
                  ? 1.8
                  : 1
                      + 3.2
                          * (edge.meanThickness() - range.getMin())
                          / (range.getMax() - range.getMin());
      if (traces.isLabelled() && width != 1.8) drawing.key.note("Thicker walls are drawn heavier.");
      List<Point> line = WallFigures.line(drawing, trace);
      drawing.pen.draw(
          Pen.path(line),
          colour,
          edge.isStandIn() && !traces.schematic() ? Pen.dashes(width) : Pen.solid(width));
      if (materials.size() > 1) {
        drawing.key.add(Pen.Symbol.LINE, colour, Pen.shortened(edge.wall().material().name()));
      }
      if (edge.isStandIn() && !traces.schematic()) {
        drawing.key.add(Pen.Symbol.DASHES, colour, "shape not given: an arc of the same area");
      }
      JoinMarks.firstPly(drawing, edge, trace);
      if (!traces.isLabelled()) continue;
      drawing.labels.avoid(line);
      if (!traces.schematic() || !network.isOpen(trace.run())) {
        walls.arrow(drawing, trace, 0.3, 1, 8 + 1.3 * width, colour);
      }
      walls.hint(
          drawing,
          trace,
          walls.wall(trace).name()
              + ": length "
              + Print.quantity(walls.wall(trace).length(), Measure.LENGTH, units)
              + ", thickness "
              + walls.thickness(trace)
              + " "
              + units.label());
    }
    if (!traces.schematic()) {
      drawing.axes();
      drawing.dimension(knownExtent());
    }
    walls.boomsAndSlits(drawing);
    if (walls.viewport == null) JoinMarks.contacts(drawing, network);
    walls.markLoads(drawing, load);
    if (traces.isLabelled()) annotate(drawing, probes);
    drawing.key.note(Print.lengths(units) + (traces.schematic() ? "." : ", on the centre line."));
    return drawing.finish();
  }

  /** A stand-in for a wall of unknown shape must not be dimensioned; only its ends are. */
  private Bounds knownExtent() {
    return network.edges().stream()
        .map(
            edge ->
                edge.isStandIn()
                    ? Bounds.of(edge.curve().at(0), edge.curve().at(1))
                    : edge.curve().bounds())
        .reduce(Bounds::union)
        .orElseThrow();
  }

  private static Color colour(Strip edge, List<Material> materials) {
    return materials.size() == 1
        ? Palette.INK
        : Palette.series(
            materials.stream().map(Material::name).toList().indexOf(edge.wall().material().name()));
  }

  private void annotate(SectionPlot drawing, List<Node> probes) {
    walls.nameNodes(drawing);
    walls.nameCells(drawing, c -> "");
    List<String> all = traces.all().stream().map(walls::thickness).toList();
    String usual =
        traces.schematic()
            ? ""
            : all.stream()
                .filter(t -> 3 * Collections.frequency(all, t) >= 2 * all.size())
                .findFirst()
                .orElse("");
    if (!usual.isEmpty()) {
      drawing.key.note(
          "t = "
              + usual
              + (all.stream().allMatch(usual::equals) ? " throughout." : " unless marked."));
    }
    walls.labelWalls(
        drawing,
        trace -> {
          String name =
              network.edges().get(trace.samples().get(0).edge()).wall().name() == null
                  ? ""
                  : Pen.shortened(walls.wall(trace).name());
          return walls.thickness(trace).equals(usual)
              ? name
              : (name.isEmpty() ? "" : name + ", ") + "t = " + walls.thickness(trace);
        });
    for (Node probe : probes.subList(0, Math.min(probes.size(), WallTraces.MOST_LABELLED))) {
      Point at = drawing.at(probe.at());
      if (!drawing.plot.area.contains(at.x(), at.y())) continue;
      drawing.mark(Pen.Symbol.RING, probe.at(), Palette.BLUE, "probe");
      drawing.labels.near(
          Pen.shortened(probe.name()), at, new Point(0, 1), Pen.SMALL, Palette.BLUE);
    }
  }
}

package io.shearflow.figures.thin;

import static java.util.Objects.requireNonNull;

import io.shearflow.api.CaseResult;
import io.shearflow.api.Point;
import io.shearflow.api.SectionResult;
import io.shearflow.figures.SectionPlot;
import io.shearflow.figures.canvas.Palette;
import io.shearflow.figures.canvas.Pen;
import io.shearflow.figures.canvas.Picture;
import io.shearflow.figures.canvas.Print;
import io.shearflow.geometry.Network;
import io.shearflow.geometry.PlacedBoom;
import io.shearflow.model.LoadCase;
import io.shearflow.numerics.Bounds;
import io.shearflow.section.thin.FlowField;
import io.shearflow.section.thin.flow.Warping;
import io.shearflow.units.Measure;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Diagrams drawn along the walls of a section, as by hand: the flow, the direct stress and the
 * warping.
 */
public final class WallDiagrams {
  private static final double ORDINATE = 34;

  private record Callout(double value, Point at, Point direction) {}

  private final WallFigures walls;
  private final SectionResult properties;

  public WallDiagrams(WallFigures walls) {
    this.walls = walls;
    properties = walls.section.properties();
  }

  /** The size of the flow, with the centroid, the principal axes, the shear centre and the load. */
  public Picture flow(LoadCase load, CaseResult result) {
    Point centre =
        properties.shearCentre() == null ? properties.shearLine() : properties.shearCentre();
    Point loadAt = load.shearAt() == null ? centre : load.shearAt();
    SectionPlot drawing = open(centre, loadAt);
    FlowField field = walls.section.flows(load.loads());
    List<Callout> peaks =
        diagram(drawing, field::flow, false, run -> Math.abs(result.walls().get(run).qPeak()));
    if (walls.traces.isLabelled()) {
      for (WallTraces.Trace trace : walls.traces.all()) walls.flowArrows(drawing, trace, field);
    }
    drawing.key.add(
        Pen.Symbol.BLOCK,
        Palette.BLUE,
        Print.heading("flow q", Measure.FLOW, walls.units) + ", with each wall's peak");
    if (loadAt != null && load.hasShear() && isShown(drawing, loadAt)) {
      Point tail = drawing.at(loadAt);
      Point tip = tail.plus(SectionPlot.way(load.shear()).times(44));
      drawing.pen.arrow(tail, tip, Palette.ORANGE, 2);
      drawing.labels.avoid(List.of(tail, tip));
      drawing.mark(Pen.Symbol.DOT, loadAt, Palette.ORANGE, "load point");
      drawing.labels.near("V", tip, SectionPlot.way(load.shear()), Pen.TEXT, Palette.ORANGE);
    }
    centres(drawing, true);
    return close(drawing, peaks, Measure.FLOW, result);
  }

  public Picture directStress(LoadCase load, CaseResult result) {
    SectionPlot drawing = open(null, null);
    List<Callout> peaks = diagram(drawing, walls.section.flows(load.loads())::sigma, true, null);
    Network.Layout layout = requireNonNull(walls.network.layout());
    List<PlacedBoom> booms = requireNonNull(walls.section.directArea()).booms();
    for (int b = 0; b < booms.size() && walls.traces.isLabelled(); b++) {
      double sigma = result.booms().get(b).sigma();
      drawing.pen.symbol(
          Pen.Symbol.BOOM,
          drawing.at(booms.get(b).at()),
          sigma < 0 ? Palette.ORANGE : Palette.BLUE);
      peaks.add(
          new Callout(
              sigma,
              drawing.at(booms.get(b).at()),
              walls.awayFromWalls(layout, booms.get(b).vertex())));
    }
    drawing.key.add(
        Pen.Symbol.BLOCK, Palette.BLUE, Print.heading("tension", Measure.STRESS, walls.units));
    drawing.key.add(Pen.Symbol.BLOCK, Palette.ORANGE, "compression");
    drawing.neutralAxis(result);
    drawing.critical(result);
    centres(drawing, false);
    return close(drawing, peaks, Measure.STRESS, result);
  }

  /** The displacement along z for the case's rate of twist. */
  public Picture warping(Warping warping, CaseResult result) {
    SectionPlot drawing = open(properties.shearCentre(), null);
    List<Callout> peaks =
        diagram(drawing, (edge, u) -> warping.at(edge, u) * result.twistRate(), true, null);
    drawing.key.add(
        Pen.Symbol.BLOCK,
        Palette.BLUE,
        Print.heading("toward the viewer", Measure.LENGTH, walls.units));
    drawing.key.add(Pen.Symbol.BLOCK, Palette.ORANGE, "away");
    centres(drawing, false);
    return close(drawing, peaks, Measure.LENGTH, result);
  }

  /** Takes in points that lie outside the section, unless they would shrink it to nothing. */
  private SectionPlot open(@Nullable Point one, @Nullable Point other) {
    Bounds bounds = walls.traces.bounds();
    for (Point point : new Point[] {one, other}) {
      if (point != null && bounds.including(point).size() < 4 * walls.traces.bounds().size()) {
        bounds = bounds.including(point);
      }
    }
    return walls.plot(bounds, ORDINATE + 36);
  }

  private static boolean isShown(SectionPlot drawing, Point metres) {
    return drawing.plot.area.contains(drawing.at(metres).x(), drawing.at(metres).y());
  }

  private void centres(SectionPlot drawing, boolean axes) {
    SectionResult.Bending bending = properties.bending();
    if (bending == null) return;
    for (int axis = 0; axes && axis < 2; axis++) {
      List<Point> ends =
          drawing.plot.rule(
              drawing.at(bending.centroid()),
              bending.principalAngle() + axis * Math.PI / 2,
              Palette.MUTED);
      drawing.key.add(
          Pen.Symbol.DASHES,
          Palette.MUTED,
          bending.everyAxisPrincipal() ? "every axis is principal" : "principal axes 1 and 2");
      if (!bending.everyAxisPrincipal() && !ends.isEmpty()) {
        drawing.labels.near(
            String.valueOf(axis + 1),
            ends.get(1),
            ends.get(0).minus(ends.get(1)),
            Pen.SMALL,
            Palette.MUTED);
      }
    }
    drawing.mark(Pen.Symbol.CENTROID, bending.centroid(), Palette.INK, "centroid");
    Point centre = properties.shearCentre();
    if (centre != null && isShown(drawing, centre)) {
      drawing.mark(Pen.Symbol.SHEAR_CENTRE, centre, Palette.series(2), "shear centre");
    }
  }

  private Picture close(
      SectionPlot drawing, List<Callout> peaks, Measure measure, CaseResult result) {
    peaks.sort(Comparator.comparingDouble(peak -> -Math.abs(peak.value)));
    List<Callout> shown = new ArrayList<>();
    for (Callout peak :
        peaks.subList(0, walls.traces.isLabelled() ? peaks.size() : Math.min(1, peaks.size()))) {
      String text = Print.value(peak.value, measure, walls.units);
      if (shown.stream()
          .anyMatch(
              other ->
                  other.at.distance(peak.at) < 2.2 * ORDINATE
                      && Print.value(other.value, measure, walls.units).equals(text))) {
        continue;
      }
      shown.add(peak);
      drawing.labels.near(text, peak.at, peak.direction, Pen.SMALL, Palette.INK);
    }
    walls.hints(drawing, result);
    return drawing.finish();
  }

  /**
   * Draws every wall's ordinates on its outer side, coloured by sign if {@code signed}. Returns
   * each wall's extremes.
   */
  private List<Callout> diagram(
      SectionPlot drawing,
      WallFigures.Field field,
      boolean signed,
      @Nullable IntToDoubleFunction truePeak) {
    List<double[]> values = new ArrayList<>();
    double largest = Double.MIN_NORMAL;
    for (WallTraces.Trace trace : walls.traces.all()) {
      values.add(trace.samples().stream().mapToDouble(s -> field.at(s.edge(), s.u())).toArray());
      for (double value : values.get(trace.run())) largest = Math.max(largest, Math.abs(value));
    }
    List<Callout> peaks = new ArrayList<>();
    for (WallTraces.Trace trace : walls.traces.all()) {
      double[] along = values.get(trace.run());
      List<Point> base = WallFigures.line(drawing, trace);
      List<Point> tops = new ArrayList<>();
      List<Point> normals = new ArrayList<>();
      double side = walls.side(trace);
      for (int i = 0; i < along.length; i++) {
        Point tangent = trace.samples().get(i).tangent();
        normals.add(SectionPlot.way(new Point(tangent.y(), -tangent.x()).times(side)));
        tops.add(base.get(i).plus(normals.get(i).times(ORDINATE * (Math.abs(along[i]) / largest))));
      }
      shade(drawing, along, base, tops, signed);
      for (int i : extremes(along, signed)) {
        if (Math.abs(along[i]) > 0.02 * largest
            && base.get(0).distance(base.get(base.size() / 2)) > 4) {
          peaks.add(
              new Callout(
                  truePeak == null ? along[i] : truePeak.applyAsDouble(trace.run()),
                  tops.get(i),
                  normals.get(i)));
        }
      }
    }
    for (WallTraces.Trace trace : walls.traces.all()) {
      drawing.pen.draw(Pen.path(WallFigures.line(drawing, trace)), Palette.INK, Pen.solid(1.6));
    }
    walls.boomsAndSlits(drawing);
    return peaks;
  }

  /**
   * The largest in size, which is the middle if all are equal; and, if signed, the largest of the
   * other sign.
   */
  private static List<Integer> extremes(double[] values, boolean signed) {
    int largest = values.length / 2;
    for (int i = 0; i < values.length; i++) {
      if (Math.abs(values[i]) > Math.abs(values[largest]) * (1 + 1e-9)) largest = i;
    }
    int other = largest;
    for (int i = 0; i < values.length; i++) {
      if (values[i] * values[largest] < Math.min(0, values[other] * values[largest])) other = i;
    }
    return signed && other != largest ? List.of(largest, other) : List.of(largest);
  }

  private static void shade(
      SectionPlot drawing, double[] values, List<Point> base, List<Point> tops, boolean signed) {
    List<Point> foot = new ArrayList<>();
    List<Point> crest = new ArrayList<>();
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      foot.add(base.get(i));
      crest.add(tops.get(i));
      sum += values[i];
      boolean last = i == values.length - 1;
      if (!last && sum * values[i + 1] >= 0) continue;
      Point zero =
          last
              ? base.get(i)
              : base.get(i)
                  .plus(
                      base.get(i + 1)
                          .minus(base.get(i))
                          .times(values[i] / (values[i] - values[i + 1])));
      crest.add(zero);
      crest.add(0, foot.get(0));
      drawing.labels.avoid(crest);
      drawing.labels.avoid(foot);
      Color colour = signed && sum < 0 ? Palette.ORANGE : Palette.BLUE;
      if (sum != 0) drawing.pen.draw(Pen.path(crest), colour, Pen.solid(0.9));
      Collections.reverse(foot);
      crest.addAll(foot);
      if (sum != 0) drawing.pen.fill(Pen.path(crest), Palette.wash(colour));
      foot = new ArrayList<>(List.of(zero));
      crest = new ArrayList<>();
      sum = 0;
    }
  }
}

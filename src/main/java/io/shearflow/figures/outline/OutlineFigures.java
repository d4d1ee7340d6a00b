package io.shearflow.figures.outline;

import static java.util.Objects.requireNonNull;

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
import io.shearflow.geometry.mesh.Mesh;
import io.shearflow.geometry.outline.Body;
import io.shearflow.model.LoadCase;
import io.shearflow.model.Resultants;
import io.shearflow.model.material.Material;
import io.shearflow.model.section.Node;
import io.shearflow.numerics.Bounds;
import io.shearflow.section.Criterion;
import io.shearflow.section.Fibre;
import io.shearflow.section.Inertia;
import io.shearflow.section.StressPoint;
import io.shearflow.section.elastic.ElasticSection;
import io.shearflow.section.elastic.ElasticStresses;
import io.shearflow.units.Measure;
import io.shearflow.units.UnitSystem;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An outline to scale: its materials, its stresses and its mesh. */
public final class OutlineFigures {
  private static final int BANDS = 12;
  private static final int STREAMLINES = 6;
  private static final int MOST_EDGES = 4000;

  /** In pixels: a thinner wall has no room for contours. */
  private static final double NARROW = 3;

  private final ElasticSection section;
  private final Mesh mesh;
  private final Bounds bounds;
  private final UnitSystem units;

  private final @Nullable Viewport viewport;

  public OutlineFigures(ElasticSection section, UnitSystem units, @Nullable Viewport viewport) {
    this.viewport = viewport;
    this.section = section;
    this.units = units;
    mesh = section.mesh();
    bounds = section.body().bounds();
  }

  public Picture problem(List<Node> probes, @Nullable LoadCase load) {
    Point shearCentre = section.rigidity().shearCentre();
    Inertia inertia = section.rigidity().inertia();
    Bounds held = LoadMarks.holding(bounds, load, shearCentre);
    boolean near = shearCentre != null && bounds.including(shearCentre).size() < 3 * bounds.size();
    SectionPlot drawing =
        new SectionPlot(
            near ? held.including(requireNonNull(shearCentre)) : held, units, 72, false, viewport);
    List<Material> materials = section.body().materials();
    for (int m = 0; m < materials.size(); m++) {
      int index = m;
      drawing.pen.fill(
          new Contours(section, drawing, site -> section.sites().material(site) == index ? 1 : 0)
              .above(0.5),
          materials.size() == 1 ? Palette.METAL : Palette.tint(Palette.series(m)));
      if (materials.size() > 1) {
        drawing.key.add(
            Pen.Symbol.BLOCK, Palette.series(m), Pen.shortened(materials.get(m).name()));
      }
    }
    outline(drawing, 1.2);
    if (inertia != null) {
      drawing.mark(Pen.Symbol.CENTROID, inertia.centroid(), Palette.INK, "centroid");
    }
    if (near) {
      drawing.mark(
          Pen.Symbol.SHEAR_CENTRE, requireNonNull(shearCentre), Palette.BLUE, "shear centre");
    }
    LoadMarks.draw(
        drawing, load, inertia == null ? bounds.centre() : inertia.centroid(), shearCentre);
    drawing.axes();
    drawing.dimension(bounds);
    List<SectionResult.Cell> cells = section.properties().cells();
    for (int c = 0; c < cells.size() && cells.size() > 1 && cells.size() <= 12; c++) {
      drawing.labels.near(
          cells.get(c).name(),
          drawing.at(section.cellMiddle(c)),
          new Point(0, -1),
          Pen.SMALL,
          Palette.MUTED);
    }
    for (Node probe : probes.subList(0, Math.min(probes.size(), 12))) {
      if (!bounds
          .grown(0.1 * bounds.size())
          .including(probe.at())
          .equals(bounds.grown(0.1 * bounds.size()))) {
        continue;
      }
      drawing.mark(Pen.Symbol.CROSS, probe.at(), Palette.BLUE, "probe");
      drawing.labels.near(
          Pen.shortened(probe.name()),
          drawing.at(probe.at()),
          new Point(1, 0),
          Pen.SMALL,
          Palette.BLUE);
    }
    drawing.key.note(Print.lengths(units) + ".");
    return drawing.finish();
  }

  private void outline(SectionPlot drawing, double width) {
    Path2D path = new Path2D.Double();
    for (Body.Side side : section.body().sides()) {
      int steps = side.curve().isStraight() ? 1 : 24;
      List<Point> line =
          Contours.thinned(
              IntStream.rangeClosed(0, steps)
                  .mapToObj(i -> drawing.at(side.curve().at((double) i / steps)))
                  .toList(),
              0.1);
      path.append(Pen.path(line), false);
      drawing.labels.avoid(line);
    }
    drawing.pen.draw(path, Palette.INK, Pen.solid(width));
  }

  /** Under a torque alone the stress runs along the streamlines. */
  public Picture stress(Resultants loads, CaseResult result, boolean twistedOnly) {
    SectionPlot drawing = new SectionPlot(bounds, units, 26, false, viewport);
    ElasticStresses field = section.under(loads);
    if (paint(drawing, site -> field.shear(site).norm(), 0, result.maxShearStress())) {
      Contours stream =
          new Contours(
              section, drawing, site -> section.stressFunction(section.sites().node(site)));
      double top =
          IntStream.range(0, mesh.nodes()).mapToDouble(section::stressFunction).max().orElseThrow();
      int lines = (int) Math.min(STREAMLINES, drawing.pixels(section.body().thickness()) / 4);
      for (int i = 0; i < lines && twistedOnly; i++) {
        drawing.pen.draw(stream.above(top * (i + 0.5) / lines), Color.WHITE, Pen.solid(0.7));
      }
      outline(drawing, 0.9);
    }
    arrows(drawing, field, 0.1 * result.maxShearStress(), twistedOnly ? 70 : 34);
    StressPoint peak = field.highest(Fibre.SURFACE, Criterion.SHEAR);
    label(drawing, requireNonNull(peak.at()), peak.tau(), "largest");
    drawing.key.scale(
        Print.heading("Shear stress τ", Measure.STRESS, units),
        0,
        units.display(Measure.STRESS).count(result.maxShearStress()));
    return drawing.finish();
  }

  private void label(SectionPlot drawing, Point at, double stress, String meaning) {
    drawing.mark(Pen.Symbol.RING, at, Palette.ORANGE, meaning);
    // Out of the material, where it can be read.
    Mesh.Rim rim =
        Collections.min(
            mesh.rims(), Comparator.comparingDouble(each -> each.curve().at(0.5).distance(at)));
    Point out = SectionPlot.way(new Point(rim.curve().dy(0.5), -rim.curve().dx(0.5)));
    drawing.labels.near(
        Print.value(stress, Measure.STRESS, units),
        drawing.at(at).plus(out.times(6)),
        out,
        Pen.SMALL,
        Palette.ORANGE);
  }

  private void arrows(SectionPlot drawing, ElasticStresses field, double least, double spacing) {
    List<Point> taken = new ArrayList<>();
    boolean roomy = drawing.pixels(section.body().thickness()) > 2 * NARROW;
    // The largest elements lie furthest from corners.
    for (int e :
        IntStream.range(0, mesh.elements())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    each -> -mesh.at(mesh.node(each, 0)).distance(mesh.at(mesh.node(each, 4)))))
            .toList()) {
      Point at = drawing.at(mean(e, section.sites()::at));
      Point stress = mean(e, field::shear);
      if (stress.norm() <= least
          || taken.stream().anyMatch(other -> other.distance(at) < spacing)) {
        continue;
      }
      taken.add(at);
      Point way = SectionPlot.way(stress);
      drawing.pen.head(
          at.plus(way.times(4)), way, roomy ? 8 : 11, roomy ? Color.WHITE : Palette.INK);
    }
  }

  private Point mean(int element, IntFunction<Point> bySite) {
    return IntStream.range(3, 6)
        .mapToObj(k -> bySite.apply(mesh.site(element, k)))
        .reduce(new Point(0, 0), Point::plus)
        .times(1.0 / 3);
  }

  public Picture direct(Resultants loads, CaseResult result, CaseResult.DirectStress range) {
    SectionPlot drawing = new SectionPlot(bounds, units, 26, false, viewport);
    double low = Math.min(0, range.min());
    double high = Math.max(0, range.max());
    if (paint(drawing, section.under(loads)::sigma, low, high)) outline(drawing, 0.9);
    drawing.neutralAxis(result);
    drawing.critical(result);
    drawing.key.scale(
        Print.heading("Direct stress σ", Measure.STRESS, units),
        units.display(Measure.STRESS).count(low),
        units.display(Measure.STRESS).count(high));
    return drawing.finish();
  }

  /** False if the walls are so thin that only their sides are coloured. */
  private boolean paint(SectionPlot drawing, IntToDoubleFunction bySite, double low, double high) {
    IntToDoubleFunction bands = site -> BANDS * (bySite.applyAsDouble(site) - low) / (high - low);
    boolean roomy = drawing.pixels(section.body().thickness()) >= NARROW;
    Contours contours = new Contours(section, drawing, bands);
    for (int band = 0; band < BANDS; band++) {
      Path2D part = contours.above(band == 0 ? Double.NEGATIVE_INFINITY : band);
      Color colour = Palette.scale(Palette.step((band + 0.5) / BANDS));
      if (part.getCurrentPoint() == null) continue;
      if (roomy) {
        drawing.pen.fill(part, colour);
      } else {
        drawing.pen.draw(part, colour, Pen.solid(4));
      }
    }
    return roomy;
  }

  public Picture mesh() {
    SectionPlot drawing = new SectionPlot(bounds, units, 14, 260, false);
    BitSet seen = new BitSet();
    for (Mesh.Rim rim : mesh.rims()) seen.set(mesh.node(rim.element(), 3 + rim.edge()));
    List<List<Point>> edges = new ArrayList<>();
    for (int i = 0; i < 3 * mesh.elements(); i++) {
      int middle = mesh.node(i / 3, 3 + i % 3);
      if (!seen.get(middle)) {
        edges.add(
            List.of(
                drawing.at(mesh.at(mesh.node(i / 3, i % 3))),
                drawing.at(mesh.at(mesh.node(i / 3, (i + 1) % 3)))));
      }
      seen.set(middle);
    }
    edges.sort(Comparator.comparingDouble(edge -> -edge.get(0).distance(edge.get(1))));
    Path2D path = new Path2D.Double();
    edges.stream().limit(MOST_EDGES).forEach(edge -> path.append(Pen.path(edge), false));
    if (!edges.isEmpty()) drawing.pen.draw(path, Palette.BLUE, Pen.solid(0.35));
    outline(drawing, 0.9);
    if (edges.size() > MOST_EDGES) drawing.key.note("The smallest elements are not drawn.");
    return drawing.finish();
  }
}

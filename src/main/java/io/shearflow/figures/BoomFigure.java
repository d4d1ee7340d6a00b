package io.shearflow.figures;

import io.shearflow.api.CaseResult;
import io.shearflow.api.Point;
import io.shearflow.figures.canvas.Palette;
import io.shearflow.figures.canvas.Pen;
import io.shearflow.figures.canvas.Picture;
import io.shearflow.figures.canvas.Print;
import io.shearflow.figures.canvas.Viewport;
import io.shearflow.model.LoadCase;
import io.shearflow.model.section.Boom;
import io.shearflow.model.section.Node;
import io.shearflow.numerics.Bounds;
import io.shearflow.section.booms.BoomSection;
import io.shearflow.units.Measure;
import io.shearflow.units.UnitSystem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Booms with no walls: where they stand, and their stresses. */
public final class BoomFigure {
  private static final int MOST_LABELLED = 40;

  private BoomFigure() {}

  /** Labelled with a result's stresses; with none, by name. */
  public static Picture of(
      BoomSection section,
      @Nullable LoadCase load,
      @Nullable CaseResult result,
      UnitSystem units,
      @Nullable Viewport viewport) {
    Bounds bounds = section.bounds();
    SectionPlot drawing =
        new SectionPlot(
            bounds.size() == 0 ? bounds.grown(Math.sqrt(section.properties().area())) : bounds,
            units,
            60,
            false,
            viewport);
    List<Boom> booms = section.booms();
    for (int b = 0; b < booms.size(); b++) {
      double sigma = result == null ? 0 : result.booms().get(b).sigma();
      drawing.mark(
          Pen.Symbol.BOOM,
          booms.get(b).node().at(),
          sigma > 0 ? Palette.BLUE : sigma < 0 ? Palette.ORANGE : Palette.INK,
          sigma > 0 ? "tension" : sigma < 0 ? "compression" : "boom");
    }
    drawing.mark(Pen.Symbol.CENTROID, section.inertia().centroid(), Palette.INK, "centroid");
    if (result == null) drawing.axes();
    else drawing.neutralAxis(result);
    LoadMarks.draw(drawing, load, section.inertia().centroid(), null);
    for (int b = 0; b < Math.min(booms.size(), MOST_LABELLED); b++) {
      Node node = booms.get(b).node();
      Point out = new Point(node.at().x() < section.inertia().centroid().x() ? -1 : 1, 0);
      drawing.labels.near(
          result == null
              ? Pen.shortened(node.name())
              : Print.value(result.booms().get(b).sigma(), Measure.STRESS, units),
          drawing.at(node.at()).plus(out.times(6)),
          out,
          Pen.SMALL,
          Palette.INK);
    }
    drawing.key.note(
        result == null
            ? Print.lengths(units) + "."
            : Print.heading("Direct stress σ", Measure.STRESS, units));
    return drawing.finish();
  }
}

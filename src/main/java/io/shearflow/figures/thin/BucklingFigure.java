package io.shearflow.figures.thin;

import io.shearflow.figures.SectionPlot;
import io.shearflow.figures.canvas.Picture;
import io.shearflow.figures.canvas.Print;
import java.util.Arrays;

/** The walls, coloured by how near each is to buckling. */
public final class BucklingFigure {
  /** A wall further than this many times from the nearest is of no interest, and gets no number. */
  private static final double FAR = 1000;

  private BucklingFigure() {}

  /** {@code ratios} are each edge's load over its buckling load; one at least is above zero. */
  public static Picture of(WallFigures walls, double[] ratios) {
    SectionPlot drawing = walls.plot(walls.traces.bounds(), 46);
    double highest = Arrays.stream(ratios).max().orElseThrow();
    walls.paint(drawing, (edge, u) -> ratios[edge] / highest);
    drawing.key.scale("Load / buckling load", 0, highest);
    walls.boomsAndSlits(drawing);
    if (!walls.traces.isLabelled()) return drawing.finish();
    for (WallTraces.Trace trace : walls.traces.all()) {
      drawing.labels.avoid(WallFigures.line(drawing, trace));
    }
    walls.labelWalls(
        drawing,
        trace -> {
          double ratio =
              trace.samples().stream().mapToDouble(sample -> ratios[sample.edge()]).max().orElse(0);
          return ratio < highest / FAR ? "" : Print.number(ratio, 3);
        });
    drawing.key.note("A wall buckles at 1. One with no number is far from it, or is not checked.");
    return drawing.finish();
  }
}

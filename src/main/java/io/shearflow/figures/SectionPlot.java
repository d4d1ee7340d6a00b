package io.shearflow.figures;

import io.shearflow.api.CaseResult;
import io.shearflow.api.Point;
import io.shearflow.figures.canvas.Key;
import io.shearflow.figures.canvas.Labels;
import io.shearflow.figures.canvas.Palette;
import io.shearflow.figures.canvas.Pen;
import io.shearflow.figures.canvas.Picture;
import io.shearflow.figures.canvas.Plot;
import io.shearflow.figures.canvas.Print;
import io.shearflow.figures.canvas.Viewport;
import io.shearflow.numerics.Bounds;
import io.shearflow.units.Measure;
import io.shearflow.units.UnitSystem;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A true-scale plot of a cross-section, taking positions in metres, with the marks that every such
 * figure shares.
 */
public final class SectionPlot {
  private static final double TALLEST = 340;

  public final Pen pen = new Pen();
  public final Key key = new Key();
  public final Plot plot;
  public final Labels labels;
  public final UnitSystem units;
  private final double bottom;

  /** Null unless a view may leave some of the drawing outside this frame. */
  private Picture.@Nullable Frame window;

  /** A schematic has no axes. */
  public SectionPlot(Bounds bounds, UnitSystem units, double margin, boolean schematic) {
    this(bounds, units, margin, schematic, null);
  }

  public SectionPlot(
      Bounds bounds, UnitSystem units, double margin, double tallest, boolean schematic) {
    this(bounds, units, margin, tallest, schematic, null);
  }

  /** With no viewport, it is fitted to a report's page. */
  public SectionPlot(
      Bounds bounds,
      UnitSystem units,
      double margin,
      boolean schematic,
      @Nullable Viewport viewport) {
    this(bounds, units, margin, schematic ? 300 : TALLEST, schematic, viewport);
  }

  private SectionPlot(
      Bounds bounds,
      UnitSystem units,
      double margin,
      double tallest,
      boolean schematic,
      @Nullable Viewport viewport) {
    this.units = units;
    plot =
        viewport == null || schematic
            ? Plot.trueScale(pen, bounds.times(1 / units.metres()), margin, tallest)
            : new Plot(
                pen, Viewport.area(), viewport.range(bounds, margin).times(1 / units.metres()));
    labels = plot.labels;
    bottom =
        schematic
            ? plot.area.getMaxY()
            : plot.draw("x (" + units.label() + ")", "y (" + units.label() + ")");
    if (schematic) {
      key.note("Schematic: not the real shape, and not to scale.");
    } else {
      Picture.Frame frame = plot.frame(units.metres());
      pen.graphics.note(frame);
      if (viewport != null && viewport.fixed()) window = frame;
      if (window != null && !frame.range().holds(bounds)) {
        key.note("Part is out of view; Fit shows all.");
      }
    }
  }

  public Point at(Point metres) {
    return plot.at(metres.times(1 / units.metres()));
  }

  /** A direction, turned to the page's downward y. */
  public static Point way(Point direction) {
    return new Point(direction.x(), -direction.y()).times(1 / direction.norm());
  }

  public double pixels(double metres) {
    return metres / units.metres() * plot.scale();
  }

  public void mark(Pen.Symbol symbol, Point metres, Color colour, String meaning) {
    pen.symbol(symbol, at(metres), colour);
    labels.avoid(Pen.circle(at(metres), symbol == Pen.Symbol.DOT ? 3 : 6));
    if (!meaning.isEmpty()) key.add(symbol, colour, meaning);
  }

  /** The overall width and height, on dimension lines below and to the right. */
  public void dimension(Bounds bounds) {
    Point low = at(new Point(bounds.minX(), bounds.minY()));
    Point high = at(new Point(bounds.maxX(), bounds.maxY()));
    double y = low.y() + 42;
    double x = Math.min(high.x() + 64, plot.area.getMaxX() - 12);
    if (high.x() - low.x() > 16) {
      dimension(new Point(low.x(), y), new Point(high.x(), y), new Point(0, 1), bounds.width());
    }
    if (low.y() - high.y() > 16) {
      dimension(new Point(x, low.y()), new Point(x, high.y()), new Point(1, 0), bounds.height());
    }
  }

  private void dimension(Point from, Point to, Point outward, double size) {
    Point middle = from.plus(to).times(0.5);
    for (Point end : List.of(from, to)) {
      pen.arrow(middle, end, Palette.MUTED, 0.7);
      pen.line(end.minus(outward.times(10)), end.plus(outward.times(4)), Palette.MUTED, 0.7);
    }
    labels.avoid(List.of(from, to));
    labels.near(
        Print.value(size, Measure.LENGTH, units),
        middle.plus(to.minus(from).times(0.2 * outward.x())),
        outward,
        Pen.SMALL,
        Palette.MUTED);
  }

  /** The axes, in the top left corner. */
  public void axes() {
    Point origin = new Point(plot.area.getMinX() + 22, plot.area.getMinY() + 44);
    pen.arrow(origin, origin.plus(new Point(26, 0)), Palette.MUTED, 0.9);
    pen.arrow(origin, origin.plus(new Point(0, -26)), Palette.MUTED, 0.9);
    pen.text("x", origin.x() + 32, origin.y(), 0.5, Pen.SMALL, Palette.MUTED);
    pen.text("y", origin.x(), origin.y() - 34, 0.5, Pen.SMALL, Palette.MUTED);

    labels.avoid(new Rectangle2D.Double(origin.x() - 18, origin.y() - 42, 56, 58));
  }

  public void neutralAxis(CaseResult result) {
    CaseResult.DirectStress direct = result.directStress();
    CaseResult.NeutralAxis axis = direct == null ? null : direct.neutralAxis();
    if (axis != null && !plot.rule(at(axis.through()), axis.angle(), Palette.INK).isEmpty()) {
      key.add(Pen.Symbol.DASHES, Palette.INK, "neutral axis");
    }
  }

  public void critical(CaseResult result) {
    Point at = result.critical().at();
    if (at != null && result.maxVonMises() > 0) {
      mark(Pen.Symbol.RING, at, Palette.ORANGE, "critical point");
    }
  }

  public Picture finish() {
    if (window != null) pen.graphics.cropTo(window);
    return key.finish(pen, bottom);
  }
}

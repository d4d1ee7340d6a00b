package io.shearflow.figures.canvas;

import io.shearflow.api.Point;
import io.shearflow.numerics.Bounds;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/**
 * A JFreeChart plot in a fixed rectangle of the page, so that scales are exact and stacked plots
 * line up. Values are in display units.
 */
public final class Plot {
  public static final double LEFT = 78;
  public static final double RIGHT = Pen.WIDTH - 26;

  /** The room that the tick labels and the title of the x axis take. */
  static final double BELOW = 46;

  public final Rectangle2D area;
  public final Labels labels;
  private final Pen pen;
  private final Bounds range;
  private final XYSeriesCollection data = new XYSeriesCollection();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);

  private final XYSeriesCollection bars = new XYSeriesCollection();
  private final XYBarRenderer barRenderer = new XYBarRenderer();

  public Plot(Pen pen, Rectangle2D area, Bounds range) {
    this.pen = pen;
    this.area = area;
    this.range = range;
    labels = new Labels(pen, area);
  }

  public static Rectangle2D band(double top, double height) {
    return new Rectangle2D.Double(LEFT, top, RIGHT - LEFT, height);
  }

  /** A plot with one scale on both axes, that holds the bounds with a margin in pixels. */
  public static Plot trueScale(Pen pen, Bounds bounds, double margin, double tallest) {
    double scale =
        Math.min(
            (RIGHT - LEFT - 2 * margin) / bounds.width(), (tallest - 2 * margin) / bounds.height());
    Rectangle2D area = band(8, Math.ceil(bounds.height() * scale + 2 * margin));
    Point half = new Point(area.getWidth(), area.getHeight()).times(0.5 / scale);
    return new Plot(pen, area, Bounds.of(bounds.centre().minus(half), bounds.centre().plus(half)));
  }

  /** A range that holds the values and zero, with room for labels. */
  public static Bounds around(double from, double to, double low, double high) {
    double span = Math.max(high, 0) - Math.min(low, 0);
    double room = span == 0 ? 1 : 0.24 * span;
    return new Bounds(
        from,
        low < 0 || span == 0 ? low - room : 0,
        to,
        Math.max(high, 0) + (high > 0 || span == 0 ? room : 0.3 * room));
  }

  public Point at(double x, double y) {
    return new Point(
        area.getMinX() + (x - range.minX()) * scale(),
        area.getMaxY() - (y - range.minY()) / range.height() * area.getHeight());
  }

  public Point at(Point value) {
    return at(value.x(), value.y());
  }

  /** Of a plot to scale, each of whose units is so many metres. */
  public Picture.Frame frame(double metres) {
    return new Picture.Frame(
        new Bounds(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY()),
        range.times(metres));
  }

  /** Pixels for each unit of x. */
  public double scale() {
    return area.getWidth() / range.width();
  }

  /** A line through the values; a y of NaN, or one outside the range, breaks it. */
  public void series(List<Point> values, Color colour, BasicStroke stroke) {
    XYSeries series = new XYSeries(data.getSeriesCount(), false, true);
    List<Point> seen = new ArrayList<>();
    for (Point value : values) {
      boolean inside = value.y() >= range.minY() && value.y() <= range.maxY();
      series.add(value.x(), inside ? Double.valueOf(value.y()) : null, false);
      if (inside) seen.add(at(value));
    }
    labels.avoid(seen);
    renderer.setSeriesPaint(data.getSeriesCount(), colour);
    renderer.setSeriesStroke(data.getSeriesCount(), stroke);
    data.addSeries(series);
  }

  /** A series, shaded down to zero. */
  public void shaded(List<Point> values, Color colour) {
    List<Point> outline = new ArrayList<>(List.of(at(values.get(0).x(), 0)));
    for (Point value : values) outline.add(at(value));
    outline.add(at(values.get(values.size() - 1).x(), 0));
    pen.fill(Pen.path(outline), Palette.wash(colour));
    series(values, colour, Pen.solid(1.8));
  }

  /** Bars up from zero, each 0.6 of a unit wide. */
  public void bars(List<Point> tops, Color colour) {
    XYSeries series = new XYSeries(bars.getSeriesCount(), false, true);
    for (Point top : tops) {
      series.add(top.x(), top.y(), false);
      labels.avoid(Pen.path(List.of(at(top.x() - 0.3, 0), at(top.x() + 0.3, top.y()))));
    }
    barRenderer.setSeriesPaint(bars.getSeriesCount(), Palette.tint(colour));
    barRenderer.setSeriesOutlinePaint(bars.getSeriesCount(), colour);
    bars.addSeries(series);
  }

  /** A dashed line from the foot of the plot to its head. */
  public void upright(double x) {
    series(
        List.of(new Point(x, range.minY()), new Point(x, range.maxY())),
        Palette.MUTED,
        Pen.dashes(0.7));
  }

  /** A level line across the plot. */
  public void level(double y, Color colour, BasicStroke stroke) {
    series(List.of(new Point(range.minX(), y), new Point(range.maxX(), y)), colour, stroke);
  }

  /**
   * A dashed line through a point, in pixels, as far as the frame each way. Returns its ends; none
   * if it misses the frame.
   */
  public List<Point> rule(Point through, double angle, Color colour) {
    Point way = new Point(Math.cos(angle), -Math.sin(angle));
    double[] xs = {
      (area.getMinX() - through.x()) / way.x(), (area.getMaxX() - through.x()) / way.x()
    };
    double[] ys = {
      (area.getMinY() - through.y()) / way.y(), (area.getMaxY() - through.y()) / way.y()
    };
    double from = Math.max(Math.min(xs[0], xs[1]), Math.min(ys[0], ys[1]));
    double to = Math.min(Math.max(xs[0], xs[1]), Math.max(ys[0], ys[1]));
    if (!(from < to)) return List.of();
    List<Point> ends = List.of(through.plus(way.times(from)), through.plus(way.times(to)));
    pen.draw(Pen.path(ends), colour, Pen.dashes(0.9));
    labels.avoid(ends);
    return ends;
  }

  /**
   * Draws the grid, the axes and the series. With no title, the x axis shows no numbers. Returns
   * the height below it all.
   */
  public double draw(@Nullable String xTitle, String yTitle) {
    NumberAxis x = axis(xTitle, range.minX(), range.maxX(), area.getWidth() / 90);
    NumberAxis y =
        axis(
            yTitle,
            range.minY(),
            range.maxY(),
            area.getHeight()
                / (Math.abs(area.getHeight() / range.height() / scale() - 1) < 1e-6
                    ? 70
                    : area.getHeight() < 100 ? 28 : 45));
    renderer.setDrawSeriesLineAsPath(false);
    XYPlot plot = new XYPlot(data, x, y, renderer);
    if (bars.getSeriesCount() > 0) {
      barRenderer.setBarPainter(new StandardXYBarPainter());
      barRenderer.setShadowVisible(false);
      barRenderer.setDrawBarOutline(true);
      plot.setDataset(1, new XYBarDataset(bars, 0.6));
      plot.setRenderer(1, barRenderer);
      plot.setDomainGridlinesVisible(false);
      x.setTickMarksVisible(false);
    }
    plot.setBackgroundPaint(null);
    plot.setOutlinePaint(Palette.RULE);
    plot.setOutlineStroke(Pen.solid(0.8));
    plot.setDomainGridlinePaint(Palette.GRID);
    plot.setRangeGridlinePaint(Palette.GRID);
    plot.setDomainGridlineStroke(Pen.solid(0.8));
    plot.setRangeGridlineStroke(Pen.solid(0.8));
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setFixedDomainAxisSpace(new AxisSpace());
    plot.setFixedRangeAxisSpace(new AxisSpace());
    plot.draw(pen.graphics, (Rectangle2D) area.clone(), null, null, null);
    return area.getMaxY() + (xTitle == null ? 12 : BELOW);
  }

  private static NumberAxis axis(@Nullable String title, double from, double to, double ticks) {
    NumberAxis axis = new NumberAxis(title);
    axis.setRange(from, to);
    double rough = (to - from) / Math.max(2, ticks);
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        decade
            * (rough / decade < 1.5 ? 1 : rough / decade < 3.3 ? 2 : rough / decade < 7 ? 5 : 10);
    axis.setTickUnit(new NumberTickUnit(step, new Ticks(step)));
    axis.setLabelFont(Fonts.regular(Pen.TEXT));
    axis.setTickLabelFont(Fonts.regular(Pen.SMALL));
    axis.setLabelPaint(Palette.INK);
    axis.setTickLabelPaint(Palette.MUTED);
    axis.setAxisLineVisible(false);
    axis.setTickMarkPaint(Palette.RULE);
    axis.setTickLabelsVisible(title != null);
    return axis;
  }

  /** Tick labels as the rest of a report prints its numbers, whatever the locale. */
  private static final class Ticks extends NumberFormat {
    private static final long serialVersionUID = 1;
    private final double step;

    Ticks(double step) {
      this.step = step;
    }

    @SuppressWarnings("JdkObsolete") // NumberFormat's own signature.
    @Override
    public StringBuffer format(double value, StringBuffer out, FieldPosition position) {
      return out.append(Print.number(Math.rint(value / step) * step, 8));
    }

    @Override
    public StringBuffer format(long value, StringBuffer out, FieldPosition position) {
      return format((double) value, out, position);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
      throw new UnsupportedOperationException("ticks are not read");
    }
  }
}

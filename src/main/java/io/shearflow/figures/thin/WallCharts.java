package io.shearflow.figures.thin;

import io.shearflow.api.Point;
import io.shearflow.check.StressLimit;
import io.shearflow.figures.canvas.Key;
import io.shearflow.figures.canvas.Palette;
import io.shearflow.figures.canvas.Pen;
import io.shearflow.figures.canvas.Picture;
import io.shearflow.figures.canvas.Plot;
import io.shearflow.figures.canvas.Print;
import io.shearflow.geometry.Network;
import io.shearflow.model.LoadCase;
import io.shearflow.section.thin.FlowField;
import io.shearflow.section.thin.ThinWallSection;
import io.shearflow.units.Measure;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Charts of a thin-walled section: flow and stress against distance, and each wall against its
 * limit.
 */
public final class WallCharts {
  private static final int MOST_WALLS = 30;
  private static final double BAND = 80;

  private WallCharts() {}

  /** Whether there are few enough walls to tell apart. */
  public static boolean suit(ThinWallSection section) {
    return section.network().runs().size() <= MOST_WALLS;
  }

  public static Picture along(WallFigures walls, LoadCase load) {
    Pen pen = new Pen();
    FlowField field = walls.section.flows(load.loads());
    boolean flows = field.isSheared() || !walls.network.cells().isEmpty();
    double[] starts = new double[walls.network.runs().size() + 1];
    for (int r = 1; r < starts.length; r++) {
      starts[r] =
          starts[r - 1] + walls.network.runs().get(r - 1).wall().length() / walls.units.metres();
    }
    double top =
        names(
            pen,
            walls.network.runs().stream().map(run -> run.wall().name()).toList(),
            r -> (starts[r] + starts[r + 1]) / 2 / starts[starts.length - 1],
            8);
    if (flows) top = band(walls, pen, top, starts, field::flow, Measure.FLOW, false);
    return new Key().finish(pen, band(walls, pen, top, starts, field::tau, Measure.STRESS, true));
  }

  private static double band(
      WallFigures walls,
      Pen pen,
      double top,
      double[] starts,
      WallFigures.Field field,
      Measure measure,
      boolean last) {
    List<List<Point>> lines = new ArrayList<>();
    for (Network.Run run : walls.network.runs()) {
      int r = lines.size();
      lines.add(
          IntStream.rangeClosed(0, 24)
              .mapToObj(
                  i -> {
                    Network.Spot spot = walls.network.along(run, i / 24.0);
                    return new Point(
                        starts[r] + (starts[r + 1] - starts[r]) * i / 24,
                        walls.units.display(measure).count(field.at(spot.edge(), spot.u())));
                  })
              .toList());
    }
    DoubleSummaryStatistics range =
        lines.stream().flatMap(List::stream).mapToDouble(Point::y).summaryStatistics();
    Plot plot =
        new Plot(
            pen,
            Plot.band(top, BAND),
            Plot.around(0, starts[starts.length - 1], range.getMin(), range.getMax()));
    plot.level(0, Palette.MUTED, Pen.solid(0.8));
    for (int r = 1; r < lines.size(); r++) plot.upright(starts[r]);
    for (List<Point> line : lines) plot.shaded(line, last ? Palette.ORANGE : Palette.BLUE);
    return plot.draw(
        last ? Print.heading("Distance along the walls s", Measure.LENGTH, walls.units) : null,
        Print.heading(last ? "τ" : "q", measure, walls.units));
  }

  /**
   * Writes names at shares of a plot's width, in as many rows as keep them apart, and gives the
   * height below them.
   */
  private static double names(Pen pen, List<String> names, IntToDoubleFunction share, double top) {
    double[] reached = {0, 0, 0};
    int rows = 1;
    for (int i = 0; i < names.size(); i++) {
      String name = Pen.shortened(names.get(i));
      double half = Pen.width(name, Pen.SMALL) / 2 + 3;
      double x =
          Math.min(
              Plot.LEFT + share.applyAsDouble(i) * (Plot.RIGHT - Plot.LEFT),
              Plot.RIGHT + 24 - half);
      int row =
          IntStream.range(0, reached.length)
              .filter(k -> reached[k] <= x - half)
              .findFirst()
              .orElse(-1);
      if (row < 0) continue;
      pen.text(name, x, top + 15 * row, 0.5, Pen.SMALL, Palette.INK);
      reached[row] = x + half;
      rows = Math.max(rows, row + 1);
    }
    return top + 15 * rows - 4;
  }

  /** Null if no limit on stress is reached for. */
  public static @Nullable Picture limits(
      WallFigures walls, LoadCase load, List<StressLimit> limits) {
    List<String> names =
        new ArrayList<>(walls.network.runs().stream().map(run -> run.wall().name()).toList());
    names.add("booms");
    double[] used = new double[names.size()];
    double[] allowed = new double[names.size()];
    Set<String> kinds = new LinkedHashSet<>();
    for (StressLimit limit : limits) {
      double[] shares = walls.section.highestByWall(load.loads(), limit.fibre(), limit);
      for (int r = 0; r < shares.length; r++) {
        if (shares[r] <= used[r]) continue;
        used[r] = shares[r];
        allowed[r] = walls.units.display(Measure.STRESS).count(limit.allowed());
        kinds.add(limit.bound().limit().words());
      }
    }
    if (kinds.isEmpty()) return null;
    int count = names.size() - (used[names.size() - 1] > 0 ? 0 : 1);
    Pen pen = new Pen();
    Key key = new Key();
    Plot plot =
        new Plot(
            pen,
            Plot.band(8, BAND + 10),
            Plot.around(
                0,
                count,
                0,
                IntStream.range(0, count)
                    .mapToDouble(r -> allowed[r] * Math.max(1, used[r]))
                    .max()
                    .orElseThrow()));
    for (boolean over : new boolean[] {false, true}) {
      List<Point> tops =
          IntStream.range(0, count)
              .filter(r -> (used[r] > 1 + 1e-9) == over)
              .mapToObj(r -> new Point(r + 0.5, used[r] * allowed[r]))
              .toList();
      if (tops.isEmpty()) continue;
      plot.bars(tops, over ? Palette.ORANGE : Palette.BLUE);
      key.add(
          Pen.Symbol.BLOCK,
          over ? Palette.ORANGE : Palette.BLUE,
          over ? "over its limit" : String.join(" or ", kinds));
    }
    for (int r = 0; r < count; r++) {
      if (allowed[r] > 0) {
        plot.series(
            List.of(new Point(r, allowed[r]), new Point(r + 1, allowed[r])),
            Palette.INK,
            Pen.solid(1.6));
      }
    }
    key.add(Pen.Symbol.LINE, Palette.INK, "allowed");
    double bottom = plot.draw(null, Print.heading("Stress", Measure.STRESS, walls.units));
    return key.finish(pen, names(pen, names.subList(0, count), r -> (r + 0.5) / count, bottom));
  }
}

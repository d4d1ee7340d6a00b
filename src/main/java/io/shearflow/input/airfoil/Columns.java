package io.shearflow.input.airfoil;

import io.shearflow.api.Point;
import io.shearflow.input.airfoil.AirfoilRows.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One way to take points from rows. Beside x and y there may be a row's number or a constant z, or
 * the two surfaces may stand side by side.
 *
 * @param skipped the lines that give no point
 * @param doubtful whether a column that was taken for the rows' numbers could as well be x
 */
record Columns(List<Located> points, List<Integer> skipped, boolean doubtful) {
  /**
   * Whether the second half of the points lies over the first, and none is below the x axis, as a
   * thickness does over a camber.
   */
  boolean couldBeCamberAndThickness() {
    int half = points.size() / 2;
    return points.size() % 2 == 0
        && IntStream.range(0, half)
            .allMatch(
                i -> points.get(i).line() == points.get(half + i).line() && points.get(i).y() >= 0)
        && points.get(half + half / 2).y() > points.get(half / 2).y();
  }

  /** The ways to read the rows of the commonest width, the likeliest first. */
  static List<Columns> of(AirfoilRows table) {
    int commonest =
        IntStream.rangeClosed(2, 4)
            .boxed()
            .max(Comparator.comparingInt(w -> rows(table, w).size()))
            .orElseThrow();
    boolean wide = rows(table, commonest).size() < 3;
    int width = wide ? 5 : commonest;
    List<Row> rows = rows(table, width);
    if (rows.size() < 3) return List.of();
    List<Integer> skipped = new ArrayList<>(table.skipped);
    for (Row row : table.rows) {
      if (row.values().size() != width && row.line() > rows.get(0).line()) skipped.add(row.line());
    }
    List<Integer> varying =
        IntStream.range(0, width).filter(c -> width == 2 || !steps(rows, c, 0)).boxed().toList();
    List<Integer> used = varying.stream().filter(c -> width == 2 || !steps(rows, c, 1)).toList();
    if (used.size() < 2 || used.size() > 4) return List.of();
    boolean three = varying.size() == 3;
    boolean tabular = three && isTable(rows, varying);
    List<Columns> ways = new ArrayList<>();
    if (three && used.size() == 3 && !tabular && isWhole(rows, used.get(0))) {
      ways.add(new Columns(points(rows, used.subList(1, 3)), skipped, false));
    }
    ways.add(new Columns(points(rows, used), skipped, tabular && used.size() == 2));
    if (tabular && used.size() == 2) ways.add(new Columns(points(rows, varying), skipped, false));
    return ways;
  }

  private static List<Row> rows(AirfoilRows table, int width) {
    return table.rows.stream().filter(row -> row.values().size() == width).toList();
  }

  private static List<Located> points(List<Row> rows, List<Integer> used) {
    List<Located> points = new ArrayList<>();
    for (Row row : rows) {
      points.add(new Located(new Point(row.get(used.get(0)), row.get(used.get(1))), row.line()));
    }
    if (used.size() == 2) return points;
    int x = used.get(used.size() == 3 ? 0 : 2);
    for (Row row : rows) {
      points.add(
          new Located(new Point(row.get(x), row.get(used.get(used.size() - 1))), row.line()));
    }
    return points;
  }

  private static boolean steps(List<Row> rows, int column, double step) {
    return IntStream.range(1, rows.size())
        .allMatch(i -> rows.get(i).get(column) - rows.get(i - 1).get(column) == step);
  }

  private static boolean isWhole(List<Row> rows, int column) {
    return rows.stream().allMatch(row -> row.get(column) % 1 == 0);
  }

  /** In a table of both surfaces x runs one way, and the airfoil is deepest between its ends. */
  private static boolean isTable(List<Row> rows, List<Integer> columns) {
    double[] x = rows.stream().mapToDouble(row -> row.get(columns.get(0))).toArray();
    double[] depth =
        rows.stream()
            .mapToDouble(row -> Math.abs(row.get(columns.get(1)) - row.get(columns.get(2))))
            .toArray();
    int last = x.length - 1;
    return IntStream.range(0, last).allMatch(i -> (x[i + 1] - x[i]) * (x[last] - x[0]) >= 0)
        && x[last] != x[0]
        && IntStream.range(0, last).anyMatch(i -> 0.9 * depth[i] > Math.max(depth[0], depth[last]));
  }
}

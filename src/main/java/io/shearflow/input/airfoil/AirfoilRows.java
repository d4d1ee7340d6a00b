package io.shearflow.input.airfoil;

import io.shearflow.api.Place;
import io.shearflow.api.ProblemException;
import io.shearflow.model.Capacity;
import io.shearflow.units.UnitSystem;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of numbers in an airfoil file, whatever parts them, and what its text says of them. */
final class AirfoilRows {
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d{1,3})?)([a-zA-Z]*)");
  private static final Pattern DECIMAL_COMMAS = Pattern.compile("[^.]*\\d,\\d[^.]*");
  private static final Pattern APART = Pattern.compile("\\d[\\s\"]*+[\\s;|][\\s\";|]*+[-+\\d,]");
  private static final Pattern UNIT =
      Pattern.compile("(?i)(?<=[\\d.])\\s*+(mm|cm|m|in|inch|inches|ft)\\b");
  private static final Pattern PERCENTS = Pattern.compile("[^\\p{L}%]*\\d%[^\\p{L}]*\\d%[\\s,;]*");

  /** As in "12:" or "P12". A bare number is a column like any other. */
  private static final Pattern ROW_NAME =
      Pattern.compile("^(?:\\p{L}{1,5}[. _]?\\d++[:.=]?(?=[\\s,;)(])|\\d++ ?[:=])(?=.*\\d)");

  private static final Pattern SYMMETRIC =
      Pattern.compile(
          "(?i)\\W*(?:(?:1|true|yes)\\W+sym(?:metr\\w+)?(?:\\W*|\\W+flag\\b.*)"
              + "|sym(?:metr\\w+)?(?:\\W+flag)?\\W+(?:1|true|yes)\\W*)");
  private static final Pattern OTHER_LINE =
      Pattern.compile("(?i)\\W*(?:(?:mean\\W*)?camber|chord|mean)\\W*line\\b.*");
  private static final Pattern HEADING =
      Pattern.compile("(?i)\\D*\\b(?:upper|lower|top|bottom|surface|side|x)\\b\\D*");

  /** The heading of a table that gives the surfaces only through their mean and their distance. */
  private static final Pattern CAMBER_TABLE =
      Pattern.compile(
          "(?i)\\W*x\\b\\D*(?:(?:camber|mean|y_?c\\b)\\D*(?:thick|y_?t\\b)|(?:thick|y_?t\\b)\\D*(?:camber|mean|y_?c\\b))\\D*");

  private static final int LONGEST_LINE = 500;

  /** The numbers on one line, and the unit of each that has one. */
  record Row(int line, List<Double> values, List<@Nullable UnitSystem> units) {
    double get(int column) {
      return values.get(column);
    }
  }

  final List<Row> rows = new ArrayList<>();

  /** The lines of text that stand between rows of numbers, or that start like one. */
  final List<Integer> skipped = new ArrayList<>();

  /** Blocks after the outline that are headed as its camber line or its chord. */
  final List<List<Row>> otherLines = new ArrayList<>();

  /** Whether a flag says that the airfoil is symmetric, as in OpenVSP's files. */
  boolean symmetric;

  private final boolean withUnits;
  private final boolean withNames;
  private final List<Integer> pending = new ArrayList<>();
  private @Nullable List<Row> block;
  private int count;

  AirfoilRows(String text) {
    withUnits = isUsual(text, UNIT);
    withNames = isUsual(text, ROW_NAME);
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      read(line.length() > LONGEST_LINE ? "?" : line, ++number);
      if (count + skipped.size() > Capacity.AIRFOIL_POINTS) {
        throw new ProblemException(
            new Place(number, 1),
            "there are more than "
                + Capacity.AIRFOIL_POINTS
                + " rows, which is the limit; use fewer points");
      }
    }
    endBlock();
    toOneUnit();
  }

  /** Whether most lines with digits show a habit, so that a title which does is taken for none. */
  private static boolean isUsual(String text, Pattern habit) {
    List<String> lines =
        text.lines()
            .filter(line -> line.length() <= LONGEST_LINE)
            .filter(line -> line.chars().anyMatch(Character::isDigit))
            .limit(Capacity.AIRFOIL_POINTS)
            .map(AirfoilRows::data)
            .toList();
    long showing = lines.stream().filter(line -> habit.matcher(line).find()).count();
    return showing >= 3 && 2 * showing > lines.size();
  }

  private static String data(String line) {
    String plain = line.replace('−', '-').replace('–', '-');
    return (PERCENTS.matcher(plain).matches() ? plain.replace("%", "") : plain)
        .replaceFirst("[#!%].*", "")
        .strip();
  }

  private void read(String line, int number) {
    String data = withNames ? ROW_NAME.matcher(data(line)).replaceFirst("").strip() : data(line);
    Row row = row(data, number);
    if (row != null && !row.values.isEmpty()) {
      count++;
      (block == null ? rows : block).add(row);
      if (block == null) skipped.addAll(pending);
      pending.clear();
      return;
    }
    if (rows.size() < AirfoilFile.FEWEST && CAMBER_TABLE.matcher(line).matches()) {
      throw new ProblemException(
          new Place(number, 1),
          "the columns are camber and thickness, which may be whole or half, and laid off upright"
              + " or square to the camber line; give the points of the two surfaces");
    }
    if (block != null && !block.isEmpty()) endBlock();
    if (rows.size() >= AirfoilFile.FEWEST && OTHER_LINE.matcher(line).matches()) {
      block = new ArrayList<>();
    } else if (SYMMETRIC.matcher(line).matches()) {
      symmetric = true;
    } else if (row == null && data.matches("[-+]?\\d*[.,]\\d+[a-z]{0,2}[\\s,;].*")) {
      skipped.add(number);
    } else if (row == null && !rows.isEmpty() && !HEADING.matcher(data).matches()) {
      if (pending.size() < 100) pending.add(number);
    } else if (row == null && block != null && data.matches("(?i).*(upper|lower|surface).*")) {
      block = null;
    }
  }

  private void endBlock() {
    if (block != null && isOneLine(block)) {
      otherLines.add(block);
    } else if (block != null) {
      rows.addAll(block);
    }
    block = null;
  }

  /** Whether some column runs one way through the block, over all that it spans in the outline. */
  private boolean isOneLine(List<Row> line) {
    int width = line.stream().mapToInt(row -> row.values.size()).min().orElse(0);
    for (int c = 0; line.size() > 1 && c < Math.min(2, width - 1); c++) {
      int column = c;
      double run = line.get(line.size() - 1).get(c) - line.get(0).get(c);
      DoubleSummaryStatistics outline =
          rows.stream()
              .filter(row -> row.values.size() == width)
              .mapToDouble(row -> row.get(column))
              .summaryStatistics();
      if (Math.abs(Math.abs(run) / (outline.getMax() - outline.getMin()) - 1) < 0.01
          && IntStream.range(1, line.size())
              .allMatch(i -> run * (line.get(i).get(column) - line.get(i - 1).get(column)) >= 0)) {
        return true;
      }
    }
    return false;
  }

  /** Null if the line does not start with numbers. */
  private @Nullable Row row(String line, int number) {
    String bare = withUnits ? UNIT.matcher(line).replaceAll("") : line;
    boolean decimalCommas =
        DECIMAL_COMMAS.matcher(bare).matches()
            && (APART.matcher(bare).find() || bare.contains("\""));
    String spaced = withUnits ? UNIT.matcher(line).replaceAll("$1 ") : line;
    String plain =
        (decimalCommas ? spaced.replaceAll("(\\d),(\\d)", "$1.$2") : spaced)
            .replaceAll("(\\d)-", "$1 -");
    Row row = new Row(number, new ArrayList<>(), new ArrayList<>());
    for (String word : plain.split("[\\s,;|()\\[\\]\"']+", -1)) {
      if (word.isEmpty()) continue;
      // Words after a point are a label or a remark.
      if (row.values.size() >= 2 && Character.isLetter(word.charAt(0)) && line.contains(".")) break;
      Matcher parts = NUMBER.matcher(word);
      if (!parts.matches()) return null;
      UnitSystem unit = withUnits ? UnitSystem.named(parts.group(2)) : null;
      double value = Double.parseDouble(parts.group(1).replace('d', 'e').replace('D', 'e'));
      if (Math.abs(value) > Capacity.MAGNITUDE || (unit == null && !parts.group(2).isEmpty())) {
        return null;
      }
      row.values.add(value);
      row.units.add(unit);
    }
    return row;
  }

  /** One unit only sets the scale, which does not matter. Several must be brought together. */
  private void toOneUnit() {
    Set<UnitSystem> used = EnumSet.noneOf(UnitSystem.class);
    for (Row row : rows) {
      for (UnitSystem unit : row.units) {
        if (unit != null) used.add(unit);
      }
    }
    if (used.size() < 2) return;
    for (Row row : rows) {
      for (int i = 0; i < row.values.size(); i++) {
        UnitSystem unit = row.units.get(i);
        boolean rowNumber = i == 0 && row.values.size() > 2 && row.get(0) % 1 == 0;
        if (unit != null) {
          row.values.set(i, row.get(i) * unit.metres());
        } else if (row.get(i) != 0 && row.values.size() > 1 && !rowNumber) {
          throw new ProblemException(
              new Place(row.line, 1),
              "a number here has no unit, and the file uses several; give each number its unit");
        }
      }
    }
  }
}

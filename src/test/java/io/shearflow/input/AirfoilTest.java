package io.shearflow.input;

import static io.shearflow.Fixtures.assertClose;
import static io.shearflow.Fixtures.sectionOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.shearflow.Analysis;
import io.shearflow.Fixtures;
import io.shearflow.Shearflow;
import io.shearflow.api.Point;
import io.shearflow.api.ProblemException;
import io.shearflow.api.Result;
import io.shearflow.api.SectionResult;
import io.shearflow.model.section.Naca;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files written here from one outline, in the layouts that are met in the wild. */
class AirfoilTest {
  private static final double[] X = {0, 0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98, 1};
  private static final double[] UPPER = {0, 0.025, 0.06, 0.08, 0.07, 0.05, 0.02, 0.004, 0};
  private static final double[] LOWER = {0, -0.015, -0.03, -0.04, -0.03, -0.02, -0.01, -0.002, 0};
  private static final int LAST = X.length - 1;
  private static final double[] CAMBER =
      IntStream.rangeClosed(0, LAST).mapToDouble(i -> (UPPER[i] + LOWER[i]) / 2).toArray();

  /** By the trapezium rule, for a chord of 1 m. */
  private static final double AREA =
      IntStream.range(0, LAST)
          .mapToDouble(
              i -> (X[i + 1] - X[i]) * (UPPER[i] - LOWER[i] + UPPER[i + 1] - LOWER[i + 1]) / 2)
          .sum();

  @TempDir Path folder;

  private static String rows(String format, double scale, double[] y, int from, int to) {
    return IntStream.rangeClosed(0, Math.abs(to - from))
        .map(k -> from < to ? from + k : from - k)
        .mapToObj(i -> String.format(Locale.ROOT, format + "\n", scale * X[i], scale * y[i]))
        .collect(Collectors.joining());
  }

  private static String selig(String format, double scale) {
    return rows(format, scale, UPPER, LAST, 0) + rows(format, scale, LOWER, 1, LAST);
  }

  static Stream<String> layouts() {
    String f = "%.4f %.4f";
    String table =
        IntStream.rangeClosed(0, LAST)
            .mapToObj(i -> X[i] + " " + UPPER[i] + " " + LOWER[i] + "\n")
            .collect(Collectors.joining());
    return Stream.of(
        "NAME 12\n" + selig(f, 1),
        selig("%.0f\t%.1f", 100),
        selig("%e,%e", 1),
        selig("%.4f;%.4f", 1).replace('.', ','),
        selig("\"%.4f\",\"%.4f\"", 1).replace('.', ','),
        selig("(%.4f, %.4f)", 250),
        selig("%.4f %.4f 0.0", 1),
        selig("%.4E %.4E", 1).replace('E', 'D'),
        selig("%7.4f%7.4f", 1),
        selig("%2$.4f,%1$.4f", 1),
        selig("%.4f,%.4f,a note", 1),
        "17\n" + rows(f, 1, LOWER, LAST, 0) + rows(f, 1, UPPER, 1, LAST) + "See the 2 notes",
        "N\n9. 9.\n\n" + rows(f, 1, UPPER, 0, LAST) + "\n" + rows(f, 1, LOWER, 0, LAST),
        "12 7\n" + rows(f, 100, UPPER, 0, LAST) + rows(f, 100, LOWER, 0, LAST),
        rows(f, 1, UPPER, LAST, 0) + rows(f, 1, LOWER, LAST, 0),
        rows(f, 1, UPPER, 0, LAST) + rows(f, 1, LOWER, LAST - 1, 0),
        "N\n-2 3 -2.6 3.4\n" + selig(f, 1) + "100.0 0.0",
        "x upper lower\n" + table,
        "18 NumCoords\n! reference\n0.25 0\n" + selig(f, 1),
        "0 0\n" + selig(f, 1),
        selig(f, 1).replace("0.5000 -0.0300", "# chord line is below\n0.5000 -0.0300"),
        rows(f, 1, UPPER, 0, LAST) + "# chord\n" + rows(f, 1, LOWER, 0, LAST),
        "30 1.5\n" + lednicer(f, 100),
        selig(f, 1) + "\nCamber line\nx y\n" + rows(f, 1, CAMBER, 0, LAST) + "Chord line\n0 0\n1 0",
        selig(f, 1) + rows(f, 1, CAMBER, 0, LAST) + rows(f, 1, new double[X.length], 0, LAST),
        "0.25 0\n" + lednicer(f, 1) + rows(f, 1, CAMBER, LAST, 0),
        selig(f, 1) + "0 0\n1 0",
        "1 Sym Flag (0 - No, 1 - Yes)\n" + lednicer(f, 1),
        "200 mm chord\n" + selig("%.1fmm %.1fmm", 200),
        selig("%.2f in, %.3f in, 0 in", 8),
        selig("%.1f mm;%.1f mm", 200).replace('.', ','),
        rows("%.1f mm %.1f mm", 1000, UPPER, LAST, 0)
            + rows("%.1f cm %.1f cm", 100, LOWER, 1, LAST),
        selig("%.0f%% %.1f%%", 100),
        numbered(selig(f, 1), i -> i + 1 + " "),
        numbered(selig(f, 1), i -> i + 1 + ": "),
        numbered(selig("%.1f mm %.1f mm", 200), i -> "P" + i + ", "),
        numbered(selig(f, 1), i -> 10 * i + " "),
        numbered(selig(f, 1), i -> (i < 5 ? i : i + 1) + ") "),
        numbered(lednicer(f, 1), i -> i % X.length + 1 + ". "),
        numbered(selig("%.4f %.4f 0", 1), i -> "1 " + (i + 1) + " "));
  }

  private static String lednicer(String format, double scale) {
    return rows(format, scale, UPPER, 0, LAST) + rows(format, scale, LOWER, 0, LAST);
  }

  private static String numbered(String rows, IntFunction<String> number) {
    List<String> lines = rows.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> number.apply(i) + lines.get(i) + "\n")
        .collect(Collectors.joining());
  }

  private Result read(String points) throws IOException {
    return analyse(points, "").result();
  }

  private Analysis analyse(String points, String more) throws IOException {
    Files.writeString(folder.resolve("foil.dat"), points);
    return Shearflow.load(
            Files.writeString(
                folder.resolve("p.yaml"),
                Fixtures.ALUMINIUM
                    + "section: {shape: airfoil, file: foil.dat, chord: 1000, thickness: 1"
                    + more
                    + "}"))
        .analyse();
  }

  private String summary(String points) throws IOException {
    return analyse(points, "").summary().replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesTheSameOutline(String points) throws IOException {
    SectionResult section = read(points).section();
    assertThat(section.cells()).hasSize(1);
    assertClose(section.cells().get(0).area(), AREA);
    assertThat(section.bending().centroid().y()).isPositive();
  }

  @Test
  void aCrossedTrailingEdgeIsPartedAndSaidSo() throws IOException {
    Result result = read(selig("%.4f %.4f", 1).replace("0.9800 -0.0020", "0.9800 0.0045"));
    assertThat(result.section().cells()).hasSize(1);
    assertThat(result.section().cells().get(0).area()).isCloseTo(AREA, within(2e-4));
    assertThat(result.warnings())
        .singleElement()
        .matches(warning -> warning.message().contains("cross"));
  }

  @Test
  void aSlightRepairIsANote() throws IOException {
    String crossed = selig("%.4f %.4f", 1).replaceFirst("1.0000 0.0000", "1.0000 -0.0010");
    assertThat(read(crossed).warnings()).isEmpty();
    assertThat(summary(crossed)).contains("crossed surfaces mended");
  }

  /** Cusped or flat, drooped or reflexed, with either end off by its last digit or two. */
  @Test
  void endsThatMissByRoundingMakeOneCell() throws IOException {
    Random random = new Random(7);
    for (int round = 0; round < 1000; round++) {
      double camber = round % 3 == 0 ? 0.06 : random.nextDouble(-0.04, 0.2);
      int power = 1 + random.nextInt(2);
      StringBuilder text = new StringBuilder();
      double area = 0;
      double[] before = null;
      for (int i = -20; i <= 20; i++) {
        double x = (1 - Math.cos(Math.PI * i / 20)) / 2;
        double half = 0.2 * Math.sqrt(x) * Math.pow(1 - x, power);
        double y =
            round % 3 == 0
                ? (i < 0 ? 2 * half : 0)
                : camber * x * (1 - x) - half * i / Math.max(1, Math.abs(i));
        if (before != null) area += (before[0] - x) * (before[1] + y) / 2;
        before = new double[] {x, y};
        boolean end = Math.abs(i) == 20;
        text.append(
            String.format(
                Locale.ROOT,
                "%.5f %.5f%n",
                x + (end ? 1e-5 * random.nextInt(-2, 12) : 0),
                y + (end ? 1e-5 * random.nextInt(-1, 2) : 0)));
      }
      Result result = read(text.toString());
      assertThat(result.section().cells()).as("%s", text).hasSize(1);
      assertThat(result.section().cells().get(0).area()).isCloseTo(area, within(1e-3 * area));
      assertThat(Fixtures.codes(result)).as("%s", text).doesNotContain("airfoil");
    }
  }

  @Test
  void aHalfIsMirroredOnlyIfItIsFlagged() throws IOException {
    String half = rows("%f %f", 1, UPPER, 0, LAST);
    double area =
        IntStream.range(0, LAST)
            .mapToDouble(i -> (X[i + 1] - X[i]) * (UPPER[i] + UPPER[i + 1]))
            .sum();
    for (String flag :
        List.of("1\tSym Flag (0 - No, 1 - Yes)\n9\tNum Pnts\n", "symmetric: yes\n")) {
      assertClose(read(flag + half).section().cells().get(0).area(), area);
      assertThat(summary(flag + half)).contains("mirrored to a depth of 160 mm");
    }
    for (String text :
        List.of(
            "0\tSym Flag (0 - No, 1 - Yes)\n" + half,
            "A symmetric airfoil\n" + half,
            half + "Camber line\n" + rows("%f %f", 1, CAMBER, 0, LAST))) {
      assertThatThrownBy(() -> read(text)).hasMessageContaining("flag a symmetric half");
    }
    assertThat(Fixtures.codes(read("symmetric: yes\n" + rows("%f %f", 1, UPPER, 0, 5))))
        .contains("airfoil");
  }

  @Test
  void whatWasLeftOutIsSaid() throws IOException {
    String text = "0.25 0\n" + selig("%f %f", 1) + rows("%f %f", 1, CAMBER, 0, LAST);
    assertThat(read(text).warnings()).isEmpty();
    assertThat(summary(text)).contains("point on line 1 left out at 250 mm", "lines 19 to 27");
  }

  @Test
  void aTableWhoseStationsCountInOnesIsNotTakenForNumberedRows() throws IOException {
    String diamond =
        IntStream.rangeClosed(0, 10)
            .mapToObj(x -> x + " " + Math.min(x, 10 - x) / 8.0 + " " + -Math.min(x, 10 - x) / 8.0)
            .collect(Collectors.joining("\n"));
    assertClose(read(diamond).section().cells().get(0).area(), 0.125 / 2);
  }

  @Test
  void aFlawOutsideKeepDoesNotMatter() throws IOException {
    String good = selig("%.4f %.4f", 1);
    String box = ", keep: [0.1, 0.5], spars: [{at: 0.1}, {at: 0.5}]";
    for (String flawed :
        List.of(
            good.replace("0.9000 -0.0100", "0.9000 0.0900").replace("0.9800 -0.0020", "0.98 0.03"),
            good.replace("0.9000 0.0200", "0.9000 2.0000"),
            good.replace("0.9000 0.0200", "0.0900 0.0200"),
            good.replace("0.9000 0.0200", "0.9000 0.02o0"),
            good.replace("0.0200 -0.0150", "0.0200 0.0350"),
            good.substring(0, good.indexOf("0.9000 -0.0100")))) {
      Result result = analyse(flawed, box).result();
      assertThat(result.warnings()).as(flawed).isEmpty();
      assertClose(result.section().cells().get(0).area(), 0.1 * (0.09 + 2 * 0.12 + 0.1));
    }
    assertThatThrownBy(() -> analyse(good.replace("0.3000 0.0800", "0.3000 0.8000"), box))
        .hasMessageContaining("line 6: this point lies far off");
    assertThatThrownBy(() -> analyse(good.replace("0.3000 -0.0400", "0.3000 0.1"), box))
        .hasMessageContaining("cross");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"64012", "63215", "67112", "64-012", "64A010", "NACA 65(2)-415", "641212"})
  void aSixSeriesNameIsRefused(String name) {
    String wing = "{shape: airfoil, chord: 1000, thickness: 1, naca: ";
    assertThatThrownBy(() -> sectionOf(wing + name + "}")).hasMessageContaining("6-series");
    assertThat(sectionOf(wing + "6412}").cells()).hasSize(1);
  }

  @Test
  void whatIsNotOneAirfoilIsRefused() {
    String good = selig("%.4f %.4f", 1);
    for (String bad :
        List.of(
            good + good,
            good.replace("0.3000 0.0800", "0.3000 0.8000"),
            good.replace("0.5000 0.0700", "0.0500 0.0700"),
            rows("%f %f", 1, UPPER, 0, LAST),
            "no points",
            good + "0.3 0.2\n0.5 0.3\n0.9 0.2",
            rows("%f %f", 1, UPPER, 0, LAST)
                + rows("%f %f", 1, CAMBER, 0, LAST)
                + rows("%f %f", 1, LOWER, 0, LAST),
            selig("%.1f mm %.1f mm", 1000).replace("500.0 mm 70.0 mm", "50 cm 7"),
            good.replace("0.5000 -0.0300", "0.5000 0.0900"))) {
      assertThatThrownBy(() -> read(bad))
          .isInstanceOf(ProblemException.class)
          .hasMessageContaining("airfoil");
    }
  }

  /** The thickness polynomial integrates to 0.68508 of thickness times chord. */
  @Test
  void nacaOutlinesHaveTheirArea() {
    assertThat(
            sectionOf("{shape: airfoil, naca: 0015, chord: 1000, thickness: 1}")
                .cells()
                .get(0)
                .area())
        .isCloseTo(0.68508 * 0.15, within(1e-5));
    // Abbott and von Doenhoff tabulate the 230 mean line's greatest height as 1.838 % at 15 % of
    // the chord.
    List<Point> points = Naca.points("23012");
    Point highest =
        IntStream.range(0, points.size())
            .mapToObj(i -> points.get(i).plus(points.get(points.size() - 1 - i)).times(0.5))
            .max(Comparator.comparingDouble(Point::y))
            .orElseThrow();
    assertThat(highest.y()).isCloseTo(0.01838, within(1e-5));
    assertThat(highest.x()).isCloseTo(0.15, within(0.005));
  }

  @Test
  void keepLeavesTheBoxBetweenTheSpars() {
    String wing =
        "{shape: airfoil, naca: 2412, chord: 1000, thickness: 1, spars: [{at: 0.2, thickness: 3,"
            + " cap_area: 90}, {at: 0.6, thickness: 2}]";
    SectionResult box = sectionOf(wing + ", keep: [0.2, 0.6]}");
    assertClose(box.cells().get(0).area(), sectionOf(wing + "}").cells().get(1).area());
    assertThat(box.walls().stream().map(SectionResult.Wall::name))
        .containsExactly("upper", "lower", "spar1", "spar2");
    assertThat(box.booms()).hasSize(2);
  }

  @Test
  void aTableOfCamberAndThicknessIsNotTakenForSurfacesInSilence() throws IOException {
    String table =
        IntStream.rangeClosed(0, LAST)
            .mapToObj(i -> X[i] + " " + CAMBER[i] + " " + (UPPER[i] - LOWER[i]) + "\n")
            .collect(Collectors.joining());
    for (String heading : List.of("x camber thickness\n", "# x/c, y_t, y_c\n")) {
      assertThatThrownBy(() -> read(heading + table))
          .hasMessageContaining("give the points of the two surfaces");
    }
    assertThat(read(table).warnings())
        .singleElement()
        .matches(warning -> warning.message().contains("camber and thickness"));
    assertThat(read("X1 foil, 2 % camber, 12 % thickness\n" + selig("%.4f %.4f", 1)).warnings())
        .isEmpty();
  }

  @Test
  void aNoseAtTheGreatestXIsWarnedOf() throws IOException {
    assertThat(read(selig("-%.4f %.4f", 1)).warnings())
        .singleElement()
        .matches(warning -> warning.message().contains("if that is the nose"));
  }
}

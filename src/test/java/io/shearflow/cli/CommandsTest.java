package io.shearflow.cli;

import static io.shearflow.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.shearflow.Fixtures;
import io.shearflow.input.Examples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final String BOX = "sections/wing-box.yaml";
  private static final String BAR =
      "units: mm\n"
          + "material: {G: 80 GPa}\n"
          + "parameters: {d: 40, T: 1 kN*m}\n"
          + "section: {shape: tube, outer_diameter: $d, inner_diameter: 20}\n"
          + "loads: {torque: $T}\n"
          + "limits: {shear_stress: 60 MPa}\n";

  @TempDir Path folder;

  private static double stress(double d, double torque) {
    return 16 * torque * d / (Math.PI * (Math.pow(d, 4) - Math.pow(0.02, 4)));
  }

  @Test
  void aBadFileIsReportedAndTheRestStillRun() {
    Run run = Run.of("analyze", "--json", BOX, "missing.yaml", "sections/solid-bar.yaml");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out().lines()).hasSize(2).allMatch(line -> line.startsWith("{\"format\":1"));
    assertThat(run.err()).startsWith("missing.yaml:1:1: there is no such file");
  }

  @Test
  void onlyCheckTurnsAnExceededLimitIntoAStatus() {
    assertThat(Run.fed(BAR, "analyze", "-").status()).isZero();
    assertThat(Run.fed(BAR, "analyze", "-", "--check").status()).isEqualTo(1);
    assertThat(Run.fed(BAR, "analyze", "-", "--check", "--set", "d=60").status()).isZero();
  }

  @Test
  void setTakesAUnitOrKeepsTheWrittenOne() throws IOException {
    for (String torque : List.of("T=2", "T=2000 N*m")) {
      assertClose(
          Run.fed(BAR, "analyze", "-", "--json", "--set", "d=0.05 m", "--set", torque)
              .json()
              .at("/cases/0/max_shear_stress")
              .asDouble(),
          stress(0.05, 2000));
    }
    assertThat(Run.fed(BAR, "analyze", "-", "--set", "D=5").err()).contains("did you mean 'd'?");
    assertThat(Run.fed(BAR.replace("d: 40", "d: 2 in"), "analyze", "-", "--set", "d=50").err())
        .contains("give its unit");
  }

  @Test
  void anErrorShowsItsLineWithACaret() {
    assertThat(Run.fed(BAR.replace("80 GPa", "80"), "analyze", "-").err())
        .startsWith("stdin:2:15: 'G'")
        .endsWith("\n  material: {G: 80}\n                ^\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyze",
        "analyze --jsn x",
        "analyze --json --csv x",
        "anlyze x",
        "size x",
        "size x --for a,b,c",
        "compare x",
        "new nothing",
        "report x -o a.doc",
        "report x y -o a.pdf",
        "report - --watch",
        "analyze x --set d",
        "analyze " + BOX + " --units yard",
        "sweep sections/box-sweep.yaml --vary t=1:2",
        "sweep sections/box-sweep.yaml --vary t=1:2:0",
        "sweep sections/box-sweep.yaml --vary t=1:NaN:1",
        "sweep sections/box-sweep.yaml --vary z=1:2:1",
        "sweep sections/box-sweep.yaml --vary t=1:2:1e-12"
      })
  void badUsageIsExplained(String line) {
    Run run = Run.of((Object[]) line.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).isNotEmpty().doesNotContain("Exception");
  }

  @Test
  void helpHasExamplesAndCompletionKnowsTheOptions() {
    for (String command :
        List.of("analyze", "report", "size", "sweep", "compare", "new", "schema")) {
      assertThat(Run.of(command, "--help").out()).contains("Examples:", "  shearflow " + command);
    }
    assertThat(Run.of("--version").out()).matches("shearflow \\d+\\.\\d+\\.\\d+\n");
    assertThat(Run.of("completion").out()).contains("complete -F", "--vary", "wing-box");
  }

  @Test
  void optionsAndFilesComeInAnyOrder() throws IOException {
    for (String command : List.of("analyze", "analyse")) {
      Request request = Arguments.parse((command + " --json a - report --check").split(" "), null);
      assertThat(request.command()).isEqualTo("analyze");
      assertThat(request.files()).containsExactly("a", "-", "report");
      assertThat(request.options()).containsOnlyKeys("--json", "--check");
    }
  }

  @Test
  void newOffersEveryExample() throws IOException {
    assertThat(Fixtures.examples())
        .hasSameSizeAs(Examples.NAMES)
        .allSatisfy(
            file ->
                assertThat(Run.of("new", file.getFileName()).out())
                    .isEqualTo(Files.readString(file)));
    assertThat(Run.of("new").out()).contains(Examples.NAMES);
  }

  @Test
  void csvKeepsTheUsersTextAsText() {
    String yaml =
        Fixtures.walls("{name: '=1+1, \"x\"', path: [[0, 0], [100, 0]]}")
            + "loads: {name: '@a', torque: 1 N*m}";
    assertThat(Run.fed(yaml, "analyze", "-", "--csv").out().lines().toList().get(1))
        .startsWith("'@a,\"'=1+1, \"\"x\"\"\",N1,N2,0.1,0.002,,,");
  }

  @Test
  void unitsChangeOnlyTheDisplay() {
    assertThat(Run.of("analyze", BOX, "--units", "in").out())
        .contains("22130 lb*in", "psi")
        .doesNotContain("MPa");
  }

  @Test
  void aBoreOfSixTenthsComparesAsTheTextbooksSay() throws IOException {
    JsonNode ratios =
        Run.of("compare", "sections/solid-bar.yaml", "sections/hollow-bar.yaml", "--json")
            .json()
            .at("/designs/1/ratios");
    double left = 1 - Math.pow(0.6, 4);
    Map.of(
            "stress",
            1 / left,
            "twist",
            1 / left,
            "stiffness",
            left,
            "mass",
            0.64,
            "strength_to_weight",
            left / 0.64)
        .forEach((key, value) -> assertClose(ratios.get(key).asDouble(), value));
    assertThat(Run.of("compare", BOX, "sections/drive-shaft.yaml").err())
        .contains("cannot be compared");
  }

  @Test
  void aSweepKeepsItsOrderAndExplainsImpossibleRows() {
    Run run = Run.fed(BAR, "sweep", "-", "--vary", "d=10:60:0.1", "--vary", "T=1:2:1");
    List<String> lines = run.out().lines().toList();
    List<String> header = List.of(lines.get(0).split(","));
    assertThat(header)
        .startsWith("d", "T [kN*m]")
        .contains("J [m^4]")
        .containsSequence("error", "verdict");
    assertThat(lines).hasSize(1 + 501 * 2);
    for (int i = 0; i < 1002; i++) {
      String[] cells = lines.get(i + 1).split(",");
      double d = (100 + i / 2) / 10.0;
      assertThat(Double.parseDouble(cells[0])).isEqualTo(d);
      if (d <= 20) {
        assertThat(lines.get(i + 1)).contains("inner_diameter");
      } else {
        assertClose(
            Double.parseDouble(cells[header.indexOf("max_shear_stress [Pa]")]),
            stress(d / 1000, 1000 * (1 + i % 2)));
      }
    }
    // By the formula above, 44.5 mm gives 60.25 MPa and 44.6 mm gives 59.83.
    assertThat(run.err()).contains("1002 variants, 202 impossible", "d = 44.6 mm, T = 1 kN*m");
  }

  @Test
  void aSweepIncludesBothEndsAndPlots() throws IOException {
    Path plot = folder.resolve("plot.svg");
    assertThat(
            Run.fed(BAR, "sweep", "-", "--vary", "d=50:40:4", "--plot", plot)
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split(",")[0]))
        .containsExactly("50", "46", "42", "40");
    assertThat(Files.readString(plot)).contains("limit: 60", "max_shear_stress (MPa)");
  }

  @Test
  void inputsWithOneNameGetReportsOfTheirOwn() throws IOException {
    for (String name : List.of("a", "b")) {
      Files.writeString(
          Files.createDirectory(folder.resolve(name)).resolve("bar.yaml"),
          BAR + "title: from " + name);
    }
    assertThat(
            Run.of(
                    "report",
                    folder.resolve("a/bar.yaml"),
                    folder.resolve("b/bar.yaml"),
                    "-o",
                    folder.resolve("out"),
                    "--figures",
                    folder.resolve("figures"))
                .status())
        .isZero();
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("a-bar.html", "b-bar.html");
    assertThat(Files.readString(folder.resolve("out/b-bar.html"))).contains("<h1>from b</h1>");
    assertThat(folder.resolve("figures").toFile().list())
        .contains("a-bar-stress.svg", "b-bar-problem.png");
  }

  @Test
  void neitherAnInputNorAGoodReportIsLost() throws IOException {
    Path input = Files.writeString(folder.resolve("odd.html"), BAR);
    assertThat(Run.of("report", input, "-o", input).err()).contains("never written over");
    assertThat(Run.fed("units: [", "report", "-", "-o", input).status()).isEqualTo(2);
    assertThat(Run.of("report", BOX, "-o", input.resolve("below.html")).err())
        .contains("cannot be written");
    assertThat(input).hasContent(BAR);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void watchWritesOnEverySaveAndSurvivesABadOne() throws Exception {
    Path input = Files.writeString(folder.resolve("bar.yaml"), BAR + "title: first");
    Path report = folder.resolve("bar.html");
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Thread watcher =
        new Thread(
            () ->
                Main.run(
                    new Console(
                        InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, false),
                    "report",
                    input.toString(),
                    "--watch",
                    "-o",
                    report.toString()));
    watcher.start();
    try {
      await(() -> err.toString(StandardCharsets.UTF_8).contains("Wrote"));
      Files.writeString(input, "sectoin: {}");
      await(() -> err.toString(StandardCharsets.UTF_8).contains("did you mean"));
      assertThat(Files.readString(report)).contains("<h1>first</h1>");
      Files.writeString(input, BAR + "title: the second");
      await(() -> Files.readString(report).contains("<h1>the second</h1>"));
    } finally {
      watcher.interrupt();
      watcher.join();
    }
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    for (int i = 0; i < 2400 && !condition.call(); i++) Thread.sleep(50);
    assertThat(condition.call()).isTrue();
  }

  @Test
  void aFlagMayBeRepeated() throws IOException {
    assertThat(
            Run.of("analyze", "--json", "--json", "sections/solid-bar.yaml").json().has("section"))
        .isTrue();
  }

  @Test
  void anIncompleteVerdictFailsTheCheckInEveryCommand() {
    String yaml =
        "units: mm\n"
            + "material: {G: 27 GPa}\n"
            + "parameters: {t: 2}\n"
            + "section: {shape: box, width: 99, height: 99, thickness: $t}\n"
            + "loads: {torque: 1 kN*m}\n"
            + "limits: {shear_stress: 90 MPa, buckling: true}";
    assertThat(Run.fed(yaml, "analyze", "--check", "-").status()).isEqualTo(1);
    Run sized = Run.fed(yaml, "size", "--check", "--for", "t", "-");
    assertThat(sized.status()).isEqualTo(1);
    assertThat(sized.out()).startsWith("The verdict is incomplete");
    Run sweep = Run.fed(yaml, "sweep", "--vary", "t=0.2:2:1.8", "-");
    assertThat(sweep.out()).contains(",exceeded,", ",incomplete,");
    assertThat(sweep.err())
        .contains("0 meet the limits, and 1 could not")
        .doesNotContain("lightest");
  }

  @Test
  void beamsAreSweptComparedAndTabulated() throws IOException {
    String shaft = "sections/gear-shaft.yaml";
    List<String> rows = Run.of("sweep", shaft, "--vary", "d=30:40:10").out().lines().toList();
    assertThat(rows.get(0)).startsWith("d,mass [kg],max_deflection [m],");
    assertThat(rows.get(1)).contains("exceeded");
    assertThat(rows.get(2)).contains(",met,");
    assertThat(Run.of("analyze", "--csv", shaft).out().lines().skip(1).findFirst().orElseThrow())
        .startsWith("case 1,0.0,0.0,1775.0");
    Path doubled =
        Files.writeString(
            folder.resolve("soft.yaml"),
            Files.readString(Path.of(shaft))
                .replace("material: steel", "material: {E: 105 GPa, G: 40.5 GPa}"));
    JsonNode ratios =
        Run.of("compare", "--json", shaft, doubled).json().get("designs").get(1).get("ratios");
    Fixtures.assertClose(ratios.get("deflection").asDouble(), 2);
    Fixtures.assertClose(ratios.get("stress").asDouble(), 1);
    assertThat(Run.of("compare", shaft, doubled, "-o", folder.resolve("both.html")).status())
        .isZero();
  }
}

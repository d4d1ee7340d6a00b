package io.shearflow.editor.sketch;

import static io.shearflow.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shearflow.Fixtures;
import io.shearflow.api.Point;
import io.shearflow.editor.text.Declined;
import io.shearflow.input.ProblemFile;
import io.shearflow.input.Typed;
import io.shearflow.input.yaml.Source;
import io.shearflow.model.Parameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Positions in these tests are in mm. */
public class GesturesTest {
  private static final String BOX =
      """
      units: mm   # lengths
      section:
        thickness: 2
        nodes: {A: [0, 0], B: [300, 0], C: [300, 100], D: [0, 100]}   # corners
        walls:
          - {path: [A, B, C, D, A]}
          - {name: spar, path: [[120, 0], [120, 100]]}
      loads: {torque: 3 kN*m}
      """;

  private static Typed read(String text) {
    return new ProblemFile(Source.of("", text, Path.of("")), Map.of()).typed();
  }

  private static Gestures on(String text) {
    return new Gestures(text, GesturesTest::read);
  }

  private static Point mm(double x, double y) {
    return new Point(x, y).times(1e-3);
  }

  private static Gestures.Aim aim(double x, double y, double reach) {
    return new Gestures.Aim(mm(x, y), reach * 1e-3);
  }

  @Test
  void aNodeThatIsDraggedChangesOneNumber() {
    assertThat(on(BOX).movePoint(mm(300, 0), aim(320, 0, 0)))
        .isEqualTo(BOX.replace("B: [300, 0]", "B: [320, 0]"));
  }

  @Test
  void aSparFollowsItsSkinAndSlidesAlongIt() {
    String sloped = on(BOX).movePoint(mm(300, 100), aim(300, 70, 0));
    assertThat(sloped)
        .isEqualTo(BOX.replace("[300, 100]", "[300, 70]").replace("[120, 100]", "[120, 88]"));
    assertThat(on(sloped).moveWall(1, mm(80, 10)))
        .isEqualTo(sloped.replace("[[120, 0], [120, 88]]", "[[200, 0], [200, 80]]"));
  }

  @Test
  void aWallThatIsDrawnOntoAnArcJoinsItWithNoWarning() {
    String ring =
        "units: mm\nsection:\n  thickness: 1\n  walls: [{circle: {centre: [0, 0], radius: 100}}]\n";
    String drawn = on(ring).drawWall(aim(30, -95, 4), aim(30, 95, 4));
    // √(100² − 30²) = 95.39392
    assertThat(drawn).contains("A: [30, -95.39392]", "B: [30, 95.39392]");
    assertThat(Fixtures.solve(drawn).section().cells()).hasSize(2);
    assertThat(Fixtures.solve(drawn).warnings()).isEmpty();
  }

  @Test
  void anEmptyTextCanBeDrawnOn() {
    assertThat(on("# mine").drawWall(aim(0, 0, 0), aim(100, 0, 0)))
        .isEqualTo(
            """
            # mine
            units: mm
            section:
              thickness: 2
              nodes:
                A: [0, 0]
                B: [100, 0]
              walls:
                - {path: [A, B]}
            """);
  }

  @Test
  void pointsAreWrittenInTheFilesUnit() {
    assertThat(on("units: in\n").drawWall(aim(0, 0, 0), aim(3 * 25.4, 12.7, 0)))
        .contains("thickness: 0.1\n", "B: [3, 0.5]");
  }

  @Test
  void aBoomOnAFormulasPointMovesWithIt() {
    String text = "parameters: {b: 120}\n" + BOX.replace("120,", "$b,");
    assertThat(on(text).setBoom(aim(120, 100, 3), "150"))
        .contains("E: [$b, 100]}", "  booms:\n    E: 150\n");
  }

  @Test
  void aBoomIsDeclinedAtACentreOrARoundedCorner() {
    for (String text :
        List.of(
            Fixtures.walls("{circle: {centre: [0, 0], radius: 100}}"),
            BOX.replace("D, A]}", "D, A], corner_radius: 10}"))) {
      assertThatThrownBy(() -> on(text).setBoom(aim(0, 0, 0), "150"))
          .hasMessageContaining("on the wall itself");
    }
  }

  @Test
  void deletingANodeTakesItsBoomFirstAndSparesOneInUse() {
    String boomed = on(BOX).setBoom(aim(0, 0, 3), "150");
    assertThat(on(boomed).deletePoint(mm(0, 0))).isEqualTo(BOX);
    assertThatThrownBy(() -> on(BOX).deletePoint(mm(0, 0))).hasMessageContaining("in use");
    assertThat(on(BOX.replace("100]}   #", "100], Z: [9, 9]}   #")).deletePoint(mm(9, 9)))
        .isEqualTo(BOX);
  }

  @Test
  void aWallTakesAThicknessOrATaperAndCanBeDeleted() {
    String tapered = on(BOX).setThickness(1, " [3,2] ");
    assertThat(tapered).isEqualTo(BOX.replace("100]]}", "100]], thickness: [3, 2]}"));
    assertThat(on(tapered).setThickness(1, "")).isEqualTo(BOX);
    assertThat(on(BOX).deleteWall(1)).isEqualTo(BOX.replaceFirst(".*spar.*\n", ""));
  }

  @Test
  void theShearForceGoesInTheCaseThatIsShown() {
    String two = BOX.replace("{torque: 3 kN*m}", "[{name: a}, {name: b}]");
    String placed = on(two).setLoads(1, Map.of("shear_y", "5 kN"), mm(50, 20));
    assertThat(placed).endsWith("[{name: a}, {name: b, shear_y: 5 kN, shear_at: [50, 20]}]\n");
    assertThat(on(placed).setLoads(1, Map.of(), mm(0, 100))).endsWith("shear_at: D}]\n");
  }

  @Test
  void aSliderKeepsItsParametersUnitOrFormula() {
    String text = "parameters: {T: 2 kN*m, d: 50 mm, e: 0.5 * $d}  # c\n" + BOX;
    assertThat(on(text).setParameter("T", 2.5)).isEqualTo(text.replace("2 kN*m", "2.5 kN*m"));
    assertThat(on(text).setParameter("e", 30)).isEqualTo(text.replace("$d}", "$d + 5 mm}"));
  }

  @Test
  void aFileWithAnErrorCanStillBeDrawnOn() {
    String broken = BOX.replace("3 kN*m", "3");
    assertThat(on(broken).moveWall(1, mm(10, 0))).isEqualTo(broken.replace("120,", "130,"));
  }

  @Test
  void whatCannotBeDrawnOnSaysSo() {
    for (String text :
        List.of(
            "section: {shape: circle, diameter: 5 mm}",
            "section: HSS6x4x1/4",
            "shaft: {fixed: [0]}",
            "section: {walls: [")) {
      assertThatThrownBy(() -> on(text).drawWall(aim(0, 0, 0), aim(9, 9, 0)))
          .as(text)
          .isInstanceOf(Declined.class)
          .hasMessageContaining("text");
    }
  }

  @ParameterizedTest
  @MethodSource("io.shearflow.Fixtures#examples")
  void everyExampleCanBeDragged(Path example) throws IOException {
    assertDraggable(Files.readString(example));
  }

  /** Each point and each parameter goes where it is sent, and only numbers change. */
  public static void assertDraggable(String text) {
    Typed before = read(text);
    assertThat(before.errors()).isEmpty();
    Sketch sketch = new Sketch(before);
    for (Sketch.Spot spot : sketch.handles()) {
      Point to = spot.at().plus(mm(7, -3));
      String moved = on(text).movePoint(spot.at(), new Gestures.Aim(to, 0));
      assertThat(new Sketch(read(moved)).point(spot.address()).distance(to))
          .as(moved)
          .isLessThan(1e-8);
      assertThat(withoutNumbers(moved)).isEqualTo(withoutNumbers(text));
    }
    for (int i = 0; i < before.parameters().size(); i++) {
      Parameter parameter = before.parameters().get(i);
      String moved = on(text).setParameter(parameter.name(), parameter.number() + 1);
      assertClose(read(moved).parameters().get(i).number(), parameter.number() + 1);
      assertThat(moved.lines().count()).isEqualTo(text.lines().count());
    }
  }

  private static String withoutNumbers(String text) {
    return text.replaceAll(" [-+] [\\d.]+", "").replaceAll("-?[\\d.]+", "0");
  }

  @Test
  void aWebThroughACirclesCentreLeavesTheCircleWhereItIs() {
    String ring =
        "units: mm\n"
            + "section:\n"
            + "  thickness: 1\n"
            + "  walls: [{circle: {centre: [0, 0], radius: 100}}, {path: [[0, -100], [0, 100]]}]\n";
    assertThat(on(ring).moveWall(1, mm(60, 0)))
        .isEqualTo(ring.replace("[[0, -100], [0, 100]]", "[[60, -80], [60, 80]]"));
  }

  @Test
  void aWallThatIsMovedWholeCarriesItsWebsAndBooms() throws IOException {
    String fuselage = Files.readString(Path.of("sections/fuselage.yaml"));
    String rounded = BOX.replace("D, A]}", "D, A], corner_radius: 10}");
    // A rib from the skin to the spar, and a boom on the rib.
    String ribbed =
        BOX.replace("loads:", "    - {path: [[0, 50], [120, 50]]}\n  booms: {K: 90}\nloads:")
            .replace("{A:", "{K: [40, 50], A:");
    String braced = BOX.replace("[[120, 0], [120, 100]]", "[[100, 0], [300, 100], [0, 50]]");
    for (String text : List.of(fuselage, rounded, BOX, ribbed, braced)) {
      List<Sketch.Spot> before = new Sketch(read(text)).spots;
      for (Point by : List.of(mm(0, 100), mm(100, 0), mm(-35, -20))) {
        Sketch after = new Sketch(read(on(text).moveWall(0, by)));
        for (Sketch.Spot spot : before) {
          assertThat(after.point(spot.address()).distance(spot.at().plus(by)))
              .as("%s by %s", spot, by)
              .isLessThan(1e-9);
        }
      }
    }
  }

  /** A circle of radius 100 is 80 high at 60 from its centre, and 96 at 28. */
  @Test
  void aWebThatStandsElsewhereKeepsItsLine() {
    String dome =
        Fixtures.walls(
            "{circle: {centre: [0, 0], radius: 100}}",
            "{path: [[60, 80], [60, 200]]}",
            "{path: [[0, 200], [90, 200]]}");
    assertThat(on(dome).movePoint(mm(0, 0), aim(32, 0, 0)))
        .isEqualTo(dome.replace("[0, 0]", "[32, 0]").replace("80]", "96]"));
  }

  @Test
  void theOppositeDragPutsARibAndABoomBackOnTheirArc() {
    String nose =
        """
        units: mm
        section:
          thickness: 2
          nodes: {A: [0, 100], B: [0, -100], K: [-100, 0]}
          walls:
            - {path: [A, B], through: [-80, 60]}
            - {path: [A, B]}
            - {path: [[-60, 80], [-60, -80]]}
          booms: {K: 100}
        """;
    String raised = on(nose).movePoint(mm(0, 100), aim(0, 130, 0));
    assertThat(raised).containsPattern("\\[\\[-60, [\\d.]+], \\[-60, -[\\d.]+]]");
    assertThat(Fixtures.solve(raised).section().cells()).hasSize(2);
    Sketch back = new Sketch(read(on(raised).movePoint(mm(0, 130), aim(0, 100, 0))));
    for (Sketch.Spot spot : new Sketch(read(nose)).spots) {
      // Points on a curve are typed to 1e-5 mm.
      assertThat(back.point(spot.address()).distance(spot.at())).isLessThan(1e-7);
    }
  }

  /** The arcs are of one circle, of radius 100. */
  @Test
  void aSparLeavesThePointsThatShapeItsSkinsWhereTheyAre() {
    String ring =
        Fixtures.walls(
            "{path: [[-100, 0], [100, 0]], through: [0, 100]}",
            "{path: [[-100, 0], [100, 0]], through: [0, -100]}",
            "{path: [[0, -100], [0, 100]]}");
    assertThat(on(ring).moveWall(2, mm(60, 0)))
        .isEqualTo(ring.replace("[[0, -100], [0, 100]]", "[[60, -80], [60, 80]]"));
  }

  @Test
  void aSparSlidesOffAKinkAndLeavesIt() {
    for (String x : List.of("100", "100.5")) {
      String roof =
          Fixtures.walls(
              "{path: [[0, 0], [300, 0], [300, 50], [100, 100], [0, 100], [0, 0]]}",
              "{path: [[" + x + ", 0], [" + x + ", 100]]}");
      assertThat(on(roof).moveWall(1, mm(200 - Double.parseDouble(x), 0)))
          .endsWith("[100, 100], [0, 100], [0, 0]]}, {path: [[200, 0], [200, 75]]}]\n");
    }
  }

  @Test
  void aSparThatIsJoinedAcrossASmallGapStaysJoined() {
    String box = BOX.replace("[120, 100]", "[120, 99.5]");
    assertThat(on(box).moveWall(1, mm(30, 0))).isEqualTo(BOX.replace("120,", "150,"));
    assertThat(on(box).movePoint(mm(300, 100), aim(300, 150, 0))).contains("[120, 120]");
    assertThat(on(box).movePoint(mm(300, 0), aim(320, 0, 0))).contains("[120, 99.5]");
  }

  @Test
  void aBoomStaysOnAWebThatTurnsAsItsEndSlides() {
    String box =
        BOX.replace("[[120, 0], [120, 100]]}", "[B, [100, 100]]}\n  booms: {K: 90}")
            .replace("{A:", "{K: [200, 50], A:");
    String moved = box;
    for (Point corner : List.of(mm(300, 0), mm(300, 100))) {
      moved = on(moved).movePoint(corner, new Gestures.Aim(corner.plus(mm(10, 30)), 0));
      assertThat(Fixtures.solve(moved).section().cells()).as(moved).hasSize(2);
      assertThat(Fixtures.solve(moved).warnings()).as(moved).isEmpty();
    }
  }

  @Test
  void aDragStopsBeforeItsWallWouldLoseWhatStandsOnIt() {
    String rounded = BOX.replace("D, A]}", "D, A], corner_radius: 40}");
    assertThatThrownBy(() -> on(rounded).movePoint(mm(0, 100), aim(0, 30, 0)))
        .isInstanceOf(Declined.class)
        .hasMessageContaining("wall on line 6");
  }

  @Test
  void aDragKeepsTheCellsOfArcsAndRoundedPaths() {
    for (String skin :
        List.of(
            "{path: [A, B, C, D, A], corner_radius: 10}",
            "{path: [D, A, B, C]}\n    - {path: [C, D], through: [120, 130]}")) {
      String text =
          BOX.replace("{path: [A, B, C, D, A]}", skin)
              .replace(
                  "[[120, 0], [120, 100]]",
                  skin.contains("through") ? "[[180, 0], [180, 130]]" : "[[180, 0], [180, 100]]");
      assertThat(Fixtures.solve(text).section().cells()).hasSize(2);
      for (int y : new int[] {60, 90, 140}) {
        String moved = on(text).movePoint(mm(300, 100), aim(300, y, 0));
        assertThat(Fixtures.solve(moved).section().cells()).as(moved).hasSize(2);
        assertThat(Fixtures.solve(moved).section().walls())
            .as(moved)
            .hasSameSizeAs(Fixtures.solve(text).section().walls());
        assertThat(Fixtures.solve(moved).warnings()).as(moved).isEmpty();
      }
    }
  }

  @Test
  void aFieldThatWouldBreakTheFileIsDeclined() {
    assertThatThrownBy(() -> on(BOX).setLoads(0, Map.of("shear_y", "5"), null))
        .hasMessageContaining("Not changed");
    assertThatThrownBy(() -> on(BOX).setThickness(1, "-2")).hasMessageContaining("more than zero");
    assertThatThrownBy(
            () ->
                on(BOX.replace("torque: 3 kN*m", "power: 9 kW, speed: 90 rpm"))
                    .setLoads(0, Map.of("torque", "1 N*m"), null))
        .hasMessageContaining("cannot both");
  }
}

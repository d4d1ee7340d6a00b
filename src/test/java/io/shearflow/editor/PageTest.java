package io.shearflow.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.shearflow.Fixtures;
import io.shearflow.bench.Large;
import io.shearflow.input.DxfFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The page in real Chromium, used as a new user would. */
class PageTest {
  @TempDir static Path downloads;
  private static Browser page;

  @TempDir Path folder;
  private Path file;
  private Served served;

  @BeforeAll
  static void startBrowser() {
    page = new Browser(downloads);
  }

  @AfterAll
  static void stopBrowser() {
    if (page != null) page.close();
  }

  /** With no text, the file is a new one. */
  private void open(String text) throws IOException {
    file = folder.resolve("box.yaml");
    if (text != null) Files.writeString(file, text);
    served = new Served(file);
    page.open(served.editor.address());
  }

  private static String example(String name) throws IOException {
    return Files.readString(Path.of("sections", name + ".yaml"));
  }

  @AfterEach
  void stop() {
    assertThat(page.errors()).isEmpty();
    page.driver.get("about:blank");
    served.close();
  }

  /**
   * The flows are Bredt's, with the two cells' equations solved by hand: 600/13 and 675/13 N/mm.
   */
  @Test
  void aTwoCellBoxIsDrawnLoadedDraggedBrokenMendedSavedAndReported() throws Exception {
    open(null);
    assertThat(page.says("#verdict")).startsWith("Nothing is drawn yet");
    for (int[] corner :
        new int[][] {{0, 0}, {300, 0}, {300, 100}, {0, 100}, {0, 0}, {150, 0}, {150, 100}}) {
      page.click(corner[0], corner[1]);
    }
    assertThat(page.says("#verdict")).contains("2 cells and 7 walls", "nothing is judged");

    page.press("label:has([value=shear])");
    page.find("[name=torque]").sendKeys("3 kN*m", Keys.ENTER);
    page.settle();
    assertThat(page.says("#results")).contains("I 15000 50 II 15000 50");

    page.press("label:has([value=select])");
    page.drag(150, 50, 100, 50);
    assertThat(page.text()).contains("E: [100, 0]", "F: [100, 100]");
    assertThat(page.says("#results")).contains("I 10000 46.15 II 20000 51.92");
    page.at(page.actions(), 200, 0).perform();
    assertThat(page.says("#tip")).isEqualTo("E-B: t = 2 mm, q = 51.92 N/mm, τ = 25.96 MPa Line 13");

    page.select("loads:");
    page.type("limits: {shear_stress: 30 MPa}\nloads:");
    assertThat(page.says("#verdict")).startsWith("All limits are met").contains("+15.6 %");

    page.select("[E, F]");
    page.type("[E, G]");
    assertThat(page.says("#problems")).contains("line 17", "no node 'G'");
    assertThat(page.says(".word-error")).isEqualTo("G");
    assertThat(page.says("#verdict")).startsWith("Not solved").doesNotContain("met");
    assertThat(page.figureWords()).contains("51.92");
    page.type(Keys.BACK_SPACE, Keys.BACK_SPACE, "F]");
    assertThat(page.says("#problems")).isEmpty();
    assertThat(page.says("#verdict")).startsWith("All limits are met");

    assertThat(file).doesNotExist();
    page.control("s");
    page.await(() -> page.says("#status").equals("Saved"));
    assertThat(file).hasContent(page.text());

    page.press("#pdf");
    page.await(() -> Files.exists(downloads.resolve("box.pdf")));
    assertThat(Fixtures.tool(downloads, "pdftotext", "box.pdf", "-"))
        .contains("All limits are met", "46.15", "51.92");
    page.press("#html");
    page.await(() -> Files.exists(downloads.resolve("box.html")));
    assertThat(downloads.resolve("box.html"))
        .content(UTF_8)
        .contains("All limits are met", "51.92");
  }

  @Test
  void oneHistoryCoversTheTextAndTheDrawing() throws IOException {
    String box = example("wing-box");
    open(box);
    page.at(page.at(page.actions(), 300, 100).clickAndHold(), 250, 80)
        .sendKeys(Keys.ESCAPE)
        .release()
        .perform();
    page.settle();
    assertThat(page.text()).isEqualTo(box);
    page.driver.executeScript("document.querySelector('.CodeMirror').CodeMirror.clearHistory()");
    page.drag(300, 100, 280, 120);
    String dragged = box.replace("C: [300, 100]", "C: [280, 120]");
    assertThat(page.text()).isEqualTo(dragged);
    page.click(0, 25);
    page.type(Keys.ENTER, "2.5", Keys.ENTER);
    assertThat(page.text()).isEqualTo(dragged.replace("thickness: 4", "thickness: 2.5"));
    page.type(Keys.DELETE);
    assertThat(page.text()).doesNotContain("spar");
    page.control("z");
    page.select("title");
    page.control("z");
    assertThat(page.text()).isEqualTo(dragged);
    page.press("#undo");
    assertThat(page.text()).isEqualTo(box);
    assertThat(page.says("#status")).isEqualTo("Saved");
    page.press("#redo");
    assertThat(page.text()).isEqualTo(dragged);
  }

  @Test
  void theKeysAloneDrawLoadAndMove() throws IOException {
    open(null);
    page.find("#grid").sendKeys("100", Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB);
    page.type(
        Keys.ENTER,
        Keys.RIGHT,
        Keys.RIGHT,
        Keys.ENTER,
        Keys.UP,
        Keys.ENTER,
        Keys.LEFT,
        Keys.LEFT,
        Keys.ENTER,
        Keys.DOWN,
        Keys.ENTER);
    assertThat(page.says("#verdict")).contains("1 cell and 4 walls");
    page.type("b", Keys.ENTER, "s", Keys.RIGHT, Keys.ENTER);
    assertThat(page.text()).contains("booms:\n    A: 150", "shear_y: 10 kN", "shear_at: [100, 0]");
    page.type("v", Keys.TAB, Keys.TAB, Keys.RIGHT);
    assertThat(page.text()).contains("B: [300, 0]", "C: [300, 100]");
  }

  /** The box is 300 by 100 under 5 kN m, and twists 0.9413 deg/m of the 1 that it may. */
  @Test
  void aSliderEditsItsParameterAndTurnsTheVerdict() throws IOException {
    String box = example("box-sweep");
    open(box);
    page.find("#parameter-2").sendKeys(Keys.LEFT, Keys.LEFT, Keys.LEFT, Keys.LEFT);
    page.settle();
    assertThat(page.text()).isEqualTo(box.replace("t: 2.5}", "t: 2.3}"));
    assertThat(page.says("#verdict")).startsWith("A limit is exceeded: rate of twist");
    page.type(Keys.HOME, Keys.END);
    assertThat(page.text()).isEqualTo(box.replace("t: 2.5}", "t: 5}"));
  }

  @Test
  void keysCompleteAndGapsAreMarked() throws IOException {
    open(Fixtures.walls("{path: [[0, 0], [200, 0], [200, 100], [0, 100], [0, 3]]}") + "# end");
    assertThat(page.says("#problems")).startsWith("Warning (near-gap), line 5");
    page.select("# end");
    page.type("loads: {tor");
    page.await(() -> page.says("body").contains("Anticlockwise"));
    page.type(Keys.ENTER, "1 N*m}");
    assertThat(page.text()).endsWith("loads: {torque: 1 N*m}");
    assertThat(page.figureWords()).contains("gap, left open", "Shear stress");
  }

  @Test
  void unsavedTextSurvivesAReloadAndAChangeOnDiskIsAskedAbout() throws IOException {
    String box = example("wing-box");
    open(box);
    page.select("Two-cell");
    page.type("My");
    Files.writeString(file, box + "# theirs\n");
    page.driver.navigate().refresh();
    page.settle();
    String mine = box.replace("Two-cell", "My");
    assertThat(page.text()).isEqualTo(mine);
    page.press("#undo");
    assertThat(page.text()).isEqualTo(box);
    page.press("#redo");
    for (String answer : List.of("", "overwrite")) {
      page.press("#save");
      page.await(() -> page.find("#conflict").isDisplayed());
      assertThat(file).content().contains("# theirs");
      page.press("#conflict [value='" + answer + "']");
    }
    page.await(() -> page.says("#status").equals("Saved"));
    assertThat(file).hasContent(mine);
    Files.writeString(file, box);
    page.await(() -> page.text().equals(box));
  }

  @Test
  void examplesCasesPlotsAndImportsAreShown() throws IOException {
    open(null);
    page.press("#examples");
    page.await(() -> page.find("#gallery").isDisplayed());
    page.press("[value=three-cell-wing]");
    page.await(() -> page.says("#verdict").contains("pull-up"));
    page.press("#case [value=roll]");
    page.press("#plot [value=problem]");
    assertThat(page.figureWords()).contains("T = 5000 N·m", "t = 2.5");
    Path drawing =
        Files.write(downloads.resolve("plate.dxf"), DxfFiles.text(DxfFiles.of("", DxfFiles.PLATE)));
    page.find("#picker").sendKeys(drawing.toString());
    page.await(() -> page.says("#results").contains("area 6000 mm²"));
    assertThat(folder.resolve("plate.dxf")).hasSameBinaryContentAs(drawing);
    Files.write(
        folder.resolve("plate.dxf"),
        DxfFiles.text(DxfFiles.of("", DxfFiles.PLATE.replace("100", "50"))));
    page.await(() -> page.says("#results").contains("area 3000 mm²"));
  }

  @Test
  void aSlowSolveShowsNoOldVerdictAndGivesWayToANewerEdit() throws IOException {
    open(
        Large.grid(200, 200, false).replace("20 kN", "2 N").replace("5 kN*m", "5 N*m")
            + "limits: {shear_stress: 90 MPa}\n");
    assertThat(page.says("#verdict")).startsWith("All limits are met");
    page.driver.executeScript(
        "window.said = []; const v = document.querySelector('#verdict'); new MutationObserver(() =>"
            + " said.push(v.textContent)).observe(v, {childList: true})");
    page.select("90 MPa");
    page.type(Keys.LEFT);
    page.actions().sendKeys("8").perform();
    page.await(() -> page.driver.executeScript("return said.length > 0").equals(true));
    page.type(Keys.LEFT, "0.00000");
    assertThat(page.says("#verdict")).startsWith("A limit is exceeded");
    assertThat(String.valueOf(page.driver.executeScript("return said[0]"))).isEqualTo("Solving…");
  }

  @Test
  void theUsersWordsStayText() throws IOException {
    String tag = "\"<img src=x id=hit>'\"";
    open(
        "title: "
            + tag
            + "\nunits: mm\nsection:\n  thickness: 2\n  nodes: {"
            + tag
            + ": [0, 0]}\n  walls: [{name: "
            + tag
            + ", path: ["
            + tag
            + ", [200, 0], [200, 100], "
            + tag
            + "]}]\nloads: [{name: "
            + tag
            + ", torque: 2 kN*m}, {name: b}]\nlimits: {shear_stress: 9 MPa}\n");
    page.click(100, 0);
    assertThat(
            List.of(
                page.says("#verdict"),
                page.says("#results"),
                page.says("#fields"),
                page.says("#case")))
        .allMatch(words -> words.contains("<img src=x"));
    page.select("limits");
    page.type(tag);
    assertThat(page.says("#problems")).contains("<img src=x");
    assertThat(page.driver.findElements(By.id("hit"))).isEmpty();
  }

  @Test
  void anEditStaysOnItsLoadCaseWhenAnotherBecomesTheWorst() throws IOException {
    String box =
        Fixtures.walls(Fixtures.BOX)
            + "loads:\n"
            + "  - {name: a, shear_y: 10 kN, shear_at: [170, 50]}\n"
            + "  - {name: b, shear_y: 10 kN, shear_at: [20, 50]}\n";
    open(box);
    page.click(20, 50);
    for (int i = 0; i < 6; i++) page.type(Keys.RIGHT);
    assertThat(page.text()).isEqualTo(box.replace("[20, 50]", "[50, 50]"));
  }

  @Test
  void aFieldThatIsLeftForAnotherWallStillEditsItsOwn() throws IOException {
    String box = example("wing-box");
    open(box);
    page.click(0, 25);
    page.type(Keys.ENTER, "5");
    page.click(150, 0);
    assertThat(page.text()).isEqualTo(box.replace("thickness: 4", "thickness: 5"));
  }

  @Test
  void anAirfoilCanBeDroppedOnThePage() throws IOException {
    open(null);
    page.driver.executeScript(
        "const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File([arguments[0]],"
            + " 'kite.dat')); document.querySelector('.CodeMirror').dispatchEvent(new"
            + " DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}))",
        EditorTest.AIRFOIL);
    page.await(() -> page.says("#verdict").contains("airfoil from kite.dat with 2 cells"));
    assertThat(folder.resolve("kite.dat")).hasContent(EditorTest.AIRFOIL);
  }

  @Test
  void theChosenPartIsNeverSwappedForAnother() throws IOException {
    String box =
        Fixtures.ALUMINIUM
            + "section:\n"
            + "  thickness: 2\n"
            + "  nodes: {A: [0, 0], B: [300, 0], C: [300, 100], D: [0, 100]}\n"
            + "  walls:\n"
            + "    - {path: [A, B]}\n"
            + "    - {path: [C, D]}\n"
            + "    - {path: [D, A]}\n";
    open(box);
    page.drag(300, 100, 300, 0);
    page.type(Keys.RIGHT);
    assertThat(page.text())
        .isEqualTo(box.replace("[300, 0]", "[305, 0]").replace("[300, 100]", "[305, 0]"));
    page.control("z");
    page.control("z");
    page.click(150, 0);
    page.type(Keys.DELETE);
    page.click(150, 100);
    page.control("z");
    page.type(Keys.DELETE);
    assertThat(page.text()).isEqualTo(box);
  }

  /** The lip is 2 pixels long until the view closes on it. */
  @Test
  void aSmallPartIsReachedByZoomingAndPanning() throws IOException {
    String channel =
        Fixtures.walls("{path: [[1000, 0], [0, 0], [0, 400], [1000, 400], [1000, 396]]}");
    open(channel);
    page.click(1000, 400);
    page.type("+".repeat(9));
    assertThat(page.figureWords()).contains("out of view");
    page.drag(980, 395, 970, 393);
    page.type(Keys.RIGHT);
    assertThat(page.text()).isEqualTo(channel);
    page.find("#grid").sendKeys("1");
    page.drag(1000, 396, 1000, 393);
    assertThat(page.text()).isEqualTo(channel.replace("396", "393"));

    // Typing keeps the view, and so the scale that the axes give.
    page.select("393");
    page.type("394");
    page.drag(1000, 394, 998, 394);
    assertThat(page.text()).isEqualTo(channel.replace("[1000, 396]", "[998, 394]"));
    page.press("#fit");
    assertThat(page.figureWords()).doesNotContain("out of view");
    page.press("#closer");
    page.select("mm");
    page.type("cm");
    assertThat(page.figureWords()).contains("x (cm)").doesNotContain("out of view");
  }

  @Test
  void aBeamThatIsTypedOverACloseViewIsShownWhole() throws IOException {
    open(example("wing-box"));
    page.press("#closer");
    page.press("#closer");
    page.driver.executeScript(
        "document.querySelector('.CodeMirror').CodeMirror.setValue(arguments[0])",
        example("crane-beam"));
    page.settle();
    page.press("#plot option:last-child");
    assertThat(page.figureWords()).contains("x (mm)").doesNotContain("out of view");
  }

  @Test
  void aWallsValuesGoWhenTheyAreOutOfDate() throws IOException {
    open(example("wing-box"));
    page.select("2.5 kN");
    page.at(page.actions(), 150, 0).perform();
    assertThat(page.find("#tip").isDisplayed()).isTrue();
    page.type("5 kN");
    assertThat(page.find("#tip").isDisplayed()).isFalse();
  }

  @Test
  void clicksThatOutrunTheServerDrawTheSameWalls() throws IOException {
    open(null);
    Actions clicks = page.actions();
    for (int[] at :
        new int[][] {
          {0, 0}, {300, 0}, {300, 100}, {0, 100}, {0, 0}, {100, 0}, {100, 100}, {200, 0}, {200, 100}
        }) {
      page.at(clicks, at[0], at[1]).click();
    }
    clicks.perform();
    page.settle();
    assertThat(page.says("#verdict")).contains("3 cells and 10 walls");
  }
}

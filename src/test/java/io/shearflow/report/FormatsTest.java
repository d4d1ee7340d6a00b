package io.shearflow.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.shearflow.Analysis;
import io.shearflow.Fixtures;
import io.shearflow.Shearflow;
import io.shearflow.bench.Large;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The written files, read back by the programs that users open them with. */
class FormatsTest {
  private static final String AWKWARD = "<b>R&D</b> 50% $x_1^2$ \\end{document} #{a} ~ é τ ≤ 翼";

  @TempDir Path folder;

  private static Analysis awkward() {
    return Shearflow.parse(
            Fixtures.walls(Fixtures.BOX, "{name: '[" + AWKWARD + "', path: [[50, 0], [50, 100]]}")
                + "title: '"
                + AWKWARD
                + "'\nloads: [{name: '"
                + AWKWARD
                + "', torque: 1 kN*m}, {shear_y: 1 kN}]")
        .analyse();
  }

  private static Analysis example(String name) {
    return Shearflow.load(Path.of("sections", name + ".yaml")).analyse();
  }

  private Path write(Analysis analysis, String name) throws IOException {
    analysis.writeReport(folder.resolve(name));
    return folder.resolve(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"html", "pdf", "tex", "svg", "png"})
  void theSameInputGivesTheSameBytes(String format) throws IOException {
    assertThat(write(example("three-cell-wing"), "one/report." + format))
        .hasSameBinaryContentAs(write(example("three-cell-wing"), "two/report." + format));
    for (String beside : folder.resolve("one").toFile().list()) {
      assertThat(folder.resolve("one").resolve(beside))
          .hasSameBinaryContentAs(folder.resolve("two").resolve(beside));
    }
  }

  @Test
  void everyExampleHasAReportThatNeedsNoNetwork() throws IOException {
    for (Path file : Fixtures.examples()) {
      String html = Files.readString(write(Shearflow.load(file).analyse(), "report.html"));
      assertThat(html)
          .contains("<svg", "<use ")
          .doesNotContain("http", "src=", "<img", "NaN", "null");
    }
  }

  @Test
  void figuresAreWellFormed() throws Exception {
    assertThat(
            javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(write(awkward(), "main.svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("R&D", "Shear stress τ (MPa)");
    assertThat(ImageIO.read(write(awkward(), "main.png").toFile()).getWidth()).isEqualTo(1800);
  }

  @Test
  void theBrowserShowsTextAsTextAndAWallsValuesAndFitsAPhone() throws Exception {
    String probe =
        """
        <script>
        const walls = document.querySelector("figure").querySelectorAll(".wall");
        walls[walls.length - 1].dispatchEvent(new PointerEvent("pointermove", {clientX: 50, clientY: 50}));
        document.body.style.width = "360px";
        const drawn = [...document.querySelectorAll(".equation use")].every((glyph) => glyph.getBBox().width > 0);
        document.body.textContent = [document.querySelector("h1").childElementCount, tip.hidden, tip.textContent, document.body.scrollWidth, drawn].join("|");
        </script></body>\
        """;
    Path page = write(awkward(), "report.html");
    Files.writeString(page, Files.readString(page).replace("</body>", probe));
    List<String> command =
        new ArrayList<>(List.of("chromium", "--dump-dom", page.toUri().toString()));
    command.addAll(1, Fixtures.chromiumFlags(folder.resolve("profile")));
    assertThat(Fixtures.tool(folder, command.toArray(String[]::new)))
        .containsPattern(
            "<body[^>]*>0\\|false\\|\\[&lt;b&gt;R&amp;D.*q = .* N/mm, τ = .* MPa\\|360\\|true");
  }

  @Test
  void thePdfIsSearchableNumberedAndAllVectors() throws Exception {
    write(awkward(), "report.pdf");
    String text =
        Fixtures.tool(folder, "pdftotext", "-enc", "UTF-8", "report.pdf", "-")
            .replaceAll("\\s+", " ");
    assertThat(text)
        .contains(
            AWKWARD.replace("翼", "[U+7FFC]"), "Page 1", "Page 5", "Shear stress τ (MPa)", "mm⁴");
    assertThat(Fixtures.tool(folder, "pdfimages", "-list", "report.pdf").lines()).hasSize(2);
    assertThat(Fixtures.tool(folder, "pdffonts", "report.pdf").lines().skip(2))
        .isNotEmpty()
        .allMatch(font -> font.contains("DejaVu") && font.contains("yes yes yes"));
  }

  @Test
  void aLongTableRepeatsItsHeaderOnTheNextPage() throws Exception {
    write(Shearflow.parse(Large.grid(19, 1, true)).analyse(), "long.pdf");
    assertThat(Fixtures.tool(folder, "pdftotext", "-layout", "long.pdf", "-"))
        .containsPattern("\\f\\s*(Wall +From|Node +x|Wall +Positive)");
  }

  @Test
  void theReportsOwnWordsHaveEveryGlyph() throws Exception {
    for (Path file : Fixtures.examples()) {
      Analysis analysis = Shearflow.load(file).analyse();
      assertThat(Files.readString(write(analysis, "own.tex")))
          .as(file.toString())
          .matches("\\p{ASCII}*")
          .doesNotContain("[U+");
      write(analysis, "own.pdf");
      assertThat(Fixtures.tool(folder, "pdftotext", "own.pdf", "-"))
          .as(file.toString())
          .doesNotContain("[U+");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "three-cell-wing",
        "idealised-wing",
        "fixed-shaft",
        "past-yield",
        "rectangular-bar"
      })
  void plainPdflatexCompilesIt(String name) throws Exception {
    Files.move(
        write(name.isEmpty() ? awkward() : example(name), "my #1 report.tex"),
        folder.resolve("report.tex"));
    assertThat(
            Fixtures.tool(
                folder,
                "pdflatex",
                "-interaction=nonstopmode",
                "-halt-on-error",
                "-no-shell-escape",
                "report.tex"))
        .contains("Output written")
        .doesNotContain("Overfull", "Missing character");
    assertThat(Fixtures.tool(folder, "pdftotext", "report.pdf", "-"))
        .contains("Working", name.isEmpty() ? "\\end{document}" : "Figure 1");
  }
}

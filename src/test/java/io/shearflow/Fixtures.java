package io.shearflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.shearflow.api.CaseResult;
import io.shearflow.api.Diagnostic;
import io.shearflow.api.Point;
import io.shearflow.api.ProblemException;
import io.shearflow.api.Result;
import io.shearflow.api.SectionResult;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What the tests share. */
public final class Fixtures {
  public static final ObjectMapper JSON = new ObjectMapper();
  public static final String ALUMINIUM = "units: mm\nmaterial: {E: 70 GPa, G: 27 GPa}\n";
  public static final String BOX = "{path: [[0, 0], [200, 0], [200, 100], [0, 100], [0, 0]]}";

  /** Bredt's 4A²t/s for {@link #BOX} at 2 mm, in m⁴. */
  public static final double BOX_J = 4 * 20000.0 * 20000 * 2 / 600 * 1e-12;

  private Fixtures() {}

  public static Result solve(String yaml) {
    return Shearflow.parse(yaml).analyse().result();
  }

  public static CaseResult firstCase(String yaml) {
    return solve(yaml).cases().get(0);
  }

  /** Of an aluminium section, in mm. */
  public static SectionResult sectionOf(String section) {
    return solve(ALUMINIUM + "section: " + section).section();
  }

  /** A problem of 2 mm aluminium walls. */
  public static String walls(String... walls) {
    return ALUMINIUM + "section:\n  thickness: 2\n  walls: [" + String.join(", ", walls) + "]\n";
  }

  public static List<String> codes(Result result) {
    return result.warnings().stream().map(Diagnostic::code).toList();
  }

  /** The message with which a problem is refused. */
  public static String refusal(String yaml) {
    try {
      solve(yaml);
    } catch (ProblemException refused) {
      return refused.getMessage();
    }
    throw new AssertionError("not refused:\n" + yaml);
  }

  public static void assertClose(double actual, double expected) {
    assertClose(actual, expected, Math.abs(expected));
  }

  /** To 1e-9 of the scale. */
  public static void assertClose(double actual, double expected, double scale) {
    assertThat(actual).isCloseTo(expected, within(1e-9 * scale));
  }

  public static void assertClose(Point actual, Point expected, double scale) {
    assertClose(actual.x(), expected.x(), scale);
    assertClose(actual.y(), expected.y(), scale);
  }

  public static List<Path> files(String folder, String extension) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(folder))) {
      return all.filter(path -> path.toString().endsWith(extension)).sorted().toList();
    }
  }

  public static List<Path> examples() throws IOException {
    return files("sections", ".yaml");
  }

  /** A list is entered by index or by name, and "#" is its length. */
  public static JsonNode lookUp(JsonNode root, String path) {
    JsonNode node = root;
    for (String step : path.split("/")) {
      if (step.equals("#")) return JSON.valueToTree(node.size());
      node =
          !node.isArray()
              ? node.get(step)
              : step.matches("\\d+")
                  ? node.get(Integer.parseInt(step))
                  : node.valueStream()
                      .filter(item -> item.path("name").asText().equals(step))
                      .findFirst()
                      .orElse(null);
      assertThat(node).as(path).isNotNull();
    }
    return node;
  }

  /**
   * Where a program is. If it is not installed the test is skipped, and says so, unless
   * SHEARFLOW_REQUIRE_TOOLS is set.
   */
  public static Path installed(String program) {
    Path found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(place -> Path.of(place, program))
            .filter(Files::isExecutable)
            .findFirst()
            .orElse(null);
    if (found == null && System.getenv("SHEARFLOW_REQUIRE_TOOLS") == null) {
      System.err.println("Skipping a test that needs " + program + ", which is not installed.");
      Assumptions.abort(program + " is not installed");
    }
    assertThat(found).as(program).isNotNull();
    return found;
  }

  /** What Chromium needs to run with no display and no network. */
  public static List<String> chromiumFlags(Path profile) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + profile));
    if ("root".equals(System.getProperty("user.name"))) flags.add("--no-sandbox");
    return flags;
  }

  /** Runs a program that is {@link #installed}, and gives what it printed. */
  public static String tool(Path folder, String... command) throws Exception {
    installed(command[0]);
    Path out = folder.resolve("tool.out");
    Path err = folder.resolve("tool.err");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    process.getOutputStream().close();
    boolean ended = process.waitFor(3, TimeUnit.MINUTES);
    process.destroyForcibly();
    String printed = new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
    assertThat(ended && process.exitValue() == 0)
        .as("%s: %s%s", command[0], printed, Files.readString(err, StandardCharsets.ISO_8859_1))
        .isTrue();
    return printed;
  }

  /**
   * No number of a result object is a remnant of round-off. Second moments are small in SI, and a
   * margin is a difference.
   */
  public static void assertNoRoundOff(String json, String problem) throws IOException {
    try (JsonParser parser = JSON.createParser(json)) {
      String key = "";
      while (parser.nextToken() != null) {
        if (parser.currentToken() == JsonToken.FIELD_NAME) key = parser.currentName();
        if (!parser.currentToken().isNumeric()
            || parser.getDoubleValue() == 0
            || key.equals("margin")) {
          continue;
        }
        double least =
            key.matches("Cw|[IJ].*")
                ? 1e-22
                : key.matches("sigma|tau|q.*|max|min|principal|.*stress") ? 1e-4 : 1e-12;
        assertThat(Math.abs(parser.getDoubleValue()))
            .as("%s of %s", key, problem)
            .isGreaterThan(least);
      }
    }
  }
}

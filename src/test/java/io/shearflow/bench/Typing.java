package io.shearflow.bench;

import io.shearflow.editor.Browser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.openqa.selenium.interactions.Actions;

/** Times the editor in Chromium: from a key to the frame that shows its results. */
public final class Typing {
  private static final int KEYS = 21;

  /** A task that is queued in an animation frame runs once that frame is drawn. */
  private static final String CLOCK =
      """
      window.times = [];
      let pressed;
      addEventListener('keydown', event => pressed = event.timeStamp, true);
      new MutationObserver(() => requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - pressed))))
        .observe(document.querySelector('#results'), {childList: true});
      """;

  private Typing() {}

  /** In seconds, for each of the first keys typed into the wing box by a new editor. */
  private static double[] run(Path folder) throws Exception {
    Process editor =
        new ProcessBuilder("./shearflow", "edit", "sections/wing-box.yaml", "--no-open")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (Browser page =
        new Browser(Files.createTempDirectory(folder.toAbsolutePath(), "browser"))) {
      page.open(editor.inputReader().readLine());
      page.driver.executeScript(CLOCK);
      page.select("5 kN*m");
      page.type(org.openqa.selenium.Keys.LEFT);
      for (int i = 0; i < KEYS; i++) {
        Thread.sleep(400);
        new Actions(page.driver)
            .sendKeys(i % 2 == 0 ? "7" : org.openqa.selenium.Keys.BACK_SPACE)
            .perform();
      }
      Thread.sleep(400);
      List<?> times = (List<?>) page.driver.executeScript("return times");
      if (times.size() != KEYS) {
        throw new IllegalStateException("redrawn " + times.size() + " times");
      }
      return times.stream().mapToDouble(time -> ((Number) time).doubleValue() / 1000).toArray();
    } finally {
      editor.destroy();
    }
  }

  public static void main(String[] args) throws Exception {
    double[] times =
        Arrays.stream(run(Files.createDirectories(Path.of("target", "benchmark"))))
            .sorted()
            .toArray();
    double median = times[KEYS / 2];
    System.out.printf(
        Locale.ROOT,
        "| `edit`, the wing box, from a key to the new picture | %.3f (slowest %.3f) | | 0.1 s: %s"
            + " |%n",
        median,
        times[KEYS - 1],
        median <= 0.1 ? "met" : "**missed**");
  }
}

package io.shearflow.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.shearflow.Fixtures;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/**
 * The editor's page in headless Chromium, worked by the pointer and the keys. Positions are in the
 * units of the figure's axes.
 */
public final class Browser implements AutoCloseable {
  /** Reads the axes as a person would, so that it shares nothing with the page's own transform. */
  private static final String LOCATE =
      """
      const ticks = [...document.querySelectorAll('#figure text[fill="#5f6b76"]')]
        .map(e => ({value: Number(e.textContent.replace('−', '-')), box: e.getBoundingClientRect(), left: e.getAttribute('x') < 76}))
        .filter(t => !Number.isNaN(t.value));
      const foot = Math.max(...ticks.map(t => t.box.y));
      const along = (list, value, at) =>
        at(list[0].box) + (value - list[0].value) * (at(list.at(-1).box) - at(list[0].box)) / (list.at(-1).value - list[0].value);
      return [along(ticks.filter(t => t.box.y === foot), arguments[0], b => b.x + b.width / 2),
        along(ticks.filter(t => t.left && t.box.y < foot), arguments[1], b => b.y + b.height / 2)].map(Math.round);
      """;

  public final ChromeDriver driver;

  /** Downloads land in the folder. */
  public Browser(Path folder) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Fixtures.installed("chromium").toFile())
            .addArguments(Fixtures.chromiumFlags(folder.resolve("profile")))
            .addArguments("--window-size=1366,950");
    options.setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    // Selenium warns when it has no bindings for this Chromium's debugging protocol, which is not
    // used here.
    QUIET.setLevel(java.util.logging.Level.SEVERE);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Fixtures.installed("chromedriver").toFile())
                .build(),
            options);
  }

  private static final java.util.logging.Logger QUIET =
      java.util.logging.Logger.getLogger("org.openqa.selenium");

  public void open(String address) {
    driver.get(address);
    settle();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** What an element says, on one line. */
  String says(String selector) {
    return String.valueOf(
            driver.executeScript("return document.querySelector(arguments[0]).innerText", selector))
        .replaceAll("\\s+", " ")
        .strip();
  }

  String figureWords() {
    return find("#figure").getDomProperty("textContent");
  }

  String text() {
    return (String)
        driver.executeScript("return document.querySelector('.CodeMirror').CodeMirror.getValue()");
  }

  void await(BooleanSupplier condition) {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    while (!condition.getAsBoolean()) {
      assertThat(end - System.nanoTime())
          .as(() -> "waiting on a page that says: " + says("body"))
          .isPositive();
      java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
    }
  }

  /** Waits until every gesture is in the text, and the text is solved. */
  public void settle() {
    await(
        () ->
            Boolean.TRUE.equals(
                driver.executeScript(
                    "return import('./edits.js').then(edits => edits.isSettled() &&"
                        + " !document.body.matches('.busy'))")));
  }

  Actions at(Actions actions, double x, double y) {
    List<?> place = (List<?>) driver.executeScript(LOCATE, x, y);
    return actions.moveToLocation(
        ((Number) place.get(0)).intValue(), ((Number) place.get(1)).intValue());
  }

  Actions actions() {
    return new Actions(driver, Duration.ZERO);
  }

  void click(double x, double y) {
    at(actions(), x, y).click().perform();
    settle();
  }

  void drag(double x, double y, double toX, double toY) {
    at(at(at(actions(), x, y).clickAndHold(), (x + toX) / 2, (y + toY) / 2), toX, toY)
        .release()
        .perform();
    settle();
  }

  void press(String selector) {
    find(selector).click();
    settle();
  }

  public void type(CharSequence... keys) {
    actions().sendKeys(keys).perform();
    settle();
  }

  void control(CharSequence key) {
    actions()
        .keyDown(org.openqa.selenium.Keys.CONTROL)
        .sendKeys(key)
        .keyUp(org.openqa.selenium.Keys.CONTROL)
        .perform();
    settle();
  }

  /** Selects the first match in the text, so that typing replaces it. */
  public void select(String words) {
    int from = text().indexOf(words);
    assertThat(from).as(words).isNotNegative();
    driver.executeScript(
        "const text = document.querySelector('.CodeMirror').CodeMirror; text.focus();"
            + " text.setSelection(text.posFromIndex(arguments[0]),"
            + " text.posFromIndex(arguments[1]))",
        from,
        from + words.length());
  }

  /**
   * Script errors and breaches of the page's policy, since they were last asked for. A refused
   * request is neither.
   */
  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(entry -> entry.getMessage())
        .filter(message -> !message.contains("Failed to load resource"))
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}

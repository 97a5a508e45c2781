package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A real Chromium, driven as a user drives it. Elements are named by id, or by CSS selector. */
final class Browser implements AutoCloseable {

  static final int DESKTOP = 1366;
  static final int TABLET = 768;

  static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final Path SCREENSHOTS = Path.of("target", "screenshots");

  /** An answer that redirects empties the Ajax queue before the next page starts to load. */
  private static final String IDLE =
      """
      window.onbeforeunload ??= () => { window.leaving = true; };
      return document.readyState === 'complete' && !window.leaving
          && (!window.PrimeFaces || PrimeFaces.ajax.Queue.isEmpty());
      """;

  /** A button stays dimmed for a moment after its answer, and then fades back. */
  private static final String AT_REST =
      """
      return !document.querySelector('.ui-state-loading')
          && !document.getAnimations().some(running => running instanceof CSSTransition);
      """;

  private final ChromeDriver driver;
  private final URI server;
  private int clicks;

  /** Skips the test where there is no browser, except in CI, where that fails. */
  Browser(URI server, String language) {
    this.server = server;
    Optional<File> chromium = find("CHROME_BIN", "chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = find("CHROMEDRIVER_BIN", "chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String why =
          "Put chromium and chromedriver on the PATH, or set CHROME_BIN and CHROMEDRIVER_BIN";
      if ("true".equals(System.getenv("CI"))) {
        fail(why);
      }
      System.out.println("A browser test is skipped. " + why);
      abort(why);
    }
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE " + server.getHost(),
                "--accept-lang=" + language);
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
            options);
    driver.manage().timeouts().scriptTimeout(PATIENCE);
    resize(DESKTOP);
  }

  void open(String address) {
    driver.get(server.resolve(address).toString());
    settle();
  }

  void back() {
    driver.navigate().back();
    settle();
  }

  void signIn(String username, String password) {
    forgetSession();
    open("/login");
    type("login:username", username);
    type("login:password", password + Keys.ENTER);
    await("session:signOut");
  }

  void forgetSession() {
    driver.manage().deleteCookieNamed("JSESSIONID");
  }

  void click(String element) {
    await(element).click();
    clicks++;
    settle();
  }

  void type(String field, String text) {
    WebElement input = await(field);
    // Not clear(), which leaves the field and so sends its Ajax call too early.
    input.sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
    settle();
  }

  /** Types into whatever has the focus, as a scanner or a keyboard user does. */
  void press(CharSequence... keys) {
    driver.switchTo().activeElement().sendKeys(keys);
    settle();
  }

  /** As {@link #press}, without waiting for the page, and with nothing done to the focus. */
  void scannerTypes(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Runs a script in each page from now on, before the page's own. */
  void beforeEachPage(String script) {
    driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
  }

  void awaitGone(String element) {
    until(() -> !has(element), element + " to go");
  }

  String focused() {
    return driver.switchTo().activeElement().getDomAttribute("id");
  }

  void select(String menu, String value) {
    new Select(await(menu)).selectByValue(value);
    clicks += 2;
    settle();
  }

  void selectText(String menu, String part) {
    new Select(await(menu)).selectByContainsVisibleText(part);
    clicks += 2;
    settle();
  }

  /** Counts as two clicks: one to open the chooser, and one to confirm it. */
  void chooseFiles(Path... files) {
    driver
        .findElement(By.id("files"))
        .sendKeys(String.join("\n", Stream.of(files).map(Path::toString).toList()));
    clicks += 2;
    await("preview:save");
    settle();
  }

  int clicks() {
    return clicks;
  }

  WebElement await(String element) {
    return until(
        () ->
            driver.findElements(by(element)).stream()
                .filter(WebElement::isDisplayed)
                .findFirst()
                .orElse(null),
        element);
  }

  void awaitText(String element, String text) {
    until(
        () -> texts(element).stream().anyMatch(found -> found.contains(text)),
        text + " in " + element);
  }

  String text(String element) {
    return await(element).getText();
  }

  List<String> texts(String element) {
    return driver.findElements(by(element)).stream().map(WebElement::getText).toList();
  }

  String value(String field) {
    return await(field).getDomProperty("value");
  }

  boolean has(String element) {
    return !driver.findElements(by(element)).isEmpty();
  }

  /** The path and query. */
  String address() {
    return driver.getCurrentUrl().substring(server.toString().length() - 1);
  }

  /** The id in the address. */
  long recordId() {
    return Long.parseLong(address().replaceFirst(".*[?&]id=(\\d+).*", "$1"));
  }

  /** What a link would download, as text. */
  String download(String link) {
    return (String)
        driver.executeAsyncScript(
            "fetch(arguments[0].href).then(r => r.text()).then(arguments[1])", await(link));
  }

  Object script(String script) {
    return driver.executeScript(script);
  }

  /** How many points each series of a chart on the page has. */
  List<Long> chartSeries(String within) {
    Object sizes =
        driver.executeScript(
            "return Chart.getChart(arguments[0].querySelector('canvas')).data.datasets.map(s => s.data.length)",
            await(within));
    return ((List<?>) sizes).stream().map(Long.class::cast).toList();
  }

  /** Clicks a point of a chart's first series. */
  void clickChartPoint(String within, int index) {
    WebElement canvas = await(within).findElement(By.tagName("canvas"));
    List<?> offset =
        (List<?>)
            driver.executeScript(
                """
            const canvas = arguments[0], chart = Chart.getChart(canvas);
            canvas.scrollIntoView({block: 'center', behavior: 'instant'});
            chart.stop();
            chart.update('none');
            const point = chart.getDatasetMeta(0).data[arguments[1]];
            return [point.x - chart.width / 2, point.y - chart.height / 2].map(Math.round);""",
                canvas,
                index);
    new Actions(driver)
        .moveToElement(
            canvas, ((Number) offset.get(0)).intValue(), ((Number) offset.get(1)).intValue())
        .click()
        .perform();
    settle();
  }

  void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of(
            "width",
            width,
            "height",
            width == DESKTOP ? 768 : 1024,
            "deviceScaleFactor",
            1,
            "mobile",
            false));
  }

  void screenshot(String name) {
    try {
      Files.createDirectories(SCREENSHOTS);
      Files.write(SCREENSHOTS.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The errors logged since the last call, a blocked call to an outside host among them. */
  List<String> consoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  void assertAccessible() {
    until(() -> driver.executeScript(AT_REST), "the buttons to come to rest");
    driver.executeScript(axe());
    Object violations =
        driver.executeAsyncScript(
            """
            axe.run({resultTypes: ['violations']}).then(result => arguments[0](result.violations
                .filter(v => v.impact === 'serious' || v.impact === 'critical')
                .map(v => v.id + ': ' + v.nodes[0].html)));
            """);
    assertThat((List<?>) violations).as("Serious violations on %s", address()).isEmpty();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private void settle() {
    until(() -> driver.executeScript(IDLE), "the page to settle");
  }

  private <T> T until(Supplier<T> condition, String what) {
    try {
      return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
          .ignoring(WebDriverException.class)
          .until(unused -> condition.get());
    } catch (TimeoutException e) {
      screenshot("failure");
      return fail(
          "Waited for " + what + " on " + address() + ", which says: " + texts("notices"), e);
    }
  }

  private static By by(String element) {
    return element.matches("[\\w:]+") ? By.id(element) : By.cssSelector(element);
  }

  private static String axe() {
    try (InputStream in = Browser.class.getResourceAsStream("/axe.min.js")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<File> find(String variable, String... names) {
    Stream<File> onPath =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)));
    return Stream.concat(Stream.ofNullable(System.getenv(variable)).map(File::new), onPath)
        .filter(File::canExecute)
        .findFirst();
  }
}

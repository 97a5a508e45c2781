package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchfit.Cases;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.Shop;
import org.matchfit.testing.Wait;
import org.openqa.selenium.Keys;

/** The whole job, from a new account to finding the approved plan again. */
class MainJobIT extends BrowserCase {

  @TempDir Path folder;

  private final String mark = ApiClient.unique("job");
  private final String inspector = ApiClient.unique("inspector");

  @Test
  void fromTwoFilesToAnApprovedPlan() throws IOException {
    getAnAccount();
    uploadLots();
    defineSpecification();
    watchAndCancelASearch();
    long run = compareASearchWithTheOptimum();
    long plan = submitAPlan();
    approve(plan);
    findItAgain(run, plan);
  }

  @Test
  void twoFilesBecomeASubmittedPlanInTenClicks() throws IOException {
    quality().postSpec(Cases.text("aero-151", "spec.json"));
    signInAs("quality");

    browser.click("upload");
    browser.chooseFiles(file("cylinder"), file("piston"));
    browser.click("preview:save");
    browser.click("newRun");
    browser.click("run:start");
    browser.click("front:makePlan");
    browser.click("step:submit");

    assertThat(browser.text(".heading .status")).isEqualTo("Submitted");
    assertThat(browser.text(".tiles")).contains("136 / 151", mark);
    assertThat(browser.clicks()).isLessThanOrEqualTo(10);
  }

  @Test
  void theSupervisorIsToldOfPartsOutsideTheirOwnLimits() {
    long cylinders = Shop.lot("bore", Shop.CYLINDERS, "upper.bore", "80.300");
    long plan = Shop.of(Shop.LIMITS, cylinders, Shop.lot("skirt", Shop.PISTONS)).plan();

    signInAs("supervisor");
    browser.open("/plan?id=" + quality().submit(plan));

    assertThat(browser.texts(".note.warn"))
        .anySatisfy(note -> assertThat(note).contains("1 part of", "part limits: C3."));
    browser.screenshot("plan-with-parts-out-of-limits");
  }

  private void getAnAccount() {
    signInAs("admin");
    browser.open("/users");
    browser.type("account:username", inspector);
    browser.type("account:password", "first password");
    browser.click("account:roles:1");
    browser.click("account:create");
    assertThat(browser.text("notices")).contains(inspector + " is created");

    browser.signIn(inspector, "first password");
    browser.open("/account");
    browser.type("password:current", "first password");
    browser.type("password:wanted", "second password");
    browser.type("password:repeated", "second password" + Keys.ENTER);
    browser.awaitText("notices", "Your password is changed");
    browser.type("tokens:name", "gauge" + Keys.ENTER);
    assertThat(nobody().bearer(browser.text("secret")).read("users/me").getString("username"))
        .isEqualTo(inspector);
    browser.assertAccessible();
  }

  private void uploadLots() throws IOException {
    browser.open("/upload");
    browser.chooseFiles(
        Files.writeString(
            folder.resolve(mark + " typo.csv"), "serial,bore\nA1,79.512\nA2,79.4g8\n"));
    assertThat(browser.text(".note.bad")).contains("Row 3", "bore", "79.4g8");
    browser.click("preview:save");
    assertThat(browser.text("notices")).contains("cannot be saved");
    assertThat(quality().list("lots?search=" + mark)).isEmpty();
    browser.click("preview:lots:0:discard");

    browser.chooseFiles(file("cylinder"), file("piston"));
    browser.assertAccessible();
    browser.screenshot("upload-preview");
    browser.click("preview:save");
    browser.click("tbody tr:nth-child(2) a");
    assertThat(browser.text("main h1")).isEqualTo(mark + " cylinder");
    assertThat(browser.text("parts:table")).contains("C0001", "84.002", "1–10 / 151");
    assertThat(browser.chartSeries("spread").get(0)).isGreaterThan(10);
    browser.click("#parts th:nth-child(2)");
    assertThat(String.join(" ", browser.texts("#parts .ui-datatable tbody tr:first-child td")))
        .matches("C\\d+\\S* 83\\.\\d+ Available");
  }

  private void defineSpecification() {
    browser.open("/new-spec");
    browser.type("spec:name", mark);
    browser.type("spec:fits:0:lower", "0,14" + Keys.TAB);
    browser.awaitText("spec:fits:0:lower:fault", "0.14 is above the upper limit 0.130");
    browser.click("spec:save");
    assertThat(browser.text("notices")).contains("0.14 is above the upper limit 0.130");
    browser.type("spec:fits:0:lower", "0.110" + Keys.TAB);
    browser.awaitText(".formula", "bore − skirt is 0.11 to 0.13 mm");
    browser.type("spec:fits:0:target", "0.120");
    browser.type("spec:fits:0:edgeLoss", "1");
    browser.click("spec:save");
    browser.click("newRun");
  }

  private void watchAndCancelASearch() {
    assertThat(browser.await("advanced").getDomProperty("open")).isEqualTo("false");
    browser.select("run:solver", "IMPROVED");
    browser.click("#advanced summary");
    browser.type("run:generations", "100000000");
    browser.type("run:timeLimitSeconds", "600");
    browser.click("run:start");
    String page = browser.address();
    browser.open("/");
    browser.open(page);
    browser.awaitText("live:progress", "Running");
    Wait.until("the front to grow", Browser.PATIENCE, this::pointsDrawn, points -> points > 0);
    browser.assertAccessible();
    browser.screenshot("run-under-way");
    browser.click("live:cancel");
    browser.awaitText(".heading .status", "Cancelled");
  }

  private long pointsDrawn() {
    return (Long)
        browser.script(
            "return Chart.getChart(document.querySelector('canvas'))?.data.datasets[0].data.length ?? 0");
  }

  private long compareASearchWithTheOptimum() {
    browser.click("again");
    browser.click("#advanced summary");
    browser.type("run:generations", "");
    browser.type("run:seed", "7");
    browser.click("run:start");
    assertThat(browser.text("headline"))
        .contains("136 are possible, and the exact solver finds them");
    // The run's front, the proven front behind it, and the chosen point.
    assertThat(browser.chartSeries("front:picture")).hasSize(3).allMatch(points -> points > 0);
    return browser.recordId();
  }

  private long submitAPlan() {
    browser.click("again");
    browser.select("run:solver", "AUTO");
    browser.click("run:start");
    assertThat(browser.text("headline"))
        .isEqualTo("136 of 151 can be assembled; no plan can do better.");
    browser.click("front:table:1:pick");
    browser.click("front:makePlan");

    assertThat(browser.text(".tiles")).contains("135 / 151", "0.2887");
    assertThat(browser.text("#leftovers h2")).isEqualTo("Leftovers (32)");
    List<String> firstPair = browser.texts("#assemblies tbody tr:first-child a.part");
    List<String> csv = browser.download("csv").lines().toList();
    assertThat(csv).hasSize(136);
    assertThat(csv.get(1)).startsWith("1," + String.join(",", firstPair) + ",0.1");

    browser.click("step:submit");
    // The author is a supervisor too.
    assertThat(browser.text("main .attention")).contains("another supervisor must approve it");
    assertThat(browser.has("approval:approve")).isFalse();
    return browser.recordId();
  }

  private void approve(long plan) {
    signInAs("supervisor");
    browser.click(".menu a[href='/inbox']");
    browser.click("a[href='/plan?id=" + plan + "']");
    assertThat(browser.text("main .columns:not(.inner)"))
        .contains("In arrival order 83", "In sorted order 111", "1 fewer 134");
    browser.assertAccessible();
    browser.screenshot("plan-to-approve");
    browser.click("rejection:reject");
    assertThat(browser.text("notices")).contains("Reason is missing");
    browser.type("approval:password", "not the password" + Keys.ENTER);
    browser.awaitText("notices", "The password is wrong");
    browser.type("approval:password", DEMO_PASSWORD + Keys.ENTER);
    browser.awaitText(".heading .status", "Approved");
    assertThat(browser.text("signatures")).contains("Approved for assembly Demo supervisor");
  }

  private void findItAgain(long run, long plan) {
    signInAs("auditor");
    browser.open("/runs");
    browser.select("runs:status", "CANCELLED");
    browser.type("runs:search", mark);
    awaitOneRow("Cancelled");
    browser.open("/plans");
    browser.select("plans:status", "APPROVED");
    browser.type("plans:search", mark);
    awaitOneRow("Plan " + plan);

    browser.open("/run?id=" + run);
    browser.click("replays:replay");
    browser.awaitText("replays", "The result is identical");

    browser.open("/audit?subject=plan/" + plan);
    assertThat(browser.texts("tbody td:nth-child(4)"))
        .containsExactly("Plan approved", "Plan submitted", "Plan created");
    browser.click("check:verify");
    assertThat(browser.text("verdict")).startsWith("Intact");
  }

  private void awaitOneRow(String text) {
    Wait.until(
        "one row with " + text,
        Browser.PATIENCE,
        () -> (String) browser.script("return document.querySelector('tbody').innerText.trim()"),
        rows -> rows.lines().count() == 1 && rows.contains(text) && rows.contains(mark));
  }

  /** With serials of its own, or it would be questioned as a copy of other tests' lots. */
  private Path file(String component) throws IOException {
    return Files.writeString(
        folder.resolve(mark + " " + component + ".csv"),
        Cases.text("aero-151", component + ".csv").replaceAll("(?m)^[CP]\\d+", "$0-" + mark));
  }
}

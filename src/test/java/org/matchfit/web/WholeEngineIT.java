package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.EngineFiles;
import org.openqa.selenium.Keys;

/** Whole engines on the pages alone, from the gauge's files to a built unit. */
class WholeEngineIT extends BrowserCase {

  @TempDir Path folder;

  private final String mark = ApiClient.unique("E");
  private EngineFiles files;

  @Test
  void flatFour() throws IOException {
    open("flat-four");
    upload("/upload", "cylinder", "piston");
    specify("PISTON_AND_BORE", Map.of("1:upper", "1", "1:weight", "0"));
    long plan = approve(run("flat-four", "cylinder", "piston"));

    JsonObject engine = quality().read("plans/" + plan + "/assemblies/1");
    List<String> asked = build(plan);
    String third = engine.getJsonObject("parts").getJsonArray("piston").getString(2);
    assertThat(asked).hasSize(8).anyMatch(step -> step.contains("piston 3: " + third));
    browser.open("/search?serial=" + third);
    assertThat(browser.text("#main")).contains("Position\npiston 3", "Assembly 1 of plan " + plan);
  }

  @Test
  void mainBearings() throws IOException {
    open("main-bearings");
    upload("/upload", "block", "crank");
    upload("/upload?graded=true", "upper+lower");
    specify(
        "BEARING_SHELLS",
        Map.of(
            "0:lower",
            "0.024",
            "0:upper",
            "0.036",
            "1:lower",
            "-0.003",
            "1:upper",
            "0.006",
            "1:weight",
            "0"));
    long plan = approve(run("main-bearings", "block", "crank", "upper+lower", "upper+lower"));

    assertThat(build(plan)).hasSize(12);
    long shells = quality().list("lots?search=" + mark + "+upper").get(0).getInt("id");
    List<JsonObject> grades = quality().list("lots/" + shells + "/grades");
    int engines = quality().read("plans/" + plan).getInt("assemblies");
    assertThat(total(grades, "used")).isEqualTo(10);
    assertThat(total(grades, "reserved")).isEqualTo(10 * (engines - 1));
  }

  /** Under serials of its own, or the lots would be questioned as copies of other tests'. */
  private void open(String name) {
    EngineFiles shared = EngineFiles.ofCase(name);
    Map<String, String> lots = new TreeMap<>(shared.lots());
    lots.replaceAll((lot, csv) -> csv.replaceAll("(?m)^[A-Z]\\d+", "$0-" + mark));
    files = new EngineFiles(shared.specification(), lots);
    signInAs("quality");
  }

  private void upload(String page, String... lots) throws IOException {
    Path[] paths = new Path[lots.length];
    for (int i = 0; i < lots.length; i++) {
      paths[i] =
          Files.writeString(
              folder.resolve(mark + " " + lots[i] + ".csv"), files.lots().get(lots[i]));
    }
    browser.open(page);
    browser.chooseFiles(paths);
    browser.click("preview:save");
  }

  private void specify(String template, Map<String, String> fields) {
    browser.open("/new-spec");
    browser.click("[data-template=" + template + "]");
    new TreeMap<>(fields)
        .forEach((field, text) -> browser.type("spec:fits:" + field, text + Keys.TAB));
    browser.type("spec:name", mark);
    browser.click("spec:save");
    browser.click("newRun");
  }

  /** Gives the submitted plan. */
  private long run(String name, String... lots) {
    for (int i = 0; i < lots.length; i++) {
      browser.selectText("run:draws:" + i + ":lot", mark + " " + lots[i]);
    }
    browser.click("#advanced summary");
    browser.type("run:generations", "40");
    browser.type("run:seed", "1");
    browser.click("run:start");
    assertThat(browser.text("headline")).contains("can be assembled");
    browser.screenshot(name + "-run");
    browser.click("front:makePlan");
    browser.click("step:submit");
    long plan = browser.recordId();
    List<JsonObject> lines = quality().list("plans/" + plan + "/assemblies");
    assertThat(lines.size())
        .isGreaterThanOrEqualTo((int) Math.ceil(0.9 * EngineFiles.mostAssemblies(name)));
    files.check(lines);
    return plan;
  }

  private long approve(long plan) {
    signInAs("supervisor");
    browser.open("/plan?id=" + plan);
    browser.type("approval:password", DEMO_PASSWORD + Keys.ENTER);
    browser.awaitText(".heading .status", "Approved");
    return plan;
  }

  /** Scans the first engine's build sheet and then its parts, and gives what the station asked. */
  private List<String> build(long plan) {
    browser.open("/station");
    // This test scans the pieces of one grade faster than anyone could fit them.
    browser.script("station.REPEAT_MILLIS = 0");
    browser.press("PLAN-" + plan + "-1", Keys.ENTER);
    browser.await("next");
    List<String> asked = new ArrayList<>();
    while (browser.has("next") && asked.size() < 20) {
      asked.add(browser.text("next"));
      browser.press(browser.await("next").getDomAttribute("data-code"), Keys.ENTER);
    }
    browser.awaitText(".verdict.good", "is recorded");
    assertThat(quality().list("plans/" + plan + "/builds")).hasSize(1);
    return asked;
  }

  private static int total(List<JsonObject> grades, String field) {
    return grades.stream().mapToInt(grade -> grade.getInt(field)).sum();
  }
}

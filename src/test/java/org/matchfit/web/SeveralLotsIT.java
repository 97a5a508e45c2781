package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.Cases;
import org.matchfit.testing.ApiClient;
import org.openqa.selenium.Keys;

class SeveralLotsIT extends BrowserCase {

  @Test
  void theDemosBearingGoesFromThreeLotsToAnApprovedPlan() {
    long spec = idOf("specs?search=" + ApiClient.encode("Plain bearing (three lots)"));
    signInAs("quality");
    browser.open("/new-run?spec=" + spec);
    List<String> lots = List.of("Rods", "Journals", "Shells");
    for (int i = 0; i < lots.size(); i++) {
      String name = lots.get(i) + " (synthetic)";
      // The menu holds only the newest lots, and other tests may have added hundreds.
      if (browser.has("run:findLots")) {
        browser.type("run:findLots", name);
        browser.click("run:find");
      }
      long lot = idOf("lots?search=" + ApiClient.encode(name));
      browser.select("run:draws:" + i + ":lot", String.valueOf(lot));
    }
    browser.click("run:start");
    assertThat(browser.text("headline")).matches("1\\d\\d of 151 .*");
    assertThat(browser.text("#main")).contains("nsga2-hybrid");

    browser.click("front:makePlan");
    assertThat(browser.texts("#assemblies th"))
        .contains("rod", "journal", "shell", "oil clearance (mm)");
    assertThat(browser.texts("#assemblies tbody td:nth-child(5)"))
        .hasSize(10)
        .allMatch(value -> value.matches("0\\.03[0-6]"));
    browser.click("step:submit");
    String plan = browser.address();
    signInAs("supervisor");
    browser.open(plan);
    browser.type("approval:password", DEMO_PASSWORD + Keys.ENTER);
    browser.awaitText(".heading .status", "Approved");
  }

  @Test
  void theEditorAddsAComponentAndAFit() {
    signInAs("quality");
    browser.open("/new-spec");
    browser.click("spec:addComponent");
    browser.type("spec:components:2:component", "pin" + Keys.TAB);
    browser.click("spec:addFit");
    browser.type("spec:fits:1:fitName", "pin fit");
    browser.select("spec:fits:1:terms:0:of", "1");
    browser.type("spec:fits:1:terms:0:characteristic", "pinbore" + Keys.TAB);
    browser.select("spec:fits:1:terms:1:of", "2");
    browser.type("spec:fits:1:terms:1:characteristic", "radius" + Keys.TAB);
    browser.type("spec:fits:1:terms:1:factor", "-2" + Keys.TAB);
    browser.type("spec:fits:1:lower", "8" + Keys.TAB);
    browser.type("spec:fits:1:upper", "12" + Keys.TAB);
    browser.select("spec:fits:1:unit", "µm");
    browser.click("spec:fits:0:addTerm");
    browser.click("spec:fits:0:terms:2:removeTerm");
    browser.click("spec:save");

    assertThat(browser.texts("tbody tr"))
        .containsExactly(
            "clearance (mm) cylinder.bore − piston.skirt\nbore − skirt is 0.11 to 0.13 mm 0.110 0.120 0.130 1 1",
            "pin fit (µm) piston.pinbore − 2 × pin.radius\npinbore − 2 × radius is 8 to 12 µm 8 10 12 1 1");
  }

  @Test
  void columnsAreMappedLotsAddedAndPinsKept() {
    ApiClient quality = quality();
    long old = quality.uploadLot("old.csv", "serial,Bohrung\nC1,84.000\n");
    long fresh = quality.uploadLot("new.csv", "serial,bore\nC2,84.005\nC3,84.010\n");
    long pistons =
        quality.uploadLot("pistons.csv", "serial,skirt\nP1,83.880\nP2,83.885\nP3,83.890\n");
    long spec = quality.postSpec(Cases.text("aero-151", "spec.json"));
    signInAs("quality");
    browser.open("/new-run?spec=" + spec);
    browser.select("run:draws:0:lot", String.valueOf(fresh));
    browser.select("run:draws:1:lot", String.valueOf(pistons));
    browser.click("run:draws:0:addLot");
    browser.select("run:draws:1:lot", String.valueOf(old));
    browser.click("run:start");
    assertThat(browser.text("notices")).contains("no characteristic “bore”", "Bohrung");
    browser.select("run:draws:1:columns:0:column", "Bohrung");
    browser.click("run:start");
    browser.click("front:makePlan");
    assertThat(browser.texts("#assemblies tbody a.part"))
        .containsExactly("C1", "P1", "C2", "P2", "C3", "P3");

    browser.click("assemblies:table:1:pin");
    browser.click("assemblies:again");
    assertThat(browser.value("run:pins:0:parts:0:pin")).isEqualTo("C2");
    browser.type("run:pins:0:parts:1:pin", "P1");
    browser.type("run:exclusions:2:excluded", "P3");
    browser.click("run:start");
    browser.click("front:makePlan");
    assertThat(browser.texts("#assemblies tbody a.part")).containsExactly("C2", "P1", "C1", "P2");
    assertThat(browser.text("leftovers:table")).contains("P3 It was excluded");
    // Without the pin the loss would be 0, so the plan must not claim to be the best.
    assertThat(browser.text("#main"))
        .contains("Pinned assemblies (1)", "bore ← Bohrung")
        .doesNotContain("proven");
    assertThat(browser.text("assemblies:table:0:pin")).isEqualTo("Pinned");
    assertThat(browser.text("assemblies:table:1:pin")).isEqualTo("Pin");
  }

  @Test
  void nothingFitsEndsWithAnExplanation() {
    long run = quality().run(freshRun("nothing-fits"));
    signInAs("quality");
    browser.open("/run?id=" + run);

    assertThat(browser.text(".note.warn"))
        .contains("No combination of these parts is within the limits", "0.05 to 0.301 mm");
    assertThat(browser.has("front:makePlan")).isFalse();
  }

  @Test
  void aStudyRunsFromItsFormToItsFigures() {
    Map<String, Object> inputs = freshRun("press-fit");
    signInAs("quality");
    browser.open("/new-study?spec=" + inputs.get("spec"));
    browser.type("study:seeds", "2");
    browser.select("study:varied", "selectionBase");
    browser.type("study:values", "2, 8");
    browser.click("study:start");

    browser.await("summary");
    assertThat(browser.chartSeries("convergence")).hasSize(8);
    assertThat(browser.download("#runs a.button").lines()).hasSize(1 + 4 * 2 * 2);
  }

  private static long idOf(String list) {
    return quality().list(list + "&sort=id").get(0).getJsonNumber("id").longValue();
  }
}

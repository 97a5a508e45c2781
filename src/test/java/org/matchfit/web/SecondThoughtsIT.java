package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.Bench;
import org.matchfit.testing.Fields;
import org.matchfit.testing.Shop;
import org.openqa.selenium.Keys;

/** What a user added, started or set aside can be taken back on the page. */
class SecondThoughtsIT extends BrowserCase {

  @Test
  void removingAComponentLeavesTheOthersTermsAsTheyWere() {
    signInAs("quality");
    browser.open("/new-spec");
    browser.click("[data-template=PISTON_CYLINDER_AND_PIN]");

    browser.click("spec:fits:0:removeFit");
    browser.click("spec:components:0:removeComponent");
    browser.click("spec:save");

    assertThat(browser.texts("tbody tr"))
        .singleElement()
        .asString()
        .contains("piston.pinbore − pin.diameter");
  }

  @Test
  void aRemovedLotAndARemovedPinAreNotRun() {
    Shop shop = Shop.ofThreePairs();
    long spare = Shop.lot("bore", "C4=80.120");
    signInAs("quality");
    browser.open("/new-run?spec=" + shop.spec());
    browser.select("run:draws:0:lot", "" + shop.lot("cylinder"));
    browser.select("run:draws:1:lot", "" + shop.lot("piston"));
    browser.click("run:draws:0:addLot");
    browser.select("run:draws:1:lot", "" + spare);
    browser.click("#constraints summary");
    browser.click("run:addPin");
    browser.type("run:pins:0:parts:0:pin", "C4");

    browser.click("run:pins:0:removePin");
    browser.click("run:draws:1:removeLot");
    browser.click("run:start");
    // Other tests upload the same parts.
    if (browser.has("run:startAnyway")) {
      browser.click("run:startAnyway");
    }

    browser.await("headline");
    JsonObject inputs = quality().read("runs/" + browser.recordId() + "/inputs");
    assertThat(inputs.getJsonArray("pinned")).isEmpty();
    assertThat(Fields.each(inputs.getJsonArray("draws").getValuesAs(JsonObject.class), "lot"))
        .containsExactly("" + shop.lot("cylinder"), "" + shop.lot("piston"));
  }

  @Test
  void aHeldPartIsReleasedAnotherScrappedAndTheirPlanRejected() {
    Bench bench = new Bench();
    Shop shop = bench.upload();
    long plan = quality().submit(shop.plan());
    shop.change("piston", bench.p() + 1, "hold").expect(200);
    signInAs("supervisor");

    changeStock(bench.p() + 1, "release");
    changeStock(bench.p() + 2, "scrap");
    assertThat(shop.part("piston", bench.p() + 1).getString("state")).isEqualTo("AVAILABLE");
    assertThat(shop.part("piston", bench.p() + 2).getString("state")).isEqualTo("SCRAPPED");

    browser.open("/plan?id=" + plan);
    browser.type("rejection:reason", "A piston is gone");
    browser.click("rejection:reject");
    assertThat(browser.text("#main")).contains("Rejected", "A piston is gone");
    assertThat(browser.has("#main a[href^='/new-run']")).isFalse();
  }

  @Test
  void theStationStartsOverWithAnotherAssembly() {
    Bench bench = new Bench();
    long plan = Shop.approved(bench.upload().plan());
    signInAs("quality");
    browser.open("/station?plan=" + plan);
    browser.press(bench.c() + 1, Keys.ENTER);

    browser.click("station:startOver");
    browser.press(bench.c() + 2, Keys.ENTER, bench.p() + 2, Keys.ENTER);

    browser.awaitText(".verdict.good", bench.p() + 2);
    assertThat(quality().list("plans/" + plan + "/builds")).hasSize(1);
  }

  @Test
  void aStudyIsCancelled() {
    Map<String, Object> lengthy = freshRun("aero-151");
    lengthy.putAll(Map.of("seeds", 200, "parameters", Map.of("generations", 3000)));
    signInAs("quality");
    long study = quality().post("studies", lengthy).expect(201).id();
    try {
      browser.open("/study?id=" + study);
      browser.click("live:cancel");

      assertThat(quality().read("studies/" + study).getString("status")).isEqualTo("CANCELLED");
    } finally {
      quality().post("studies/" + study + "/cancel");
    }
  }

  private void changeStock(String serial, String step) {
    browser.open("/search?serial=" + serial);
    browser.click("#holding0 summary");
    browser.type("stock0:reason", "Inspected");
    browser.click("stock0:" + step);
  }
}

package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.EngineShop;

class EngineRunPageIT extends BrowserCase {

  @Test
  void anEngineIsMappedPinnedRunAndRunAgain() {
    // New serials, so that the page does not take the lots for copies.
    String own = ApiClient.unique("E");
    String blocks =
        EngineShop.BLOCKS
            .replace("\nB", "\n" + own + "B")
            .replaceAll("bore(\\d)", "Cyl $1")
            .replace("gap1", "front")
            .replace("gap2", "rear");
    String pistons = EngineShop.PISTONS.replace("\nP", "\n" + own + "P").replace("batch", "melt");
    long blockLot = EngineShop.lot("block.csv", blocks);
    long pistonLot = EngineShop.lot("piston.csv", pistons);
    long shims = EngineShop.lot("shim.csv", EngineShop.shims("", "10"));
    signInAs("quality");
    browser.open("/new-run?spec=" + quality().postSpec(EngineShop.TWIN));
    browser.select("run:draws:0:lot", "" + blockLot);
    browser.select("run:draws:1:lot", "" + pistonLot);
    browser.select("run:draws:2:lot", "" + shims);
    browser.select("run:draws:0:columns:0:column", "Cyl {i}");
    browser.select("run:draws:1:columns:2:column", "melt");
    assertThat(browser.text("#main")).contains("piston × 2", "graded stock, 2 grades");
    browser.screenshot("engine-new-run");
    browser.click("run:draws:0:eachPosition");
    browser.select("run:draws:0:columns:2:column", "front");
    browser.select("run:draws:0:columns:3:column", "rear");
    browser.click("#constraints summary");
    browser.click("run:addPin");
    String[] pin = {own + "B3", own + "P5", own + "P6", "thick", "thick"};
    for (int slot = 0; slot < pin.length; slot++) {
      browser.type("run:pins:0:parts:" + slot + ":pin", pin[slot]);
    }
    browser.assertAccessible();
    browser.screenshot("engine-new-run-pinned");
    browser.click("run:start");

    assertThat(browser.text("headline")).contains("3 of 3", "with these pins");
    assertThat(browser.text("findings")).contains("for the plan of 3: 2", "“block” runs out");
    assertThat(browser.text("#main"))
        .contains("Least loss proven", "fewer ordered pieces come first");
    browser.assertAccessible();
    browser.screenshot("engine-run");
    browser.click("front:fromStock");
    assertThat(browser.text("front:makePlan")).isEqualTo("Make a plan of 1");

    browser.click("again");
    assertThat(browser.value("run:draws:0:columns:1:column")).isEqualTo("Cyl 2");
    assertThat(browser.value("run:draws:0:columns:3:column")).isEqualTo("rear");
    assertThat(browser.value("run:draws:1:columns:2:column")).isEqualTo("melt");
  }
}

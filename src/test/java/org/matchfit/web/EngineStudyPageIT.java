package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.EngineShop;
import org.matchfit.testing.Shop;

class EngineStudyPageIT extends BrowserCase {

  @Test
  void aStudyOfEnginesIsStartedAndShownWithoutAnExactFront() {
    Shop twins = EngineShop.twins();
    signInAs("quality");
    browser.open("/new-study?spec=" + twins.spec());
    List<String> components = List.of("block", "piston", "shim");
    for (int i = 0; i < components.size(); i++) {
      browser.select("study:draws:" + i + ":lot", "" + twins.lot(components.get(i)));
    }
    browser.type("study:seeds", "1");
    browser.click("study:start");

    browser.await("summary");
    assertThat(browser.text("summary")).contains("There is no exact front");
    assertThat(browser.chartSeries("convergence")).hasSize(4);
    browser.screenshot("engine-study");
  }
}

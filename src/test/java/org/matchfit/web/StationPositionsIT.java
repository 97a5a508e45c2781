package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.each;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.Twins;
import org.openqa.selenium.Keys;

/** The station leads through an engine's positions, and keeps its place. */
class StationPositionsIT extends BrowserCase {

  @Test
  void anEngineIsBuiltPositionByPositionThroughMistakesAndInterruptions() {
    Twins twins = Twins.upload("10", "10");
    String b = twins.b();
    String p = twins.p();
    long plan = twins.approvedPlan();
    signInAs("quality");
    browser.open("/station");
    browser.await("#readiness .ready");

    scan(p + 6);
    assertThat(browser.text(".verdict.warn")).contains("does not count yet", "piston 2");
    scan(b + 3);
    scan(p + 6);
    assertThat(browser.text(".verdict.bad")).contains("Wrong position", "belongs at piston 2");
    assertThat(browser.text("next")).contains("piston 1: " + p + 5);
    browser.assertAccessible();
    browser.screenshot("station-wrong-position");
    scan(p + 5);
    scan(b + 3);
    assertThat(browser.text(".verdict.warn"))
        .contains("already scanned, as block", "Due now is piston 2: “" + p + 6);
    scan(p + 6);
    browser.click("station:stepBack");
    assertThat(browser.text("next")).contains("piston 2");
    scan(p + 6);

    twins.shop().change("shim", "thick", "hold").expect(200);
    browser.open("/station");
    browser.awaitText(".verdict.bad", "Do not use the grade");
    assertThat(browser.text(".verdict.bad"))
        .contains("Assembly 3 of plan " + plan, "tell a supervisor", "scans so far still count");
    browser.screenshot("station-held");
    twins.shop().change("shim", "thick", "release").expect(200);
    signInAs("quality");
    browser.open("/station");
    browser.awaitText(".verdict.warn", "scanned 3 of");

    // The server takes this scan, but its answer is lost. The same piece must not count twice.
    browser.script(
        """
        const ended = station.scanEnded;
        station.scanEnded = () => { station.scanEnded = ended; ended(false); };""");
    scan("thick");
    browser.awaitText("unanswered", "Scan the part again");
    // However slow the machine, these two are a trigger pulled twice.
    browser.script("station.REPEAT_MILLIS *= 100; station.lastScanAt = -Infinity");
    browser.press("thick", Keys.ENTER, "thick", Keys.ENTER);
    browser.awaitText(".verdict.warn", "scan again if it is a second piece");
    assertThat(browser.text("next")).contains("shim 2: thick");
    browser.script("station.lastScanAt -= station.REPEAT_MILLIS");
    assertThat(quality().list("plans/" + plan + "/builds")).isEmpty();

    String engine = ApiClient.unique("E");
    browser.click("station:askProduct");
    browser.press("thick", Keys.ENTER, engine, Keys.ENTER);
    browser.awaitText(".verdict.good", "5 parts → " + engine);
    assertThat(each(supervisor().list("station/stops?plan=" + plan), "scanned"))
        .containsExactly("PLAN-" + plan + "-3", p + 6);

    browser.open("/station?plan=" + plan + "&number=1");
    browser.awaitText("next", "block: " + b + 1);
    scan(b + 1);
    signInAs("supervisor");
    browser.open("/station");
    browser.awaitText(".verdict.warn", "do not count as yours");
    assertThat(browser.has(".pieces")).isFalse();

    scan(b + 2);
    scan(p + 3);
    supervisor().post("plans/" + plan + "/withdraw", Map.of("reason", "Re-plan")).expect(200);
    scan(p + 4);
    String fitted = "put on hold: block: " + b + "2, piston 1: " + p + 3;
    assertThat(browser.text(".verdict.bad")).contains("2 parts had been scanned").endsWith(fitted);
    assertThat(supervisor().list("station/stops?plan=" + plan).get(0).toString()).contains(fitted);
    assertThat(browser.has(".pieces")).isFalse();
    browser.screenshot("station-withdrawn");

    browser.open("/search?serial=" + engine);
    assertThat(browser.text(".kit-title .status")).isEqualTo("Built");
    assertThat(browser.text(".product")).contains("withdrawn after this assembly was built");
    assertThat(browser.text(".product")).contains("piston 2", p + 6, "shim 2", "one batch\nA");
    browser.screenshot("history-engine");
    browser.open("/search?serial=" + p + 6);
    assertThat(browser.text(".history")).contains("Position\npiston 2", engine, "balance (g)");
    browser.assertAccessible();
    browser.screenshot("history-position");
    browser.click(".history .pieces:last-of-type a");
    assertThat(browser.text(".history")).contains("Grade thick", "This is a grade");
    browser.screenshot("history-grade");
  }

  private void scan(String code) {
    browser.press(code, Keys.ENTER);
  }
}

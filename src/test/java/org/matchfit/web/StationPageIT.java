package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.Cases;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.Bench;
import org.matchfit.testing.Shop;
import org.openqa.selenium.Keys;

/** A scanner is a keyboard: nothing here is clicked between scans. */
class StationPageIT extends BrowserCase {

  private final String c = ApiClient.unique("C");
  private final String p = ApiClient.unique("P");

  @Test
  void scanningFindsMatesRefusesAWrongPartAndRecordsTheBuild() {
    long plan = approvedPlan(c, p);
    signInAs("quality");
    browser.open("/station");

    scan(c + 1);
    assertThat(browser.text(".pieces .waiting")).contains(p + 1);
    scan(p + 2);
    assertThat(browser.text(".verdict.bad")).contains("STOP", "Wrong part", p + 2);
    assertThat(quality().list("plans/" + plan + "/builds")).isEmpty();
    browser.assertAccessible();
    browser.screenshot("station-wrong-part");
    browser.press(p + 1, Keys.ENTER, p + 1, Keys.ENTER);
    browser.awaitText(".verdict.warn", "scanned twice");
    assertThat(quality().list("plans/" + plan + "/builds")).hasSize(1);
    scan(p + 1);
    assertThat(browser.text(".verdict.bad")).contains("already built");

    String engine = ApiClient.unique("E");
    browser.click("station:askProduct");
    // All three at once, as quick as a scanner.
    browser.press(p + 2, Keys.ENTER, c + 2, Keys.ENTER, engine, Keys.ENTER);
    browser.awaitText(".verdict.good", engine);
    assertThat(browser.text(".verdict.good")).contains(c + "2 + " + p + 2);

    browser.open("/");
    browser.type(".find input", engine + Keys.ENTER);
    browser.awaitText("main h1", engine);
    assertThat(browser.texts(".history"))
        .hasSize(2)
        .allMatch(
            text ->
                text.contains("Demo supervisor") && text.contains(c + 2) && text.contains(p + 2));
  }

  @Test
  void aPartOnHoldFlagsThePlanAndStopsTheStation() {
    long plan = approvedPlan(c, p);
    signInAs("supervisor");
    browser.open("/search?serial=" + p + 1);
    browser.click("#holding0 summary");
    browser.type("stock0:reason", "Burr on the skirt");
    browser.click("stock0:hold");

    browser.open("/");
    JsonObject run = quality().read("runs/" + quality().read("plans/" + plan).get("run"));
    assertThat(browser.texts("tr:has(a[href='/plan?id=" + plan + "']) td").get(1))
        .startsWith(quality().read("specs/" + run.get("spec")).getString("name") + "\n");
    browser.open("/plan?id=" + plan);
    assertThat(browser.text("flags")).contains(p + 1, "Burr on the skirt");
    browser.click("toStation");
    scan(c + 1);
    assertThat(browser.text(".verdict.bad")).contains("Do not use", "Burr on the skirt");

    browser.open("/plan?id=" + plan);
    browser.click("#withdrawing summary");
    browser.type("withdrawal:reason", "Re-plan");
    browser.click("withdrawal:withdraw");
    assertThat(browser.text(".heading .status")).isEqualTo("Withdrawn");
  }

  @Test
  void aWithdrawalBeforeTheLastScanNamesWhatWasScanned() {
    long plan = approvedPlan(c, p);
    signInAs("quality");
    browser.open("/station");
    scan(c + 1);
    supervisor().post("plans/" + plan + "/withdraw", Map.of("reason", "Re-plan")).expect(200);

    scan(p + 1);

    String fitted = "cylinder: " + c + "1, piston: " + p + 1;
    assertThat(browser.text(".verdict.bad")).contains("Withdrawn", "2 parts had been", fitted);
    assertThat(supervisor().list("station/stops?plan=" + plan).get(0).toString()).contains(fitted);
  }

  @Test
  void aSerialThatTwoComponentsShareGetsAQuestion() {
    long plan = approvedPlan(c, c);
    signInAs("quality");
    browser.open("/station?plan=" + plan);

    scan(c + 1);
    assertThat(browser.texts("#station .attention p button")).hasSize(2);
    scan(c + 2);
    assertThat(browser.text(".verdict.warn")).contains("not taken");
    assertThat(browser.text(".which h2")).contains(c + 1);
    browser.click("#station .attention p:last-of-type button");
    assertThat(browser.text(".pieces .scanned")).contains("piston");
    assertThat(browser.focused()).isEqualTo("scanner");

    // This could be the same piston again.
    scan(c + 1);
    browser.screenshot("station-question");
    browser.click("station:another");
    assertThat(browser.text(".verdict.bad")).contains("STOP");
    assertThat(quality().list("plans/" + plan + "/builds")).isEmpty();
    scan(c + 1);
    browser.click("#station .attention p button");
    assertThat(browser.text(".verdict.good")).contains("Built");
  }

  @Test
  void aPartsHistorySaysWhatALaterRevisionOfItsLotChanged() {
    Bench bench = new Bench(c, p);
    Shop shop = bench.upload();
    long plan = Shop.approved(shop.plan());
    bench.build(plan, 1).expect(201);
    bench.build(plan, 2).expect(201);
    shop.revise("cylinder", "bore", c + "1=80.020 " + c + "2=82.320");
    signInAs("auditor");

    browser.open("/search?serial=" + p + 1);
    assertThat(browser.text(".history")).contains(c + "1” the readings this unit was built on");
    browser.screenshot("history-remeasured");
    browser.open("/search?serial=" + c + 2);
    assertThat(browser.text(".history")).doesNotContain("no longer");
    browser.open("/search?serial=" + c + 3);
    assertThat(browser.text(".history")).contains("no longer lists this part");
  }

  private void scan(String serial) {
    browser.press(serial, Keys.ENTER);
  }

  private static long approvedPlan(String cylinder, String piston) {
    ApiClient quality = quality();
    Map<String, Long> lots =
        Map.of(
            "cylinder",
                quality.uploadLot(
                    "c.csv", "serial,bore\n" + cylinder + "1,84.000\n" + cylinder + "2,84.050\n"),
            "piston",
                quality.uploadLot(
                    "p.csv", "serial,skirt\n" + piston + "1,83.880\n" + piston + "2,83.930\n"));
    long spec = quality.postSpec(Cases.text("aero-151", "spec.json"));
    return nobody()
        .basic("supervisor", DEMO_PASSWORD)
        .approve(
            quality.submit(quality.makePlan(quality.run(Map.of("spec", spec, "lots", lots)))),
            DEMO_PASSWORD);
  }
}

package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ShimBin;
import org.matchfit.testing.Shop;

class GradesPageIT extends BrowserCase {

  private static final String THIN = "stock:grades:0:pieces";

  @Test
  void aReceiptWithASlipAndAStocktakeGoneStale() {
    ShimBin bin = ShimBin.of(quality(), "40", "");
    long plan = bin.plan(2);
    Shop.tryToApprove(plan).expect(200);
    signInAs("quality");
    browser.open("/grades?id=" + bin.id());
    assertThat(browser.text("table.grades")).contains("2.79 – 2.81", "2 for plan " + plan);
    assertThat(browser.download("template")).contains("grade", "quantity");

    browser.click("receipt");
    browser.type(THIN, "400");
    browser.click("stock:save");
    browser.awaitText("notices", "Reason is missing");
    browser.type("stock:reason", "Note <b>4711</b>");
    browser.click("stock:save");
    browser.awaitText("stock:doubts", "a digit too many");
    assertThat(browser.value(THIN)).isEqualTo("400");
    assertThat(browser.texts("table.grades thead th:nth-child(3)"))
        .containsExactly("thickness (mm)");
    assertThat(browser.texts("table.grades tbody tr > :nth-child(3)"))
        .containsExactly("2.79 – 2.81", "2.89 – 2.91");
    browser.assertAccessible();
    browser.screenshot("grades-receipt");
    // Going on is for the doubt that was shown, not for another slip.
    browser.type(THIN, "500");
    browser.click("stock:saveAnyway");
    browser.awaitText("stock:doubts", "A receipt of 500");
    browser.click("stock:saveAnyway");
    browser.awaitText("notices", "The receipt is recorded");
    assertThat(browser.texts("td.onHand")).containsExactly("540", "0");
    assertThat(browser.text("movements:table")).contains("+500", "Note <b>4711</b>");

    browser.click("stocktake");
    browser.type(THIN, "538");
    browser.type("stock:reason", "Month end");
    bin.receive(Map.of("thin", 5), "Meanwhile").expect(201);
    browser.click("stock:save");
    browser.awaitText("notices", "had 540 on hand when you began, and has 545 now");
    assertThat(browser.value(THIN)).isEqualTo("538");
    browser.type(THIN, "543");
    browser.click("stock:save");
    browser.awaitText("notices", "The stocktake is recorded");
    assertThat(bin.quantities()).containsExactly("thin 543 2 0 541 0", "thick 0 2 0 0 2");
    browser.screenshot("grades");

    browser.open("/grades?lang=zh&kind=RESERVATION&id=" + bin.id());
    assertThat(browser.texts("#movements a[href='/plan?id=" + plan + "']"))
        .containsExactly("方案 " + plan, "方案 " + plan);
    browser.screenshot("grades-zh");
  }
}

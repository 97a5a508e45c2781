package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.oned.Code128Reader;
import jakarta.json.JsonObject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.EngineShop;
import org.matchfit.testing.Shop;
import org.openqa.selenium.OutputType;

class EnginePlanPageIT extends BrowserCase {

  @Test
  void theSupervisorSeesWhatToOrderAndOpensAnEngine() throws IOException, ReaderException {
    Shop shop = EngineShop.twins("2", "");
    long plan = submitted(shop);
    long rival = submitted(shop);
    signInAs("supervisor");
    browser.open("/plan?id=" + plan);

    assertThat(browser.text("purchases")).contains("4 pieces are not on hand", "2.89 … 2.91 mm");
    assertThat(browser.texts("#grades tbody tr"))
        .map(row -> row.substring(row.length() - 3))
        .containsExactly("2 0", "4 4");
    assertThat(browser.texts("#assemblies th"))
        .containsExactly(
            "No.",
            "block",
            "piston 1–2",
            "shim 1–2",
            "clearance (mm)",
            "balance (g)",
            "lash (mm)*",
            "Loss");
    assertThat(browser.text("#assemblies tbody tr:nth-child(2)"))
        .containsSubsequence("B2", "P3", "P4", "thin", "thick", "0.120 … 0.122", "0.5");
    assertThat(browser.text("assemblies")).contains("middle of that range");
    assertThat(browser.texts("#main figure")).hasSize(3);
    assertThat(browser.text("leftovers:table")).contains("P7");
    assertThat(browser.text("#main")).doesNotContain("What to make next");
    browser.assertAccessible();
    browser.screenshot("plan-of-engines");
    supervisor().approve(plan, ApiClient.PASSWORD);
    browser.open("/plan?id=" + plan);
    assertThat(browser.text("purchases")).contains("when the plan was approved");

    browser.click("#assemblies tbody tr:nth-child(2) a.assembly");
    assertThat(browser.text("sheet"))
        .containsSubsequence(
            "B2",
            "piston 1",
            "P3",
            "0.122 mm",
            "0.110 to 0.130",
            "P4",
            "shim 1",
            "thin",
            "mm*",
            "Whole assembly",
            "spread at most 2");
    assertThat(scan("#code svg")).isEqualTo("PLAN-" + plan + "-2");
    assertThat(scan("#sheet svg")).isEqualTo("B2");
    assertThat(browser.await("toStation").getDomAttribute("href")).endsWith("&number=2");
    browser.assertAccessible();
    browser.screenshot("assembly-of-engine");
    browser.click("next");
    assertThat(browser.text("sheet")).contains("B3");
    assertThat(browser.has("next")).isFalse();

    aRivalSaysFirstThatItCannotBeApproved(rival);
    onlyAnEnginesOwnHeldPiecesAreMarked(plan);
    withdrawingWarnsAndKeepsWhatWasBuilt(plan);
    aSortedTableKeepsItsColumnsAndALineForEachPosition();
  }

  private void aSortedTableKeepsItsColumnsAndALineForEachPosition() {
    browser.click("#assemblies th:last-child");
    browser.screenshot("plan-sorted");
    assertThat(browser.texts("#assemblies tbody tr:nth-child(2) td"))
        .map(cell -> cell.strip().replaceAll(" *\n *", "|"))
        .startsWith("2", "B2", "P3|P4", "thin|thick");
  }

  private void aRivalSaysFirstThatItCannotBeApproved(long rival) {
    browser.open("/plan?id=" + rival);
    assertThat(browser.text("flags"))
        .startsWith("Plan " + rival + " cannot be approved as it stands. Reject it")
        .containsSubsequence("already holds 9", "2 of grade “thin”", "none free")
        .doesNotContain("receipt");
    assertThat(browser.has("approval:approve")).isFalse();
    assertThat(browser.has("rejection:reject")).isTrue();
    browser.screenshot("plan-taken");
  }

  private void onlyAnEnginesOwnHeldPiecesAreMarked(long plan) {
    browser.open("/assembly?number=3&plan=" + plan);
    String link = "" + browser.await("#sheet .card:nth-child(2) a.serial").getDomAttribute("href");
    String piston = link.substring(link.indexOf('=') + 1);
    quality().post("parts/" + piston + "/hold", Map.of("reason", "Scored")).expect(200);
    browser.open("/assembly?number=3&plan=" + plan);
    assertThat(browser.texts("#sheet .piece:has(.note)"))
        .singleElement()
        .asString()
        .contains("P5", "Out of use (On hold): Scored");
    assertThat(browser.text("#main")).containsSubsequence("in this assembly", "piston 1: P5");
    browser.screenshot("assembly-held");
    browser.click("previous");
    assertThat(browser.text("#main")).contains("Flags of the whole plan");
    assertThat(browser.has("#main .note.bad")).isFalse();
  }

  private void withdrawingWarnsAndKeepsWhatWasBuilt(long plan) {
    JsonObject first = quality().list("plans/" + plan + "/assemblies").get(0);
    quality()
        .post("station/builds", Map.of("plan", plan, "number", 1, "parts", first.get("parts")))
        .expect(201);
    browser.open("/plan?id=" + plan);
    browser.click("#withdrawing summary");
    assertThat(browser.text("withdrawing")).contains("Check the floor first", "half built");
    browser.type("withdrawal:reason", "Cancelled");
    browser.click("withdrawal:withdraw");
    browser.awaitText("builtBefore", "1 of 3 built");
    assertThat(browser.texts("#assemblies tr:has(.BUILT) a.assembly")).containsExactly("1");
    browser.screenshot("plan-withdrawn");
  }

  private static long submitted(Shop shop) {
    return quality().submit(shop.plan("solver", "sets", "parameters", Map.of("generations", 20)));
  }

  private String scan(String barcode) throws IOException, ReaderException {
    byte[] png = browser.await(barcode).getScreenshotAs(OutputType.BYTES);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    RGBLuminanceSource screen = new RGBLuminanceSource(width, image.getHeight(), pixels);
    return new Code128Reader().decode(new BinaryBitmap(new HybridBinarizer(screen))).getText();
  }
}

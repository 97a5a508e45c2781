package org.matchfit.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.EngineShop;
import org.matchfit.testing.Reply;
import org.matchfit.testing.Shop;

/** The lists and files of a plan of whole engines. */
class EngineDownloadIT extends ClientCase {

  @Test
  void anEnginesPlanHasItsLinesSheetsGradesAndPurchases() throws IOException {
    Shop shop = EngineShop.twins("10", "");
    long id = shop.plan("solver", "sets", "parameters", Map.of("generations", 20));
    String plan = "plans/" + id;

    assertThat(auditor().read(plan + "/assemblies/2"))
        .isEqualTo(auditor().list(plan + "/assemblies").get(1))
        .containsEntry(
            "parts",
            Reply.parse(
                """
                {"block": "B2", "piston": ["P3", "P4"], "shim": ["thin", "thick"]}"""));
    assertThat(auditor().get(plan + "/assemblies.csv").expect(200).text().lines())
        .hasSize(4)
        .first()
        .isEqualTo(
            "\uFEFFnumber,block,piston 1,piston 2,shim 1,shim 2,"
                + "clearance 1,clearance 2,balance,lash 1,lash 2,loss");
    assertThat(auditor().list(plan + "/grades"))
        .map(line -> line.getString("grade"))
        .containsExactly("thin", "thick");
    assertThat(auditor().list(plan + "/purchases"))
        .containsExactly(
            Reply.parse(
                """
                {"lot": %d, "grade": "thick", "sizes": "thickness 2.89 … 2.91 mm",
                 "pieces": 4, "ordered": 4}"""
                    .formatted(shop.lot("shim"))));
    assertThat(auditor().get(plan + "/grades.csv").text())
        .contains("thin,thickness 2.79 … 2.81 mm,2,0");
    assertThat(auditor().get(plan + "/purchases.csv").text())
        .contains("thick,thickness 2.89 … 2.91 mm,4")
        .doesNotContain("thin,");
    assertThat(pdf(plan + "/plan.pdf"))
        .containsSubsequence("Purchase list", "Pick list by grade", "PLAN-" + id + "-1", "B3");
    assertThat(pdf(plan + "/assemblies/2/sheet.pdf"))
        .contains("NOT APPROVED", "PLAN-" + id + "-2", "P4", "0.122 mm", "0.110 to 0.130", "mm*")
        .doesNotContain("P5");
    assertThat(auditor().get(plan + "/assemblies/4/sheet.pdf").problem(404)).contains("4");
  }

  @Test
  void aPairHasASheetButNoGrades() throws IOException {
    String plan = "plans/" + Shop.ofThreePairs().plan();

    assertThat(pdf(plan + "/assemblies/3/sheet.pdf")).contains("C3", "P3", "0.125 mm");
    assertThat(auditor().list(plan + "/grades")).isEmpty();
    assertThat(auditor().get(plan + "/purchases.csv").expect(200).text().lines()).hasSize(1);
  }

  private static String pdf(String path) throws IOException {
    try (PDDocument document = Loader.loadPDF(auditor().get(path).expect(200).bytes())) {
      return new PDFTextStripper().getText(document);
    }
  }
}

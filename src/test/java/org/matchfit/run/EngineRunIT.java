package org.matchfit.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.row;
import static org.matchfit.testing.Fields.rows;
import static org.matchfit.testing.Fields.text;

import jakarta.json.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.EngineShop;
import org.matchfit.testing.Shop;

/** Runs of whole engines: what steers them, and what their results say. */
class EngineRunIT extends ClientCase {

  private static final Map<String, Object> BRIEF = Map.of("generations", 5);

  @Test
  void aResultNamesTheGradeToOrderAndReplaysAfterTheStockIsGone() {
    Shop shop = EngineShop.twins("10", "2");
    long run = run(shop);

    assertThat(row(quality().read("runs/" + run), "solver", "possible", "mostAssemblies"))
        .isEqualTo("sets 3 2");
    JsonObject advice = quality().read("runs/" + run + "/advice");
    assertThat(
            row(
                advice,
                "limits/restocks/0/grades/0/grade",
                "limits/restocks/0/grades/0/pieces",
                "limits/restocks/0/moreAssemblies",
                "meanShift"))
        .isEqualTo("thick 2 1 null");
    assertThat(text(advice, "findings")).contains("arrival order", "2 of grade “thick”");

    Shop.approved(quality().makePlan(run));
    String replay = auditor().post("runs/" + run + "/replays").expect(201).header("Location");
    assertThat(row(auditor().awaitEnd(replay), "status", "identical")).isEqualTo("DONE true");
    String again = quality().post("runs/" + run + "/rerun").expect(201).header("Location");
    assertThat(row(quality().awaitEnd(again), "possible", "mostAssemblies", "explanation"))
        .startsWith("1 0 ")
        .contains("grade “thick”");
  }

  @Test
  void eachPointSaysWhatItOrders() {
    long run = run(EngineShop.twins("1", ""));

    assertThat(rows(quality().list("runs/" + run + "/front"), "assemblies", "ordered"))
        .containsExactly("2 3", "1 1");
    assertThat(text(quality().read("runs/" + run + "/advice"), "findings"))
        .contains("Pieces to order for the plan of 2: 3.");
  }

  @Test
  void pinsNameEachPositionAndDrawOnTheGrades() {
    Shop shop = EngineShop.twins("10", "3");
    List<String> thick = List.of("thick", "thick");
    Map<String, Object> third = Map.of("block", "B3", "piston", List.of("P5", "P6"), "shim", thick);
    long run = run(shop, "pinned", List.of(third), "excluded", Map.of("block", List.of("B1")));

    assertThat(rows(assemblies(run), "parts/block", "parts/piston/1", "parts/shim/0"))
        .containsExactly("B3 P6 thick", "B2 P4 thin");
    assertThat(
            row(
                quality().read("runs/" + run + "/inputs"),
                "pinned/0/block/serial",
                "pinned/0/piston/1/serial"))
        .isEqualTo("B3 P6");
    Map<String, Object> first = Map.of("block", "B1", "piston", List.of("P1", "P2"), "shim", thick);
    assertThat(shop.tryToRun("pinned", List.of(third, first)).problem(409))
        .contains("“thick” than the 3");
    assertThat(shop.tryToRun("pinned", List.of(first)).problem(422))
        .contains("assembly 1 is out of limits in “lash” at position 1 (B1 + thick). Pin");
    assertThat(pinning(shop, List.of("P5", "P7")))
        .contains("in “clearance” at position 2 (B3 + P7), “one batch” (P5 + P7). Pin");
    assertThat(shop.tryToRun("excluded", Map.of("shim", List.of("thik"))).problem(422))
        .contains("There is no grade “thik”");
    assertThat(pinning(shop, "P5")).contains("names 1 for “piston”", "takes 2");
    assertThat(pinning(shop, List.of("P5", "P5"))).contains("“P5” is pinned twice");
  }

  @Test
  void serialisedAndGradedLotsServeOneComponentAndHoldsAreKept() {
    Shop bin = EngineShop.twins("0", "10");
    long used = EngineShop.lot("used.csv", "serial,thickness (µm)\nU1,2800\nU2,2805\n");
    Shop shop = with(bin, "shim", List.of(bin.lot("shim"), used));
    shop.change("piston", "P1", "hold").expect(200);
    long run = run(shop, "assemblies", 2);

    assertThat(rows(assemblies(run), "parts/block", "parts/shim/0"))
        .containsExactly("B2 U1", "B3 thick");
    assertThat(quality().get("runs/" + run + "/advice").texts("findings"))
        .filteredOn(finding -> finding.contains("converted"))
        .singleElement()
        .asString()
        .contains("“thickness” was converted from µm to mm (1 mm = 1000 µm)");
  }

  @Test
  void numberedColumnsAndLabelsAreMapped() {
    String blocks = EngineShop.BLOCKS.replaceAll("bore(\\d)", "Cyl $1");
    String pistons = EngineShop.PISTONS.replace("batch", "melt").replace("410.5,B", "410.5,");
    Shop shop =
        with(
            with(EngineShop.twins(), "block", EngineShop.lot("block.csv", blocks)),
            "piston",
            EngineShop.lot("piston.csv", pistons));
    Map<String, String> cylinders = Map.of("bore{i}", "Cyl {i}");

    assertThat(
            shop.tryToRun("characteristics", Map.of("piston", Map.of("batch", "melt")))
                .problem(422))
        .contains("no characteristic “bore1”", "Cyl 1");
    assertThat(shop.tryToRun("characteristics", Map.of("block", cylinders)).problem(422))
        .contains("no label “batch”", "melt");
    long run =
        run(shop, "characteristics", Map.of("block", cylinders, "piston", Map.of("batch", "melt")));
    assertThat(rows(assemblies(run), "parts/block")).containsExactly("B1", "B3");
    assertThat(text(quality().read("runs/" + run + "/advice"), "findings"))
        .contains("Parts of “piston” set aside for a missing reading or label (melt): 1.");
    Map<String, Object> weightTwice =
        Map.of("block", cylinders, "piston", Map.of("batch", "weight"));
    assertThat(shop.tryToRun("characteristics", weightTwice).problem(422))
        .contains("“weight” is picked for two");
    String byWeight = EngineShop.TWIN.replace("\"batch\"", "\"Weight\"");
    run(EngineShop.of(byWeight, shop.lots()), "characteristics", Map.of("block", cylinders));
  }

  @Test
  void aColumnIsTakenInOneUnitOfItsFitsKind() {
    Shop twins = EngineShop.twins();
    long charges = EngineShop.lot("piston.csv", EngineShop.PISTONS.replace("(g)", "(mAh)"));
    assertThat(with(twins, "piston", charges).tryToRun().problem(422))
        .contains("“mAh”", "“g” of the fit “balance”");

    String bySkirt = EngineShop.TWIN.replace("\"weight\"", "\"skirt\"").replace("\"g\"", "\"µm\"");
    long bare = EngineShop.lot("piston.csv", EngineShop.PISTONS.replace(" (mm)", ""));
    assertThat(EngineShop.of(bySkirt, with(twins, "piston", bare).lots()).tryToRun().problem(422))
        .contains("“skirt” would be taken in “mm”", "in “µm” by the fit “balance”");
  }

  @Test
  void oneLotForAPairIsDoubtedAndNoPartIsUsedTwice() {
    long both = Shop.lot("bore,skirt", "A=80.120=80.000 B=80.121=80.000 C=80.125=80.000");
    long run = run(Shop.of(Shop.LIMITS, both, both));

    assertThat(text(quality().read("runs/" + run), "warnings")).contains("picked for both");
    String name = quality().read("lots/" + both).getString("name");
    assertThat(auditor().list("audit?subject=run/" + run))
        .map(event -> text(event, "detail"))
        .anyMatch(detail -> detail.contains(": " + name + " (sets)"));
    assertThat(Shop.pairs(quality().makePlan(run))).singleElement().asString().matches("A\\+[BC]");
  }

  @Test
  void nothingFitsIsExplainedForEveryKindOfFit() {
    String pistons = "serial,skirt,weight,batch\nP1,80.0,400,A\nP2,80.1,405,B\nP3,80.2,408,C\n";
    String shims = "grade,thickness min,thickness max,quantity\nwide,2.75,2.85,9\n";
    String blocks = "serial,bore1,bore2,gap1,gap2\nB1,80.12,81.5,3,3\nB2,80.12,,3,3\n";
    Shop shop =
        EngineShop.of(
            EngineShop.TWIN,
            Map.of(
                "block", EngineShop.lot("block.csv", blocks),
                "piston", EngineShop.lot("piston.csv", pistons),
                "shim", EngineShop.lot("shim.csv", shims)));

    assertThat(quality().read("runs/" + run(shop)).getString("explanation"))
        .contains(
            "“one batch” cannot hold",
            "“clearance 2” ranges from 1.3 to 1.5 mm",
            "“balance” ranges from 3 to 8 g",
            "take up 0.1 mm of “lash”, and its limits are only 0.06 mm apart",
            "Parts of “block” set aside for a missing reading or label (bore2): 1.");
  }

  private static long run(Shop shop, Object... fields) {
    Map<String, Object> request = shop.request(fields);
    request.put("parameters", BRIEF);
    return quality().run(request);
  }

  private static List<JsonObject> assemblies(long run) {
    return quality().list("plans/" + quality().makePlan(run) + "/assemblies");
  }

  private static String pinning(Shop shop, Object pistons) {
    Map<String, Object> pin =
        Map.of("block", "B3", "piston", pistons, "shim", List.of("thick", "thick"));
    return shop.tryToRun("pinned", List.of(pin)).problem(422);
  }

  private static Shop with(Shop shop, String component, Object lots) {
    Map<String, Object> all = new HashMap<>(shop.lots());
    all.put(component, lots);
    return new Shop(shop.spec(), all);
  }
}

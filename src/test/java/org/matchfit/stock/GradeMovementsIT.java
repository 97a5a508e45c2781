package org.matchfit.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.EngineShop.shims;
import static org.matchfit.testing.Fields.each;
import static org.matchfit.testing.Fields.row;
import static org.matchfit.testing.Fields.rows;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Race;
import org.matchfit.testing.Reply;
import org.matchfit.testing.ShimBin;
import org.matchfit.testing.Shop;

/** Receipts, stocktakes, revisions and holds of a graded lot. */
class GradeMovementsIT extends ClientCase {

  @Test
  void receiptsAddAndStocktakesSetAndEachIsKept() {
    ShimBin bin = ShimBin.of(quality(), "40", "");
    assertThat(rows(bin.grades(), "name", "orderable", "values/thickness min", "state"))
        .containsExactly("thin false 2.79 AVAILABLE", "thick true 2.89 AVAILABLE");
    assertThat(bin.available()).isEqualTo(40);

    assertThat(warnings(bin.receive(Map.of("thin", 25, "thick", 6), "Note 4711"))).isEmpty();
    assertThat(warnings(bin.count(Map.of("thin", 63)))).isEmpty();

    assertThat(bin.quantities()).containsExactly("thin 63 0 0 63 0", "thick 6 0 0 6 0");
    assertThat(bin.available()).isEqualTo(69);
    assertThat(bin.movements("thin"))
        .containsExactly("OPENING 40 0", "RECEIPT 25 0", "STOCKTAKE -2 0");
    assertThat(rows(quality().list(bin.path("movements?search=4711")), "grade", "onHand", "reason"))
        .containsExactly("thick 6 Note 4711", "thin 65 Note 4711");
    assertThat(rows(auditor().list("audit?sort=id&subject=stock/" + bin.id()), "action", "detail"))
        .containsExactly(
            "STOCK_UPLOADED thin on hand +40 = 40, thick can be ordered",
            "STOCK_RECEIVED Note 4711: thin on hand +25 = 65, thick on hand +6 = 6",
            "STOCK_COUNTED Counted: thin on hand -2 = 63");
  }

  @Test
  void badInputChangesNothing() {
    ShimBin bin = ShimBin.of(quality(), "40", "40");

    assertThat(bin.receive(Map.of("thin", 1, "Thick", 1), "Note").problem(422))
        .contains("no grade named Thick", "thin, thick");
    assertThat(bin.receive(Map.of("thin", 1, "thick", -1), "Note").problem(422))
        .contains("record a stocktake");
    assertThat(bin.receive(Map.of("thin", 100_000_000), "Note").problem(422)).contains("the most");
    assertThat(bin.receive(Map.of("thin", 0), "Note").problem(422)).contains("nothing to record");
    assertThat(bin.receive(Map.of("thin", 1), " ").problem(422)).contains("Reason is missing");
    assertThat(bin.count(Map.of("thin", 1.5)).problem(422)).contains("quantities.thin");
    bin.count(Map.of("thin", -1)).problem(422);
    bin.count(Map.of("thin", Integer.MAX_VALUE)).problem(422);
    new ShimBin(auditor(), bin.id()).count(Map.of("thin", 1)).problem(403);
    assertThat(
            new ShimBin(quality(), Shop.lot("bore", "C1=80")).count(Map.of("C1", 1)).problem(404))
        .contains("has parts with serials");

    assertThat(each(quality().list(bin.path("movements")), "kind")).containsOnly("OPENING");
  }

  @Test
  void slipsAndRepeatsAreDoubted() {
    ShimBin bin = ShimBin.of(quality(), "40", "3");

    assertThat(warnings(bin.receive(Map.of("thin", 400), "Note 1"))).contains("a digit too many");
    assertThat(warnings(bin.receive(Map.of("thin", 400), "Note 1"))).contains("same delivery");
    assertThat(warnings(bin.count(Map.of("thin", 84)))).contains("84, far from the 840");
    assertThat(warnings(bin.count(Map.of("thick", 30)))).contains("30, far from the 3");
    assertThat(warnings(bin.count(Map.of("thin", 70, "thick", 41)))).isEmpty();
    assertThat(auditor().list("audit?search=Warning:&subject=stock/" + bin.id())).hasSize(4);
  }

  @Test
  void aStocktakeThatMissedAReceiptIsRefused() {
    ShimBin bin = ShimBin.of(quality(), "40", "40");
    bin.receive(Map.of("thin", 10), "Note").expect(201);

    assertThat(countExpecting40(bin, "thin", 39).problem(409)).contains("had 40", "has 50 now");
    countExpecting40(bin, "thin", 50).expect(201);
    countExpecting40(bin, "thick", 39).expect(201);
    assertThat(each(bin.grades(), "onHand")).containsExactly("50", "39");
  }

  @Test
  void receiptsAtOneMomentAllCount() {
    ShimBin bin = ShimBin.of(quality(), "10", "10");

    Race.of(4, racer -> bin.receive(Map.of("thin", racer + 1), "Note " + racer).expect(201));

    assertThat(bin.available()).isEqualTo(30);
  }

  @Test
  void aRevisionCountsOnlyTheQuantitiesThatItChanges() {
    ShimBin first = ShimBin.of(quality(), "40", "40");
    first.count(Map.of("thin", 31, "thick", 32)).expect(201);

    ShimBin second = first.revised(shims("40", "35").replace("2.79", "2.78") + "new,3,3.01,7\n");

    assertThat(each(second.grades(), "onHand")).containsExactly("31", "35", "7");
    assertThat(rows(quality().list(second.path("movements?search=Corrected")), "grade", "kind"))
        .containsExactly("new OPENING", "thick STOCKTAKE");
    assertThat(List.of(first.available(), second.available())).containsExactly(0, 73);
    assertThat(first.count(Map.of("thin", 30)).problem(409)).contains("newer revision");
  }

  @Test
  void aGradeKeepsItsPiecesWhenItIsDroppedOrCanBeOrdered() {
    ShimBin first = ShimBin.of(quality(), "40", "40");
    first.count(Map.of("thin", 31, "thick", 32)).expect(201);

    ShimBin second = first.revised(shims("", "40").replaceFirst("\nthick,.*", ""));
    assertThat(rows(first.grades(), "onHand", "orderable", "state"))
        .containsExactly("31 true AVAILABLE", "32 false DROPPED");
    assertThat(second.available()).isEqualTo(31);

    assertThat(rows(second.revised(shims("20", "40")).grades(), "onHand", "orderable"))
        .containsExactly("20 false", "32 false");
  }

  @Test
  void aPreviewShowsWhatARevisionWouldDoToTheStock() {
    ShimBin bin = ShimBin.of(quality(), "40", "40");
    bin.count(Map.of("thin", 31, "thick", 32)).expect(201);
    byte[] file = shims("40", "35").getBytes(StandardCharsets.UTF_8);

    Reply preview = quality().post("lots/preview?graded=true&replaces=" + bin.id(), file);

    assertThat(preview.expect(200).texts("warnings"))
        .anyMatch(text -> text.contains("count as a stocktake: thick 32 → 35."))
        .anyMatch(text -> text.contains("stays as it is: thin 31."));
    assertThat(row(preview.json(), "changes/changed", "changes/groups/0/first/0/values/0/before"))
        .isEqualTo("1 32");
  }

  @Test
  void aPreviewSaysWhichGradesCanBeOrderedFromNowOn() {
    ShimBin bin = ShimBin.of(quality(), "40", "");
    byte[] file = shims("", "0").getBytes(StandardCharsets.UTF_8);

    assertThat(quality().post("lots/preview?replaces=" + bin.id(), file).texts("warnings"))
        .anyMatch(text -> text.contains("may order any number of them: thin."))
        .anyMatch(text -> text.contains("can no longer be ordered: thick."));
  }

  @Test
  void aChangedLabelIsAChange() {
    String file = "grade,wall (mm),colour,quantity\nA,2.001,red,5\nB,2.004,blue,5\n";
    ShimBin bin = new ShimBin(quality(), quality().uploadLot("shells.csv", file, "graded", "true"));
    byte[] revised = file.replace("blue", "green").getBytes(StandardCharsets.UTF_8);

    Reply preview = quality().post("lots/preview?replaces=" + bin.id(), revised).expect(200);

    assertThat(each(bin.grades(), "labels/colour")).containsExactly("red", "blue");
    assertThat(row(preview.json(), "changes/changed", "changes/unchanged")).isEqualTo("1 1");
  }

  @Test
  void aGradeCanBeHeldButNotScrapped() {
    ShimBin bin = ShimBin.of(quality(), "40", "5");
    String thin = "parts/" + bin.grades().get(0).get("id");
    Map<String, String> reason = Map.of("reason", "Rust");

    quality().post(thin + "/hold", reason).expect(200);
    bin.receive(Map.of("thin", 3), "Note").expect(201);
    assertThat(bin.available()).isEqualTo(5);
    assertThat(rows(bin.grades(), "state", "reason")).startsWith("HELD Rust");
    assertThat(each(quality().list(bin.path("parts?state=HELD")), "serial"))
        .containsExactly("thin");
    assertThat(quality().post(thin + "/scrap", reason).problem(409)).contains("stocktake");

    quality().post(thin + "/release", reason).expect(200);
    assertThat(bin.available()).isEqualTo(48);
  }

  private static Reply countExpecting40(ShimBin bin, String grade, int found) {
    return quality()
        .post(
            bin.path("stocktakes"),
            Map.of(
                "quantities", Map.of(grade, found),
                "expected", Map.of("thin", 40, "thick", 40),
                "reason", "Counted"));
  }

  private static String warnings(Reply reply) {
    return String.join(" ", reply.expect(201).texts("warnings"));
  }
}

package org.matchfit.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.EngineShop.shims;
import static org.matchfit.testing.Fields.each;
import static org.matchfit.testing.Fields.rows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Race;
import org.matchfit.testing.Reply;
import org.matchfit.testing.ShimBin;
import org.matchfit.testing.Shop;

/** What approving, building and withdrawing a plan do to graded stock. */
class GradeReservationIT extends ClientCase {

  @Test
  void approvalReservesBuildingUsesAndWithdrawalReleases() {
    // A bin with the same names and sizes, and a hold in it, must raise no doubt.
    String namesake = "parts/" + ShimBin.of(quality(), "9", "9").grades().get(0).get("id");
    quality().post(namesake + "/hold", Map.of("reason", "Rust")).expect(200);
    ShimBin bin = ShimBin.of(quality(), "5", "4");
    long plan = bin.plan(3);
    assertThat(bin.available()).isEqualTo(9);

    assertThat(Shop.tryToApprove(plan).expect(200).texts("warnings")).isEmpty();
    assertThat(bin.quantities()).containsExactly("thin 5 3 0 2 0", "thick 4 3 0 1 0");
    assertThat(bin.available()).isEqualTo(3);

    assertThat(bin.build(plan, 2).expect(201).texts("warnings")).isEmpty();
    bin.build(plan, 2).problem(409);
    assertThat(bin.quantities()).containsExactly("thin 4 2 1 2 0", "thick 3 2 1 1 0");
    assertThat(rows(bin.grades(), "reservations/0/plan", "reservations/0/pieces"))
        .containsOnly(plan + " 2");
    String renamed = shims("5", "4").replace("thin,", "slim,");
    assertThat(quality().post("lots/preview?replaces=" + bin.id(), renamed).texts("problems"))
        .containsExactly(bin.tryToRevise(renamed).problem(409))
        .allMatch(problem -> problem.contains("reserved pieces: thin"));

    supervisor().post("plans/" + plan + "/withdraw", Map.of("reason", "Cancelled")).expect(200);
    assertThat(bin.quantities()).containsExactly("thin 4 0 1 4 0", "thick 3 0 1 3 0");
    assertThat(bin.available()).isEqualTo(7);
    assertThat(bin.movements("thin"))
        .containsExactly("OPENING 5 0", "RESERVATION 0 3", "USE -1 -1", "RELEASE 0 -2");
    assertThat(each(quality().list(bin.path("movements?kind=use&plan=" + plan)), "number"))
        .containsExactly("2", "2");
  }

  @Test
  void ofTwoApprovalsRacingForTheLastPiecesOneGetsThem() {
    ShimBin bin = ShimBin.of(quality(), "9", "3");
    List<Long> plans = List.of(bin.plan(2), bin.plan(2));

    List<Reply> replies = Race.of(2, racer -> Shop.tryToApprove(plans.get(racer)));

    assertThat(replies).map(Reply::status).containsExactlyInAnyOrder(200, 409);
    int loser = replies.get(0).status() == 409 ? 0 : 1;
    assertThat(replies.get(loser).problem(409))
        .containsSubsequence("Record a receipt", "2 of grade “thick”", "only 1 free");
    assertThat(bin.quantities()).containsExactly("thin 9 2 0 7 0", "thick 3 2 0 1 0");

    bin.receive(Map.of("thick", 1), "Note").expect(201);
    Shop.tryToApprove(plans.get(loser)).expect(200);
    assertThat(bin.quantities()).containsExactly("thin 9 4 0 5 0", "thick 4 4 0 0 0");
  }

  @Test
  void aStocktakeBelowWhatIsReservedIsKeptAndFlagsThePlan() {
    ShimBin bin = ShimBin.of(quality(), "3", "3");
    long plan = bin.plan(3);
    Shop.tryToApprove(plan).expect(200);

    assertThat(bin.count(Map.of("thin", 1)).expect(201).texts("warnings"))
        .singleElement()
        .asString()
        .contains("have reserved 3");
    assertThat(bin.quantities()).startsWith("thin 1 3 0 0 2");
    assertThat(flags(plan)).contains("1 on hand and 3 reserved");
    assertThat(each(quality().list("plans?flagged=true"), "id")).contains("" + plan);

    bin.build(plan, 1).expect(201);
    assertThat(bin.build(plan, 2).problem(409)).contains("only 0 on hand");

    bin.receive(Map.of("thin", 2), "Note").expect(201);
    assertThat(flags(plan)).isEmpty();
    bin.build(plan, 2).expect(201);
  }

  @Test
  void orderedPiecesAreReservedBeforeTheyArrive() {
    ShimBin bin = ShimBin.of(quality(), "", "3");
    long plan = bin.plan(3);
    Shop.tryToApprove(plan).expect(200);
    assertThat(bin.quantities()).startsWith("thin 0 3 0 0 3");
    assertThat(flags(plan)).isEmpty();

    assertThat(bin.build(plan, 1).expect(201).text()).contains("no receipt");
    assertThat(bin.receive(Map.of("thin", 2), "Note").expect(201).text())
        .contains("1 ordered piece");
    assertThat(bin.build(plan, 2).expect(201).texts("warnings")).isEmpty();

    assertThat(bin.quantities()).startsWith("thin 1 1 2 0 0");
    assertThat(bin.movements("thin"))
        .containsExactly(
            "ORDERABLE 0 0",
            "RESERVATION 0 3",
            "IMPLIED_RECEIPT 1 0",
            "USE -1 -1",
            "RECEIPT 2 0",
            "USE -1 -1");
  }

  private static String flags(long plan) {
    return String.join(" ", quality().get("plans/" + plan).expect(200).texts("flags"));
  }
}

package org.matchfit.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.each;
import static org.matchfit.testing.Fields.row;
import static org.matchfit.testing.Fields.rows;
import static org.matchfit.testing.Fields.text;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Reply;
import org.matchfit.testing.Shop;

class StockIT extends ClientCase {

  @Test
  void leftoversCarryOverAndTheOldestGoFirst() {
    Shop first = Shop.of("A1=80.120 A2=80.120 A3=80.120", "P1=80.000");
    assertThat(Shop.pairs(Shop.approved(first.plan()))).containsExactly("A1+P1");
    List<Long> newestFirst =
        List.of(Shop.lot("bore", "B1=80.120 B2=80.120"), first.lot("cylinder"));
    List<Long> pistons =
        List.of(first.lot("piston"), Shop.lot("skirt", "Q1=80.000 Q2=80.000 Q3=80.000"));
    Shop second = Shop.of(Shop.LIMITS, newestFirst, pistons);

    for (String solver : List.of("exact", "nsga2-improved", "nsga2-hybrid")) {
      long plan = second.plan("solver", solver, "parameters", Map.of("generations", 5));

      assertThat(each(quality().list("plans/" + plan + "/assemblies"), "parts/cylinder"))
          .containsExactlyInAnyOrder("A2", "A3", "B1");
      assertThat(each(quality().list("plans/" + plan + "/leftovers"), "serial"))
          .containsExactly("B2");
    }
  }

  @Test
  void aRunWithNoPartLeftSaysSo() {
    Shop shop = Shop.ofThreePairs();
    Shop.approved(shop.plan());

    for (String solver : List.of("auto", "nsga2-improved", "nsga2-hybrid")) {
      assertThat(quality().read("runs/" + shop.run("solver", solver)).getString("explanation"))
          .contains("No part of “cylinder” can be used");
    }
  }

  @Test
  void withdrawingReleasesOnlyWhatIsNotBuilt() {
    Shop shop = Shop.ofThreePairs();
    long plan = Shop.approved(shop.plan());
    Map<String, String> parts = Map.of("cylinder", "C2", "piston", "P2");
    quality().post("station/builds", Map.of("plan", plan, "number", 2, "parts", parts)).expect(201);
    assertThat(states(shop.lot("piston")))
        .containsExactly("P1 RESERVED", "P2 BUILT", "P3 RESERVED");
    assertThat(available(shop.lot("piston"))).isZero();

    supervisor().post("plans/" + plan + "/withdraw").problem(422);
    supervisor()
        .post("plans/" + plan + "/withdraw", Map.of("reason", "Order cancelled"))
        .expect(200);

    assertThat(states(shop.lot("piston")))
        .containsExactly("P1 AVAILABLE", "P2 BUILT", "P3 AVAILABLE");
    assertThat(available(shop.lot("piston"))).isEqualTo(2);
    assertThat(Shop.pairs(Shop.approved(shop.plan()))).containsExactly("C1+P1", "C3+P3");
  }

  @Test
  void aHoldFlagsPlansAndBlocksApprovalUntilItIsLifted() {
    Shop shop = Shop.ofThreePairs();
    long run = shop.run();
    long plan = quality().submit(quality().makePlan(run, 3));
    quality().submit(quality().makePlan(run, 1));
    String flagged = "plans?flagged=true&run=" + run;

    assertThat(row(shop.change("piston", "P2", "hold").json(), "state", "reason"))
        .isEqualTo("HELD Dropped");

    shop.change("piston", "P2", "hold").problem(409);
    assertThat(each(quality().list(flagged), "id")).containsExactly("" + plan);
    assertThat(Shop.tryToApprove(plan).problem(409)).contains("P2", "Dropped");
    assertThat(Shop.pairs(shop.plan())).containsExactly("C1+P1", "C3+P3");
    assertThat(each(quality().list("lots/" + shop.lot("piston") + "/parts?state=held"), "serial"))
        .containsExactly("P2");

    shop.change("piston", "P2", "release").expect(200);
    assertThat(quality().list(flagged)).isEmpty();
    Shop.tryToApprove(plan).expect(200);
  }

  @Test
  void scrappingIsForGoodAndNeedsAReason() {
    Shop shop = Shop.ofThreePairs();

    quality().post("parts/" + shop.part("piston", "P1").get("id") + "/scrap").problem(422);
    shop.change("piston", "P1", "release").problem(409);
    shop.change("piston", "P1", "scrap").expect(200);

    shop.change("piston", "P1", "release").problem(409);
    shop.change("piston", "P1", "hold").problem(409);
    assertThat(available(shop.lot("piston"))).isEqualTo(2);
  }

  @Test
  void aRevisedLotKeepsItsReservationsAndHoldsAndFlagsItsPlans() {
    Shop shop = Shop.ofThreePairs();
    long run = shop.run();
    long approved = Shop.approved(quality().makePlan(run, 1));
    shop.change("cylinder", "C2", "hold").expect(200);
    long waiting = quality().submit(shop.plan());

    long revision = shop.revise("cylinder", "bore", "C3=80.321 C2=80.222 C1=80.120 C4=80.220");

    assertThat(states(revision))
        .containsExactly("C3 AVAILABLE", "C2 HELD", "C1 RESERVED", "C4 AVAILABLE");
    assertThat(available(revision)).isEqualTo(2);
    assertThat(text(quality().read("plans/" + approved), "flags/0")).contains("re-measured");
    Reply refusal = Shop.tryToApprove(waiting);
    assertThat(refusal.problem(409)).contains("re-measured", "lot " + revision);
    long rerun = quality().post(refusal.json().getString("rerun")).expect(201).id();
    quality().awaitEnd("runs/" + rerun);
    assertThat(Shop.pairs(quality().makePlan(rerun))).containsExactly("C3+P3", "C4+P2");
  }

  @Test
  void theOverviewCountsStockAndYield() {
    String sleeve = ApiClient.unique("sleeve");
    long spec = quality().postSpec(Shop.clearance(Shop.LIMITS).replace("cylinder", sleeve));
    Shop shop =
        new Shop(
            spec,
            Map.of(
                sleeve,
                Shop.lot("bore", Shop.CYLINDERS),
                "piston",
                Shop.lot("skirt", Shop.PISTONS)));

    long plan = Shop.approved(quality().makePlan(shop.run(), 2));

    assertThat(rows(quality().list("overview/stock"), "component", "lots", "available"))
        .contains(sleeve + " 1 1");
    assertThat(rows(quality().list("overview/yield"), "plan", "assemblies", "possible"))
        .contains(plan + " 2 3");
  }

  private static List<String> states(long lot) {
    return rows(quality().list("lots/" + lot + "/parts"), "serial", "state");
  }

  private static int available(long lot) {
    return quality().read("lots/" + lot).getInt("availableCount");
  }
}

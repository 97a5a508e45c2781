package org.matchfit.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.each;
import static org.matchfit.testing.Fields.rows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Race;
import org.matchfit.testing.Reply;
import org.matchfit.testing.Shop;

class StationIT extends ClientCase {

  @Test
  void aScanShowsTheMatesAndConfirmingBuildsOnce() {
    long plan = Shop.approved(Shop.ofThreePairs().plan());

    assertThat(
            rows(
                scan("P2", plan).items(),
                "assembly/number",
                "assembly/parts/cylinder",
                "build",
                "obstacles"))
        .containsExactly("2 C2 null []");
    List<Reply> replies = Race.of(3, any -> build(plan, 2, "C2", "P2"));

    assertThat(replies).map(Reply::status).containsExactlyInAnyOrder(201, 409, 409);
    assertThat(rows(quality().list("plans/" + plan + "/builds"), "number", "productSerial"))
        .containsExactly("2 E-7");
    assertThat(each(scan("C2", plan).items(), "obstacles/0").get(0)).contains("already built");
  }

  @Test
  void aWrongPartIsRefusedAndNothingIsBuilt() {
    Shop shop = Shop.ofThreePairs();
    long plan = Shop.approved(shop.plan());

    assertThat(build(plan, 1, "C1", "P2").problem(409)).contains("Wrong part", "P2", "P1");
    build(plan, 1, "P1", "C1").problem(409);
    build(plan, 4, "C1", "P1").problem(404);
    quality()
        .post(
            "station/builds", Map.of("plan", plan, "number", 1, "parts", Map.of("cylinder", "C1")))
        .problem(422);

    assertThat(quality().list("plans/" + plan + "/builds")).isEmpty();
    assertThat(shop.part("cylinder", "C1").getString("state")).isEqualTo("RESERVED");
  }

  @Test
  void onlyAnApprovedPlanIsBuilt() {
    long plan = Shop.ofThreePairs().plan();

    assertThat(build(plan, 1, "C1", "P1").problem(409)).contains("Draft");
    scan("C1", plan).problem(409);
    scan(ApiClient.unique("unknown"), plan).problem(404);
    Shop.approved(plan);
    supervisor().post("plans/" + plan + "/withdraw", Map.of("reason", "Recall")).expect(200);
    assertThat(build(plan, 1, "C1", "P1").problem(409)).contains("Withdrawn");
  }

  @Test
  void aHeldOrRemeasuredPartStopsItsOwnAssemblyOnly() {
    Shop shop = Shop.ofThreePairs();
    long plan = Shop.approved(shop.plan());

    shop.change("piston", "P1", "hold").expect(200);
    shop.revise("cylinder", "bore", "C3=80.3250 C2=80.240 C1=80.120");

    assertThat(build(plan, 1, "C1", "P1").problem(409)).contains("P1", "Dropped");
    assertThat(build(plan, 2, "C2", "P2").problem(409)).contains("C2", "readings");
    build(plan, 3, "C3", "P3").expect(201);
  }

  @Test
  void aNamesakeFromAnotherLotIsPointedOutAndRefused() {
    long plan = Shop.approved(Shop.ofThreePairs().plan());
    long otherPistons = Shop.lot("skirt", Shop.PISTONS);
    Map<String, String> parts = Map.of("cylinder", "C1", "piston", "P1");

    assertThat(scan("C1", plan).items().get(0).get("sharedSerials").toString()).contains("P1");
    assertThat(
            quality()
                .post(
                    "station/builds",
                    Map.of(
                        "plan",
                        plan,
                        "number",
                        1,
                        "parts",
                        parts,
                        "lots",
                        Map.of("piston", otherPistons)))
                .problem(409))
        .contains("Wrong part", "not another part with that serial");
  }

  @Test
  void theNextPartIsNotTakenForTheProduct() {
    long plan = Shop.approved(Shop.ofThreePairs().plan());
    Map<String, String> parts = Map.of("cylinder", "C1", "piston", "P1");

    assertThat(
            quality()
                .post(
                    "station/builds",
                    Map.of("plan", plan, "number", 1, "parts", parts, "productSerial", "C2"))
                .problem(422))
        .contains("C2", "waits to be built");
  }

  private static Reply scan(String serial, long plan) {
    return quality().get("station/scan?serial=" + serial + "&plan=" + plan);
  }

  private static Reply build(long plan, int number, String cylinder, String piston) {
    Map<String, String> parts = Map.of("cylinder", cylinder, "piston", piston);
    return quality()
        .post(
            "station/builds",
            Map.of("plan", plan, "number", number, "parts", parts, "productSerial", "E-7"));
  }
}

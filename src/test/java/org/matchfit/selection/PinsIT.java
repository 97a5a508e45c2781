package org.matchfit.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.each;
import static org.matchfit.testing.Fields.rows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Shop;

/** Pinned assemblies, excluded parts and a wanted count. */
class PinsIT extends ClientCase {

  @ParameterizedTest
  @ValueSource(strings = {"exact", "nsga2-improved", "nsga2-hybrid"})
  void aPinIsKeptThoughABetterPairExists(String solver) {
    Shop shop = Shop.of("C1=80.120 C2=80.125 C3=80.320", "P1=80.000 P2=80.005 P3=80.200");

    long run =
        shop.run(
            "solver",
            solver,
            "parameters",
            Map.of("generations", 20),
            "pinned",
            List.of(pin("C2", "P1")));

    assertThat(Shop.pairs(quality().makePlan(run, 3))).containsExactly("C2+P1", "C1+P2", "C3+P3");
    assertThat(Shop.pairs(shop.plan())).containsExactly("C1+P1", "C2+P2", "C3+P3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "nsga2-improved", "nsga2-hybrid"})
  void pinsMayUseUpALot(String solver) {
    Shop shop = Shop.of("C2=80.222", Shop.PISTONS);

    assertThat(Shop.pairs(shop.plan("solver", solver, "pinned", List.of(pin("C2", "P2")))))
        .containsExactly("C2+P2");
  }

  @Test
  void impossiblePinsAreRefused() {
    Shop shop = Shop.of(Shop.CYLINDERS + " C4=", Shop.PISTONS);
    shop.change("piston", "P3", "hold").expect(200);

    assertThat(refusal(shop, 422, pin("C1", "P2")))
        .contains("out of limits in “clearance” (C1 + P2)");
    assertThat(refusal(shop, 422, pin("C9", "P1"))).contains("C9");
    assertThat(refusal(shop, 422, pin("C4", "P1"))).contains("C4", "lacks a reading");
    assertThat(refusal(shop, 422, Map.of("cylinder", "C1"))).contains("piston");
    assertThat(refusal(shop, 422, pin("C1", "P1"), pin("C1", "P2"))).contains("C1", "twice");
    assertThat(refusal(shop, 409, pin("C3", "P3"))).contains("P3", "On hold");
    assertThat(
            shop.tryToRun(
                    "pinned", List.of(pin("C1", "P1")), "excluded", Map.of("piston", List.of("P1")))
                .problem(422))
        .contains("P1", "excluded");
  }

  @Test
  void aSerialInTwoLotsNeedsItsLot() {
    long newer = Shop.lot("bore", "C1=80.125");
    Shop shop =
        Shop.of(
            Shop.LIMITS,
            List.of(Shop.lot("bore", "C1=80.120"), newer),
            Shop.lot("skirt", "P1=80.000"));

    assertThat(refusal(shop, 422, pin("C1", "P1"))).contains("Name its lot");
    long plan = shop.plan("pinned", List.of(pin(Map.of("serial", "C1", "lot", newer), "P1")));
    assertThat(
            rows(
                quality().list("plans/" + plan + "/assemblies"), "lots/cylinder", "fits/clearance"))
        .containsExactly(newer + " 0.125");
  }

  @Test
  void eachLeftoverSaysWhy() {
    Shop shop = Shop.of(Shop.CYLINDERS + " C4= C5=80.121 C6=80.500", Shop.PISTONS);
    long run = shop.run("excluded", Map.of("piston", List.of("P2")));

    long plan = quality().makePlan(run, 1);

    assertThat(Shop.pairs(plan)).containsExactly("C1+P1");
    assertThat(rows(quality().list("plans/" + plan + "/leftovers"), "serial", "reason"))
        .containsExactly(
            "C2 NO_MATE",
            "C3 NOT_CHOSEN",
            "C4 NOT_MEASURED",
            "C5 MATES_USED",
            "C6 NO_MATE",
            "P2 EXCLUDED",
            "P3 NOT_CHOSEN");
    assertThat(shop.tryToRun("excluded", Map.of("piston", List.of("P9"))).problem(422))
        .contains("P9");
  }

  /** Every count below the most is dominated here, so only asking for it offers it. */
  @ParameterizedTest
  @ValueSource(strings = {"exact", "nsga2-improved", "nsga2-hybrid"})
  void exactlyTheCountAskedForIsOffered(String solver) {
    Shop shop = Shop.ofCase("all-identical");

    long run = shop.run("solver", solver, "parameters", Map.of("generations", 5), "assemblies", 5);

    assertThat(each(quality().list("runs/" + run + "/front"), "assemblies")).containsExactly("5");
    assertThat(Shop.pairs(quality().makePlan(run, 5))).hasSize(5);
    quality().post("plans", Map.of("run", run, "assemblies", 12)).problem(422);
  }

  @Test
  void aCountOutOfReachIsExplained() {
    Shop shop = Shop.of("C1=80.120 C2=80.500", Shop.PISTONS);

    assertThat(shop.tryToRun("assemblies", 3).problem(422)).contains("the most 2");
    shop.tryToRun("assemblies", 0).problem(422);
    long run = shop.run("assemblies", 2);
    assertThat(quality().read("runs/" + run).getString("explanation")).contains("most found is 1");
    assertThat(quality().list("runs/" + run + "/front")).isEmpty();
  }

  @Test
  void aRerunKeepsExclusionsOnTheNewestRevisionAndDropsPins() {
    Shop shop = Shop.ofThreePairs();
    long run =
        shop.run("pinned", List.of(pin("C3", "P3")), "excluded", Map.of("cylinder", List.of("C1")));
    shop.revise("cylinder", "bore", "C3=80.325 C2=80.222 C1=80.120");

    long again = quality().post("runs/" + run + "/rerun").expect(201).id();

    quality().awaitEnd("runs/" + again);
    assertThat(quality().read("runs/" + again + "/inputs").getJsonArray("pinned")).isEmpty();
    assertThat(Shop.pairs(quality().makePlan(again))).containsExactlyInAnyOrder("C2+P2", "C3+P3");
  }

  private static Map<String, Object> pin(Object cylinder, Object piston) {
    return Map.of("cylinder", cylinder, "piston", piston);
  }

  private static String refusal(Shop shop, int status, Object... pins) {
    return shop.tryToRun("pinned", List.of(pins)).problem(status);
  }
}

package org.matchfit.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.each;
import static org.matchfit.testing.Fields.row;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Reply;
import org.matchfit.testing.Shop;

class ReplayIT extends ClientCase {

  @Test
  void anExactRunReplaysAfterItsPartsAreGoneAndItsLotIsRevised() {
    Shop shop = Shop.ofThreePairs();
    long run = shop.run("pinned", List.of(Map.of("cylinder", "C3", "piston", "P3")));
    Shop.approved(quality().makePlan(run));
    shop.change("piston", "P1", "scrap").expect(200);
    shop.revise("cylinder", "bore", "C1=70.000");

    assertIdentical(run);
  }

  @Test
  void aGeneticRunReplays() {
    assertIdentical(
        Shop.ofCase("aero-151")
            .run(
                "solver",
                "nsga2-improved",
                "parameters",
                Map.of("generations", 200, "stallGenerations", 3)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nsga2-improved", "nsga2-hybrid"})
  void aRunStoppedByTheClockReplaysToTheGenerationItReached(String solver) {
    Map<String, Object> parameters = Map.of("generations", 100_000_000, "timeLimitSeconds", 0.3);
    long run = Shop.ofCase("bearing-stack").run("solver", solver, "parameters", parameters);

    assertThat(quality().read("runs/" + run).getInt("generationsReached")).isLessThan(100_000_000);
    assertIdentical(run);
  }

  private static void assertIdentical(long run) {
    Reply replay = auditor().post("runs/" + run + "/replays").expect(201);

    assertThat(row(auditor().awaitEnd(replay.header("Location")), "status", "identical", "error"))
        .isEqualTo("DONE true null");
    assertThat(each(auditor().list("runs/" + run + "/replays"), "id"))
        .containsExactly("" + replay.id());
  }
}

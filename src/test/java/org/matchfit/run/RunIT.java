package org.matchfit.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.each;
import static org.matchfit.testing.Fields.row;

import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Reply;
import org.matchfit.testing.Shop;

class RunIT extends ClientCase {

  private static final Object[] ENDLESS = {
    "solver", "nsga2", "parameters", Map.of("generations", 100_000_000, "timeLimitSeconds", 600)
  };

  @Test
  void aRunKeepsWhatItWasGivenAndFillsInTheRest() {
    Map<String, Object> parameters =
        Map.of(
            "populationSize",
            8,
            "generations",
            3,
            "crossoverProbability",
            0.5,
            "mutationProbability",
            0.25,
            "selectionBase",
            4,
            "timeLimitSeconds",
            60.5);

    Reply started =
        Shop.ofThreePairs()
            .tryToRun("solver", "nsga2-improved", "seed", Long.MIN_VALUE, "parameters", parameters)
            .expect(201);

    JsonObject run = quality().awaitEnd(started.header("Location"));
    assertThat(started.json().getString("status")).isEqualTo("QUEUED");
    assertThat(row(run, "status", "percent", "solver", "seed", "error", "generationsReached"))
        .isEqualTo("DONE 100 nsga2-improved " + Long.MIN_VALUE + " null 3");
    parameters.forEach(
        (name, value) -> assertThat(row(run, "parameters/" + name)).isEqualTo(value.toString()));
  }

  @Test
  void aSeedGivesTheSamePlanEveryTime() {
    Shop shop = Shop.ofCase("aero-151");
    Map<String, Integer> brief = Map.of("generations", 15);
    long drawn = shop.run("solver", "nsga2-improved", "parameters", brief);
    long seed = quality().read("runs/" + drawn).getJsonNumber("seed").longValueExact();

    long same = shop.run("solver", "nsga2-improved", "parameters", brief, "seed", seed);
    long other = shop.run("solver", "nsga2-improved", "parameters", brief, "seed", seed + 1);

    assertThat(quality().list("runs/" + same + "/front"))
        .isEqualTo(quality().list("runs/" + drawn + "/front"));
    assertThat(Shop.pairs(quality().makePlan(drawn)))
        .isEqualTo(Shop.pairs(quality().makePlan(same)))
        .isNotEqualTo(Shop.pairs(quality().makePlan(other)));
  }

  @Test
  void cancellingFreesTheWorkersAndLeavesNoResult() {
    Shop shop = Shop.ofThreePairs();
    List<Long> runs = List.of(shop.tryToRun(ENDLESS).id(), shop.tryToRun(ENDLESS).id());
    for (long run : runs) {
      quality().await("runs/" + run, facts -> facts.getString("status").equals("RUNNING"));
      quality().get("runs/" + run + "/front").problem(409);
    }

    runs.forEach(run -> quality().post("runs/" + run + "/cancel").expect(200));

    long next = shop.run();
    quality().post("runs/" + next + "/cancel").problem(409);
    for (long run : runs) {
      assertThat(quality().read("runs/" + run).getString("status")).isEqualTo("CANCELLED");
      quality().post("plans", Map.of("run", run, "assemblies", 3)).problem(409);
      auditor().post("runs/" + run + "/replays").problem(409);
    }
  }

  @Test
  void aFullQueueRefusesClearly() {
    Shop shop = Shop.ofThreePairs();
    List<Long> accepted = new ArrayList<>();
    try {
      Reply reply = shop.tryToRun(ENDLESS);
      while (reply.status() == 201 && accepted.add(reply.id()) && accepted.size() < 200) {
        reply = shop.tryToRun(ENDLESS);
      }

      assertThat(reply.problem(429)).contains("queue is full", "100");
      assertThat(reply.header("Retry-After")).matches("\\d+");
      assertThat(quality().read("runs?limit=0&spec=" + shop.spec()).getInt("total"))
          .isEqualTo(accepted.size());
    } finally {
      Collections.reverse(accepted);
      accepted.forEach(run -> quality().post("runs/" + run + "/cancel"));
    }
    shop.run();
  }

  @Test
  void workThatNoSolverShouldTakeIsRefusedBeforeItStarts() {
    Shop shop = Shop.ofCase("bearing-stack");

    assertThat(shop.tryToRun("solver", "exact").problem(422)).contains("nsga2-hybrid");
    assertThat(shop.tryToRun("solver", "best").problem(422)).contains("best", "nsga2-improved");
    assertThat(shop.tryToRun("parameters", Map.of("mutationProbability", 1.5)).problem(422))
        .contains("mutationProbability", "0 to 1");
    assertThat(
            shop.tryToRun(
                    "solver",
                    "nsga2",
                    "parameters",
                    Map.of("generations", 100_000_000, "populationSize", 1000))
                .problem(413))
        .containsPattern("at most [\\d,]+ generations");

    assertThat(each(quality().list("runs?spec=" + shop.spec()), "id")).isEmpty();
  }
}

package org.matchfit.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.EngineShop;
import org.matchfit.testing.Shop;
import org.matchfit.testing.SyntheticEngines;

/** Guard bands, carry-over, progress and cancel, on whole engines. */
class EngineSteeringIT extends ClientCase {

  @Test
  void aGuardBandNarrowsEachPositionButNotASpreadOfNothing() {
    Map<String, Object> lots = EngineShop.twins().lots();
    // B3's clearances are 0.125, and its pistons 1 g apart. B1's pistons weigh the same.
    String clearance = EngineShop.TWIN.replace("0.130,", "0.130, \"guardBand\": 0.006,");
    String balance = EngineShop.TWIN.replace("\"upper\": 2,", "\"upper\": 2, \"guardBand\": 1.6,");

    assertThat(most(EngineShop.of(clearance, lots).run())).isEqualTo(2);
    assertThat(most(EngineShop.of(balance, lots).run())).isEqualTo(1);
  }

  @Test
  void theNextRunTakesWhatAnApprovedPlanLeft() {
    // The first engine takes one of the three thick shims, and the third would need two.
    Shop shop = EngineShop.twins("10", "3");
    Shop.approved(shop.plan("assemblies", 1));

    long next = shop.plan();

    assertThat(quality().list("plans/" + next + "/assemblies"))
        .map(line -> line.getJsonObject("parts").getString("block"))
        .containsExactly("B2");
  }

  @Test
  void aSearchShowsItsProgressAndCanBeCancelled() {
    Map<String, Object> request = SyntheticEngines.of(3, 10, 4, 200, 7).upload(quality());
    request.put("parameters", Map.of("timeLimitSeconds", 30));
    String run = "runs/" + quality().startRun(request);

    quality().await(run, facts -> facts.getJsonNumber("percent").doubleValue() > 0);
    quality().post(run + "/cancel").expect(200);

    assertThat(quality().awaitEnd(run).getString("status")).isEqualTo("CANCELLED");
  }

  private static int most(long run) {
    return quality().read("runs/" + run).getInt("mostAssemblies");
  }
}

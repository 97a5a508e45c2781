package org.matchfit.run;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.EngineFiles;
import org.matchfit.testing.Shop;
import org.matchfit.testing.SyntheticEngines;

/**
 * Whole engines from their files to an approved plan. The searches are cut short here; {@code
 * EnginesDrill} gives every case its full time.
 */
class EngineCasesIT extends ClientCase {

  @ParameterizedTest
  @ValueSource(strings = {"inline-four", "valve-shims", "cell-packs", "triplets", "whole-engine"})
  void aCaseBecomesAnApprovedPlanThatItsFilesBearOut(String name) {
    JsonObject run = toApprovedPlan(EngineFiles.ofCase(name));

    assertThat(run.getInt("upperBound")).isGreaterThanOrEqualTo(EngineFiles.mostAssemblies(name));
  }

  @Test
  void aSpecificationAtTheLimitsRuns() {
    JsonObject run = toApprovedPlan(SyntheticEngines.of(12, 128, 100, 2, 1));

    assertThat(run.getInt("possible")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"13, 128, 100, 12", "12, 129, 100, 128", "12, 128, 101, 100"})
  void onePastALimitIsRefusedWithTheLimitNamed(int components, int parts, int fits, String limit) {
    String specification = SyntheticEngines.of(components, parts, fits, 0, 1).specification();

    assertThat(quality().post("specs", specification).problem(422))
        .containsPattern("\\b" + limit + "\\b");
  }

  private static JsonObject toApprovedPlan(EngineFiles files) {
    Map<String, Object> request = files.upload(quality());
    request.putAll(Map.of("seed", 1, "parameters", Map.of("generations", 5)));
    long run = quality().run(request);
    long plan = Shop.approved(quality().makePlan(run));
    files.check(quality().list("plans/" + plan + "/assemblies"));
    return quality().read("runs/" + run);
  }
}

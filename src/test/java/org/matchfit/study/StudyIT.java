package org.matchfit.study;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.Cases;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.EngineShop;
import org.matchfit.testing.Shop;

class StudyIT extends ClientCase {

  private final ApiClient quality = quality();

  @Test
  void aStudyHasThePapersTablesAndRepeatsAnOrdinaryRun() {
    Map<String, Object> inputs = inputs("aero-151");
    Map<String, Object> brief = Map.of("generations", 40);
    long study =
        start(
            inputs,
            Map.of(
                "parameters",
                brief,
                "parameter",
                "selectionBase",
                "values",
                List.of(2, 4),
                "seeds",
                3,
                "firstSeed",
                11));
    assertThat(quality.awaitEnd("studies/" + study).getString("status")).isEqualTo("DONE");

    List<JsonObject> tables = quality.list("studies/" + study + "/tables");
    assertThat(tables)
        .extracting(table -> table.getString("name"))
        .containsExactly(
            "summary",
            "fronts",
            "bestFronts",
            "copies",
            "convergence",
            "coverage",
            "equalCounts",
            "rankTests",
            "parameter",
            "runs");
    for (JsonObject table : tables) {
      String csv =
          quality
              .get("studies/" + study + "/tables/" + table.getString("name") + ".csv")
              .expect(200)
              .text();
      assertThat(csv.lines()).hasSize(1 + table.getJsonArray("rows").size());
    }
    assertThat(counts(tables.get(1), "exact")).startsWith(136);

    long run =
        quality.run(
            with(inputs, Map.of("solver", "nsga2-improved", "seed", 11, "parameters", brief)));
    assertThat(counts(tables.get(1), "nsga2-improved selectionBase=2"))
        .isEqualTo(
            quality.list("runs/" + run + "/front").stream()
                .map(point -> point.getInt("assemblies"))
                .toList());
  }

  @Test
  void aStudyOfWholeEnginesHasNoExactFrontAndRepeatsAnOrdinaryRun() {
    Shop twins = EngineShop.twins("1", "");
    Map<String, Object> brief = Map.of("generations", 5);
    long study = start(twins.request(), Map.of("parameters", brief, "seeds", 2));
    assertThat(quality.awaitEnd("studies/" + study).getString("status")).isEqualTo("DONE");

    JsonObject fronts = quality.list("studies/" + study + "/tables").get(1);
    assertThat(counts(fronts, "exact")).isEmpty();
    assertThat(counts(fronts, "nsga2-improved")).startsWith(2);
    assertThat(quality.get("studies/" + study + "/tables").text())
        .contains("There is no exact front")
        .doesNotContain("NaN", "Infinity");

    long run = twins.run("solver", "nsga2-improved", "seed", 1, "parameters", brief);
    assertThat(quality.list("runs/" + run + "/front"))
        .extracting(point -> point.getInt("assemblies"))
        .isEqualTo(counts(fronts, "nsga2-improved"));
  }

  @Test
  void identicalPartsGiveNoNaN() {
    long study =
        start(inputs("all-identical"), Map.of("parameters", Map.of("generations", 5), "seeds", 2));
    quality.awaitEnd("studies/" + study);

    assertThat(quality.get("studies/" + study + "/tables").expect(200).text())
        .contains("evenness")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void longStudiesShowProgressLetRunsPassAndCanBeCancelled() {
    Map<String, Object> inputs = inputs("aero-151");
    Map<String, Object> lengthy = Map.of("seeds", 200, "parameters", Map.of("generations", 3000));
    List<Long> studies =
        List.of(start(inputs, lengthy), start(inputs, lengthy), start(inputs, lengthy));
    quality.await("studies/" + studies.get(0), study -> study.getInt("percent") > 0);

    quality.run(inputs);

    assertThat(quality.get("studies/" + studies.get(0) + "/tables").problem(409))
        .contains("Running");
    for (long study : studies) {
      assertThat(
              quality.post("studies/" + study + "/cancel").expect(200).json().getString("status"))
          .isEqualTo("CANCELLED");
    }
  }

  @Test
  void aDesignThatMakesNoSenseIsRefused() {
    Map<String, Object> inputs = inputs("all-identical");

    assertThat(
            quality
                .post("studies", with(inputs, Map.of("variants", List.of("exact"))))
                .problem(422))
        .contains("nsga2-evenness");
    assertThat(
            quality
                .post(
                    "studies",
                    with(inputs, Map.of("parameter", "selectionBase", "values", List.of(1))))
                .problem(422))
        .contains("selectionBase is 1");
    assertThat(quality.post("studies", with(inputs, Map.of("seeds", 100_000))).problem(413))
        .contains("2000");
  }

  private static List<Integer> counts(JsonObject table, String series) {
    return table.getJsonArray("rows").getValuesAs(JsonArray.class).stream()
        .filter(row -> row.getString(0).equals(series))
        .map(row -> row.getInt(1))
        .toList();
  }

  private long start(Map<String, Object> inputs, Map<String, Object> design) {
    return quality.post("studies", with(inputs, design)).expect(201).id();
  }

  private Map<String, Object> inputs(String name) {
    return Map.of(
        "spec",
        quality.postSpec(Cases.text(name, "spec.json")),
        "lots",
        Map.of(
            "cylinder", quality.uploadLot("c.csv", Cases.text(name, "cylinder.csv")),
            "piston", quality.uploadLot("p.csv", Cases.text(name, "piston.csv"))));
  }

  private static Map<String, Object> with(Map<String, Object> first, Map<String, Object> more) {
    Map<String, Object> all = new HashMap<>(first);
    all.putAll(more);
    return all;
  }
}

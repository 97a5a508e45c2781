package org.matchfit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.each;
import static org.matchfit.testing.Fields.row;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Shop;

class StudyRoutesIT extends ClientCase {

  @ParameterizedTest
  @ValueSource(strings = {"press-fit", "all-identical", "nothing-fits"})
  void aStudyGivesEachTableAsJsonAndAsCsv(String name) {
    Map<String, Object> request =
        Shop.ofCase(name)
            .request(
                "seeds",
                3,
                "parameters",
                Map.of("generations", 5),
                "parameter",
                "selectionBase",
                "values",
                List.of(2, 4));

    String study = quality().post("studies", request).expect(201).header("Location");

    assertThat(row(quality().awaitEnd(study), "status", "error")).isEqualTo("DONE null");
    List<JsonObject> tables = auditor().list(study + "/tables");
    assertThat(tables).isNotEmpty();
    for (JsonObject table : tables) {
      String csv =
          auditor().get(study + "/tables/" + table.getString("name") + ".csv").expect(200).text();
      assertThat(csv).hasLineCount(1 + table.getJsonArray("rows").size());
      assertThat(csv + table.get("rows")).doesNotContain("NaN", "Infinity");
    }
    assertThat(auditor().get(study + "/tables/none.csv").problem(404))
        .contains(each(tables, "name"));
    assertThat(auditor().read("audit/verify").getBoolean("intact")).isTrue();
  }

  @Test
  void studiesKeepNoRunWaitingAndCanBeCancelled() {
    Shop shop = Shop.ofCase("aero-151");
    Map<String, Object> request =
        shop.request("seeds", 30, "parameters", Map.of("generations", 5000));
    List<String> studies =
        List.of(request, request).stream()
            .map(body -> quality().post("studies", body).expect(201).header("Location"))
            .toList();
    try {
      quality().await(studies.get(0), study -> study.getString("status").equals("RUNNING"));

      shop.run();

      quality().get(studies.get(0) + "/tables").problem(409);
    } finally {
      studies.forEach(study -> quality().post(study + "/cancel").expect(200));
    }
  }
}

package org.matchfit.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Reply;
import org.matchfit.testing.Shop;

/** Whatever is wrong with a request, the answer is problem+json that says what. */
class ProblemIT extends ClientCase {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nothing",
        "",
        "lots/0",
        "lots/-1",
        "lots/abc",
        "lots/99999999999999999999",
        "specs/0",
        "runs/0/front",
        "plans/0/assemblies.csv",
        "plans/0/plan.pdf",
        "parts/0",
        "lots/0/files/1"
      })
  void whatDoesNotExistIs404(String path) {
    quality().get(path).problem(404);
  }

  @Test
  void aWrongMethodIs405AndNamesTheRightOnes() {
    Reply reply = quality().send("DELETE", "lots/1", null);

    reply.problem(405);
    assertThat(reply.header("Allow")).contains("GET");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plans | {"run": 1,                           | line 1
          plans | run=1                                | line 1
          plans | []                                   | JSON object
          plans | null                                 | JSON object
          plans | {} {}                                | JSON object
          plans | {}                                   | run is missing
          plans | {"run": 0}                           | assemblies is missing
          plans | {"run": 0, "assemblies": 1}          | Run 0 does not exist
          plans | {"run": "one"}                       | run is malformed
          plans | {"run": 1, "assemblies": 1.5}        | assemblies is malformed
          plans | {"run": 1, "assemblies": 9999999999} | assemblies is malformed
          plans | {"run": 1, "run": 2}                 | line 1
          plans | {"run": 1, "assembly": 1}            | no field assembly
          runs  | {"spec": 1}                          | lots is missing
          runs  | {"spec": 1, "lots": {"a": null}}     | lots.a
          runs  | {"spec": 1, "lots": {"a": [null]}}   | lots.a
          runs  | {"spec": 0, "lots": {}}              | Specification 0 does not exist
          runs  | {"parameters": {"population": 9}}    | parameters.population
          specs | {"fits": [{"traget": 1}]}            | fits[0].traget
          specs | {"fits": [null]}                     | fits[0]
          specs | {"name": "a\\u0000b"}                | control character
          """)
  void aBadBodyIs422AndSaysWhere(String path, String body, String words) {
    assertThat(quality().post(path, body).problem(422)).contains(words);
  }

  @Test
  void aHugeBodyIs413() {
    assertThat(quality().post("specs", " ".repeat(9 << 20)).problem(413)).contains("8 MB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/x-www-form-urlencoded",
        "text/plain",
        "application/json; charset=utf-8"
      })
  void jsonIsReadWhateverItsDeclaredType(String type) {
    quality().with("Content-Type", type).post("specs", Shop.clearance(Shop.LIMITS)).expect(201);
  }

  @Test
  void theAddressAloneDecidesTheFormOfTheAnswer() {
    assertThat(
            quality()
                .with("Accept", "application/json")
                .get("lots/template.csv")
                .expect(200)
                .header("Content-Type"))
        .startsWith("text/csv");
    quality().with("Accept", "no type").get("lots/0").problem(404);
    quality().with("Accept-Language", ";;;q=x").get("lots/0").problem(404);
  }

  @Test
  void theDetailFollowsTheCallersLanguage() {
    assertThat(quality().with("Accept-Language", "de, zh-CN;q=0.8").get("lots/0").problem(404))
        .contains("批次");
    assertThat(quality().get("lots/0?lang=zh").problem(404)).contains("批次");
    assertThat(quality().with("Accept-Language", "de").get("lots/0").problem(404))
        .contains("Lot 0");
    assertThat(nobody().with("Accept-Language", "zh").get("lots").problem(401))
        .containsPattern("\\p{IsHan}");
  }
}

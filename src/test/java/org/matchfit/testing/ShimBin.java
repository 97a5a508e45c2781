package org.matchfit.testing;

import static org.matchfit.testing.Fields.rows;

import jakarta.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * A synthetic graded lot on any server, and plans whose every head takes a thin and a thick shim.
 */
public record ShimBin(ApiClient quality, long id) {

  private static final String SPEC =
      """
      {"name": "lash", "components": ["head", "shim"], "quantities": {"shim": 2}, "fits": [
        {"name": "lash", "lower": 0.17, "upper": 0.23, "terms": [
          {"component": "head", "characteristic": "gap{i}", "factor": 1},
          {"component": "shim", "characteristic": "thickness", "factor": -1}]}]}""";

  /** A blank quantity can be ordered. */
  public static ShimBin of(ApiClient quality, String thin, String thick) {
    String file = EngineShop.shims(thin, thick);
    return new ShimBin(quality, quality.uploadLot("shims.csv", file, "graded", "true"));
  }

  /** A submitted plan for this many new heads. */
  public long plan(int heads) {
    StringBuilder file = new StringBuilder("serial,gap1 (mm),gap2 (mm)\n");
    for (int i = 0; i < heads; i++) {
      file.append(ApiClient.unique("H")).append(",3.00,3.10\n");
    }
    Map<String, Long> lots = Map.of("head", quality.uploadLot("heads.csv", "" + file), "shim", id);
    Map<String, Object> request =
        Map.of(
            "spec", quality.postSpec(SPEC), "lots", lots, "parameters", Map.of("generations", 5));
    return quality.submit(quality.makePlan(quality.run(request), heads));
  }

  public Reply build(long plan, int number) {
    JsonObject line = quality.list("plans/" + plan + "/assemblies").get(number - 1);
    return quality.post(
        "station/builds", Map.of("plan", plan, "number", number, "parts", line.get("parts")));
  }

  public Reply receive(Map<String, ?> quantities, String reason) {
    return quality.post(path("receipts"), Map.of("quantities", quantities, "reason", reason));
  }

  public Reply count(Map<String, ?> quantities) {
    return quality.post(path("stocktakes"), Map.of("quantities", quantities, "reason", "Counted"));
  }

  public Reply tryToRevise(String file) {
    byte[] bytes = file.getBytes(StandardCharsets.UTF_8);
    return quality.upload(
        "shims.csv", bytes, "graded", "true", "replaces", "" + id, "reason", "Corrected");
  }

  public ShimBin revised(String file) {
    return new ShimBin(quality, tryToRevise(file).expect(201).id());
  }

  public List<JsonObject> grades() {
    return quality.list(path("grades"));
  }

  /** Each grade's name, and its pieces on hand, reserved, used, free and to order. */
  public List<String> quantities() {
    return rows(grades(), "name", "onHand", "reserved", "used", "free", "toOrder");
  }

  /** The kind and the two changes of each movement of a grade, oldest first. */
  public List<String> movements(String grade) {
    return rows(
        quality.list(path("movements?sort=id&grade=" + grade)),
        "kind",
        "onHandChange",
        "reservedChange");
  }

  public int available() {
    return quality.read("lots/" + id).getInt("availableCount");
  }

  public String path(String rest) {
    return "lots/" + id + "/" + rest;
  }
}

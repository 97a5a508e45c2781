package org.matchfit.platform;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.matchfit.testing.ApiClient;

/** Synthetic cylinders and pistons, and the staff who work on them. */
public final class Shop {

  public static final String SPEC =
      """
      {"name": "Piston (synthetic)", "components": ["cylinder", "piston"],
       "fits": [{"name": "clearance", "lower": 0.11, "upper": 0.13, "terms": [
         {"component": "cylinder", "characteristic": "bore", "factor": 1},
         {"component": "piston", "characteristic": "skirt", "factor": -1}]}]}""";

  private Shop() {}

  /** Makes the accounts {@code quality} and {@code supervisor}, and gives the specification. */
  public static long open(ApiClient admin) {
    admin.createUser("quality", ApiClient.PASSWORD, "quality");
    admin.createUser("supervisor", ApiClient.PASSWORD, "supervisor");
    return admin.basic("quality", ApiClient.PASSWORD).postSpec(SPEC);
  }

  public static String cylinders(int parts, long seed) {
    return lot("bore", "C" + seed, parts, 84_005, 11, new Random(seed));
  }

  public static String pistons(int parts, long seed) {
    return lot("skirt", "P" + seed, parts, 83_894, 7, new Random(~seed));
  }

  /** Uploads two lots, and gives the request for a run on them. */
  public static Map<String, Object> stock(ApiClient quality, long spec, int parts, long seed) {
    return request(
        spec,
        quality.uploadLot("cylinders.csv", cylinders(parts, seed)),
        quality.uploadLot("pistons.csv", pistons(parts, seed)));
  }

  public static Map<String, Object> request(long spec, long cylinders, long pistons) {
    return Map.of("spec", spec, "lots", Map.of("cylinder", cylinders, "piston", pistons));
  }

  /** The same request as a search that keeps a worker busy for this long. */
  public static Map<String, Object> lasting(double seconds, Map<String, Object> request) {
    Map<String, Object> search = new HashMap<>(request);
    search.put("solver", "nsga2-improved");
    search.put("parameters", Map.of("generations", 100_000_000, "timeLimitSeconds", seconds));
    return search;
  }

  public static void awaitRunning(ApiClient user, long run) {
    JsonObject begun = user.await("runs/" + run, now -> !now.getString("status").equals("QUEUED"));
    assertThat(begun.getString("status")).isEqualTo("RUNNING");
  }

  public static void assertIntact(ApiClient auditor) {
    JsonObject verdict = auditor.read("audit/verify");
    assertThat(verdict.getBoolean("intact")).as(verdict::toString).isTrue();
  }

  public static int count(ApiClient user, String list) {
    return user.read(list + (list.contains("?") ? "&" : "?") + "limit=0").getInt("total");
  }

  private static String lot(
      String column, String prefix, int parts, int microns, int deviation, Random random) {
    StringBuilder csv = new StringBuilder("serial," + column + "\n");
    for (int part = 1; part <= parts; part++) {
      long size = Math.round(microns + deviation * random.nextGaussian());
      csv.append(prefix).append('-').append(1_000_000 + part).append(',');
      csv.append(BigDecimal.valueOf(size, 3)).append('\n');
    }
    return csv.toString();
  }
}

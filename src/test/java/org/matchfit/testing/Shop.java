package org.matchfit.testing;

import static org.matchfit.testing.ServerCase.quality;
import static org.matchfit.testing.ServerCase.supervisor;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.matchfit.Cases;

/**
 * A fresh specification with fresh lots on the shared server. Small lots are written as {@code
 * "C1=80.120 C2=80.222"}.
 *
 * @param lots by component: an id, or a list of them
 */
public record Shop(long spec, Map<String, Object> lots) {

  public static final String LIMITS = "\"lower\": 0.110, \"upper\": 0.130";

  /** With {@link #PISTONS}, only equal numbers fit, with losses of 0, 0.04 and 0.25. */
  public static final String CYLINDERS = "C1=80.120 C2=80.222 C3=80.325";

  public static final String PISTONS = "P1=80.000 P2=80.100 P3=80.200";

  public static Shop ofThreePairs() {
    return of(CYLINDERS, PISTONS);
  }

  public static Shop of(String cylinders, String pistons) {
    return of(LIMITS, lot("bore", cylinders), lot("skirt", pistons));
  }

  public static Shop of(String limits, Object cylinders, Object pistons) {
    return new Shop(
        quality().postSpec(clearance(limits)), Map.of("cylinder", cylinders, "piston", pistons));
  }

  public static Shop ofCase(String name) {
    Map<String, Object> lots = new HashMap<>();
    for (String component : Cases.specification(name).components()) {
      String file = component + ".csv";
      lots.put(component, quality().uploadLot(file, Cases.text(name, file)));
    }
    return new Shop(quality().postSpec(Cases.text(name, "spec.json")), lots);
  }

  /** The specification of bore − skirt, with these further fields in its fit. */
  public static String clearance(String limits) {
    return """
        {"name": "clearance", "components": ["cylinder", "piston"], "fits": [{
          "name": "clearance", %s, "terms": [
            {"component": "cylinder", "characteristic": "bore", "factor": 1},
            {"component": "piston", "characteristic": "skirt", "factor": -1}]}]}"""
        .formatted(limits);
  }

  public static long lot(String heading, String parts, String... parameters) {
    String csv = "serial," + heading + "\n" + parts.replace(' ', '\n').replace('=', ',') + "\n";
    return quality().uploadLot("lot.csv", csv, parameters);
  }

  /** A plan's lines as {@code "C1+P1"}. */
  public static List<String> pairs(long plan) {
    return quality().list("plans/" + plan + "/assemblies").stream()
        .map(
            line ->
                line.getJsonObject("parts").values().stream()
                    .map(serial -> ((JsonString) serial).getString())
                    .collect(Collectors.joining("+")))
        .toList();
  }

  public static long approved(long draft) {
    return supervisor().approve(quality().submit(draft), ApiClient.PASSWORD);
  }

  public static Reply tryToApprove(long plan) {
    return supervisor().post("plans/" + plan + "/approve", Map.of("password", ApiClient.PASSWORD));
  }

  public long lot(String component) {
    return (Long) lots.get(component);
  }

  /** Gives the id of the new revision. */
  public long revise(String component, String heading, String parts) {
    return lot(heading, parts, "replaces", "" + lot(component), "reason", "Measured again");
  }

  public JsonObject part(String component, String serial) {
    return quality().list("lots/" + lot(component) + "/parts").stream()
        .filter(part -> part.getString("serial").equals(serial))
        .findFirst()
        .orElseThrow();
  }

  /** Holds, releases or scraps a part. */
  public Reply change(String component, String serial, String step) {
    String path = "parts/" + part(component, serial).get("id") + "/" + step;
    return quality().post(path, Map.of("reason", "Dropped"));
  }

  /** The body that starts a run, with further fields given as name, value, name, value. */
  public Map<String, Object> request(Object... fields) {
    Map<String, Object> request = new HashMap<>(Map.of("spec", spec, "lots", lots));
    for (int i = 0; i < fields.length; i += 2) {
      request.put((String) fields[i], fields[i + 1]);
    }
    return request;
  }

  public Reply tryToRun(Object... fields) {
    return quality().post("runs", request(fields));
  }

  public long run(Object... fields) {
    return quality().run(request(fields));
  }

  /** The draft with the most assemblies of a new run. */
  public long plan(Object... fields) {
    return quality().makePlan(run(fields));
  }
}

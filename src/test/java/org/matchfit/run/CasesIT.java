package org.matchfit.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.matchfit.testing.Fields.decimal;
import static org.matchfit.testing.Fields.row;

import jakarta.json.JsonObject;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.Cases;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Shop;

/** Each case from its files to its plans, with every fit worked out again from the files. */
class CasesIT extends ClientCase {

  /** The optima are written with twelve decimals. */
  private static final double ROUNDING = 1e-9;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aero-151",
        "all-identical",
        "count-before-loss",
        "nist-diameters",
        "on-the-limits",
        "piston-set",
        "press-fit",
        "two-fits",
        "uneven-lots"
      })
  void autoProvesTheOptimum(String name) {
    SortedMap<Integer, Double> optimum = Cases.optimum(name);

    long run = Shop.ofCase(name).run();

    List<JsonObject> front = checkedFront(name, run);
    assertThat(row(quality().read("runs/" + run), "solver", "mostAssemblies", "upperBound"))
        .isEqualTo("exact " + optimum.lastKey() + " " + optimum.lastKey());
    assertThat(front).allMatch(point -> point.getBoolean("proven"));
    optimum.forEach(
        (count, loss) -> assertThat(leastLoss(front, count)).isCloseTo(loss, within(ROUNDING)));
  }

  /** Stopped by generations rather than by the clock, so that a busy machine changes nothing. */
  @ParameterizedTest
  @ValueSource(strings = {"bearing-stack", "three-way"})
  void autoComesCloseWhereNoneCanBeProven(String name) {
    SortedMap<Integer, Double> optimum = Cases.optimum(name);
    int most = optimum.lastKey();

    long run =
        Shop.ofCase(name)
            .run("seed", 1, "parameters", Map.of("generations", 20, "timeLimitSeconds", 120));

    List<JsonObject> front = checkedFront(name, run);
    JsonObject facts = quality().read("runs/" + run);
    assertThat(facts.getString("solver")).isEqualTo("nsga2-hybrid");
    assertThat(facts.getInt("mostAssemblies")).isBetween(most - 1, most);
    assertThat(facts.getInt("upperBound")).isGreaterThanOrEqualTo(most);
    optimum
        .headMap(most * 9 / 10 + 1)
        .forEach(
            (count, loss) ->
                assertThat(leastLoss(front, count)).isLessThan(loss * 1.02 + ROUNDING));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nsga2",
        "nsga2-evenness",
        "nsga2-neighbourhood",
        "nsga2-improved",
        "nsga2-hybrid"
      })
  void everySearchGivesValidPlansOnTwoLotsAndOnThree(String solver) {
    for (String name : List.of("press-fit", "piston-set")) {
      long run =
          Shop.ofCase(name)
              .run("solver", solver, "seed", 1, "parameters", Map.of("generations", 10));

      checkedFront(name, run);
      JsonObject proof = quality().list("runs/" + run + "/exact-front").get(0);
      assertThat(row(proof, "assemblies", "proven"))
          .isEqualTo(Cases.optimum(name).lastKey() + " true");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "nsga2-improved", "nsga2-hybrid"})
  void nothingFitsEndsWithAnExplanation(String solver) {
    long run = Shop.ofCase("nothing-fits").run("solver", solver);

    JsonObject facts = quality().read("runs/" + run);
    assertThat(facts.isNull("error")).isTrue();
    assertThat(facts.getString("explanation")).contains("No combination", "0.11 to 0.13 mm");
    assertThat(quality().list("runs/" + run + "/front")).isEmpty();
    quality().post("plans", Map.of("run", run, "assemblies", 0)).problem(422);
  }

  @Test
  void theAdviceComparesWithWhatShopsDoToday() {
    long run = Shop.ofCase("aero-151").run();

    JsonObject advice = quality().read("runs/" + run + "/advice");

    assertThat(row(advice, "baselines/0/assemblies", "baselines/1/assemblies")).isEqualTo("83 111");
  }

  /** Checks the front's order, that it claims no more than is possible, and two of its plans. */
  private static List<JsonObject> checkedFront(String name, long run) {
    List<JsonObject> front = quality().list("runs/" + run + "/front");
    assertThat(front).isNotEmpty();
    for (int i = 1; i < front.size(); i++) {
      assertThat(front.get(i).getInt("assemblies"))
          .isLessThan(front.get(i - 1).getInt("assemblies"));
      assertThat(loss(front.get(i))).isLessThan(loss(front.get(i - 1)));
    }
    SortedMap<Integer, Double> optimum = Cases.optimum(name);
    for (JsonObject point : front) {
      Double least = optimum.get(point.getInt("assemblies"));
      if (least != null) {
        assertThat(loss(point))
            .isBetween(least - ROUNDING, point.getBoolean("proven") ? least + ROUNDING : 1);
      }
    }
    checkPlan(name, run, front.get(0));
    checkPlan(name, run, front.get(front.size() / 2));
    return front;
  }

  private static void checkPlan(String name, long run, JsonObject point) {
    long plan = quality().makePlan(run, point.getInt("assemblies"));
    Specification specification = Cases.specification(name);
    Map<String, BigDecimal> readings = readings(name, specification);
    List<JsonObject> lines = quality().list("plans/" + plan + "/assemblies");
    Set<String> used = new HashSet<>();
    double total = 0;
    for (JsonObject line : lines) {
      line.getJsonObject("parts").forEach((component, serial) -> used.add(component + serial));
      double loss = checkedLoss(specification, readings, line);
      assertThat(decimal(line, "loss").doubleValue()).isCloseTo(loss, within(ROUNDING));
      total += loss;
    }
    assertThat(lines).hasSize(point.getInt("assemblies"));
    assertThat(used).hasSize(lines.size() * specification.components().size());
    assertThat(total / lines.size())
        .isCloseTo(loss(point), within(ROUNDING))
        .isCloseTo(loss(quality().read("plans/" + plan)), within(ROUNDING));
  }

  private static double checkedLoss(
      Specification specification, Map<String, BigDecimal> readings, JsonObject line) {
    double loss = 0;
    double weights = 0;
    for (Fit fit : specification.fits()) {
      BigDecimal value = BigDecimal.ZERO;
      for (Term term : fit.terms()) {
        String serial = line.getJsonObject("parts").getString(term.component());
        String key = String.join(" ", term.component(), serial, term.characteristic());
        value = value.add(term.factor().multiply(readings.get(key)));
      }
      assertThat(value)
          .isBetween(fit.lower(), fit.upper())
          .isEqualByComparingTo(decimal(line, "fits/" + fit.name()));
      BigDecimal reach = fit.upper().subtract(fit.target()).max(fit.target().subtract(fit.lower()));
      double share = value.subtract(fit.target()).doubleValue() / reach.doubleValue();
      loss += fit.weight().multiply(fit.edgeLoss()).doubleValue() * share * share;
      weights += fit.weight().doubleValue();
    }
    return loss / weights;
  }

  /** By component, serial and characteristic. */
  private static Map<String, BigDecimal> readings(String name, Specification specification) {
    Map<String, BigDecimal> readings = new HashMap<>();
    for (String component : specification.components()) {
      List<String[]> rows =
          Cases.text(name, component + ".csv").lines().map(line -> line.split(",", -1)).toList();
      for (String[] row : rows.subList(1, rows.size())) {
        for (int i = 1; i < row.length; i++) {
          readings.put(String.join(" ", component, row[0], rows.get(0)[i]), new BigDecimal(row[i]));
        }
      }
    }
    return readings;
  }

  /** A count that is not on the front is dominated by a larger one. */
  private static double leastLoss(List<JsonObject> front, int count) {
    return front.stream()
        .filter(point -> point.getInt("assemblies") >= count)
        .mapToDouble(CasesIT::loss)
        .min()
        .orElseThrow();
  }

  private static double loss(JsonObject point) {
    return decimal(point, "meanLoss").doubleValue();
  }
}

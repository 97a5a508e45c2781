package org.matchfit.matching.sets.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.SortedMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.matching.EngineCases;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Solution;
import org.matchfit.matching.model.internal.AssemblyModel;

/** Prints the figures of the method's page. It takes two minutes, so runs only when named. */
class SetsFigures {

  private static final long TEN_SECONDS = 10_000_000_000L;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cell-packs",
        "crank-train-10000",
        "flat-four",
        "inline-four",
        "main-bearings",
        "triplets",
        "two-stacks-10000",
        "valve-shims",
        "whole-engine",
        "whole-engine-500"
      })
  void buildsNineTenthsInTenSecondsOfOneCore(String name) {
    AssemblyModel model = EngineCases.named(name).problem().model();
    SortedMap<Integer, Double> optimum = EngineCases.optimum(name);
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long end = clock.getCurrentThreadCpuTime() + TEN_SECONDS;

    Solution solution =
        new SetsSearch(model, 1, search -> clock.getCurrentThreadCpuTime() < end).solve();

    int most = solution.curve().mostAssemblies();
    System.out.printf(
        "%s: %d, bound %d, %d generations%n",
        name, most, solution.upperBound(), solution.generations());
    optimum.forEach(
        (count, loss) ->
            System.out.printf(
                "  at %d: %.4f against %.4f%n",
                count,
                solution.curve().at(count).map(FrontPoint::meanLoss).orElse(Double.NaN),
                loss));
    assertThat(10 * most).isGreaterThanOrEqualTo(9 * optimum.lastKey());
  }
}

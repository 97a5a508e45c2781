package org.matchfit.matching.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.matchfit.matching.analysis.SmallProblems.assemblies;
import static org.matchfit.matching.analysis.SmallProblems.chain;
import static org.matchfit.matching.analysis.SmallProblems.measured;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.Cases;
import org.matchfit.matching.Cancellation;
import org.matchfit.matching.analysis.Baselines.Baseline;
import org.matchfit.matching.analysis.Baselines.Method;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.ScaledFit;
import org.matchfit.matching.model.Unit;

class BaselinesTest {

  @Test
  void aeroGivesTheKnownCounts() {
    List<Baseline> baselines = Baselines.of(Cases.problem("aero-151"), Progress.UNWATCHED);
    assertThat(baselines).extracting(Baseline::method).containsExactly(Method.values());
    assertThat(baselines).extracting(Baseline::assemblies).startsWith(83, 111);
  }

  @Test
  void workedExample() {
    // Classes are 3 wide: bores 10–12, 13–15, 16–18, 19–21 take shafts 7–9, 10–12, 13–15, 16–18.
    Problem problem =
        measured(chain(Unit.MILLIMETRE, "1", "5", 1, -1), "10 13 16 20", "13 9 10 12");
    assertThat(Baselines.of(problem, Progress.UNWATCHED))
        .containsExactly(
            new Baseline(Method.ARRIVAL_ORDER, 1, 0.25, 0),
            new Baseline(Method.SORTED_ORDER, 3, (1 + 0 + 0.25) / 3, 0),
            new Baseline(Method.SIZE_CLASSES, 3, (1 + 0 + 0) / 3.0, 4));
  }

  @Test
  void sortedOrderFollowsAPathOfFits() {
    long[] none = {};
    Problem problem =
        new Problem(
            new int[] {3, 3, 3},
            List.of(
                new ScaledFit(new long[][] {{1, 2, 3}, {-3, -1, -2}, none}, 0, 0, 0, 0),
                new ScaledFit(new long[][] {none, {20, 30, 10}, {-10, -20, -30}}, 0, 0, 0, 0)));
    assertThat(Baselines.of(problem, Progress.UNWATCHED))
        .extracting(Baseline::assemblies)
        .containsExactly(0, 3, 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aero-151",
        "bearing-stack",
        "piston-set",
        "three-way",
        "two-fits",
        "uneven-lots",
        "press-fit"
      })
  void noMethodBeatsTheOptimum(String name) {
    for (Baseline baseline : Baselines.of(Cases.problem(name), Progress.UNWATCHED)) {
      assertThat(baseline.assemblies()).isBetween(1, Cases.optimum(name).lastKey());
      assertThat(baseline.meanLoss())
          .isBetween(Cases.optimum(name).getOrDefault(baseline.assemblies(), 0.0) - 1e-9, 1.0);
    }
  }

  @Test
  void canBeCancelled() {
    assertThatThrownBy(() -> Baselines.of(Cases.problem("aero-151"), new Cancellation().cancel()))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void partsOfMatchingClassesAlwaysFitAndAreUsedOnce() {
    Random random = new Random(1);
    int seen = 0;
    for (int trial = 0; trial < 1000; trial++) {
      Problem problem = SmallProblems.random(random);
      if (problem.smallestSize() == 0) {
        assertThat(Baselines.of(problem, Progress.UNWATCHED))
            .extracting(Baseline::assemblies, Baseline::meanLoss)
            .containsOnly(tuple(0, 0.0));
        continue;
      }
      List<int[]> sets = assemblies(SizeClasses.of(problem, Progress.UNWATCHED).pairing());
      for (int[] set : sets) {
        assertThat(problem.loss(set)).isFinite();
        assertThat(sets).filteredOn(other -> !SmallProblems.disjoint(set, other)).hasSize(1);
        seen++;
      }
    }
    assertThat(seen).isGreaterThan(300);
  }
}

package org.matchfit.matching.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.matching.analysis.SmallProblems.assemblies;
import static org.matchfit.matching.analysis.SmallProblems.noPlan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.Cases;
import org.matchfit.matching.analysis.Leftovers.Leftover;
import org.matchfit.matching.analysis.Leftovers.Reason;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

class LeftoversTest {

  @Test
  void agreesWithTryingEveryAssembly() {
    Random random = new Random(3);
    List<Leftover> all = new ArrayList<>();
    for (int trial = 0; trial < 1500; trial++) {
      Problem problem = SmallProblems.random(random);
      Pairing plan = SmallProblems.somePlan(problem, random, random.nextInt(6));
      List<Leftover> leftovers = Leftovers.of(problem, plan);
      assertThat(leftovers).isEqualTo(byBruteForce(problem, plan));
      all.addAll(leftovers);
    }
    assertThat(all.stream().map(Leftover::reason).distinct()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aero-151", "two-fits", "piston-set", "three-way"})
  void decidesEveryPartOfTheCases(String name) {
    Problem problem = Cases.problem(name);
    Pairing plan = SmallProblems.somePlan(problem, new Random(4), Integer.MAX_VALUE);
    assertThat(Leftovers.of(problem, plan)).isNotEmpty().isEqualTo(byBruteForce(problem, plan));
  }

  @Test
  void admitsWhatItCannotDecide() {
    // Even sizes never add up to 1, and no range shows it.
    long[] even = LongStream.range(-2000, 2000).map(i -> 2 * i).toArray();
    ScaledFit fit = new ScaledFit(new long[][] {even, even, even, even}, 1, 1, 1, 0);
    Problem problem = new Problem(new int[] {4000, 4000, 4000, 4000}, List.of(fit));
    assertThat(Leftovers.of(problem, noPlan(problem)).stream().map(Leftover::reason).distinct())
        .containsExactly(Reason.UNDECIDED);
  }

  @Test
  void labelsComeInBothLanguages() {
    for (Reason reason : Reason.values()) {
      assertThat(reason.label().in(Locale.CHINESE)).isNotEqualTo(reason.label().toString());
    }
  }

  private static List<Leftover> byBruteForce(Problem problem, Pairing plan) {
    List<int[]> used = assemblies(plan);
    Reason[][] reasons = new Reason[problem.componentCount()][];
    Arrays.setAll(reasons, c -> new Reason[problem.size(c)]);
    Arrays.stream(reasons).forEach(lot -> Arrays.fill(lot, Reason.NO_MATE));
    for (int[] set : SmallProblems.qualified(problem)) {
      boolean free = used.stream().allMatch(other -> SmallProblems.disjoint(set, other));
      for (int c = 0; c < set.length; c++) {
        if (reasons[c][set[c]] != Reason.NOT_CHOSEN) {
          reasons[c][set[c]] = free ? Reason.NOT_CHOSEN : Reason.MATES_USED;
        }
      }
    }
    List<Leftover> leftovers = new ArrayList<>();
    for (int c = 0; c < reasons.length; c++) {
      int component = c;
      IntStream.range(0, reasons[c].length)
          .filter(part -> used.stream().noneMatch(set -> set[component] == part))
          .forEach(part -> leftovers.add(new Leftover(component, part, reasons[component][part])));
    }
    return leftovers;
  }
}

package org.matchfit.matching.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.matching.analysis.SmallProblems.assemblies;
import static org.matchfit.matching.analysis.SmallProblems.chain;
import static org.matchfit.matching.analysis.SmallProblems.measured;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Unit;

class OldestFirstTest {

  @Test
  void swapsInTheOldestOfEqualParts() {
    Problem problem = measured(chain(Unit.MILLIMETRE, "0", "2", 1, -1), "5 7 5 7", "6 4 6 4");
    assertThat(OldestFirst.apply(problem, new Pairing(new int[][] {{3, 2}, {2, 3}})))
        .isEqualTo(new Pairing(new int[][] {{0, 1}, {1, 0}}));
  }

  @Test
  void keepsEveryFitValueAndSkipsNoOlderTwin() {
    Random random = new Random(2);
    for (int trial = 0; trial < 500; trial++) {
      Problem problem = SmallProblems.random(random);
      Pairing before = SmallProblems.somePlan(problem, random, 3);
      Pairing after = OldestFirst.apply(problem, before);
      assertThat(values(problem, after))
          .containsExactlyInAnyOrderElementsOf(values(problem, before));
      assertThat(assemblies(after)).isSortedAccordingTo(Comparator.comparingInt(set -> set[0]));
      for (int component = 0; component < problem.componentCount(); component++) {
        assertOldestUsed(problem, after, component);
      }
    }
  }

  private static void assertOldestUsed(Problem problem, Pairing plan, int component) {
    List<Integer> used = assemblies(plan).stream().map(set -> set[component]).toList();
    assertThat(used).doesNotHaveDuplicates();
    for (int part : used) {
      IntStream olderTwins =
          IntStream.range(0, part)
              .filter(
                  older ->
                      problem.fits().stream()
                          .filter(fit -> fit.involves(component))
                          .allMatch(
                              fit ->
                                  fit.offsets(component)[older] == fit.offsets(component)[part]));
      assertThat(olderTwins).isSubsetOf(used);
    }
  }

  private static List<List<Long>> values(Problem problem, Pairing plan) {
    return assemblies(plan).stream()
        .map(set -> problem.fits().stream().map(fit -> fit.value(set)).toList())
        .toList();
  }
}

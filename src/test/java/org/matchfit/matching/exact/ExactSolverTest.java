package org.matchfit.matching.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.Cases;
import org.matchfit.matching.BruteForce;
import org.matchfit.matching.SolverContract;
import org.matchfit.matching.TinyProblems;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.ScaledFit;
import org.matchfit.matching.model.Solution;
import org.matchfit.matching.model.Solver;

class ExactSolverTest implements SolverContract {

  @Override
  public Solver solver() {
    return new ExactSolver();
  }

  @Override
  public Problem tinyProblem(Random random) {
    return random.nextBoolean() ? TinyProblems.line(random) : TinyProblems.path(random);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aero-151",
        "all-identical",
        "count-before-loss",
        "nist-diameters",
        "nothing-fits",
        "on-the-limits",
        "piston-set",
        "press-fit",
        "two-fits",
        "uneven-lots"
      })
  void matchesTheKnownOptimum(String name) {
    Problem problem = Cases.problem(name);
    SortedMap<Integer, Double> optimum = Cases.optimum(name);
    Solution solution = solve(problem);

    assertThat(solution.upperBound()).isEqualTo(optimum.isEmpty() ? 0 : optimum.lastKey());
    optimum.forEach(
        (count, loss) ->
            assertThat(solution.curve().at(count).orElseThrow().meanLoss())
                .isCloseTo(loss, within(1e-9)));
    for (int count = 1; count <= solution.upperBound(); count++) {
      SolverContract.assertPlanHolds(problem, solution, count);
    }
  }

  @Test
  void provesEveryCountThatBruteForceReaches() {
    Random random = new Random(1);
    for (int trial = 0; trial < 4000; trial++) {
      Problem problem = tinyProblem(random);
      Optima.assertReached(problem, solve(problem), BruteForce.leastTotalLosses(problem));
    }
  }

  @Test
  void equalMeanLossesLeaveOnlyTheLargestCountOnTheFront() {
    assertThat(solve(Cases.problem("all-identical")).curve().front())
        .extracting(FrontPoint::assemblies)
        .containsExactly(12);
  }

  @Test
  void offsetsAtTheLargestSizeNeitherOverflowNorHideSmallLosses() {
    long most = ScaledFit.LARGEST;
    long[] sizes = {-most, 1 - most, -most / 3, -1, 0, 1, 2, most / 2, most - 1, most};
    Random random = new Random(2);
    for (int trial = 0; trial < 1000; trial++) {
      List<ScaledFit> fits = new ArrayList<>();
      for (int missing = 1 + trial % 2; missing > 0; missing--) {
        long[] limits = LongStream.of(pick(random, sizes, 3)).sorted().toArray();
        long[][] offsets = {pick(random, sizes, 5), pick(random, sizes, 5)};
        fits.add(new ScaledFit(offsets, limits[0], limits[2], limits[1], 1e-30));
      }
      Problem problem = new Problem(new int[] {5, 5}, fits);
      Optima.assertReached(problem, solve(problem), BruteForce.leastTotalLosses(problem));
    }
  }

  private static long[] pick(Random random, long[] values, int count) {
    return random.ints(count, 0, values.length).mapToLong(i -> values[i]).toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void usesTheOldestOfEqualParts(int fits) {
    long[][] offsets = {{9, 5, 5, 5}, {-5, -20, -5, -5, -5}};
    ScaledFit fit = new ScaledFit(offsets, -1, 1, 0, 1);
    Solution solution = solve(new Problem(new int[] {4, 5}, Collections.nCopies(fits, fit)));

    assertThat(solution.plan(2)).isEqualTo(new Pairing(new int[][] {{1, 2}, {0, 2}}));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void equalLossesThatNoDoubleHoldsStillMakeOneStepAndOnePoint(int fits) {
    long[] bores = LongStream.range(0, 20_000).map(part -> 100 * (part % 1000) + 3).toArray();
    long[] shafts = LongStream.of(bores).map(bore -> 3 - bore).toArray();
    ScaledFit fit = new ScaledFit(new long[][] {bores, shafts}, -7, 7, 0, 1 / 49.0);
    Solution solution =
        solve(new Problem(new int[] {20_000, 20_000}, Collections.nCopies(fits, fit)));

    assertThat(solution.curve().steps()).hasSize(1);
    assertThat(solution.curve().front()).extracting(FrontPoint::assemblies).containsExactly(20_000);
  }

  private Solution solve(Problem problem) {
    assertThat(solver().objection(problem)).isEmpty();
    return solver().solve(problem, Progress.UNWATCHED);
  }
}

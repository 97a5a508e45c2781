package org.matchfit.matching.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.Cases;
import org.matchfit.matching.BruteForce;
import org.matchfit.matching.SolverContract;
import org.matchfit.matching.TinyProblems;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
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

  private Solution solve(Problem problem) {
    assertThat(solver().objection(problem)).isEmpty();
    return solver().solve(problem, Progress.UNWATCHED);
  }
}

package org.matchfit.matching.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.Cases;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.matching.model.Solution;

class HybridSolverTest {

  @ParameterizedTest
  @ValueSource(strings = {"bearing-stack", "three-way"})
  void provesTheKnownOptimum(String name) {
    Search search = new Search(new SearchSettings(12, 100, 0.9, 0.1, 2, null, null), 1);
    Solution solution = new HybridSolver(search).solve(Cases.problem(name), Progress.UNWATCHED);

    assertThat(solution.upperBound()).isEqualTo(Cases.optimum(name).lastKey());
    Cases.optimum(name)
        .forEach(
            (count, loss) -> {
              FrontPoint point = solution.curve().at(count).orElseThrow();
              assertThat(point.meanLoss()).isCloseTo(loss, within(1e-11));
              assertThat(solution.plan(count).totalLoss(Cases.problem(name)) / count)
                  .isCloseTo(loss, within(1e-11));
            });
  }
}

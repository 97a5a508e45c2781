package org.matchfit.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.matchfit.selection.SmallPools.FIRST_SHAFT;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchfit.matching.SolverName;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Unit;
import org.matchfit.selection.Pool;
import org.matchfit.selection.SmallPools;

class SolvingTest {

  private static final Specification GAP =
      SmallPools.specification(SmallPools.fit(Unit.MILLIMETRE, "-3 3 0 1 1 0"));
  private static final SearchSettings BRIEF = new SearchSettings(6, 4, 0.9, 0.1, 2, null, null);

  /** Random small lots with one pin, for the whole front and for each wanted count. */
  @ParameterizedTest
  @EnumSource(names = {"EXACT", "STANDARD", "IMPROVED", "HYBRID"})
  void everyOfferedPlanKeepsThePinAndIsWhatItsPointSays(SolverName solver) {
    Random random = new Random(2);
    int plans = 0;
    for (int trial = 0; trial < 60; trial++) {
      Pool pool = SmallPools.pool(GAP, sizes(random), sizes(random));
      Problem whole = pool.problem();
      int[] pin = {random.nextInt(whole.size(0)), random.nextInt(whole.size(1))};
      if (Double.isInfinite(whole.loss(pin))) {
        continue;
      }
      Pins pins = new Pins(pool, List.of(List.of((long) pin[0], FIRST_SHAFT + pin[1])));
      for (int asked = 0; asked <= whole.smallestSize(); asked++) {
        Integer wanted = asked == 0 ? null : asked;
        Outcome outcome =
            Solving.solve(
                    pins, new Task(solver, new Search(BRIEF, trial), wanted), Progress.UNWATCHED)
                .outcome();
        List<FrontPoint> offered = Offers.of(outcome.curve(), outcome.ordered(), wanted);

        assertThat(offered.isEmpty()).isEqualTo(asked > outcome.curve().mostAssemblies());
        assertThat(least(whole, pin, outcome.upperBound())).isFinite();
        assertThat(least(whole, pin, outcome.upperBound() + 1)).isInfinite();
        for (FrontPoint point : offered) {
          check(
              point,
              pins.addedTo(
                  Solving.rebuild(pins.free(), outcome.pairings(), point.assemblies() - 1)),
              whole,
              pin);
          assertThat(point.proven() || solver != SolverName.EXACT).isTrue();
          plans++;
        }
      }
    }
    assertThat(plans).isGreaterThan(100);
  }

  @Test
  void aPinOutOfLimitsIsRefusedByItsSerials() {
    Pool pool = SmallPools.pool(GAP, "1 9", "1 9");

    assertThatThrownBy(() -> new Pins(pool, List.of(List.of(1L, FIRST_SHAFT))))
        .hasMessageContaining("S1 + S1000");
  }

  private static void check(FrontPoint point, Pairing plan, Problem whole, int[] pin) {
    int count = point.assemblies();
    double least = least(whole, pin, count) / count;
    assertThat(plan.size()).isEqualTo(count);
    assertThat(plan.assembly(0)).isEqualTo(pin);
    for (int component : List.of(0, 1)) {
      assertThat(IntStream.range(0, count).map(i -> plan.part(i, component)))
          .doesNotHaveDuplicates();
    }
    assertThat(plan.totalLoss(whole) / count)
        .isCloseTo(point.meanLoss(), within(1e-12))
        .isBetween(least - 1e-12, point.proven() ? least + 1e-12 : 1 + 1e-12);
  }

  /** By brute force: the least total loss of a plan that holds the pin. */
  private static double least(Problem problem, int[] pin, int count) {
    return problem.loss(pin) + least(problem, pin[0], 0, 1 << pin[1], count - 1);
  }

  private static double least(Problem problem, int pinnedHole, int hole, int usedShafts, int left) {
    if (left == 0 || hole == problem.size(0)) {
      return left == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    double least = least(problem, pinnedHole, hole + 1, usedShafts, left);
    for (int shaft = 0; shaft < problem.size(1) && hole != pinnedHole; shaft++) {
      if ((usedShafts & (1 << shaft)) == 0) {
        double rest = least(problem, pinnedHole, hole + 1, usedShafts | (1 << shaft), left - 1);
        least = Math.min(least, problem.loss(new int[] {hole, shaft}) + rest);
      }
    }
    return least;
  }

  private static String sizes(Random random) {
    return Arrays.stream(random.ints(1 + random.nextInt(6), 0, 9).toArray())
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(" "));
  }
}

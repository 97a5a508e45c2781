package org.matchfit.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchfit.Cases;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.ScaledFit;
import org.matchfit.matching.model.Solution;
import org.matchfit.matching.model.Solver;

/** What every solver promises. A solver's test class implements this. */
public interface SolverContract {

  /** The share by which two sums of the same losses may differ. */
  double ROUNDING = 1e-12;

  /** A solver that is quick on tiny problems, and does not depend on the clock. */
  Solver solver();

  /** A tiny problem of a shape that the solver takes. */
  default Problem tinyProblem(Random random) {
    return TinyProblems.anyShape(random);
  }

  default int tinyProblemCount() {
    return 150;
  }

  /** A problem on which the solver reports progress before it ends. */
  default Problem largerProblem() {
    return Cases.problem("two-fits");
  }

  @Test
  default void claimsNothingThatBruteForceRefutes() {
    int plans = 0;
    for (int seed = 0; seed < tinyProblemCount(); seed++) {
      Problem problem = tinyProblem(new Random(seed * 7919L));
      assertThat(solver().objection(problem)).isEmpty();
      Solution solution = solver().solve(problem, Progress.UNWATCHED);
      double[] least = BruteForce.leastTotalLosses(problem);

      assertThat(solution.upperBound())
          .as("bound of problem %d", seed)
          .isBetween(least.length - 1, problem.smallestSize());
      assertThat(solution.curve().mostAssemblies()).isLessThan(least.length);
      for (FrontPoint point : points(solution)) {
        double optimum = least[point.assemblies()] / point.assemblies();
        double most = point.proven() ? optimum * (1 + 1e-9) : Double.MAX_VALUE;
        assertThat(point.meanLoss())
            .as("%s of problem %d", point, seed)
            .isBetween(optimum * (1 - ROUNDING), most);
        assertPlanHolds(problem, solution, point.assemblies());
        plans++;
      }
    }
    assertThat(plans).isGreaterThan(tinyProblemCount() / 4);
  }

  @Test
  default void findsNothingInAnEmptyLot() {
    ScaledFit fit = new ScaledFit(new long[][] {{1, 2}, {}}, 0, 4, 2, 1);
    Problem problem = new Problem(new int[] {2, 0}, List.of(fit));

    assertThat(solver().objection(problem)).isEmpty();
    Solution solution = solver().solve(problem, Progress.UNWATCHED);
    assertThat(solution.curve().front()).isEmpty();
    assertThat(solution.upperBound()).isZero();
  }

  @Test
  default void findsNothingWhenNothingFits() {
    Solution solution = solver().solve(Cases.problem("nothing-fits"), Progress.UNWATCHED);

    assertThat(solution.curve().front()).isEmpty();
  }

  @Test
  default void givesTheSameValidPlansTwice() {
    Problem problem = largerProblem();
    Solution first = solver().solve(problem, Progress.UNWATCHED);
    Solution second = solver().solve(problem, Progress.UNWATCHED);

    assertThat(second.curve()).isEqualTo(first.curve());
    assertThat(first.curve().front()).isNotEmpty();
    for (FrontPoint point : first.curve().front()) {
      assertThat(second.plan(point.assemblies())).isEqualTo(first.plan(point.assemblies()));
      assertPlanHolds(problem, first, point.assemblies());
    }
  }

  @Test
  default void reportsProgressThatNeverFalls() {
    List<Double> fractions = new ArrayList<>();
    solver().solve(largerProblem(), watcher(fractions::add, () -> false));

    assertThat(fractions).isNotEmpty().isSorted().allMatch(done -> done >= 0 && done <= 1);
  }

  @Test
  default void stopsWhenCancelledOnTheWay() {
    List<Double> fractions = new ArrayList<>();
    Progress cancelledAtFirstReport = watcher(fractions::add, () -> !fractions.isEmpty());

    assertThatThrownBy(() -> solver().solve(largerProblem(), cancelledAtFirstReport))
        .isInstanceOf(CancellationException.class);
    assertThat(fractions).hasSizeLessThan(3);
  }

  /** Every point of the curve, dominated or not. */
  static List<FrontPoint> points(Solution solution) {
    return IntStream.rangeClosed(1, solution.curve().mostAssemblies())
        .mapToObj(solution.curve()::at)
        .flatMap(point -> point.stream())
        .toList();
  }

  /** The plan has that many qualified assemblies, no part twice, and the loss that is stated. */
  static void assertPlanHolds(Problem problem, Solution solution, int assemblies) {
    Pairing plan = solution.plan(assemblies);
    assertThat(plan.size()).isEqualTo(assemblies);
    assertThat(plan.componentCount()).isEqualTo(problem.componentCount());
    for (int component = 0; component < problem.componentCount(); component++) {
      boolean[] used = new boolean[problem.size(component)];
      for (int assembly = 0; assembly < assemblies; assembly++) {
        used[plan.part(assembly, component)] = true;
      }
      assertThat(IntStream.range(0, used.length).filter(part -> used[part]).count())
          .as("different parts of component %d", component)
          .isEqualTo(assemblies);
    }
    double stated = solution.curve().at(assemblies).orElseThrow().meanLoss();
    assertThat(plan.totalLoss(problem) / assemblies)
        .as("mean loss of the plan of %d", assemblies)
        .isFinite()
        .isCloseTo(stated, within(stated * ROUNDING));
  }

  private static Progress watcher(DoubleConsumer listener, Supplier<Boolean> cancelled) {
    return new Progress() {
      @Override
      public boolean cancelled() {
        return cancelled.get();
      }

      @Override
      public void report(double fraction, Supplier<LossCurve> bestSoFar) {
        assertThat(bestSoFar.get()).isNotNull();
        listener.accept(fraction);
      }
    };
  }
}

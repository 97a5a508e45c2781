package org.matchfit.matching.sets.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.matchfit.matching.EngineBruteForce;
import org.matchfit.matching.EngineBruteForce.Cost;
import org.matchfit.matching.EngineCase;
import org.matchfit.matching.TinyEngines;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Solution;

/** The search and its bounds against brute force, on synthetic engines of every kind. */
class SetsSearchTest {

  private record Judged(int seed, Problem problem, EngineBruteForce judge, List<Cost> optimum) {

    int most() {
      return optimum.size() - 1;
    }
  }

  private static final int SAMPLE = Integer.getInteger("engines", 75);

  /** Few engines are simple or have to order anything, so more of those are sought out. */
  private static final List<Judged> ENGINES =
      Stream.of(
              IntStream.range(0, SAMPLE).mapToObj(SetsSearchTest::judged),
              laterEngines(Problem::isSimple).limit(SAMPLE / 10),
              laterEngines(Problem::hasOrderable)
                  .filter(engine -> engine.optimum().get(engine.most()).ordered() > 0)
                  .limit(SAMPLE / 3))
          .flatMap(engines -> engines)
          .toList();

  private static Stream<Judged> laterEngines(Predicate<Problem> wanted) {
    return IntStream.iterate(SAMPLE, seed -> seed + 1)
        .filter(seed -> wanted.test(TinyEngines.any(new Random(seed)).problem()))
        .mapToObj(SetsSearchTest::judged);
  }

  private static Judged judged(int seed) {
    EngineCase engine = TinyEngines.any(new Random(seed));
    EngineBruteForce judge = new EngineBruteForce(engine);
    return new Judged(seed, engine.problem(), judge, judge.optimum());
  }

  @Test
  void theEnginesAreOfEveryKind() {
    assertThat(ENGINES)
        .anyMatch(engine -> engine.problem().isSimple())
        .anyMatch(engine -> engine.most() == 0)
        .anyMatch(engine -> engine.most() > 2)
        .anyMatch(engine -> engine.most() > 0 && engine.most() < engine.problem().smallestSize())
        .anyMatch(engine -> engine.optimum().get(engine.most()).ordered() > 0);
  }

  @Test
  void provesTinyEngines() {
    int proven = 0;
    for (Judged engine : ENGINES) {
      Solution solution =
          new SetsSearch(engine.problem().model(), 1, search -> search.generations() < 6).solve();

      assertThat(claimsOnlyTheTruth(engine, solution)).as("engine %d", engine.seed()).isTrue();
      boolean whole = solution.curve().steps().stream().allMatch(step -> step.proven());
      proven += whole && solution.upperBound() == engine.most() ? 1 : 0;
    }
    assertThat(proven).isGreaterThan(ENGINES.size() * 95 / 100);
  }

  @Test
  void withoutExhaustionItFindsTheBestOfNearlyAllAndItsBoundsAndProofsHold() {
    int optimal = 0;
    for (Judged engine : ENGINES) {
      Solution solution =
          new SetsSearch(engine.problem().model(), engine.seed(), search -> false).solve(false);

      optimal += claimsOnlyTheTruth(engine, solution) ? 1 : 0;
    }
    assertThat(optimal).isGreaterThan(ENGINES.size() * 95 / 100);
  }

  /** Gives whether the solution is also the best at every count. */
  private static boolean claimsOnlyTheTruth(Judged engine, Solution solution) {
    assertThat(solution.upperBound())
        .as("bound of engine %d", engine.seed())
        .isBetween(engine.most(), engine.problem().smallestSize());
    boolean optimal = solution.curve().mostAssemblies() == engine.most();
    for (int count = 1; count <= solution.curve().mostAssemblies(); count++) {
      FrontPoint point = solution.curve().at(count).orElseThrow();
      Pairing plan = solution.plan(count);
      Cost cost = engine.judge().check(plan, point.meanLoss());
      Cost least = engine.optimum().get(count);
      assertThat(plan.size()).isEqualTo(count);
      assertThat(engine.problem().ordered(plan)).isEqualTo(cost.ordered());
      assertThat(plan.totalLoss(engine.problem())).isCloseTo(cost.loss(), within(1e-9));
      boolean best = cost.ordered() == least.ordered() && cost.loss() < least.loss() + 1e-9;
      assertThat(best || !point.proven()).as("%s of engine %d", point, engine.seed()).isTrue();
      optimal &= best;
    }
    return optimal;
  }
}

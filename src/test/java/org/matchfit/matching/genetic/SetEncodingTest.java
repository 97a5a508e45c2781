package org.matchfit.matching.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.matchfit.matching.ShimmedHeads.grade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchfit.matching.Cancellation;
import org.matchfit.matching.EngineCase;
import org.matchfit.matching.Enumeration;
import org.matchfit.matching.MemoryInventory;
import org.matchfit.matching.MemoryInventory.Item;
import org.matchfit.matching.ShimmedHeads;
import org.matchfit.matching.SolverContract;
import org.matchfit.matching.TinyEngines;
import org.matchfit.matching.comparison.Comparison;
import org.matchfit.matching.comparison.Design;
import org.matchfit.matching.comparison.Findings;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.matching.model.Solution;

/** The four variants on problems that are not simple. */
class SetEncodingTest {

  private static final EngineCase HEADS = ShimmedHeads.serialised(12);

  @Test
  void everyPlanHoldsAndTakesNoMoreThanThereIs() {
    int built = 0;
    for (int seed = 0; seed < 150; seed++) {
      EngineCase engine = TinyEngines.any(new Random(seed));
      Enumeration all = new Enumeration(engine);
      Nsga2 solver = new Nsga2(List.of(Variant.values()).get(seed % 4), search(6, 8, seed));
      assertThat(solver.objection(all.problem())).isEmpty();
      Solution solution = solver.solve(all.problem(), Progress.UNWATCHED);

      assertPlansHold(engine, solution);
      if (!all.problem().isSimple()) {
        assertThat(solution.curve().mostAssemblies() > 0)
            .as("case %d", seed)
            .isEqualTo(all.allows(1, Enumeration::pieces));
        built += solution.curve().mostAssemblies();
      }
    }
    assertThat(built).isGreaterThan(100);
  }

  @ParameterizedTest
  @EnumSource
  void aVariantImprovesOnItsFirstPopulationAndReplays(Variant variant) {
    Problem problem = HEADS.problem();
    List<Population> generations = new ArrayList<>();
    Solution solution =
        new Nsga2(variant, search(10, 60, 1))
            .solve(
                problem, Progress.UNWATCHED, (number, population) -> generations.add(population));
    Search replay = new Search(search(10, 1000, 1).settings(), 1, OptionalInt.of(60));
    Solution again = new Nsga2(variant, replay).solve(problem, Progress.UNWATCHED);

    FrontPoint first = generations.get(0).curve().front().get(0);
    assertThat(first.assemblies()).isGreaterThan(6);
    assertThat(solution.curve().front()).anyMatch(point -> point.dominates(first));
    assertPlansHold(HEADS, solution);
    assertThat(again.curve()).isEqualTo(solution.curve());
    int most = solution.curve().mostAssemblies();
    assertThat(again.plan(most)).isEqualTo(solution.plan(most));
  }

  @Test
  void theRingSearchKeepsJustTheSwapsThatDominate() {
    SetEncoding encoding = new SetEncoding(HEADS.problem(), Progress.UNWATCHED);
    RandomStream random = new RandomStream(1);
    Individual start = encoding.randomIndividual(random);
    Individual current = start;
    for (int trial = 0; trial < 20_000; trial++) {
      Individual next =
          encoding.improved(current, encoding.randomSwap(random), encoding.randomSwap(random));
      assertThat(next == current || next.point().dominates(current.point())).isTrue();
      current = next;
    }

    assertThat(current.meanLoss()).isLessThan(start.meanLoss());
    assertThat(Arrays.stream(current.permutation(1)).sorted())
        .containsExactlyElementsOf(IntStream.range(0, 96).boxed().toList());
  }

  @ParameterizedTest
  @EnumSource
  void fewerPiecesToOrderComeBeforeLessLoss(Variant variant) {
    int[] head = {10, 10};
    EngineCase engine =
        ShimmedHeads.of(List.of(grade(10, 0, true), grade(11, 4, false)), head, head, head);
    Solution solution =
        new Nsga2(variant, search(10, 50, 1)).solve(engine.problem(), Progress.UNWATCHED);

    assertThat(engine.problem().ordered(solution.plan(3))).isEqualTo(2);
  }

  @Test
  void aRepairCanBeCancelled() {
    Cancellation watcher = new Cancellation();
    SetEncoding encoding = new SetEncoding(HEADS.problem(), watcher);
    watcher.cancel();

    assertThatThrownBy(() -> encoding.randomIndividual(new RandomStream(1)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void stockWithoutEndOrBeyondMemoryIsRefused() {
    Nsga2 solver = new Nsga2(Variant.IMPROVED, search(10, 10, 1));
    Problem endless = gradesOnly(0, true);

    assertThat(solver.objection(endless).orElseThrow()).hasMessageContaining("nothing limits");
    assertThat(new Comparison(endless, design()).objection().orElseThrow())
        .hasMessageContaining("nothing limits");
    assertThat(solver.objection(gradesOnly(1_000_000_000, false)).orElseThrow())
        .hasMessageContaining("too many pieces");
  }

  @Test
  void aStudyMeasuresAgainstItsMergedFront() {
    Comparison comparison = new Comparison(HEADS.problem(), design());
    assertThat(comparison.objection()).isEmpty();
    Findings findings = comparison.run(Optional.empty(), Progress.UNWATCHED);

    assertThat(findings.exactReference()).isFalse();
    assertThat(findings.outcomes())
        .hasSize(4)
        .allSatisfy(
            outcome -> {
              assertThat(outcome.copies()).hasSameSizeAs(outcome.firstSeedFront());
              assertThat(outcome.runs())
                  .allMatch(r -> r.hypervolume() > 0.5 && r.hypervolume() <= 1);
              assertThat(outcome.convergence().get(0))
                  .isEqualTo(findings.outcomes().get(0).convergence().get(0));
            });
  }

  private static Problem gradesOnly(int onHand, boolean orderable) {
    Item head = HEADS.inventory().item(0, 0);
    Item heads =
        new Item(-1, "H", true, onHand, orderable, head.least(), head.most(), head.labels());
    MemoryInventory stock =
        new MemoryInventory(List.of(List.of(heads), List.of(grade(10, onHand, orderable))));
    return Problem.from(HEADS.specification(), stock);
  }

  private static Design design() {
    return new Design(
        List.of(Variant.values()), search(8, 10, 1).settings(), null, List.of(), 2, 1);
  }

  private static Search search(int population, int generations, long seed) {
    return new Search(new SearchSettings(population, generations, 0.9, 0.3, 2, null, null), seed);
  }

  private static void assertPlansHold(EngineCase engine, Solution solution) {
    Problem problem = engine.problem();
    assertThat(solution.upperBound()).isEqualTo(problem.smallestSize());
    for (FrontPoint point : SolverContract.points(solution)) {
      Pairing plan = solution.plan(point.assemblies());
      assertThat(plan.size()).isEqualTo(point.assemblies());
      assertThat(plan.totalLoss(problem) / plan.size()).isCloseTo(point.meanLoss(), within(1e-12));
      assertThat(Enumeration.used(engine, problem, Enumeration.assemblies(plan)))
          .allSatisfy((item, n) -> assertThat(n).isLessThanOrEqualTo(Enumeration.pieces(item)));
    }
  }
}

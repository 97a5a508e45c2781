package org.matchfit.matching.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchfit.matching.EngineBruteForce;
import org.matchfit.matching.EngineCase;
import org.matchfit.matching.EngineCases;
import org.matchfit.matching.MemoryInventory;
import org.matchfit.matching.MemoryInventory.Item;
import org.matchfit.matching.SolverContract;
import org.matchfit.matching.SolverName;
import org.matchfit.matching.exact.ExactSolver;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.matching.model.Solution;
import org.matchfit.matching.model.Solver;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.sets.internal.WhatIf;

/** All engines made here are synthetic. */
class SetsSolverTest implements SolverContract {

  @Override
  public Solver solver() {
    return new SetsSolver(search(4, null));
  }

  @Override
  public int tinyProblemCount() {
    return 60;
  }

  @ParameterizedTest
  @CsvSource({
    "cell-packs, 30",
    "flat-four, 3",
    "inline-four, 3",
    "main-bearings, 10",
    "triplets, 5",
    "valve-shims, 3",
    "whole-engine, 3",
    "whole-engine-500, 15"
  })
  void buildsNineTenthsOfASharedCaseWithLittleWork(String name, int generations) {
    EngineCase engine = EngineCases.named(name);
    int most = EngineCases.optimum(name).lastKey();

    Solution solution = solve(engine.problem(), search(generations, null));

    int found = solution.curve().mostAssemblies();
    assertThat(found).isBetween((9 * most + 9) / 10, most);
    assertThat(solution.upperBound()).isGreaterThanOrEqualTo(most);
    check(engine, solution, found);
    check(engine, solution, solution.curve().steps().get(0).first());
  }

  @ParameterizedTest
  @CsvSource({"flat-four, 1", "inline-four, 1", "main-bearings, 8", "valve-shims, 4"})
  void boundsASharedCaseByItsMost(String name, int generations) {
    Solution solution = solve(EngineCases.named(name).problem(), search(generations, null));

    assertThat(solution.upperBound()).isEqualTo(EngineCases.optimum(name).lastKey());
  }

  @Test
  void aRunThatTheClockStoppedReplaysIdentically() {
    Problem problem = stack(3, 4, 3, 40).problem();
    SearchSettings timed = new SearchSettings(12, 1_000_000, 0.9, 0.1, 2, 0.1, null);
    Solution first = solve(problem, new Search(timed, 7));

    Solution again = solve(problem, new Search(timed, 7, OptionalInt.of(first.generations())));

    assertThat(again.generations()).isEqualTo(first.generations());
    assertThat(again.upperBound()).isEqualTo(first.upperBound());
    assertThat(again.curve()).isEqualTo(first.curve());
    assertThat(first.curve().steps())
        .isNotEmpty()
        .allMatch(step -> again.plan(step.first()).equals(first.plan(step.first())));
  }

  @Test
  void takesASpecificationAtTheLimitsAndShowsItsCountRising() {
    EngineCase engine = stack(12, 11, 100, 24);
    List<Integer> counts = new ArrayList<>();
    Progress watcher =
        new Progress() {
          @Override
          public boolean cancelled() {
            return false;
          }

          @Override
          public void report(double fraction, Supplier<LossCurve> bestSoFar) {
            counts.add(bestSoFar.get().mostAssemblies());
          }
        };

    Solution solution = new SetsSolver(search(12, null)).solve(engine.problem(), watcher);

    assertThat(engine.problem().slotCount()).isEqualTo(Specification.MOST_PARTS);
    assertThat(counts).isSorted();
    assertThat(counts.get(0)).isLessThan(solution.curve().mostAssemblies());
    check(engine, solution, solution.curve().mostAssemblies());
  }

  @Test
  void stopsWhenItHasStalled() {
    Problem problem = stack(2, 4, 2, 8).problem();

    assertThat(solve(problem, search(500, 1)).generations()).isLessThan(20);
  }

  @Test
  void usesWhatIsOnHandBeforeABetterGradeToOrderAndTheOldestOfEqualParts() {
    Problem problem = shimmed(List.of(grade(10, 4, 0, true), grade(11, 5, 2, false)), 4, 4, 4);

    Solution solution = solve(problem, search(5, null));

    assertThat(solution.plan(2)).isEqualTo(new Pairing(new int[][] {{0, 1}, {1, 1}}));
    assertThat(problem.ordered(solution.plan(3))).isOne();
    assertThat(solution.curve().at(3).orElseThrow().proven()).isTrue();
  }

  @Test
  void aPlanIsCarriedOnUnderEasierTerms() {
    Problem problem = shimmed(List.of(grade(10, 4, 1, false), grade(11, 9, 5, false)), 4, 4, 4, 0);
    Pairing plan = solve(problem, search(5, null)).plan(1);

    assertThat(WhatIf.unchanged(problem, plan, Progress.UNWATCHED).size()).isOne();
    assertThat(WhatIf.withUnlimited(problem, plan, 1, 0, Progress.UNWATCHED).size()).isEqualTo(3);
    assertThat(WhatIf.withoutFit(problem, plan, 0, Progress.UNWATCHED).size()).isEqualTo(4);
  }

  @Test
  void objectsWhenNothingLimitsTheCountOrItsPlansWouldNotFitTheMemory() {
    assertThat(solver().objection(bothFrom(grade(1, 4, 0, true))).orElseThrow())
        .hasMessageContaining("nothing limits");
    assertThat(solver().objection(bothFrom(grade(1, 4, 100_000_000, false))).orElseThrow())
        .hasMessageContaining("256 MB");
  }

  @Test
  void autoChoosesItForWhatTheOthersRefuse() {
    Problem problem = bothFrom(grade(1, 4, 7, false));

    assertThat(problem.smallestSize()).isEqualTo(3);
    assertThat(SolverName.AUTO.resolve(problem, name -> new Search(name.defaults(), 1)))
        .isEqualTo(SolverName.SETS);
    assertThat(ExactSolver.proof(problem, Progress.UNWATCHED)).isEmpty();
    for (SolverName name : List.of(SolverName.EXACT, SolverName.HYBRID)) {
      assertThat(name.create(search(1, null)).objection(problem).orElseThrow())
          .hasMessageContainingAll(name.id(), "auto or sets");
    }
  }

  private static void check(EngineCase engine, Solution solution, int count) {
    new EngineBruteForce(engine)
        .check(solution.plan(count), solution.curve().at(count).orElseThrow().meanLoss());
  }

  private static Solution solve(Problem problem, Search search) {
    return new SetsSolver(search).solve(problem, Progress.UNWATCHED);
  }

  private static Search search(int generations, @Nullable Integer stall) {
    return new Search(new SearchSettings(12, generations, 0.9, 0.1, 2, null, stall), 1);
  }

  private static Item grade(long identity, int size, int onHand, boolean orderable) {
    Map<String, BigDecimal> sizes = Map.of("x", BigDecimal.valueOf(size));
    return new Item(identity, "G" + identity, true, onHand, orderable, sizes, sizes, Map.of());
  }

  private static Problem shimmed(List<Item> shims, int... gaps) {
    List<Item> heads =
        IntStream.range(0, gaps.length)
            .mapToObj(i -> Item.part(i, Map.of("x", BigDecimal.valueOf(gaps[i])), Map.of()))
            .toList();
    return pair(heads, shims);
  }

  private static Problem bothFrom(Item grade) {
    return pair(List.of(grade), List.of(grade));
  }

  private static Problem pair(List<Item> first, List<Item> second) {
    return Problem.from(
        new Specification(List.of("c0", "c1"), List.of(difference(0, 1, "x", 1))),
        new MemoryInventory(List.of(first, second)));
  }

  private static Fit difference(int one, int other, String size, int tolerance) {
    return EngineCases.fit(
        size,
        Over.EACH,
        List.of(
            new Term("c" + one, size, BigDecimal.ONE),
            new Term("c" + other, size, BigDecimal.ONE.negate())),
        List.of(),
        "mm",
        BigDecimal.valueOf(-tolerance),
        BigDecimal.valueOf(tolerance),
        BigDecimal.ONE);
  }

  /**
   * Components in a row, with loose fits between neighbours; the last fills up 128 parts at most.
   */
  private static EngineCase stack(int components, int positions, int fitCount, int engines) {
    Random random = new Random(components);
    List<String> names = IntStream.range(0, components).mapToObj(c -> "c" + c).toList();
    int joined = components * positions > Specification.MOST_PARTS ? components - 1 : components;
    Map<String, Integer> quantities = new HashMap<>();
    List<List<Item>> items = new ArrayList<>();
    for (int c = 0; c < components; c++) {
      int quantity = c < joined ? positions : Specification.MOST_PARTS - joined * positions;
      quantities.put("c" + c, quantity);
      List<Item> lot = new ArrayList<>();
      while (lot.size() < quantity * engines) {
        Map<String, BigDecimal> sizes = new HashMap<>();
        for (int fit = 0; fit < fitCount; fit++) {
          sizes.put("s" + fit, BigDecimal.valueOf(Math.round(100 * random.nextGaussian())));
        }
        lot.add(Item.part(100_000L * c + lot.size(), sizes, Map.of()));
      }
      items.add(lot);
    }
    List<Fit> fits =
        IntStream.range(0, fitCount)
            .mapToObj(f -> difference(f % (joined - 1), f % (joined - 1) + 1, "s" + f, 250))
            .toList();
    return new EngineCase(new Specification(names, fits, quantities), new MemoryInventory(items));
  }
}

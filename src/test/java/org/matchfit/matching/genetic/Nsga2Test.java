package org.matchfit.matching.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchfit.Cases;
import org.matchfit.matching.BruteForce;
import org.matchfit.matching.TinyProblems;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.ScaledFit;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.matching.model.Solution;
import org.matchfit.text.Refusal;

class Nsga2Test {

  private static final Problem AERO = Cases.problem("aero-151");

  @ParameterizedTest
  @EnumSource(Variant.class)
  void reachesTheMostAssembliesOfTinyProblems(Variant variant) {
    for (int seed = 0; seed < 60; seed++) {
      Problem problem = TinyProblems.path(new Random(seed * 7919L));
      Solution solution =
          solve(variant, problem, new SearchSettings(30, 150, 0.9, 1, 2, null, null));

      assertThat(solution.curve().mostAssemblies())
          .as("problem %d", seed)
          .isEqualTo(BruteForce.leastTotalLosses(problem).length - 1);
    }
  }

  @Test
  void usesTheLastPartOfTheLargerLotWhicheverThatIs() {
    long[] many = LongStream.range(0, 40).toArray();
    long[] one = {0};
    for (int larger = 0; larger < 2; larger++) {
      long[][] offsets = larger == 0 ? new long[][] {many, one} : new long[][] {one, many};
      Problem problem = problem(offsets, 39, 39, 39, 1);
      Solution solution =
          solve(Variant.STANDARD, problem, new SearchSettings(2, 300, 0, 1, 2, null, null));

      assertThat(solution.plan(1).part(0, larger)).isEqualTo(39);
    }
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  void identicalPartsGiveOneFinitePoint(Variant variant) {
    List<FrontPoint> front =
        solve(variant, Cases.problem("all-identical"), brief(20)).curve().front();
    int most = Cases.optimum("all-identical").lastKey();

    assertThat(front).hasSize(1);
    assertThat(front.get(0).assemblies()).isEqualTo(most);
    assertThat(front.get(0).meanLoss())
        .isCloseTo(Cases.optimum("all-identical").get(most), within(1e-9));
  }

  /** Stored runs are replayed from their seeds, so a change to these numbers breaks old records. */
  @Test
  void aSeedGivesTheResultItAlwaysGave() {
    assertThat(Stream.of(Variant.values()).map(v -> summary(solve(v, AERO, brief(60)))))
        .containsExactly(
            "102 at 0.157254902", "103 at 0.151553398", "106 at 0.099056604", "108 at 0.153333333");
  }

  @Test
  void variantsStartFromTheSamePopulation() {
    List<List<Pairing>> firstPopulations = new ArrayList<>();
    for (Variant variant : Variant.values()) {
      List<Population> seen = new ArrayList<>();
      new Nsga2(variant, new Search(brief(1), 1))
          .solve(AERO, Progress.UNWATCHED, (generation, population) -> seen.add(population));
      firstPopulations.add(seen.get(0).members().stream().map(new Encoding(AERO)::plan).toList());
    }

    assertThat(firstPopulations).containsOnly(firstPopulations.get(0));
    assertThat(firstPopulations.get(0)).hasSize(50).doesNotHaveDuplicates();
  }

  @Test
  void aLocalSearchDoesNotDisturbTheBreeding() {
    LocalSearch drawsOnly =
        (survivors, random, checkpoint) -> {
          random.fraction();
          return survivors;
        };

    assertThat(evolve(drawsOnly, List.of(), Observer.NONE).curve())
        .isEqualTo(solve(Variant.STANDARD, AERO, brief(30)).curve());
  }

  @Test
  void foundersAreNeverLostAndASatisfiedObserverEndsTheSearch() {
    Solution earlier = solve(Variant.IMPROVED, AERO, SearchSettings.PAPER);
    int most = earlier.curve().mostAssemblies();
    Observer threeGenerations =
        new Observer() {
          private int seen;

          @Override
          public void completed(int generation, Population population) {
            seen = generation;
          }

          @Override
          public boolean satisfied() {
            return seen == 3;
          }
        };
    Individual founder = new Encoding(AERO).individual(earlier.plan(most));
    Solution solution = evolve(LocalSearch.NONE, List.of(founder), threeGenerations);

    assertThat(solution.generations()).isEqualTo(3);
    assertThat(solution.curve().mostAssemblies()).isGreaterThanOrEqualTo(most);
  }

  @Test
  void withoutVariationTheFirstFrontStays() {
    LossCurve first = replay(brief(50), 0).curve();

    assertThat(
            solve(Variant.EVENNESS, AERO, new SearchSettings(50, 50, 0, 0, 2, null, null)).curve())
        .isEqualTo(first);
    assertThat(
            solve(Variant.EVENNESS, AERO, new SearchSettings(50, 50, 1, 0, 2, null, null)).curve())
        .isNotEqualTo(first);
    assertThat(
            solve(Variant.EVENNESS, AERO, new SearchSettings(50, 50, 0, 1, 2, null, null)).curve())
        .isNotEqualTo(first);
  }

  @Test
  void aRunThatTimeStoppedIsReplayedExactly() {
    SearchSettings endless =
        new SearchSettings(50, SearchSettings.MOST_GENERATIONS, 0.9, 0.1, 2, 0.1, null);
    Solution timed = solve(Variant.IMPROVED, AERO, endless);
    Solution replayed = replay(endless, timed.generations());
    int most = timed.curve().mostAssemblies();

    assertThat(replayed.generations()).isEqualTo(timed.generations());
    assertThat(replayed.curve()).isEqualTo(timed.curve());
    assertThat(replayed.plan(most)).isEqualTo(timed.plan(most));
  }

  @Test
  void aReplayIgnoresTheClock() {
    SearchSettings settings = new SearchSettings(50, 100, 0.9, 0.1, 2, 0.1, null);

    assertThat(
            new Checkpoint(new Search(settings, 1, OptionalInt.of(9)), Progress.UNWATCHED)
                .timeUsed())
        .isZero();
  }

  @Test
  void aGenerationThatTimeCutsShortDoesNotCount() {
    Search search = new Search(new SearchSettings(50, 100, 0.9, 0.1, 2, 0.1, null), 1);
    LocalSearch neverDone =
        (survivors, random, checkpoint) -> {
          while (true) {
            LockSupport.parkNanos(1_000_000);
            checkpoint.pass();
          }
        };
    Solution solution =
        new Evolution(new Encoding(AERO), search, Survival.STANDARD, neverDone)
            .run(List.of(), Observer.NONE, new Checkpoint(search, Progress.UNWATCHED));

    assertThat(solution.generations()).isZero();
    assertThat(solution.curve()).isEqualTo(replay(search.settings(), 0).curve());
  }

  @Test
  void stopsSoManyGenerationsAfterTheLastImprovement() {
    SearchSettings patient = new SearchSettings(50, 100_000, 0.9, 0.1, 2, null, 7);
    Solution stalled = solve(Variant.IMPROVED, AERO, patient);
    int end = stalled.generations();

    assertThat(end).isBetween(8, 99_999);
    assertThat(replay(patient, end - 7).curve().front())
        .usingElementComparator(Nsga2Test::butForRounding)
        .isEqualTo(stalled.curve().front())
        .isNotEqualTo(replay(patient, end - 8).curve().front());
  }

  @Test
  void looksForACancellationWithinAGenerationOfLargeLots() {
    AtomicInteger looks = new AtomicInteger();
    Progress counting =
        new Progress() {
          @Override
          public boolean cancelled() {
            looks.incrementAndGet();
            return false;
          }

          @Override
          public void report(double fraction, Supplier<LossCurve> bestSoFar) {}
        };
    SearchSettings settings = new SearchSettings(6, 1, 0.9, 0.1, 2, null, null);
    new Nsga2(Variant.IMPROVED, new Search(settings, 1)).solve(lots(250_000), counting);

    assertThat(looks).as("once for each founder and each child").hasValueGreaterThanOrEqualTo(12);
  }

  @Test
  void refusesWhatIsTooLargeAndNamesALimitThatItAccepts() {
    Problem large = lots(250_000);

    assertThat(objection(large, 50, 500, null)).isEmpty();
    assertThat(objection(AERO, 10_000, 500, null)).isEmpty();
    assertThat(objection(large, 84, 500, null).orElseThrow())
        .hasMessageContainingAll("256 MB", "at most 83");
    assertThat(objection(large, 83, 500, null)).isEmpty();
    assertThat(objection(large, 50, 20_000, null).orElseThrow())
        .hasMessageContainingAll("at most 19996 generations", "timeLimitSeconds");
    assertThat(objection(large, 50, 19_996, null)).isEmpty();
    assertThat(objection(large, 50, 20_000, 10.0)).isEmpty();
    assertThat(
            objection(new Problem(new int[] {9, 9_000_000}, List.of()), 2, 1, null).orElseThrow())
        .hasMessageContaining("too large for a genetic search");
  }

  private static int butForRounding(FrontPoint one, FrontPoint other) {
    return one.dominates(other) || other.dominates(one) ? 1 : one.assemblies() - other.assemblies();
  }

  private static String summary(Solution solution) {
    FrontPoint most = solution.curve().front().get(0);
    return String.format(Locale.ROOT, "%d at %.9f", most.assemblies(), most.meanLoss());
  }

  private static Optional<Refusal> objection(
      Problem problem, int population, int generations, Double seconds) {
    SearchSettings settings =
        new SearchSettings(population, generations, 0.9, 0.1, 2, seconds, null);
    return new Nsga2(Variant.IMPROVED, new Search(settings, 1)).objection(problem);
  }

  private static Problem lots(int parts) {
    long[] sizes = new Random(1).longs(parts, 0, 30).toArray();
    return problem(new long[][] {sizes, sizes}, 20, 40, 30, 0.01);
  }

  private static Problem problem(
      long[][] offsets, long lower, long upper, long target, double factor) {
    return new Problem(
        new int[] {offsets[0].length, offsets[1].length},
        List.of(new ScaledFit(offsets, lower, upper, target, factor)));
  }

  private static SearchSettings brief(int generations) {
    return new SearchSettings(50, generations, 0.9, 0.1, 2, null, null);
  }

  private static Solution solve(Variant variant, Problem problem, SearchSettings settings) {
    return new Nsga2(variant, new Search(settings, 1)).solve(problem, Progress.UNWATCHED);
  }

  private static Solution replay(SearchSettings settings, int generations) {
    return new Nsga2(Variant.IMPROVED, new Search(settings, 1, OptionalInt.of(generations)))
        .solve(AERO, Progress.UNWATCHED);
  }

  private static Solution evolve(LocalSearch local, List<Individual> founders, Observer observer) {
    Search search = new Search(brief(30), 1);
    return new Evolution(new Encoding(AERO), search, Survival.STANDARD, local)
        .run(founders, observer, new Checkpoint(search, Progress.UNWATCHED));
  }
}

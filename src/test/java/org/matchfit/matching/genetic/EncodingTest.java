package org.matchfit.matching.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.matchfit.Cases;
import org.matchfit.matching.TinyProblems;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.ScaledFit;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.SearchSettings;

/** Permutations, their objectives, and the operators that change them. */
class EncodingTest {

  @Test
  void theRandomStreamIsSplitMix64() {
    RandomStream stream = new RandomStream(42);
    SplittableRandom peer = new SplittableRandom(42);

    assertThat(LongStream.generate(stream::nextLong).limit(100).toArray())
        .isEqualTo(LongStream.generate(peer::nextLong).limit(100).toArray());
  }

  @Test
  void pmxMapsTheDisplacedGenes() {
    int[] parent = {0, 1, 2, 3, 4, 5, 6, 7};
    int[] donor = {2, 6, 4, 0, 5, 7, 1, 3};

    // The donor's 0, 5, 7 arrive. The old 0 maps to 3, and the old 7 by way of 5 to 4.
    assertThat(new PartiallyMappedCrossover(8).cross(parent, donor, 3, 6))
        .containsExactly(3, 1, 2, 0, 5, 7, 6, 4);
    assertThat(parent).isSorted();
  }

  @Test
  void objectivesAreThoseOfThePlanForLotsOfManyBlocks() {
    Random random = new Random(3);
    int[] sizes = {900, 700, 1000};
    Problem problem =
        new Problem(
            sizes,
            List.of(
                TinyProblems.fit(random, sizes, 0, 2), TinyProblems.fit(random, sizes, 0, 1, 2)));
    Encoding encoding = new Encoding(problem);
    Individual individual = encoding.randomIndividual(new RandomStream(1));
    Pairing plan = encoding.plan(individual);

    assertThat(individual.assemblies()).isEqualTo(plan.size()).isBetween(1, 699);
    assertThat(individual.totalLoss()).isCloseTo(plan.totalLoss(problem), within(1e-10));
  }

  @Test
  void theSameAssembliesInAnotherOrderAreCopies() {
    int parts = 100_000;
    long[] sizes = new Random(1).longs(parts, 0, 7).toArray();
    ScaledFit fit = new ScaledFit(new long[][] {new long[parts], sizes}, 0, 5, 0, 0.1);
    Encoding encoding = new Encoding(new Problem(new int[] {parts, parts}, List.of(fit)));
    RandomStream random = new RandomStream(1);
    Population population =
        new Population(Stream.generate(() -> encoding.randomIndividual(random)).limit(20).toList());

    assertThat(population.frontCount()).isEqualTo(1);
    assertThat(population.best()).hasSize(1);
  }

  @Test
  void twoSwapsByDifferenceAgreeWithAFreshEvaluation() {
    RandomStream random = new RandomStream(1);
    int changes = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Problem problem = TinyProblems.anyShape(new Random(seed * 7919L));
      Encoding encoding = new Encoding(problem);
      if (encoding.slots() == 0) {
        continue;
      }
      Individual before = encoding.randomIndividual(random);
      Swap one = encoding.randomSwap(random);
      Swap other = encoding.randomSwap(random);
      Individual after = encoding.individual(other.appliedTo(one.appliedTo(before.genes())));
      FrontPoint estimate = new SwapEstimate(problem).pointAfter(before, one, other);

      assertThat(estimate.assemblies()).isEqualTo(after.assemblies());
      assertThat(estimate.meanLoss()).isCloseTo(after.meanLoss(), within(1e-9));
      changes += after.point().equals(before.point()) ? 0 : 1;
    }
    assertThat(changes).isGreaterThan(300);
  }

  @Test
  void theRingSearchKeepsOnlyWhatDominates() {
    Encoding encoding = new Encoding(Cases.problem("aero-151"));
    RandomStream random = new RandomStream(1);
    Checkpoint checkpoint = new Checkpoint(new Search(SearchSettings.PAPER, 1), Progress.UNWATCHED);
    RingSearch search = new RingSearch(encoding);
    Individual current = encoding.randomIndividual(random);
    int kept = 0;
    for (int trial = 0; trial < 2000; trial++) {
      Individual next =
          search.improve(new Population(List.of(current)), random, checkpoint).member(0);
      if (!next.equals(current)) {
        assertThat(next.point().dominates(current.point())).isTrue();
        kept++;
      }
      current = next;
    }
    assertThat(kept).isGreaterThan(20);
  }

  @Test
  void buildsAnIndividualFromAPlanAndRefusesAPartUsedTwice() {
    ScaledFit equal = new ScaledFit(new long[][] {{1, 2, 3, 4}, {-9, -4, -2}}, 0, 0, 0, 0);
    Encoding encoding = new Encoding(new Problem(new int[] {4, 3}, List.of(equal)));
    Pairing plan = new Pairing(new int[][] {{3, 1}, {1, 2}});
    Individual individual = encoding.individual(plan);

    assertThat(encoding.anchor()).isEqualTo(1);
    assertThat(individual.permutation(0)).containsExactly(0, 3, 1, 2);
    assertThat(encoding.plan(individual)).isEqualTo(plan);
    assertThatThrownBy(() -> encoding.individual(new Pairing(new int[][] {{3, 3}, {1, 2}})))
        .hasMessageContaining("no unused part 3");
    assertThatThrownBy(() -> encoding.individual(new int[][] {{0, 1, 1, 2}, {0, 1, 2}}))
        .hasMessageContaining("no unused part 1");
    assertThatThrownBy(() -> encoding.individual(new int[][] {{0, 1, 2, 3}, {1, 0, 2}}))
        .hasMessageContaining("anchor");
  }
}

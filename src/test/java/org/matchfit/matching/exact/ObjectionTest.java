package org.matchfit.matching.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.matchfit.Cases;
import org.matchfit.matching.TinyProblems;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;
import org.matchfit.text.Refusal;
import org.matchfit.text.Refusal.Kind;

class ObjectionTest {

  @Test
  void namesAFitOfThreeComponents() {
    assertRefused(
        Cases.problem("bearing-stack"), Kind.BAD_INPUT, "fit number 1 joins 3", "nsga2-hybrid");
  }

  @Test
  void namesARingOfFits() {
    assertRefused(Cases.problem("three-way"), Kind.BAD_INPUT, "ring", "nsga2-hybrid");
  }

  @Test
  void namesAComponentWithThreeNeighbours() {
    int[] sizes = {2, 2, 2, 2};
    Random random = new Random(8);
    List<ScaledFit> star =
        List.of(
            TinyProblems.fit(random, sizes, 0, 2),
            TinyProblems.fit(random, sizes, 1, 2),
            TinyProblems.fit(random, sizes, 3, 2));

    assertRefused(new Problem(sizes, star), Kind.BAD_INPUT, "component number 3 is joined to 3");
  }

  @Test
  void namesTheMemoryLimitOfOneFit() {
    assertRefused(evenlySpaced(1_000_000, 1, 10), Kind.TOO_LARGE, "limit is 256 MB");
  }

  @Test
  void namesTheMemoryLimitOfSeveralFits() {
    assertRefused(evenlySpaced(2800, 2, 2800), Kind.TOO_LARGE, "limit is 256 MB");
  }

  @Test
  void namesTheLimitOnComparisons() {
    assertRefused(evenlySpaced(20_000, 2, 20_000), Kind.TOO_LARGE, "800000000 comparisons");
  }

  @Test
  void namesTheLimitOnWork() {
    assertRefused(evenlySpaced(100_000, 2, 1), Kind.TOO_LARGE, "299998 different pairs");
  }

  @Test
  void countsOnlyThePairsThatPassEveryFit() {
    Random random = new Random(9);
    List<ScaledFit> fits = Stream.generate(() -> looseFit(random, 6000)).limit(3).toList();

    assertThat(new ExactSolver().objection(new Problem(new int[] {6000, 6000}, fits))).isEmpty();
  }

  /** Lets three pairs in ten through. */
  private static ScaledFit looseFit(Random random, int parts) {
    long[][] offsets = {
      random.longs(parts, 0, 1000).toArray(), random.longs(parts, 0, 1000).toArray()
    };
    return new ScaledFit(offsets, 840, 1160, 1000, 1);
  }

  private static Problem evenlySpaced(int parts, int fits, long tolerance) {
    long[][] offsets = {
      LongStream.range(0, parts).toArray(), LongStream.range(0, parts).map(i -> -i).toArray()
    };
    ScaledFit fit = new ScaledFit(offsets, -tolerance, tolerance, 0, 1);
    return new Problem(new int[] {parts, parts}, Collections.nCopies(fits, fit));
  }

  private static void assertRefused(Problem problem, Kind kind, String... words) {
    Refusal refusal = new ExactSolver().objection(problem).orElseThrow();

    assertThat(refusal.kind()).isEqualTo(kind);
    assertThat(refusal.getMessage()).contains(words);
    assertThat(refusal.in(Locale.SIMPLIFIED_CHINESE)).contains("求解器 auto");
  }
}

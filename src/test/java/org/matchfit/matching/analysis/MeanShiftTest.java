package org.matchfit.matching.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchfit.matching.analysis.SmallProblems.chain;
import static org.matchfit.matching.analysis.SmallProblems.measured;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.Cases;
import org.matchfit.matching.Cancellation;
import org.matchfit.matching.analysis.MeanShift.Point;
import org.matchfit.matching.exact.ExactSolver;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Unit;

class MeanShiftTest {

  @Test
  void findsTheSmallestShiftThatAssemblesAll() {
    Specification specification = chain(Unit.INCH, "0.001", "0.003", 1, -1);
    MeanShift shift =
        MeanShift.of(
            specification,
            measured(specification, "1.000 1.004", "1.010 1.014"),
            0,
            Progress.UNWATCHED);
    assertThat(shift.component()).isEqualTo("c1");
    assertThat(shift.best()).isEqualTo(new Point(new BigDecimal("-0.0110"), 2));
    assertThat(shift.points())
        .contains(shift.best(), new Point(new BigDecimal("0.0000"), 0))
        .hasSizeBetween(41, 42);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aero-151",
        "uneven-lots",
        "press-fit",
        "on-the-limits",
        "all-identical",
        "count-before-loss"
      })
  void noShiftGivesTheKnownOptimum(String name) {
    MeanShift shift = of(name, Progress.UNWATCHED);
    assertThat(shift.exact()).isTrue();
    assertThat(unshifted(shift)).isEqualTo(Cases.optimum(name).lastKey());
  }

  @Test
  void aChainIsEstimatedFromBelow() {
    MeanShift shift = of("bearing-stack", Progress.UNWATCHED);
    int most = Cases.optimum("bearing-stack").lastKey();
    assertThat(shift.exact()).isFalse();
    assertThat(unshifted(shift)).isBetween(most * 9 / 10, most);
  }

  @Test
  void pointsFallOnWholeReadings() {
    // The shell counts twice, so half a micrometre on it moves the fit by one reading.
    MeanShift shift = of("bearing-stack", Progress.UNWATCHED);
    assertThat(shift.points())
        .filteredOn(point -> !point.equals(shift.best()))
        .hasSizeGreaterThan(39)
        .allMatch(point -> point.shift().remainder(new BigDecimal("0.0005")).signum() == 0);
  }

  @Test
  void everyPointMatchesBruteForce() {
    Random random = new Random(6);
    for (int trial = 0; trial < 60; trial++) {
      Specification specification =
          chain(Unit.MICROMETRE, "0", "" + random.nextInt(5), 1, -1 - trial % 3);
      int[] holes = random.ints(random.nextInt(1, 6), 0, 20).toArray();
      int[] shafts = random.ints(random.nextInt(1, 6), 0, 12).toArray();
      Problem problem =
          measured(specification, moved(holes, BigDecimal.ZERO), moved(shafts, BigDecimal.ZERO));
      MeanShift shift = MeanShift.of(specification, problem, 0, Progress.UNWATCHED);
      assertThat(unshifted(shift)).isEqualTo(most(SmallProblems.qualified(problem)));
      for (Point point : shift.points()) {
        Problem shifted =
            measured(specification, moved(holes, BigDecimal.ZERO), moved(shafts, point.shift()));
        assertThat(point.assemblies())
            .isEqualTo(most(SmallProblems.qualified(shifted)))
            .isLessThanOrEqualTo(shift.best().assemblies());
      }
    }
  }

  @Test
  void noShiftOfTwoLotsBeatsTheBestOrEqualsItNearerZero() {
    Random random = new Random(7);
    for (int trial = 0; trial < 100; trial++) {
      Specification specification = chain(Unit.MICROMETRE, "0", "" + trial % 5, 1, -1);
      String holes = moved(random.ints(12, 0, 100).toArray(), BigDecimal.ZERO);
      int[] shafts = random.ints(random.nextInt(3, 13), 0, 100).toArray();
      Problem problem = measured(specification, holes, moved(shafts, BigDecimal.ZERO));
      Point best = MeanShift.of(specification, problem, 0, Progress.UNWATCHED).best();

      for (int step = -105; step <= 105; step++) {
        BigDecimal shift = BigDecimal.valueOf(step);
        Problem shifted = measured(specification, holes, moved(shafts, shift));
        int most = new ExactSolver().solve(shifted, Progress.UNWATCHED).upperBound();
        if (shift.compareTo(best.shift()) == 0) {
          assertThat(most).isEqualTo(best.assemblies());
        }
        boolean nearer = shift.abs().compareTo(best.shift().abs()) < 0;
        assertThat(most).isLessThanOrEqualTo(best.assemblies() - (nearer ? 1 : 0));
      }
    }
  }

  /** Every housing was made for one shaft and one shim, so all can be assembled. */
  @ParameterizedTest
  @ValueSource(ints = {100, 700})
  void aTightChainThatIsCompleteIsEstimatedWellAndNeedsNoShift(int sets) {
    Random random = new Random(sets);
    int[] shafts = random.ints(sets, 0, 8).map(size -> size * size).toArray();
    int[] shims = random.ints(sets, 0, 6).map(size -> size + 30 * (size / 4)).toArray();
    int[] housings = IntStream.range(0, sets).map(set -> shafts[set] + shims[set]).toArray();
    Specification specification = chain(Unit.MICROMETRE, "-1", "1", 1, -1, -1);
    Problem problem =
        measured(
            specification,
            moved(housings, BigDecimal.ZERO),
            moved(shafts, BigDecimal.ZERO),
            moved(shims, BigDecimal.ZERO));

    assertThat(unshifted(MeanShift.of(specification, problem, 0, Progress.UNWATCHED)))
        .isBetween(sets * 9 / 10, sets);
    assertThat(MeanShift.of(specification, problem, sets, Progress.UNWATCHED).best())
        .isEqualTo(new Point(BigDecimal.ZERO, sets));
  }

  @Test
  void anEmptyLotGivesOnePoint() {
    Specification specification = chain(Unit.MILLIMETRE, "0", "2", 1, -1);
    assertThat(
            MeanShift.of(specification, measured(specification, "1", ""), 0, Progress.UNWATCHED)
                .points())
        .containsExactly(new Point(BigDecimal.ZERO, 0));
  }

  @Test
  void canBeCancelled() {
    Progress cancelled = new Cancellation().cancel();
    assertThatThrownBy(() -> of("aero-151", cancelled)).isInstanceOf(CancellationException.class);
  }

  private static MeanShift of(String name, Progress progress) {
    return MeanShift.of(Cases.specification(name), Cases.problem(name), 0, progress);
  }

  private static int unshifted(MeanShift shift) {
    return shift.points().stream()
        .filter(p -> p.shift().signum() == 0)
        .findAny()
        .orElseThrow()
        .assemblies();
  }

  private static String moved(int[] sizes, BigDecimal shift) {
    return Arrays.stream(sizes)
        .mapToObj(size -> shift.add(BigDecimal.valueOf(size)).toPlainString())
        .collect(Collectors.joining(" "));
  }

  private static int most(List<int[]> sets) {
    int most = 0;
    for (int i = 0; i < sets.size(); i++) {
      int[] set = sets.get(i);
      List<int[]> rest =
          sets.stream().skip(i).filter(other -> SmallProblems.disjoint(set, other)).toList();
      most = Math.max(most, 1 + most(rest));
    }
    return most;
  }
}

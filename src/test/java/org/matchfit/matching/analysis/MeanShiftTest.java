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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.Cases;
import org.matchfit.matching.analysis.MeanShift.Point;
import org.matchfit.matching.model.LossCurve;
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
      MeanShift shift = MeanShift.of(specification, problem, Progress.UNWATCHED);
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
  void anEmptyLotGivesOnePoint() {
    Specification specification = chain(Unit.MILLIMETRE, "0", "2", 1, -1);
    assertThat(
            MeanShift.of(specification, measured(specification, "1", ""), Progress.UNWATCHED)
                .points())
        .containsExactly(new Point(BigDecimal.ZERO, 0));
  }

  @Test
  void canBeCancelled() {
    Progress cancelled =
        new Progress() {
          @Override
          public boolean cancelled() {
            return true;
          }

          @Override
          public void report(double fraction, Supplier<LossCurve> bestSoFar) {}
        };
    assertThatThrownBy(() -> of("aero-151", cancelled)).isInstanceOf(CancellationException.class);
  }

  private static MeanShift of(String name, Progress progress) {
    return MeanShift.of(Cases.specification(name), Cases.problem(name), progress);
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

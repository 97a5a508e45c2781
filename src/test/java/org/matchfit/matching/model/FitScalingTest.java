package org.matchfit.matching.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.matchfit.matching.model.Unit.INCH;
import static org.matchfit.matching.model.Unit.MICROMETRE;
import static org.matchfit.matching.model.Unit.MILLIMETRE;
import static org.matchfit.selection.SmallPools.fit;
import static org.matchfit.selection.SmallPools.part;
import static org.matchfit.selection.SmallPools.pool;
import static org.matchfit.selection.SmallPools.specification;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.matchfit.selection.Pool;
import org.matchfit.text.Refusal;

class FitScalingTest {

  @Test
  void stepsAreTheFinestPlaceInUse() {
    ScaledFit scaled =
        scaled(
            pool(specification(fit(MILLIMETRE, "0.11 0.13 0.1205 1 1 0.002")), "80.120000", "80"));

    assertThat(scaled.step()).isEqualByComparingTo("0.0001");
    assertThat(scaled.offsets(0)).containsExactly(801_200);
    assertThat(scaled.offsets(1)).containsExactly(-800_000);
    assertThat(List.of(scaled.lower(), scaled.target(), scaled.upper()))
        .containsExactly(1120L, 1205L, 1280L);
  }

  /** In binary, 0.3 − 0.1 falls short of 0.2 and 0.4 − 0.1 passes 0.3. */
  @Test
  void aValueOnALimitIsInsideIt() {
    Problem problem =
        pool(specification(fit(MILLIMETRE, "0.2 0.3 0.25 1 1 0")), "0.3 0.4 0.400000001", "0.1")
            .problem();

    assertThat(problem.loss(new int[] {0, 0})).isCloseTo(1, within(1e-14));
    assertThat(problem.loss(new int[] {1, 0})).isCloseTo(1, within(1e-14));
    assertThat(problem.loss(new int[] {2, 0})).isInfinite();
  }

  @Test
  void unitsMeetInMillimetres() {
    Pool pool =
        new Pool(
            specification(fit(MICROMETRE, "110 130 120 1 1 0")),
            List.of(List.of(part(0, "76325", null)), List.of(part(1, "3", INCH))),
            List.of());

    ScaledFit scaled = scaled(pool);

    assertThat(scaled.step().multiply(BigDecimal.valueOf(scaled.value(new int[2]))))
        .isEqualByComparingTo("0.125");
    assertThat(pool.problem().loss(new int[2])).isCloseTo(0.25, within(1e-14));
  }

  @Test
  void lossUsesTheDrawingsLimitsAndTheShareOfTheWeights() {
    Specification two =
        specification(fit(MILLIMETRE, "0 30 20 8 3 2"), fit(MILLIMETRE, "25 25 25 1 1 0"));

    // 8 × (5/20)² at three quarters of the weight; the fit without tolerance adds nothing.
    assertThat(pool(two, "125", "100").problem().loss(new int[2])).isCloseTo(0.375, within(1e-14));
  }

  @Test
  void digitsThatWouldOverflowAreRefusedRatherThanRounded() {
    Pool pool = pool(specification(fit(MILLIMETRE, "0 1 0 1 1 0")), "999999999999", "0.000000001");

    assertThatThrownBy(pool::problem)
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("999999999999 mm to 9 decimal");
  }

  private static ScaledFit scaled(Pool pool) {
    return pool.problem().fits().get(0);
  }
}

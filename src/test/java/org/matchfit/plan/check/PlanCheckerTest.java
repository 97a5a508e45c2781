package org.matchfit.plan.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchfit.matching.model.Unit.INCH;
import static org.matchfit.matching.model.Unit.MICROMETRE;
import static org.matchfit.matching.model.Unit.MILLIMETRE;
import static org.matchfit.selection.SmallPools.fit;
import static org.matchfit.selection.SmallPools.part;
import static org.matchfit.selection.SmallPools.specification;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.matching.model.Fit;
import org.matchfit.plan.check.PlanChecker.Line;
import org.matchfit.selection.Candidate;
import org.matchfit.text.Refusal;

class PlanCheckerTest {

  private static final Fit GAP = fit(MILLIMETRE, "0.110 0.130 0.120 1 1 0");

  @Test
  void aRightPlanGetsExactValuesWithLimitsIncluded() {
    List<Line> lines =
        check(
            List.of(pair(1, "80.11", "80"), pair(3, "80.130", "80.000"), pair(5, "80.3", "80.175")),
            0.75,
            GAP);

    assertThat(lines)
        .map(line -> line.values().get(0).toPlainString())
        .containsExactly("0.110", "0.130", "0.125");
    assertThat(lines).map(Line::loss).containsExactly(1.0, 1.0, 0.25);
  }

  @Test
  void lossFollowsTheFartherLimitTheEdgeLossAndTheWeights() {
    Fit offCentre = fit(MILLIMETRE, "0.100 0.130 0.120 8 3 0");

    // 8 × (5/20)² = 0.5 at weight 3, and (5/10)² = 0.25 at weight 1.
    assertThat(check(List.of(pair(1, "80.125", "80")), 0.4375, offCentre, GAP).get(0).loss())
        .isEqualTo(0.4375);
  }

  @Test
  void aFitWithoutToleranceHasNoLoss() {
    assertThat(check(List.of(pair(1, "80.1", "80")), 0, fit(MILLIMETRE, "0.1 0.1 0.1 1 1 0")))
        .hasSize(1);
  }

  @Test
  void aValueThatDoesNotEndInInchesIsComparedExactlyAndShownRounded() {
    Fit inches = fit(INCH, "0 0.005 0 0 1 0");
    Candidate shaft = part(2, "3", INCH);

    assertThat(
            check(List.of(List.of(part(1, "76300", MICROMETRE), shaft)), 0, inches).get(0).values())
        .containsExactly(new BigDecimal("0.003937008"));
    assertRefused(
        "limits", List.of(List.of(part(1, "76.327000001", MILLIMETRE), shaft)), 0, inches);
  }

  @ParameterizedTest
  @ValueSource(strings = {"80.130000001", "80.109999999", "79.880"})
  void catchesAFitOutOfLimits(String hole) {
    assertRefused("limits", List.of(pair(1, "80.12", "80"), pair(3, hole, "80")), 0.5, GAP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"80.129", "80.111"})
  void catchesAFitInsideTheGuardBand(String hole) {
    assertRefused(
        "limits",
        List.of(pair(1, hole, "80")),
        0.81,
        fit(MILLIMETRE, "0.110 0.130 0.120 1 1 0.002"));
  }

  @Test
  void catchesALaterFitOutOfLimitsThoughItHasNoWeight() {
    assertRefused(
        "limits", List.of(pair(1, "80.12", "80")), 0, GAP, fit(MILLIMETRE, "0 0.1 0 1 0 0"));
  }

  @Test
  void catchesAPartUsedTwice() {
    assertRefused("twice", List.of(pair(1, "80.12", "80"), pair(2, "80.12", "80")), 0, GAP);
  }

  @Test
  void catchesOnePieceUnderTwoRevisions() {
    List<Candidate> first = pair(1, "80.12", "80");
    Candidate hole = first.get(0);
    Candidate remeasured =
        new Candidate(9, hole.stockId(), hole.serial(), hole.readings(), hole.columns());

    assertRefused("twice", List.of(first, List.of(remeasured, part(4, "80", null))), 0, GAP);
  }

  @Test
  void catchesAWrongCount() {
    assertThatThrownBy(
            () -> new PlanChecker(specification(GAP)).check(List.of(pair(1, "80.12", "80")), 2, 0))
        .hasMessageContaining("1 assemblies where the run promised 2");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2499, 0.2500001, 0, Double.NaN, Double.POSITIVE_INFINITY})
  void catchesAWrongLoss(double claimed) {
    assertRefused("loss", List.of(pair(1, "80.125", "80")), claimed, GAP);
  }

  private static List<Candidate> pair(long id, String hole, String shaft) {
    return List.of(part(id, hole, null), part(id + 1, shaft, null));
  }

  private static List<Line> check(List<List<Candidate>> plan, double meanLoss, Fit... fits) {
    return new PlanChecker(specification(fits)).check(plan, plan.size(), meanLoss).lines();
  }

  private static void assertRefused(
      String why, List<List<Candidate>> plan, double meanLoss, Fit... fits) {
    assertThatThrownBy(() -> check(plan, meanLoss, fits))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.reasons().get(0).key()).isEqualTo("plan.check." + why));
  }
}

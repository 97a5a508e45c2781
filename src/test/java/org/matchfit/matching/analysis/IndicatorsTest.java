package org.matchfit.matching.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

class IndicatorsTest {

  private static final List<FrontPoint> A = List.of(point(10, 0.5), point(8, 0.2));
  private static final List<FrontPoint> B =
      List.of(point(11, 0.9), point(10, 0.5), point(9, 0.5), point(7, 0.2));

  @Test
  void coverageCountsWhatIsDominatedAndNotWhatIsEqual() {
    // A dominates (9, 0.5) and (7, 0.2), equals (10, 0.5), and does not reach (11, 0.9).
    assertThat(Indicators.coverage(A, B)).isEqualTo(2 / 4.0);
    assertThat(Indicators.coverage(B, A)).isZero();
    assertThat(Indicators.coverage(A, A)).isZero();
  }

  @Test
  void richnessCountsDifferentObjectivesAndIgnoresRounding() {
    List<FrontPoint> individuals =
        List.of(point(5, 0.3), point(6, 0.3), point(5, 0.1 + 0.2), point(5, 0.4));

    assertThat(Indicators.richness(individuals)).isEqualTo(3);
    assertThat(Indicators.copies(individuals)).containsExactly(1, 2, 1);
  }

  @Test
  void evennessFollowsEquationSeven() {
    // N = 4 with 3 and 1 copies: both are 1 from N/m = 2, so H = (1/4 + 1/4) / 2.
    assertThat(Indicators.evenness(withCopies(3, 1))).isEqualTo(0.25);
    // N = 6 with 3, 2 and 1 copies: H = (1/6 + 1 + 1/6) / 3.
    assertThat(Indicators.evenness(withCopies(3, 2, 1))).isCloseTo(4 / 9.0, within(1e-15));
    // N = 9 with 5 and 4 copies: both are a half from 4.5, so H = 1 / √9.
    assertThat(Indicators.evenness(withCopies(5, 4))).isCloseTo(1 / 3.0, within(1e-15));
    assertThat(Indicators.evenness(withCopies(1, 1, 1))).isEqualTo(1);
    assertThat(Indicators.evenness(withCopies(50))).isEqualTo(1);
  }

  @Test
  void mergingKeepsEachUndominatedPointOnce() {
    assertThat(Indicators.nonDominated(Stream.concat(A.stream(), B.stream()).toList()))
        .containsExactly(point(11, 0.9), point(10, 0.5), point(8, 0.2));
  }

  @Test
  void hypervolumeIsTheAreaOfTheStaircase() {
    Hypervolume upToOne = new Hypervolume(1);

    // A: 10 × 0.5 + 8 × 0.3. B: 11 × 0.1 + 10 × 0.4 + 7 × 0.3; its (9, 0.5) adds nothing.
    assertThat(upToOne.area(A)).isCloseTo(7.4, within(1e-12));
    assertThat(upToOne.area(B)).isCloseTo(7.2, within(1e-12));
    assertThat(Hypervolume.share(upToOne.area(B), upToOne.area(A)))
        .isCloseTo(36 / 37.0, within(1e-12));
    assertThat(new Hypervolume(0.4).area(A)).isCloseTo(8 * 0.2, within(1e-12));
  }

  @Test
  void theReferenceLiesATenthAboveTheWorstQualifiedAssembly() {
    long[][] parts = {{0}, {0}};
    // The farther limits lose 0.5 × 3² and 2 × 1².
    List<ScaledFit> fits =
        List.of(new ScaledFit(parts, -1, 3, 0, 0.5), new ScaledFit(parts, -1, 0, 0, 2));
    Problem lossless = new Problem(new int[] {1, 1}, List.of(new ScaledFit(parts, 0, 0, 0, 0)));

    assertThat(Hypervolume.of(new Problem(new int[] {1, 1}, fits)).referenceLoss())
        .isCloseTo(1.1 * 6.5, within(1e-12));
    assertThat(Hypervolume.of(lossless).area(List.of(point(1, 0)))).isEqualTo(1);
  }

  @Test
  void emptySetsGiveNumbers() {
    assertThat(Indicators.coverage(A, List.of())).isZero();
    assertThat(Indicators.coverage(List.of(), A)).isZero();
    assertThat(Indicators.richness(List.of())).isZero();
    assertThat(Indicators.evenness(List.of())).isZero();
    assertThat(new Hypervolume(1).area(List.of())).isZero();
    assertThat(Hypervolume.share(0, 0)).isEqualTo(1);
  }

  private static List<FrontPoint> withCopies(int... copies) {
    List<FrontPoint> individuals = new ArrayList<>();
    for (int i = 0; i < copies.length; i++) {
      individuals.addAll(Collections.nCopies(copies[i], point(i + 1, i)));
    }
    return individuals;
  }

  private static FrontPoint point(int assemblies, double meanLoss) {
    return new FrontPoint(assemblies, meanLoss, false);
  }
}

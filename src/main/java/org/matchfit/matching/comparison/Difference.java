package org.matchfit.matching.comparison;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.matchfit.matching.model.FrontPoint;

/**
 * One arm's figure against a baseline's, seed by seed.
 *
 * @param median of the arm's figure less the baseline's
 * @param higher at how many seeds the arm's figure is the higher
 * @param probability the two-sided p of Wilcoxon's signed-rank test on the seeds that differ; 1 if
 *     none does
 */
public record Difference(double median, int higher, int lower, double probability)
    implements Serializable {

  /** Of figures that are not negative, from the same seeds in the same order. */
  public static Difference between(double[] baseline, double[] arm) {
    double[] all =
        IntStream.range(0, arm.length).mapToDouble(i -> gap(baseline[i], arm[i])).toArray();
    double[] real = DoubleStream.of(all).filter(gap -> gap != 0).toArray();
    int higher = (int) DoubleStream.of(real).filter(gap -> gap > 0).count();
    return new Difference(
        Spread.of(DoubleStream.of(all)).median(),
        higher,
        real.length - higher,
        real.length == 0 ? 1 : WilcoxonSignedRankTest.withDefaults().test(real).getPValue());
  }

  /** Rounding must not pass for a difference: a rank test would weigh it like any other. */
  static double gap(double baseline, double arm) {
    return FrontPoint.clearlyLess(baseline, arm) || FrontPoint.clearlyLess(arm, baseline)
        ? arm - baseline
        : 0;
  }
}

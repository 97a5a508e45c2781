package org.matchfit.matching.analysis;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * A characteristic's spread against its part limits. Without values every figure is 0.
 *
 * @param deviation the sample standard deviation of all values; 0 for fewer than two
 * @param cp null without both limits or without spread
 * @param cpk by the nearer of the limits given; null without a limit or without spread
 */
public record Capability(
    int count,
    double mean,
    double deviation,
    double least,
    double most,
    @Nullable Double cp,
    @Nullable Double cpk)
    implements Serializable {

  public static Capability of(double[] values, @Nullable Double lower, @Nullable Double upper) {
    if (values.length == 0) {
      return new Capability(0, 0, 0, 0, 0, null, null);
    }
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    // Rounding must not give equal values a spread, and with it a huge Cp.
    double mean = Math.max(range.getMin(), Math.min(range.getMax(), range.getAverage()));
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    double deviation = Math.sqrt(squares / Math.max(1, values.length - 1));
    double roomBelow = lower == null ? Double.POSITIVE_INFINITY : mean - lower;
    double roomAbove = upper == null ? Double.POSITIVE_INFINITY : upper - mean;
    return new Capability(
        values.length,
        mean,
        deviation,
        range.getMin(),
        range.getMax(),
        finite((roomBelow + roomAbove) / (6 * deviation)),
        finite(Math.min(roomBelow, roomAbove) / (3 * deviation)));
  }

  private static @Nullable Double finite(double index) {
    return Double.isFinite(index) ? index : null;
  }
}

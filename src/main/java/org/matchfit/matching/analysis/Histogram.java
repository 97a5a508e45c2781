package org.matchfit.matching.analysis;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How readings are spread, in bins that each hold the same number of possible readings.
 *
 * @param below the gross outliers before the first bin
 * @param above the gross outliers after the last bin
 */
public record Histogram(List<Bin> bins, int below, int above) implements Serializable {

  private static final int MOST_BINS = 30;

  /** Twice Tukey's "far out", so that an ordinary long tail stays in the picture. */
  private static final int FENCE = 6;

  /** Keeps the neighbours of a lot that is nearly all one size from counting as outliers. */
  private static final int LEAST_SPREAD = 3;

  /** The edges lie halfway between two possible readings, so no reading is on one. */
  public record Bin(double from, double to, int count) implements Serializable {}

  public Histogram {
    bins = List.copyOf(bins);
  }

  /**
   * At most 30 bins, and none without values or marks. O(n log n).
   *
   * @param step the gauge's resolution
   * @param marks limits and the like, which the bins span too
   */
  public static Histogram of(double[] values, double step, double... marks) {
    if (!(step > 0) || Double.isInfinite(step) || Arrays.stream(values).anyMatch(Double::isNaN)) {
      throw new IllegalArgumentException("Needs numbers and a step above zero, not " + step);
    }
    double[] ticks = ticks(values, step);
    DoubleSummaryStatistics span = span(ticks, ticks(marks, step));
    double least = span.getMin();
    double most = span.getMax();
    int below = (int) Arrays.stream(ticks).filter(tick -> tick < least).count();
    if (span.getCount() == 0) {
      int negative = (int) Arrays.stream(ticks).filter(tick -> tick < 0).count();
      return new Histogram(List.of(), negative, ticks.length - negative);
    }
    double[] shown = Arrays.stream(ticks).filter(t -> t >= least && t <= most).toArray();
    double grain = grain(shown, most - least);
    double first = shown.length == 0 ? least : shown[0] - roundUp(shown[0] - least, grain);
    double start = first - grain / 2;
    double width = roundUp(Math.max(1, (most - start + 0.5) / MOST_BINS), grain);
    int[] counts = new int[Math.min(MOST_BINS, (int) ((most - start) / width) + 1)];
    for (double tick : shown) {
      counts[Math.min(counts.length - 1, (int) ((tick - start) / width))]++;
    }
    return new Histogram(
        IntStream.range(0, counts.length)
            .mapToObj(
                i ->
                    new Bin(
                        size(start + i * width, step),
                        size(start + (i + 1) * width, step),
                        counts[i]))
            .toList(),
        below,
        ticks.length - below - shown.length);
  }

  private static double[] ticks(double[] values, double step) {
    // Not quite a half, so that values halfway between two steps all go the same way.
    return Arrays.stream(values).map(value -> Math.floor(value / step + 0.501)).sorted().toArray();
  }

  /** The range of the marks and of all values but the gross outliers. */
  private static DoubleSummaryStatistics span(double[] ticks, double[] marks) {
    DoubleSummaryStatistics span =
        Arrays.stream(marks).filter(Double::isFinite).summaryStatistics();
    if (ticks.length > 0) {
      double lowQuartile = ticks[ticks.length / 4];
      double highQuartile = ticks[ticks.length - 1 - ticks.length / 4];
      double fence = FENCE * Math.max(LEAST_SPREAD, highQuartile - lowQuartile);
      Arrays.stream(ticks)
          .filter(t -> Double.isFinite(t) && t >= lowQuartile - fence && t <= highQuartile + fence)
          .forEach(span);
    }
    return span;
  }

  /** The steps that the gauge really takes: one that prints three decimals may count in fives. */
  private static double grain(double[] ticks, double span) {
    double grain = 0;
    for (int i = 1; i < ticks.length && grain != 1; i++) {
      for (double rest = ticks[i] - ticks[i - 1]; rest > 0; ) {
        double remainder = grain % rest;
        grain = rest;
        rest = remainder;
      }
    }
    return grain > 0 && grain <= span / 4 ? grain : 1;
  }

  private static double roundUp(double ticks, double grain) {
    return Math.ceil(ticks / grain) * grain;
  }

  private static double size(double ticks, double step) {
    return BigDecimal.valueOf(ticks).multiply(BigDecimal.valueOf(step)).doubleValue();
  }
}

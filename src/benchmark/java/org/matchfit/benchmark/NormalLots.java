package org.matchfit.benchmark;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

/**
 * Synthetic cylinders and pistons with normal sizes. Each clearance may be 10 µm off its target,
 * and the process means put it so far off that not all parts can be matched.
 */
final class NormalLots {

  private static final double BORE_MICROMETRES = 80_000;
  private static final double BORE_SPREAD = 12;
  private static final double SKIRT_SPREAD = 10;
  private static final long CLEARANCE = 120;
  private static final long TOLERANCE = 10;
  private static final double MEAN_OFF_TARGET = 10;

  private NormalLots() {}

  /** Every fit has the same loss factor. */
  static Problem of(int parts, int fits, long stepsPerMicrometre) {
    Random random = new Random(parts);
    List<ScaledFit> scaled =
        IntStream.range(0, fits)
            .mapToObj(fit -> fit(random, parts, fits, stepsPerMicrometre))
            .toList();
    return new Problem(new int[] {parts, parts}, scaled);
  }

  private static ScaledFit fit(Random random, int parts, int fits, long scale) {
    double skirt = BORE_MICROMETRES - CLEARANCE - MEAN_OFF_TARGET / fits;
    long[][] offsets = {
      sizes(random, parts, BORE_MICROMETRES, BORE_SPREAD, scale),
      sizes(random, parts, -skirt, SKIRT_SPREAD, scale)
    };
    return new ScaledFit(
        offsets,
        (CLEARANCE - TOLERANCE) * scale,
        (CLEARANCE + TOLERANCE) * scale,
        CLEARANCE * scale,
        1 / (fits * Math.pow((double) (TOLERANCE * scale), 2)));
  }

  private static long[] sizes(Random random, int parts, double mean, double spread, long scale) {
    LongStream sizes =
        LongStream.generate(() -> Math.round(random.nextGaussian(mean, spread) * (double) scale));
    // Where the steps outnumber the parts, the lot is meant to hold no value twice.
    return (scale > parts ? sizes.distinct() : sizes).limit(parts).toArray();
  }
}

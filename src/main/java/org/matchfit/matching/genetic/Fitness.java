package org.matchfit.matching.genetic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

/**
 * Works out the two objectives of permutations (the paper's eq. 2 and 3). This is where a search
 * spends its time, so it takes a block of slots at once, in loops without branches. Not for several
 * threads.
 */
final class Fitness {

  /**
   * Short enough that a plain sum over a block stays well within the rounding that fronts allow.
   */
  private static final int BLOCK = 256;

  private final int slots;
  private final int anchor;
  private final ScaledFit[] fits;
  private final int[][] furtherLotsOfFit;

  private final long[] values = new long[BLOCK];
  private final double[] losses = new double[BLOCK];

  /** Negative for a slot in which some fit is out of limits. */
  private final long[] margins = new long[BLOCK];

  Fitness(Problem problem, int anchor, int[] furtherLots) {
    this.anchor = anchor;
    slots = problem.smallestSize();
    fits = problem.fits().toArray(ScaledFit[]::new);
    furtherLotsOfFit = new int[fits.length][];
    Arrays.setAll(
        furtherLotsOfFit, i -> IntStream.of(furtherLots).filter(fits[i]::involves).toArray());
  }

  /**
   * Takes the arrays without copying them. The sum is made afresh, and compensated between blocks,
   * so neither ancestry nor the order of the assemblies moves it by more than rounding.
   */
  Individual evaluate(int[][] genes) {
    int assemblies = 0;
    double total = 0;
    double excess = 0;
    for (int start = 0; start < slots; start += BLOCK) {
      int length = Math.min(BLOCK, slots - start);
      Arrays.fill(losses, 0, length, 0);
      Arrays.fill(margins, 0, length, 0);
      for (int fit = 0; fit < fits.length; fit++) {
        addFit(fits[fit], furtherLotsOfFit[fit], genes, start, length);
      }
      double block = -excess;
      for (int i = 0; i < length; i++) {
        long qualified = ~margins[i] >> 63;
        assemblies -= (int) qualified;
        block += Double.longBitsToDouble(Double.doubleToRawLongBits(losses[i]) & qualified);
      }
      double sum = total + block;
      excess = (sum - total) - block;
      total = sum;
    }
    return new Individual(genes, assemblies, total);
  }

  private void addFit(ScaledFit fit, int[] lots, int[][] genes, int start, int length) {
    if (fit.involves(anchor)) {
      System.arraycopy(fit.offsets(anchor), start, values, 0, length);
    } else {
      Arrays.fill(values, 0, length, 0);
    }
    for (int lot : lots) {
      long[] offsets = fit.offsets(lot);
      int[] parts = genes[lot];
      for (int i = 0; i < length; i++) {
        values[i] += offsets[parts[start + i]];
      }
    }
    for (int i = 0; i < length; i++) {
      margins[i] |= (values[i] - fit.lower()) | (fit.upper() - values[i]);
      losses[i] += fit.loss(values[i]);
    }
  }
}

package org.matchfit.matching.genetic;

import java.util.stream.IntStream;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

/** Works out the two objectives of permutations (the paper's eq. 2 and 3). */
final class Fitness {

  private final int slots;
  private final ScaledFit[] fits;
  private final int[][] lotsOfFit;

  Fitness(Problem problem) {
    slots = problem.smallestSize();
    fits = problem.fits().toArray(ScaledFit[]::new);
    lotsOfFit = new int[fits.length][];
    for (int fit = 0; fit < fits.length; fit++) {
      lotsOfFit[fit] =
          IntStream.range(0, problem.componentCount()).filter(fits[fit]::involves).toArray();
    }
  }

  /**
   * Takes the arrays without copying them. The sum is made afresh and compensated, so neither an
   * individual's ancestry nor the order of its assemblies moves it by more than rounding.
   */
  Individual evaluate(int[][] genes) {
    int assemblies = 0;
    double total = 0;
    double excess = 0;
    for (int slot = 0; slot < slots; slot++) {
      double loss = loss(genes, slot);
      if (loss != Double.POSITIVE_INFINITY) {
        assemblies++;
        double addend = loss - excess;
        double sum = total + addend;
        excess = (sum - total) - addend;
        total = sum;
      }
    }
    return new Individual(genes, assemblies, total);
  }

  boolean qualifies(int[][] genes, int slot) {
    return loss(genes, slot) != Double.POSITIVE_INFINITY;
  }

  /** {@link Problem#loss} of one slot's parts. */
  double loss(int[][] genes, int slot) {
    double loss = 0;
    for (int index = 0; index < fits.length; index++) {
      ScaledFit fit = fits[index];
      long value = 0;
      for (int lot : lotsOfFit[index]) {
        value += fit.offsets(lot)[genes[lot][slot]];
      }
      if (!fit.accepts(value)) {
        return Double.POSITIVE_INFINITY;
      }
      loss += fit.loss(value);
    }
    return loss;
  }
}

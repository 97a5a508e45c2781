package org.matchfit.matching.genetic;

import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

/** Prices swaps in an {@link Encoding} from the slots they change. Not for several threads. */
final class SwapEstimate {

  private final int slots;
  private final int[] positions = new int[4];
  private final ScaledFit[] fits;

  SwapEstimate(Problem problem) {
    slots = problem.smallestSize();
    fits = problem.fits().toArray(ScaledFit[]::new);
  }

  /** The objectives after two swaps in turn, by difference. */
  FrontPoint pointAfter(Individual individual, Swap one, Swap other) {
    positions[0] = one.first();
    positions[1] = one.second();
    positions[2] = other.first();
    positions[3] = other.second();
    int[][] genes = individual.genes();
    int assemblies = individual.assemblies();
    double change = 0;
    for (int i = 0; i < positions.length; i++) {
      int slot = positions[i];
      if (slot >= slots || repeated(i)) {
        continue;
      }
      long marginBefore = 0;
      long marginAfter = 0;
      double lossBefore = 0;
      double lossAfter = 0;
      for (ScaledFit fit : fits) {
        long before = 0;
        long after = 0;
        for (int lot = 0; lot < genes.length; lot++) {
          if (fit.involves(lot)) {
            before += fit.offsets(lot)[genes[lot][slot]];
            after += fit.offsets(lot)[genes[lot][one.origin(lot, other.origin(lot, slot))]];
          }
        }
        marginBefore |= FitnessFunction.margin(fit, before);
        marginAfter |= FitnessFunction.margin(fit, after);
        lossBefore += fit.loss(before);
        lossAfter += fit.loss(after);
      }
      // Whether a random swap fits cannot be predicted, so arithmetic is quicker than a branch.
      int left = (int) (~marginBefore >>> 63);
      int joined = (int) (~marginAfter >>> 63);
      assemblies += joined - left;
      change += joined * lossAfter - left * lossBefore;
    }
    double total = Math.max(0, individual.totalLoss() + change);
    return new FrontPoint(assemblies, Individual.meanLoss(assemblies, total), false);
  }

  private boolean repeated(int index) {
    for (int earlier = 0; earlier < index; earlier++) {
      if (positions[earlier] == positions[index]) {
        return true;
      }
    }
    return false;
  }
}

package org.matchfit.matching.model;

import java.io.Serializable;

/**
 * One choice between yield and quality.
 *
 * @param proven whether no plan with this many assemblies has a smaller mean loss
 */
public record FrontPoint(int assemblies, double meanLoss, boolean proven) implements Serializable {

  /** Sums of the same losses in another order differ by less than this share. */
  private static final double ROUNDING = 1e-12;

  /** Whether a loss is smaller than another by more than rounding. */
  public static boolean clearlyLess(double loss, double other) {
    return loss < other * (1 - ROUNDING);
  }

  public boolean dominates(FrontPoint other) {
    return assemblies >= other.assemblies
        && !clearlyLess(other.meanLoss, meanLoss)
        && (assemblies > other.assemblies || clearlyLess(meanLoss, other.meanLoss));
  }
}

package org.matchfit.matching.genetic;

import org.matchfit.matching.model.FrontPoint;

/**
 * One way to put parts into the slots of an {@link Encoding}, which makes it, and its two
 * objectives. Immutable.
 */
public final class Individual {

  /** The last bits of a loss, in which equal sums of different terms may differ. */
  private static final int NOISY_BITS = 8;

  private final int[][] genes;
  private final int assemblies;
  private final double totalLoss;
  private final double meanLoss;
  private final double cost;
  private final long costKey;

  Individual(int[][] genes, int assemblies, double totalLoss) {
    this(genes, assemblies, totalLoss, 0);
  }

  Individual(int[][] genes, int assemblies, double totalLoss, double costOfOrders) {
    this.genes = genes;
    this.assemblies = assemblies;
    this.totalLoss = totalLoss;
    meanLoss = meanLoss(assemblies, totalLoss);
    cost = meanLoss + costOfOrders;
    costKey = (Double.doubleToRawLongBits(cost) + (1L << (NOISY_BITS - 1))) >>> NOISY_BITS;
  }

  static double meanLoss(int assemblies, double totalLoss) {
    return assemblies == 0 ? Double.POSITIVE_INFINITY : totalLoss / assemblies;
  }

  /** How many slots hold a qualified assembly. */
  public int assemblies() {
    return assemblies;
  }

  public double totalLoss() {
    return totalLoss;
  }

  /** Infinite without assemblies, so that every real plan dominates such an individual. */
  public double meanLoss() {
    return meanLoss;
  }

  public FrontPoint point() {
    return new FrontPoint(assemblies, meanLoss, false);
  }

  /** A copy of one lot's permutation: the part in each slot, then the parts in none. */
  public int[] permutation(int component) {
    return genes[component].clone();
  }

  /** The second objective: the mean loss, after the pieces to order where there are any. */
  double cost() {
    return cost;
  }

  /** Orders like the cost, but does not let lucky rounding put one copy before another. */
  long costKey() {
    return costKey;
  }

  /** By component and position. Individuals share these arrays, so nobody may change them. */
  int[][] genes() {
    return genes;
  }
}

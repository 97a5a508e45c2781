package org.matchfit.matching.model;

import java.math.BigDecimal;

/**
 * A fit in whole steps, so that limits compare exactly. Its value for an assembly is the sum of one
 * offset from each component.
 */
public final class ScaledFit {

  /** No offset, limit or target is larger, so that sums and differences of them fit a long. */
  public static final long LARGEST = 400_000_000_000_000_000L;

  private final long[][] offsets;
  private final long lower;
  private final long upper;
  private final long target;
  private final double lossFactor;
  private final BigDecimal step;

  /** A fit whose step is one millimetre. */
  public ScaledFit(long[][] offsets, long lower, long upper, long target, double lossFactor) {
    this(offsets, lower, upper, target, lossFactor, BigDecimal.ONE);
  }

  /**
   * Takes the arrays without copying them.
   *
   * @param offsets by component and part; an empty array for a component outside this fit
   * @param lossFactor this fit's share of an assembly's loss for each squared step off target
   * @param step the size of one step in millimetres, or in the {@link UnitOfMeasure#kind} of its
   *     unit
   */
  public ScaledFit(
      long[][] offsets, long lower, long upper, long target, double lossFactor, BigDecimal step) {
    if (target < lower || target > upper) {
      throw new IllegalArgumentException(
          "Target " + target + " is outside the limits " + lower + " to " + upper);
    }
    this.offsets = offsets;
    this.lower = lower;
    this.upper = upper;
    this.target = target;
    this.lossFactor = lossFactor;
    this.step = step;
  }

  public boolean involves(int component) {
    return offsets[component].length > 0;
  }

  /** What each part of a component adds to the fit's value. Callers must not change the array. */
  public long[] offsets(int component) {
    return offsets[component];
  }

  public long lower() {
    return lower;
  }

  public long upper() {
    return upper;
  }

  public long target() {
    return target;
  }

  /** May be zero, for a fit that only has to hold. */
  public double lossFactor() {
    return lossFactor;
  }

  /** The size of one step in millimetres, or in the {@link UnitOfMeasure#kind} of its unit. */
  public BigDecimal step() {
    return step;
  }

  /** The fit's value for one part of each component. */
  public long value(int[] parts) {
    long value = 0;
    for (int component = 0; component < offsets.length; component++) {
      if (involves(component)) {
        value += offsets[component][parts[component]];
      }
    }
    return value;
  }

  public boolean accepts(long value) {
    return value >= lower && value <= upper;
  }

  /** This fit's share of the assembly's loss. */
  public double loss(long value) {
    double deviation = (double) (value - target);
    return lossFactor * deviation * deviation;
  }
}

package org.matchfit.matching.model;

import java.util.Arrays;
import java.util.List;

/** What a solver is given: how many parts each component has, oldest first, and the fits. */
public final class Problem {

  private final int[] sizes;
  private final List<ScaledFit> fits;

  public Problem(int[] sizes, List<ScaledFit> fits) {
    this.sizes = sizes.clone();
    this.fits = List.copyOf(fits);
  }

  public static Problem of(Specification specification, Measurements measurements) {
    int[] sizes = new int[specification.components().size()];
    Arrays.setAll(sizes, measurements::partCount);
    return new Problem(
        sizes,
        specification.fits().stream()
            .map(fit -> FitScaling.scale(fit, specification, measurements))
            .toList());
  }

  public int componentCount() {
    return sizes.length;
  }

  /** May be zero. */
  public int size(int component) {
    return sizes[component];
  }

  /** The size of the smallest lot: no plan has more assemblies. */
  public int smallestSize() {
    return Arrays.stream(sizes).min().orElse(0);
  }

  public List<ScaledFit> fits() {
    return fits;
  }

  /** The loss of one part of each component together, or infinity when a fit is out of limits. */
  public double loss(int[] parts) {
    double loss = 0;
    for (ScaledFit fit : fits) {
      long value = fit.value(parts);
      if (!fit.accepts(value)) {
        return Double.POSITIVE_INFINITY;
      }
      loss += fit.loss(value);
    }
    return loss;
  }
}

package org.matchfit.matching.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One of the numbers that an assembly has: a fit's value, or its value at one position.
 *
 * @param position null where the fit has a single value
 */
public record FitColumn(Fit fit, @Nullable Integer position) implements Serializable {

  /** As {@code clearance 3}, or just the fit's name. */
  public String label() {
    return position == null ? fit.name() : fit.name() + " " + position;
  }
}

package org.matchfit.matching.model;

import java.io.Serializable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One link of a fit's chain, such as −2 × the shell's wall.
 *
 * @param characteristic may hold {@code {i}}, which stands for the position being looked at
 * @param factor 1 in a {@link Over#SAME} fit
 * @param position from 1; null for the part at the position being looked at, or the only part
 */
public record Term(
    String component, String characteristic, BigDecimal factor, @Nullable Integer position)
    implements Serializable {

  private static final String PLACEHOLDER = "{i}";

  public Term(String component, String characteristic, BigDecimal factor) {
    this(component, characteristic, factor, null);
  }

  /** Whether it reads another characteristic at each position. */
  public boolean indexed() {
    return characteristic.contains(PLACEHOLDER);
  }

  public String characteristicAt(int lookedAt) {
    return characteristic.replace(PLACEHOLDER, Integer.toString(lookedAt));
  }

  /** As {@code piston[2].weight}, without the factor. */
  public String reference() {
    return component + (position == null ? "" : "[" + position + "]") + "." + characteristic;
  }
}

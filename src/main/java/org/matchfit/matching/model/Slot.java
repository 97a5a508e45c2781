package org.matchfit.matching.model;

import java.io.Serializable;

/**
 * The place of one part in an assembly.
 *
 * @param position from 1
 * @param quantity how many positions the component has
 */
public record Slot(String component, int position, int quantity) implements Serializable {

  /** As {@code piston 3}, or just {@code block} where there is only one. */
  public String label() {
    return quantity == 1 ? component : component + " " + position;
  }
}

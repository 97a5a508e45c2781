package org.matchfit.stock;

import java.io.Serializable;
import java.util.List;

/**
 * A grade as one revision of its lot describes it, with its stock as it is now.
 *
 * @param stocked its sizes, and whether it is on hold
 */
public record StockedGrade(
    StockedPart stocked, GradeBalance balance, List<Reservation> reservations)
    implements Serializable {

  /** The pieces that an approved plan has not yet built. */
  public record Reservation(long plan, int pieces) implements Serializable {}
}

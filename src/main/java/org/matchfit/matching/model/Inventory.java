package org.matchfit.matching.model;

import java.math.BigDecimal;

/**
 * What each component may draw on, oldest first. An item is a serialised part, or a grade of like
 * pieces. Components count in the specification's order.
 */
public interface Inventory {

  int itemCount(int component);

  /** Equal for two components' items exactly when they are the same part or the same grade. */
  long identity(int component, int item);

  boolean isGrade(int component, int item);

  /** The pieces that are free to use: 1 for a serialised part. */
  int onHand(int component, int item);

  /** Whether more pieces than are on hand can be ordered. */
  boolean isOrderable(int component, int item);

  /**
   * The least that a size may be, times its unit's {@link UnitOfMeasure#size}.
   *
   * @param characteristic with its position filled in
   * @param fitUnit the unit of the fit that asks, and of a reading whose lot names none
   */
  BigDecimal least(int component, int item, String characteristic, UnitOfMeasure fitUnit);

  /** As {@link #least}, and equal to it unless the size is a grade's range. */
  BigDecimal most(int component, int item, String characteristic, UnitOfMeasure fitUnit);

  String label(int component, int item, String name);
}

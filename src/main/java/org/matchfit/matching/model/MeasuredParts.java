package org.matchfit.matching.model;

import java.math.BigDecimal;

/** Measurements as an inventory: serialised parts with lengths only, and a lot to a component. */
record MeasuredParts(Measurements measurements) implements Inventory {

  @Override
  public int itemCount(int component) {
    return measurements.partCount(component);
  }

  @Override
  public long identity(int component, int item) {
    return (long) component << Integer.SIZE | item;
  }

  @Override
  public boolean isGrade(int component, int item) {
    return false;
  }

  @Override
  public int onHand(int component, int item) {
    return 1;
  }

  @Override
  public boolean isOrderable(int component, int item) {
    return false;
  }

  @Override
  public BigDecimal least(int component, int item, String characteristic, UnitOfMeasure fitUnit) {
    for (Unit length : Unit.values()) {
      if (fitUnit.isLength() && length.millimetres().compareTo(fitUnit.size()) == 0) {
        return measurements.millimetres(component, item, characteristic, length);
      }
    }
    throw new IllegalArgumentException(
        "Measurements are lengths. For " + fitUnit.symbol() + ", use Problem.from");
  }

  @Override
  public BigDecimal most(int component, int item, String characteristic, UnitOfMeasure fitUnit) {
    return least(component, item, characteristic, fitUnit);
  }

  @Override
  public String label(int component, int item, String name) {
    throw new IllegalArgumentException("Measurements have no labels. Use Problem.from");
  }
}

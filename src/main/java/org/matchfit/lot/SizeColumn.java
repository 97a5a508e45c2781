package org.matchfit.lot;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.UnitOfMeasure;

/**
 * Where a lot has a size that a fit can use.
 *
 * @param name one by which {@link Lot#size} finds this again
 * @param least an index into a part's readings
 * @param most the same index, unless the size is a range
 * @param namedWithUnit whether it was asked for as {@code capacity (mAh)}, which is how a fit in a
 *     unit of length names a quantity of another kind
 */
public record SizeColumn(
    String name, int least, int most, @Nullable String unit, int decimals, boolean namedWithUnit)
    implements Serializable {

  public boolean isRange() {
    return least != most;
  }

  /** The unit to take the numbers in. The caller checks that it converts to the fit's. */
  public UnitOfMeasure unitIn(UnitOfMeasure fitUnit) {
    return unit == null || (namedWithUnit && fitUnit.isLength()) ? fitUnit : UnitOfMeasure.of(unit);
  }
}

package org.matchfit.lotfile;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.parts.MeasuredLot;

/** One part or grade of a {@link Reading}. */
public final class MeasuredPart {

  private final MeasuredLot lot;
  private final int index;

  MeasuredPart(MeasuredLot lot, int index) {
    this.lot = lot;
    this.index = index;
  }

  /**
   * Or a grade's name. Unique in its lot; at most 200 characters, none of them a control character.
   */
  public String serial() {
    return lot.serials().get(index);
  }

  /**
   * The value, below 10^12 in size with at most 9 places, or null if it was not measured.
   *
   * @param characteristic a position in {@link Reading#characteristics()}
   */
  public @Nullable BigDecimal value(int characteristic) {
    return lot.columns().get(characteristic).get(index);
  }

  /**
   * The text, on one line, or null if it is blank.
   *
   * @param label a position in {@link Reading#labels()}
   */
  public @Nullable String label(int label) {
    return lot.labels().get(label).get(index);
  }
}

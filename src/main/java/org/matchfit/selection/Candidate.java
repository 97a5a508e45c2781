package org.matchfit.selection;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Unit;

/** A part that may be matched, with just the readings that the specification needs. */
public record Candidate(
    long id, long stockId, String serial, List<BigDecimal> readings, Map<String, Column> columns) {

  /**
   * Where a characteristic stands in the readings; shared by all parts of a lot.
   *
   * @param unit null when the lot names none
   */
  public record Column(int index, @Nullable Unit unit, int decimals) {}

  public Column column(String characteristic) {
    Column column = columns.get(characteristic);
    if (column == null) {
      throw new IllegalArgumentException(characteristic + " was not loaded for " + serial);
    }
    return column;
  }
}

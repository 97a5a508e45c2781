package org.matchfit.selection;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.SizeColumn;
import org.matchfit.matching.model.UnitOfMeasure;

/**
 * A part or a grade that may be matched, with just the readings and labels that the specification
 * needs.
 *
 * @param serial a grade's name
 * @param supply null for a serialised part
 */
public record Candidate(
    long id,
    long stockId,
    String serial,
    List<BigDecimal> readings,
    Map<String, Column> columns,
    Map<String, String> labels,
    @Nullable GradeSupply supply) {

  /** Where a characteristic stands in the readings; shared by all parts of a lot. */
  public static final class Column {

    private final int least;
    private final int most;
    private final SizeColumn size;

    // Telling a unit from its spelling is slow, and it is asked for every part.
    private final Map<UnitOfMeasure, UnitOfMeasure> units = new ConcurrentHashMap<>();

    /** The two places are equal unless the size is a range. */
    public Column(int least, int most, SizeColumn size) {
      this.least = least;
      this.most = most;
      this.size = size;
    }

    /** The unit to take its numbers in, when a fit in this unit reads them. */
    public UnitOfMeasure unitIn(UnitOfMeasure fitUnit) {
      return units.computeIfAbsent(fitUnit, size::unitIn);
    }

    public int decimals() {
      return size.decimals();
    }
  }

  /** A serialised part without labels. */
  public Candidate(
      long id,
      long stockId,
      String serial,
      List<BigDecimal> readings,
      Map<String, Column> columns) {
    this(id, stockId, serial, readings, columns, Map.of(), null);
  }

  public Column column(String characteristic) {
    return loaded(columns, characteristic);
  }

  /** As it was read, in its column's unit. */
  public BigDecimal least(String characteristic) {
    return readings.get(column(characteristic).least);
  }

  /** Equal to {@link #least} unless the size is a grade's range. */
  public BigDecimal most(String characteristic) {
    return readings.get(column(characteristic).most);
  }

  public String label(String name) {
    return loaded(labels, name);
  }

  public boolean isGrade() {
    return supply != null;
  }

  /** The pieces that were free when the run started: 1 for a serialised part. */
  public int onHand() {
    return supply == null ? 1 : supply.free();
  }

  public boolean isOrderable() {
    return supply != null && supply.orderable();
  }

  /** The same grade with another supply. */
  public Candidate with(GradeSupply other) {
    return new Candidate(id, stockId, serial, readings, columns, labels, other);
  }

  private <T> T loaded(Map<String, T> values, String name) {
    T value = values.get(name);
    if (value == null) {
      throw new IllegalArgumentException(name + " was not loaded for " + serial);
    }
    return value;
  }
}

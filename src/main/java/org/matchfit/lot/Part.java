package org.matchfit.lot;

import java.io.Serializable;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.store.Sql;

/**
 * One piece as one revision of its lot measured it.
 *
 * @param id the lot's id and the place in the file, in one number
 * @param stockId the same for a serial in every revision of the lot: it names the physical piece
 * @param readings in the order of the lot's characteristics; null where not measured
 * @param labels in the order of the lot's labels; null where blank
 */
public record Part(
    long id,
    long stockId,
    String serial,
    List<@Nullable BigDecimal> readings,
    List<@Nullable String> labels)
    implements Serializable {

  public static final String COLUMNS = "p.id, p.stock_id, p.serial, p.readings, p.labels";

  private static final long PLACES = 1_000_000;

  public Part(long id, long stockId, String serial, List<@Nullable BigDecimal> readings) {
    this(id, stockId, serial, readings, List.of());
  }

  public static Part read(ResultSet row) throws SQLException {
    return new Part(
        row.getLong(1),
        row.getLong(2),
        row.getString(3),
        Sql.array(row, "readings", BigDecimal.class),
        row.getArray("labels") == null ? List.of() : Sql.array(row, "labels", String.class));
  }

  public static long id(long lotId, int place) {
    return lotId * PLACES + place;
  }

  public static long lastId(long lotId) {
    return id(lotId + 1, 0) - 1;
  }

  public static long lotOf(long partId) {
    return partId / PLACES;
  }

  /** Counts from 0. */
  public static int placeOf(long partId) {
    return (int) (partId % PLACES);
  }

  public long lotId() {
    return lotOf(id);
  }

  public @Nullable String label(int index) {
    return labels.get(index);
  }

  /** A reading with the gauge's decimals. */
  public @Nullable BigDecimal reading(int index, Characteristic characteristic) {
    BigDecimal value = readings.get(index);
    return value == null
        ? null
        : value.setScale(Math.max(characteristic.decimals(), value.stripTrailingZeros().scale()));
  }

  /** Whether a reading lies outside the part's own limits. */
  public boolean outOfLimits(int index, Characteristic characteristic) {
    BigDecimal value = readings.get(index);
    BigDecimal lower = characteristic.lower();
    BigDecimal upper = characteristic.upper();
    return value != null
        && ((lower != null && value.compareTo(lower) < 0)
            || (upper != null && value.compareTo(upper) > 0));
  }
}

package org.matchfit.lot;

import java.io.Serializable;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * Where a lot has a text that parts can be compared by. A blank one is null.
 *
 * @param name one by which {@link Lot#label} finds this again
 * @param index into what the source names
 */
public record LabelColumn(String name, Source source, int index) implements Serializable {

  /** What holds the text. */
  public enum Source {
    LABELS,
    /** A column of numbers, such as the weight classes 1, 2 and 3. */
    READINGS,
    /** A grade's own name. */
    NAME
  }

  public @Nullable String of(Part part) {
    return switch (source) {
      case LABELS -> part.label(index);
      case READINGS -> plain(part.readings().get(index));
      case NAME -> part.serial();
    };
  }

  /** A column of {@code part}, without the table's name before it. */
  public String sql() {
    return switch (source) {
      case LABELS -> "labels[" + (index + 1) + "]";
      case READINGS -> Parts.readingColumn(index);
      case NAME -> "serial";
    };
  }

  /** Reads what {@link #sql} selected. Columns count from 1. */
  public @Nullable String text(ResultSet row, int column) throws SQLException {
    return source == Source.READINGS ? plain(row.getBigDecimal(column)) : row.getString(column);
  }

  private static @Nullable String plain(@Nullable BigDecimal value) {
    return value == null ? null : value.stripTrailingZeros().toPlainString();
  }
}

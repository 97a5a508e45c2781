package org.matchfit.lotfile.internal.description;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What each column is for. One that is named nowhere here is left out; one may serve twice, as a
 * nominal that also completes a name does.
 *
 * @param to the first column that belongs to a table beside this one, or else the header's width
 * @param serials {@link #NONE} if the parts are numbered, or named in lines above their rows
 * @param readings from left to right; a long table has one
 * @param labels the columns whose text is kept with each part
 * @param quantities {@link #NONE} unless the rows are grades, whose names stand for serials
 */
public record ColumnRoles(
    int from,
    int to,
    int serials,
    List<ReadingsColumn> readings,
    List<SignColumn> signs,
    @Nullable LongRoles longRoles,
    List<NamedColumn> labels,
    int quantities) {

  /** In place of a column. */
  public static final int NONE = -1;

  /** A column, and the name that it has in the lot. */
  public record NamedColumn(int column, String name) {}

  /** A column with the plus or minus of the readings in another. */
  public record SignColumn(int column, int readings) {}

  /**
   * The columns that only a long table has.
   *
   * @param names the column of the characteristics' names
   * @param qualifiers the columns that complete a name: Circle1, and beside it the axis X
   * @param prefix what stands before each name: Channel, before 1 and 2
   * @param serialOnce whether only a part's first row has its serial, as in merged cells
   * @param unread further columns of numbers, which are left out with a warning
   */
  public record LongRoles(
      int names,
      List<Integer> qualifiers,
      String prefix,
      boolean serialOnce,
      List<Integer> unread) {
    public LongRoles {
      qualifiers = List.copyOf(qualifiers);
      unread = List.copyOf(unread);
    }
  }

  public ColumnRoles {
    readings = List.copyOf(readings);
    signs = List.copyOf(signs);
    labels = List.copyOf(labels);
    if (readings.isEmpty() || (longRoles != null && readings.size() > 1)) {
      throw new IllegalArgumentException("Columns of readings: " + readings.size());
    }
  }

  /** Of a table of parts without labels. */
  public ColumnRoles(
      int from,
      int to,
      int serials,
      List<ReadingsColumn> readings,
      List<SignColumn> signs,
      @Nullable LongRoles longRoles) {
    this(from, to, serials, readings, signs, longRoles, List.of(), NONE);
  }

  /** A column of signs is no label. */
  public ColumnRoles withSigns(List<SignColumn> found) {
    List<NamedColumn> others =
        labels.stream()
            .filter(label -> found.stream().noneMatch(sign -> sign.column() == label.column()))
            .toList();
    return new ColumnRoles(from, to, serials, readings, found, longRoles, others, quantities);
  }

  public ColumnRoles withLabels(List<NamedColumn> found) {
    return new ColumnRoles(from, to, serials, readings, signs, longRoles, found, quantities);
  }

  public ColumnRoles withQuantities(int column) {
    return new ColumnRoles(from, to, serials, readings, signs, longRoles, labels, column);
  }

  public List<Integer> valueColumns() {
    return readings.stream().map(ReadingsColumn::column).toList();
  }
}

package org.matchfit.matching.comparison;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.text.Message;

/**
 * One of a study's tables, in the same shape for pages, API and CSV.
 *
 * @param note how to read it
 * @param rows a cell is a finite {@code Number}, a {@link Label}, or null where there is no figure
 * @param chart null if the table makes no figure
 */
public record Table(
    Label name,
    Message note,
    List<Label> columns,
    List<List<@Nullable Object>> rows,
    @Nullable Chart chart)
    implements Serializable {

  /** How a figure is drawn. */
  public enum Style {
    POINTS,
    LINES,
    BARS
  }

  /** A figure of the table, by column index: rows with the same {@code series} belong together. */
  public record Chart(Style style, int series, int x, int y) implements Serializable {}
}

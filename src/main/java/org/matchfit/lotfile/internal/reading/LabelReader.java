package org.matchfit.lotfile.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.description.ColumnRoles;
import org.matchfit.lotfile.internal.grid.CellFormat;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.parts.LabelSeries;
import org.matchfit.lotfile.internal.parts.LotBuilder;
import org.matchfit.lotfile.internal.parts.LotLabels;

/** Reads one column of text into the lot. */
final class LabelReader {

  private final LabelSeries series;
  private final int column;
  private String lastCell = "";
  private @Nullable CellFormat lastFormat;
  private @Nullable String lastText;

  private LabelReader(LabelSeries series, int column) {
    this.series = series;
    this.column = column;
  }

  /** One for each of a table's labels that the lot has room for. */
  static List<LabelReader> allOf(ColumnRoles roles, LotBuilder lot) {
    List<LabelReader> readers = new ArrayList<>();
    for (ColumnRoles.NamedColumn label : roles.labels()) {
      LabelSeries series = lot.labels().series(label.name(), roles.longRoles() != null);
      if (series != null) {
        readers.add(new LabelReader(series, label.column()));
      }
    }
    return readers;
  }

  void read(GridRow row, int part) {
    // Most cells say what the one above them does, and then cost no new string.
    if (!row.holds(column, lastCell) || !Objects.equals(row.format(column), lastFormat)) {
      lastCell = row.text(column);
      lastFormat = row.format(column);
      lastText = LotLabels.textOf(lastFormat == null ? lastCell : row.shown(column));
    }
    if (lastText != null) {
      series.put(part, lastText);
    }
  }
}

package org.matchfit.lotfile.internal.reading;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.lotfile.internal.notation.GradeWords;
import org.matchfit.lotfile.internal.notation.Numbers;
import org.matchfit.lotfile.internal.walk.DescribedGrid;
import org.matchfit.text.Message;

/** Reads how many pieces there are of each grade. */
final class QuantityReader {

  private final ReadingContext context;
  private final DescribedGrid grid;
  private final int column;
  private final char mark;

  QuantityReader(ReadingContext context, DescribedGrid grid) {
    this.context = context;
    this.grid = grid;
    column = grid.description().columns().quantities();
    mark = new DecimalMarkCheck(grid.description().decimals().mark()).chosen();
  }

  /** Null for a blank, and after a problem. A dash is no blank: it may as well mean none. */
  @Nullable Integer read(GridRow row) {
    if (row.isBlank(column)) {
      return null;
    }
    String text = row.text(column);
    boolean ofWorkbook = row.format(column) != null;
    Numbers.Spelled number = Numbers.parse(GradeWords.withoutPieces(text), ofWorkbook ? '.' : mark);
    if (number != null && number.mightBeGrouped() && !ofWorkbook && mark == Numbers.NO_MARK) {
      context.settings().ask(ChoiceKey.DECIMAL);
      context.findings().problem("lotfile.askDecimal", place(row), text);
      return null;
    }
    if (number == null || number.unit() != null || !isCount(number.value())) {
      context
          .findings()
          .problem("lotfile.badQuantity", place(row), CellTexts.shown(text), FileLimits.QUANTITY);
      return null;
    }
    return number.value().intValueExact();
  }

  private static boolean isCount(BigDecimal value) {
    return value.signum() >= 0
        && value.stripTrailingZeros().scale() <= 0
        && value.compareTo(BigDecimal.valueOf(FileLimits.QUANTITY)) <= 0;
  }

  private Message place(GridRow row) {
    String name = grid.description().header().at(column).name();
    return grid.cells().places().cell(row.number(), column, name);
  }
}

package org.matchfit.lotfile.internal.recognition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.description.DecimalStyle;
import org.matchfit.lotfile.internal.grid.CellKind;
import org.matchfit.lotfile.internal.grid.Delimiter;
import org.matchfit.lotfile.internal.grid.Grid;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.notation.Meaning;

/** Judges from the sample whether a column of readings has lost its decimals to the next column. */
final class SplitCommaFinder {

  private enum Suspicion {
    NONE,
    /** Ordinary files can look the same. */
    POSSIBLE,
    LIKELY
  }

  /** More digits than a gauge has decimals are a date or a batch. */
  private static final int MOST_DECIMALS = 6;

  private final TableColumns columns;
  private final Set<Integer> valueColumns;
  private final List<GridRow> rows;
  private final boolean keepsDecimals;

  private SplitCommaFinder(TableColumns columns, List<Integer> valueColumns) {
    this.columns = columns;
    this.valueColumns = new HashSet<>(valueColumns);
    rows = columns.contents().rows();
    keepsDecimals =
        rows.stream().anyMatch(row -> valueColumns.stream().anyMatch(at -> hasFraction(row, at)));
  }

  /** The chosen mark, and the columns in which to look for split numbers. */
  static DecimalStyle style(
      ReadingContext context, Grid grid, TableColumns columns, List<Integer> valueColumns) {
    DecimalStyle.Mark mark =
        switch (Objects.requireNonNullElse(context.choices().get(ChoiceKey.DECIMAL), "auto")) {
          case "point" -> DecimalStyle.Mark.POINT;
          case "comma" -> DecimalStyle.Mark.COMMA;
          default -> DecimalStyle.Mark.EITHER;
        };
    if (grid.delimiter() != Delimiter.COMMA || mark == DecimalStyle.Mark.POINT) {
      return new DecimalStyle(mark, List.of(), List.of());
    }
    // Whole sizes before whole quantities are usual; a split one makes its row too long.
    if (context.choices().isGraded()
        && columns.contents().rows().stream()
            .allMatch(row -> row.size() <= columns.titles().cells())) {
      return new DecimalStyle(mark, List.of(), List.of());
    }
    SplitCommaFinder finder = new SplitCommaFinder(columns, valueColumns);
    List<Integer> maySplit = new ArrayList<>();
    for (int column : valueColumns) {
      Suspicion suspicion = finder.of(column);
      if (suspicion == Suspicion.POSSIBLE && mark == DecimalStyle.Mark.EITHER) {
        context
            .findings()
            .warn("lotfile.maybeSplit", columns.describe(column), columns.describe(column + 1));
      } else if (suspicion != Suspicion.NONE) {
        maySplit.add(column);
      }
    }
    return new DecimalStyle(
        mark, maySplit, valueColumns.stream().filter(finder::isBeforeRemarks).toList());
  }

  /** Under {@code serial,bore,remark}, the row {@code A1,79,512} is not too long. */
  private boolean isBeforeRemarks(int column) {
    Meaning next = columns.header().meaning(column + 1);
    return !valueColumns.contains(column + 1) && (next == Meaning.REMARK || next == Meaning.RESULT);
  }

  /** What to make of rows such as {@code A1,79,512} under {@code serial,bore,machine}. */
  private Suspicion of(int column) {
    if (column + 1 >= columns.header().width()
        || columns.header().meaning(column + 1).identifies()) {
      return Suspicion.NONE;
    }
    List<GridRow> intact = rows.stream().filter(row -> hasFraction(row, column)).toList();
    if (!intact.isEmpty()) {
      boolean takesNumbers =
          valueColumns.contains(column + 1)
              || intact.stream().anyMatch(row -> row.isWhole(column + 1));
      return takesNumbers ? Suspicion.NONE : Suspicion.LIKELY;
    }
    List<GridRow> split =
        rows.stream()
            .filter(row -> row.isSplit(column) && row.text(column + 1).length() <= MOST_DECIMALS)
            .toList();
    // A file that keeps the decimals of other readings would have kept these.
    return keepsDecimals || 2 * split.size() <= rows.size()
        ? Suspicion.NONE
        : ofWholes(split, column);
  }

  /** Parts of one lot differ in their decimals, while machines and batches stay or count up. */
  private Suspicion ofWholes(List<GridRow> split, int column) {
    List<Long> wholes = split.stream().map(row -> Long.valueOf(row.text(column))).toList();
    List<Long> digits = split.stream().map(row -> Long.valueOf(row.text(column + 1))).toList();
    LongSummaryStatistics range = wholes.stream().mapToLong(Long::longValue).summaryStatistics();
    long span = range.getMax() - range.getMin();
    long kinds = digits.stream().distinct().count();
    if (valueColumns.contains(column + 1)) {
      return span == 0 && kinds > 1 ? Suspicion.POSSIBLE : Suspicion.NONE;
    }
    boolean severalDigits = split.stream().anyMatch(row -> row.text(column + 1).length() > 1);
    if (span <= 1 && kinds > span && (severalDigits || span == 0)) {
      return Suspicion.LIKELY;
    }
    long jumps =
        IntStream.range(1, digits.size())
            .mapToLong(i -> digits.get(i) - digits.get(i - 1))
            .filter(step -> step != 0 && step != 1)
            .count();
    return 2 * jumps >= digits.size() && kinds >= Math.min(digits.size(), 5)
        ? Suspicion.POSSIBLE
        : Suspicion.NONE;
  }

  private static boolean hasFraction(GridRow row, int column) {
    return CellKind.of(row, column) == CellKind.NUMBER && !row.isWhole(column);
  }
}

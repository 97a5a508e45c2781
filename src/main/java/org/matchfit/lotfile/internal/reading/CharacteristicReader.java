package org.matchfit.lotfile.internal.reading;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.grid.CellFormat;
import org.matchfit.lotfile.internal.grid.Grid;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.grid.PlaceNames;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.lotfile.internal.notation.Numbers;
import org.matchfit.lotfile.internal.notation.PackedDecimal;
import org.matchfit.lotfile.internal.notation.ScaledUnit;
import org.matchfit.lotfile.internal.notation.StatementKind;
import org.matchfit.lotfile.internal.notation.Units;
import org.matchfit.lotfile.internal.parts.LotBuilder;
import org.matchfit.lotfile.internal.parts.ReadingSeries;
import org.matchfit.lotfile.internal.parts.StatedLimits;
import org.matchfit.lotfile.internal.walk.DescribedGrid;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Reads one characteristic's cells into the lot, and checks that they are written alike. */
final class CharacteristicReader {

  /** With this many values of one length, a shorter last one was cut off. */
  private static final int FIXED_FORMAT_EVIDENCE = 10;

  /** No part is this many allowances from its nominal. */
  private static final int FAR_OUT = 10;

  private final ReadingContext context;
  private final LotBuilder lot;
  private final PlaceNames places;
  private final ReadingSeries series;
  private final DecimalMarkCheck marks;
  private final StatedLimits tolerance = new StatedLimits();

  private @Nullable String statedUnit;
  private @Nullable String factor;
  private @Nullable String cellUnit;
  private @Nullable Message firstCellUnit;
  private boolean deviations;
  private int withUnit;
  private int count;
  private int lastRow;
  private int lastPlaces;
  private int leastEarlierPlaces = Integer.MAX_VALUE;
  private int mostEarlierPlaces;

  CharacteristicReader(ReadingContext context, LotBuilder lot, DescribedGrid grid, String name) {
    this.context = context;
    this.lot = lot;
    this.places = grid.cells().places();
    this.series = lot.series(name);
    marks = new DecimalMarkCheck(grid.description().decimals().mark());
  }

  /** Takes what a heading says of the readings. */
  void state(@Nullable String unit, @Nullable String headingFactor, boolean areDeviations) {
    stateUnit(unit);
    deviations |= areDeviations;
    factor = factor == null ? headingFactor : factor;
  }

  /** Takes a cell of a row or column of limits, and the unit in that one's own heading. */
  void stateLimit(StatementKind kind, String text, @Nullable String unit) {
    tolerance.give(kind, text);
    tolerance.giveUnit(unit);
  }

  /** Takes the unit from a heading, a unit row or column, or a cell's format. */
  void stateUnit(@Nullable String unit) {
    if (unit == null || Units.areSame(unit, statedUnit) || ScaledUnit.divide(statedUnit, unit)) {
      return;
    }
    if (statedUnit != null && !ScaledUnit.divide(unit, statedUnit)) {
      throw Refusal.badInput("lotfile.unitsDiffer", series.name(), statedUnit, unit);
    }
    statedUnit = unit;
  }

  void read(GridRow row, int column, int part) {
    if (row.isBlank(column)) {
      return;
    }
    CellFormat format = row.format(column);
    if (format != null) {
      readFormat(row, column, format);
    }
    long packed = row.simpleNumber(column, format == null ? marks.usual() : '.');
    boolean first;
    if (packed != PackedDecimal.NONE) {
      noteWritten(row, PackedDecimal.scale(packed));
      if (format == null) {
        marks.saw(packed);
      }
      first = part == LotBuilder.NO_PART || series.put(part, packed);
    } else {
      BigDecimal value = readSpelled(row, column, format == null ? marks.chosen() : '.');
      if (value == null) {
        return;
      }
      noteWritten(row, value.scale());
      first = part == LotBuilder.NO_PART || series.put(part, value);
    }
    if (!first) {
      lot.repeated(part, () -> place(row, column));
    }
  }

  private void readFormat(GridRow row, int column, CellFormat format) {
    series.showsDecimals(format.places());
    stateUnit(format.unit());
    if (format.disguises()) {
      context
          .findings()
          .problem(
              "lotfile.disguised",
              place(row, column),
              row.text(column),
              CellTexts.shown(format.pattern()));
    }
  }

  private void noteWritten(GridRow row, int decimals) {
    if (count++ > 0) {
      leastEarlierPlaces = Math.min(leastEarlierPlaces, lastPlaces);
      mostEarlierPlaces = Math.max(mostEarlierPlaces, lastPlaces);
    }
    lastPlaces = decimals;
    lastRow = row.number();
  }

  /** Checks the value that ends a file without a line end against those before it. */
  void checkEnd(GridRow row, int column) {
    if (lastRow == row.number() && count > 1 && lastPlaces < leastEarlierPlaces) {
      if (count > FIXED_FORMAT_EVIDENCE
          && leastEarlierPlaces == mostEarlierPlaces
          && endsInZeroSomewhere()) {
        context
            .findings()
            .problem("lotfile.cutOff", place(row, column), CellTexts.shown(row.text(column)));
      } else {
        context.findings().warn("lotfile.maybeCutOff", places.row(row.number()));
      }
    }
  }

  /** Hands a table's units and limits to the lot, after its last cell. */
  static void finishAll(List<CharacteristicReader> readers, @Nullable String titleUnit) {
    for (CharacteristicReader reader : readers) {
      reader.finish(titleUnit);
      reader.marks.checkBeside(
          mark -> readers.stream().anyMatch(any -> any.marks.hasMark(mark)), reader.context);
    }
  }

  private void finish(@Nullable String titleUnit) {
    marks.check(context, series.name());
    String unit =
        statedUnit != null && !(withUnit == count && ScaledUnit.divide(statedUnit, cellUnit))
            ? statedUnit
            : withUnit == count && cellUnit != null ? cellUnit : titleUnit;
    if (cellUnit != null && firstCellUnit != null && !Units.areSame(cellUnit, unit)) {
      String chosen = context.choices().unitFor(series.name());
      if (unit != null) {
        context.findings().problem("lotfile.cellUnitDiffers", firstCellUnit, cellUnit, unit);
      } else if (cellUnit.equals("mm")
          || (chosen != null && Units.areSame(cellUnit, Units.stated(chosen)))) {
        series.declare(null, StatedLimits.Range.NONE);
        unit = cellUnit;
      } else {
        context.findings().problem("lotfile.askUnit", firstCellUnit, cellUnit, series.name());
      }
    }
    IntStream.range(0, Grid.SAMPLE_ROWS)
        .filter(series.values()::has)
        .findFirst()
        .ifPresent(part -> tolerance.compareWith(series.values().roughly(part)));
    unit = withFactor(unit);
    series.declare(unit, likeReadings(tolerance.range(unit)));
  }

  /** The steps that a factor in the heading makes of a unit stated elsewhere. */
  private @Nullable String withFactor(@Nullable String unit) {
    if (factor == null || ScaledUnit.in(unit) != null) {
      return unit;
    }
    String steps = unit == null ? null : ScaledUnit.symbolIn(factor + " " + unit);
    if (steps == null && context.choices().unitOf(series.name()) == null) {
      context.findings().warn("lotfile.factorIgnored", series.name(), factor);
    }
    return steps == null ? unit : steps;
  }

  /** Limits of the size, made limits of the deviation where only that was written. */
  private StatedLimits.Range likeReadings(StatedLimits.Range limits) {
    BigDecimal nominal = tolerance.nominal();
    if (!deviations || nominal == null || limits.isReversed()) {
      return limits;
    }
    double largest = series.largest(FileLimits.PARTS);
    double half = Math.abs(nominal.doubleValue()) / 2;
    if (largest >= half) {
      return limits;
    }
    context.findings().warn("lotfile.deviations", series.name(), nominal.toPlainString());
    StatedLimits.Range moved = limits.from(nominal);
    double allowance = moved.sizes().max().orElse(0);
    // Deviations far past the allowance are in another unit than the limits.
    return allowance < half && largest <= FAR_OUT * allowance ? moved : limits;
  }

  /** Whether trailing zeros are written, so that a short value is not just a round one. */
  private boolean endsInZeroSomewhere() {
    return IntStream.range(0, Grid.SAMPLE_ROWS)
        .mapToObj(series.values()::get)
        .anyMatch(
            value ->
                value != null
                    && value.scale() == leastEarlierPlaces
                    && value.stripTrailingZeros().scale() < value.scale());
  }

  private @Nullable BigDecimal readSpelled(GridRow row, int column, char mark) {
    String text = row.text(column);
    if (CellTexts.meansNotMeasured(text)) {
      return null;
    }
    Numbers.Spelled number = Numbers.parse(text, mark, statedUnit != null || cellUnit != null);
    if (number == null || !Numbers.fits(number.value())) {
      String key =
          number != null
              ? "lotfile.tooLargeValue"
              : text.startsWith("=") ? "lotfile.formulaWithoutValue" : "lotfile.notANumber";
      context.findings().problem(key, place(row, column), CellTexts.shown(text));
      return null;
    }
    if (number.unit() != null) {
      if (cellUnit == null) {
        cellUnit = number.unit();
        firstCellUnit =
            Message.of("lotfile.cellWithText", place(row, column), CellTexts.shown(text));
      } else if (!Units.areSame(cellUnit, number.unit())) {
        context
            .findings()
            .problem(
                "lotfile.cellUnitDiffers",
                Message.of("lotfile.cellWithText", place(row, column), CellTexts.shown(text)),
                number.unit(),
                cellUnit);
      }
      withUnit++;
    }
    if (row.format(column) == null) {
      marks.saw(number, text, () -> place(row, column));
    }
    return number.value();
  }

  private Message place(GridRow row, int column) {
    return places.cell(row.number(), column, series.name());
  }
}

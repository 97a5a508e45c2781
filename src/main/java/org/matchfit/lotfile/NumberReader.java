package org.matchfit.lotfile;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Reads one characteristic's cells into the lot, and checks that they are written alike. */
final class NumberReader {

  private static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);

  /** With this many values of one length, a shorter last one was cut off. */
  private static final int FIXED_FORMAT_EVIDENCE = 10;

  private record Doubt(BigDecimal value, String text, Message place) {}

  private final Intake intake;
  private final Places places;
  private final Series series;
  private final char chosenMark;
  private final Tolerance tolerance = new Tolerance();
  private final Map<Character, BigDecimal> lastByMark = new HashMap<>();
  private final Map<Character, Doubt> doubts = new HashMap<>();
  private final Set<Character> groupings = new HashSet<>();
  private char usualMark;
  private @Nullable Doubt grouped;
  private @Nullable BigDecimal lastFraction;
  private @Nullable BigDecimal lastWhole;
  private @Nullable String statedUnit;
  private @Nullable String cellUnit;
  private @Nullable Message firstCellUnit;
  private int withUnit;
  private int count;
  private int lastRow;
  private int lastPlaces;
  private int leastEarlierPlaces = Integer.MAX_VALUE;
  private int mostEarlierPlaces;

  NumberReader(Intake intake, Places places, String name) {
    this.intake = intake;
    this.places = places;
    this.series = intake.lot.series(name);
    chosenMark =
        intake.choices.is(Parameter.DECIMAL, "point")
            ? '.'
            : intake.choices.is(Parameter.DECIMAL, "comma") ? ',' : Numbers.NO_MARK;
    usualMark = chosenMark;
  }

  Tolerance tolerance() {
    return tolerance;
  }

  /** Takes the unit from a heading, a unit row or a unit column. */
  void stateUnit(@Nullable String unit) {
    if (unit != null && statedUnit != null && !unit.equals(statedUnit)) {
      throw Refusal.badInput("lotfile.unitsDiffer", series.name(), statedUnit, unit);
    }
    statedUnit = unit == null ? statedUnit : unit;
  }

  void read(Row row, int column, int part) {
    if (row.isBlank(column)) {
      return;
    }
    CellFormat format = row.format(column);
    BigDecimal value = row.simpleNumber(column, format == null ? usualMark : '.');
    if (value == null) {
      value = readSpelled(row, column, format == null ? chosenMark : '.');
      if (value == null) {
        return;
      }
    } else if (value.scale() == 0 && format == null) {
      lastWhole = value;
    } else {
      lastFraction = value;
    }
    if (format != null) {
      series.showsDecimals(format.places());
    }
    if (count++ > 0) {
      leastEarlierPlaces = Math.min(leastEarlierPlaces, lastPlaces);
      mostEarlierPlaces = Math.max(mostEarlierPlaces, lastPlaces);
    }
    lastPlaces = value.scale();
    lastRow = row.number();
    if (part != LotBuilder.NO_PART && !series.put(part, value)) {
      intake.lot.repeated(part, () -> place(row, column));
    }
  }

  /** Checks the value that ends a file without a line end against those before it. */
  void checkEnd(Row row, int column) {
    if (lastRow == row.number() && count > 1 && lastPlaces < leastEarlierPlaces) {
      if (count > FIXED_FORMAT_EVIDENCE
          && leastEarlierPlaces == mostEarlierPlaces
          && endsInZeroSomewhere()) {
        intake.findings.problem(
            "lotfile.cutOff", place(row, column), Texts.shown(row.text(column)));
      } else {
        intake.findings.warn("lotfile.maybeCutOff", places.row(row.number()));
      }
    }
  }

  /** Hands the unit and limits to the lot, after the last cell. */
  void finish(@Nullable String titleUnit) {
    checkMarks();
    String unit =
        statedUnit != null
            ? statedUnit
            : withUnit == count && cellUnit != null ? cellUnit : titleUnit;
    if (cellUnit != null && firstCellUnit != null && !cellUnit.equals(unit)) {
      String chosen =
          intake
              .choices
              .asMap()
              .getOrDefault("unit." + series.name(), intake.choices.get(Parameter.UNIT));
      if (unit != null) {
        intake.findings.problem("lotfile.cellUnitDiffers", firstCellUnit, cellUnit, unit);
      } else if (cellUnit.equals("mm")
          || (chosen != null && cellUnit.equals(Units.stated(chosen)))) {
        series.declare(null, Tolerance.Range.NONE);
        unit = cellUnit;
      } else {
        intake.findings.problem("lotfile.askUnit", firstCellUnit, cellUnit, series.name());
      }
    }
    series.declare(unit, tolerance.range());
  }

  /** Whether trailing zeros are written, so that a short value is not just a round one. */
  private boolean endsInZeroSomewhere() {
    return IntStream.range(0, Table.SAMPLE_ROWS)
        .mapToObj(series.values()::get)
        .anyMatch(
            value ->
                value != null
                    && value.scale() == leastEarlierPlaces
                    && value.stripTrailingZeros().scale() < value.scale());
  }

  private @Nullable BigDecimal readSpelled(Row row, int column, char mark) {
    String text = row.text(column);
    if (CellKind.meansNotMeasured(text)) {
      return null;
    }
    Numbers.Spelled number = Numbers.parse(text, mark);
    if (number == null || !Numbers.fits(number.value())) {
      String key =
          number != null
              ? "lotfile.tooLargeValue"
              : text.startsWith("=") ? "lotfile.formulaWithoutValue" : "lotfile.notANumber";
      intake.findings.problem(key, place(row, column), Texts.shown(text));
      return null;
    }
    if (number.unit() != null) {
      if (cellUnit == null) {
        cellUnit = number.unit();
        firstCellUnit = Message.of("lotfile.cellWithText", place(row, column), Texts.shown(text));
      } else if (!cellUnit.equals(number.unit())) {
        intake.findings.problem(
            "lotfile.cellUnitDiffers",
            Message.of("lotfile.cellWithText", place(row, column), Texts.shown(text)),
            number.unit(),
            cellUnit);
      }
      withUnit++;
    }
    if (mark == Numbers.NO_MARK) {
      groupings.add(number.grouping());
      if (number.mark() != Numbers.NO_MARK) {
        usualMark = number.mark();
        lastByMark.put(usualMark, number.value());
      }
      if (number.mightBeGrouped() && !doubts.containsKey(usualMark)) {
        doubts.put(usualMark, new Doubt(number.value(), text, place(row, column)));
      }
    }
    if (mark != Numbers.NO_MARK
        && number.grouping() != Numbers.NO_MARK
        && number.mark() == Numbers.NO_MARK
        && grouped == null) {
      grouped = new Doubt(number.value(), text, place(row, column));
    }
    return number.value();
  }

  /** A lone comma is a decimal comma, unless the column's other values speak against it. */
  private void checkMarks() {
    for (char mark : new char[] {',', '.'}) {
      Doubt doubt = doubts.get(mark);
      BigDecimal small =
          lastWhole != null && lastWhole.abs().compareTo(THOUSAND) < 0 ? lastWhole : null;
      if (doubt != null
          && (groupings.contains(mark)
              || isNearAsThousands(doubt, lastByMark.get(mark == ',' ? '.' : ','))
              || isNearAsThousands(doubt, small))) {
        intake.settings.ask(Parameter.DECIMAL);
        intake.findings.problem("lotfile.askDecimal", doubt.place(), doubt.text());
        return;
      }
    }
    if (grouped != null
        && lastFraction != null
        && isNear(grouped.value().movePointLeft(3), lastFraction)) {
      intake.findings.problem(
          "lotfile.otherMark", grouped.place(), grouped.text(), grouped.value());
    }
    if (lastByMark.size() > 1) {
      intake.findings.warn("lotfile.mixedMarks", series.name());
    }
  }

  private static boolean isNearAsThousands(Doubt doubt, @Nullable BigDecimal other) {
    return other != null && isNear(doubt.value().movePointRight(3), other);
  }

  private static boolean isNear(BigDecimal one, BigDecimal other) {
    return Math.abs(Math.log10(Math.abs(one.doubleValue() / other.doubleValue()))) < 1;
  }

  private Message place(Row row, int column) {
    return places.cell(row.number(), column, series.name());
  }
}

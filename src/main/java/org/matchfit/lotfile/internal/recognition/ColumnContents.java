package org.matchfit.lotfile.internal.recognition;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchfit.lotfile.internal.grid.CellKind;
import org.matchfit.lotfile.internal.grid.Grid;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.lotfile.internal.notation.GradeWords;
import org.matchfit.lotfile.internal.notation.Heading;
import org.matchfit.lotfile.internal.notation.Meaning;
import org.matchfit.lotfile.internal.notation.Numbers;
import org.matchfit.lotfile.internal.notation.PackedDecimal;
import org.matchfit.lotfile.internal.notation.Units;

/** Counts what each column under a header holds. */
final class ColumnContents {

  /** A column's numbers with a unit other than the commonest. */
  private static final class RareUnits {
    final List<String> units = new ArrayList<>();
    int cells;
    int wholes;

    void add(String unit, boolean isWhole) {
      if (units.isEmpty() || (units.size() == 1 && !Units.areSame(unit, units.get(0)))) {
        units.add(unit);
      }
      cells++;
      wholes += isWhole ? 1 : 0;
    }
  }

  private final SampledHeader header;
  private final Map<Integer, RareUnits> rareUnits = new HashMap<>();
  private final List<Map<CellKind, Integer>> kinds = new ArrayList<>();
  private final int[] wholes;
  private final int[] pluses;
  private final int[] minuses;
  private final List<GridRow> rows = new ArrayList<>();

  /** Looks at the sample, and reads on while a column has shown no sign of what it is. */
  ColumnContents(Grid grid, SampledHeader header) {
    this.header = header;
    while (kinds.size() < header.width()) {
      kinds.add(new EnumMap<>(CellKind.class));
    }
    wholes = new int[header.width()];
    pluses = new int[header.width()];
    minuses = new int[header.width()];
    List<GridRow> plain = header.below().stream().filter(this::isPlain).toList();
    for (GridRow row : plain.isEmpty() ? header.below() : plain) {
      count(row);
      if (CellKind.NUMBER.countIn(row) > 0) {
        rows.add(row);
      }
    }
    int[] undecided =
        IntStream.range(0, header.width())
            .filter(
                column ->
                    count(column, CellKind.NUMBER) == 0 && !header.meaning(column).describes())
            .filter(
                column ->
                    count(column, CellKind.TEXT) + count(column, CellKind.DATE)
                        < Grid.SAMPLE_ROWS / 10)
            .toArray();
    if (undecided.length > 0 && !header.below().isEmpty()) {
      int seen = header.below().get(header.below().size() - 1).number();
      grid.scan(
          row -> {
            for (int i = 0;
                row.number() > seen && i < undecided.length && undecided[i] < row.size();
                i++) {
              count(row, undecided[i]);
            }
            return true;
          });
    }
  }

  /** The sample's rows that look like parts. */
  List<GridRow> rows() {
    return rows;
  }

  private int count(int column, CellKind kind) {
    return kinds.get(column).getOrDefault(kind, 0);
  }

  boolean isEmpty(int column) {
    return kinds.get(column).isEmpty();
  }

  /** Whether any cell is a number, or one gone wrong. */
  boolean hasNumbers(int column) {
    return count(column, CellKind.NUMBER) + count(column, CellKind.BROKEN) > 0;
  }

  boolean isText(int column) {
    return count(column, CellKind.TEXT)
        > count(column, CellKind.NUMBER)
            + count(column, CellKind.BROKEN)
            + count(column, CellKind.DATE);
  }

  /** Whether all its numbers, and it has some, are whole. */
  boolean isWhole(int column) {
    return wholes[column] > 0 && wholes[column] == count(column, CellKind.NUMBER);
  }

  /** Whether it holds readings, unlike 7 under Batch. A mistyped 79.4g8 counts, to be reported. */
  boolean holdsReadings(int column) {
    Heading heading = header.at(column);
    // Among other text, or in several units, 100uF and 2.0L name a type.
    RareUnits rare = rareUnits.get(column);
    boolean nameTypes = rare != null && (rare.units.size() > 1 || count(column, CellKind.TEXT) > 0);
    int types = rare != null && nameTypes ? rare.cells : 0;
    int wholeTypes = rare != null && nameTypes ? rare.wholes : 0;
    int numbers = count(column, CellKind.NUMBER) + count(column, CellKind.BROKEN) - wholeTypes;
    int texts = count(column, CellKind.TEXT) + count(column, CellKind.DATE) + wholeTypes;
    boolean hasFractions = count(column, CellKind.NUMBER) - types > wholes[column];
    if (heading.meaning() == Meaning.PART && heading.name().matches("(?i)(.*[ _])?I\\.?D\\.?")) {
      return heading.unit() != null || hasFractions; // An inner diameter.
    }
    if (heading.meaning().describes()
        || (heading.meaning() == Meaning.RESULT && isWhole(column) && heading.unit() == null)) {
      return false;
    }
    // Under Bin (mAh) may stand 3300-3350.
    if (heading.unit() != null && !heading.unitMayBeName()) {
      return !isEmpty(column);
    }
    // Weight letter over A, B and 1 holds no weights.
    boolean isMeasure = heading.withoutUnit().isMeasure();
    return numbers > 0
        && !(isText(column) && GradeWords.headsNames(heading.name()))
        && (isMeasure || hasFractions || numbers >= texts);
  }

  /** Whether the column gives the unit of the readings beside it: {@code A1,79.512,mm}. */
  boolean holdsUnits(int column) {
    // Without a heading, N is more likely a verdict than a force.
    boolean unnamed =
        header.at(column).isBlank()
            && rows.stream().noneMatch(row -> row.text(column).length() == 1);
    return (unnamed || header.meaning(column) == Meaning.UNIT)
        && isText(column)
        && rows.stream()
            .allMatch(
                row ->
                    CellKind.of(row, column) == CellKind.EMPTY
                        || (unnamed
                                ? Units.inCell(row.text(column))
                                : Units.inUnitCell(row.text(column)))
                            != null);
  }

  /** Whether the column has no numbers, and mostly a lone plus or minus: {@code A1,-,0.012}. */
  boolean holdsSigns(int column) {
    return count(column, CellKind.NUMBER) == 0
        && 2 * (pluses[column] + minuses[column]) > count(column, CellKind.TEXT);
  }

  boolean hasPlus(int column) {
    return pluses[column] > 0;
  }

  /** Whether each of its filled cells has a digit, as serials do and verdicts do not. */
  boolean alwaysHasDigits(int column) {
    return rows.stream()
        .allMatch(row -> row.isBlank(column) || CellTexts.hasDigit(row.text(column)));
  }

  boolean hasBlanks(int column) {
    return rows.stream().anyMatch(row -> row.isBlank(column));
  }

  /** How many different things the sample's parts have in this column. */
  int distinct(int column) {
    return (int)
        rows.stream()
            .filter(row -> !row.isBlank(column))
            .map(row -> row.text(column))
            .distinct()
            .count();
  }

  /**
   * Whether the row is no header again, nor like {@code Unit,mm}, {@code USL,79.52} or {@code
   * Mean,79.505}.
   */
  private boolean isPlain(GridRow row) {
    String label = row.text(row.firstFilled(0));
    if (CellTexts.hasDigit(label)
        || (header.at(row.firstFilled(0)).meaning() == Meaning.FEATURE
            && Meaning.of(label) == Meaning.MEASURE)) {
      return !header.isRepeatedBy(row);
    }
    Meaning meaning = label.length() < 2 ? Meaning.UNKNOWN : Meaning.ofLabel(label);
    return !(meaning == Meaning.SUMMARY
        || meaning == Meaning.UNIT
        || meaning.isLimit()
        || header.isRepeatedBy(row)
        || (Units.inCell(label) != null && label.length() > 1));
  }

  private void count(GridRow row) {
    for (int column = 0; column < header.width(); column++) {
      count(row, column);
    }
  }

  private void count(GridRow row, int column) {
    CellKind kind = CellKind.of(row, column);
    pluses[column] += row.isOneOf(column, Numbers.PLUS) ? 1 : 0;
    minuses[column] += row.isOneOf(column, Numbers.MINUS) ? 1 : 0;
    if (kind != CellKind.EMPTY) {
      kinds.get(column).merge(kind, 1, Integer::sum);
      wholes[column] += row.isWhole(column) ? 1 : 0;
    }
    Numbers.Spelled number =
        kind == CellKind.NUMBER && row.simpleNumber(column, '.') == PackedDecimal.NONE
            ? Numbers.parse(row.text(column), Numbers.NO_MARK)
            : null;
    if (number != null && number.unit() != null && !Units.isCommon(number.unit())) {
      rareUnits
          .computeIfAbsent(column, any -> new RareUnits())
          .add(number.unit(), number.mark() == Numbers.NO_MARK);
    }
  }
}

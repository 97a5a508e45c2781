package org.matchfit.lotfile.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.description.TableHeader;
import org.matchfit.lotfile.internal.grid.CellKind;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.grid.TitleFields;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.lotfile.internal.notation.GradeWords;
import org.matchfit.lotfile.internal.notation.Heading;
import org.matchfit.lotfile.internal.notation.Meaning;
import org.matchfit.lotfile.internal.notation.ScaledUnit;
import org.matchfit.lotfile.internal.notation.Units;

/** A table's headings, and the rows above and below them in its sample. */
final class SampledHeader {

  private static final Heading BLANK = Heading.of("");

  private final List<Heading> headings = new ArrayList<>();
  private final List<GridRow> rows = new ArrayList<>();
  private final List<GridRow> above;
  private final List<GridRow> below;

  /** The header at this position of the sample; at -1, that of a table without one. */
  SampledHeader(List<GridRow> sample, int position) {
    above = sample.subList(0, Math.max(0, position));
    if (position < 0) {
      below = sample;
      headings.addAll(Collections.nCopies(usualWidth(sample), BLANK));
      return;
    }
    GridRow row = sample.get(position);
    rows.add(row);
    for (int column = 0; column < row.width(); column++) {
      // A comment sign may stand before the first heading.
      headings.add(
          Heading.of(
              column == 0 ? row.shown(0).replaceFirst("^#\\s*(?=\\p{L})", "") : row.shown(column)));
    }
    if (position + 1 < sample.size() && isSecondRow(row, sample.get(position + 1))) {
      addSecondRow(sample.get(position + 1));
    }
    keepPlacesInNames();
    below = sample.subList(position + rows.size(), sample.size());
  }

  /**
   * Whether a row divides the headings above it: {@code ,top,bottom} under {@code serial,bore,}.
   */
  static boolean isSecondRow(GridRow first, GridRow second) {
    int lead = first.firstFilled(0);
    List<String> cells = second.filled();
    return second.number() == first.number() + 1
        && second.isBlank(lead)
        && cells.size() > 1
        && (CellKind.TEXT.countIn(second) == cells.size() || countsUnder(first, second))
        && cells.stream().noneMatch(cell -> cell.contains("±") || Meaning.of(cell) == Meaning.UNIT)
        && cells.stream().anyMatch(cell -> Units.inCell(cell) == null)
        && (Meaning.of(first.text(lead)).identifies() || GradeWords.headsNames(first.text(lead)));
  }

  /** Beside {@code current (B)}, the A of {@code current (A)} is a phase. */
  private void keepPlacesInNames() {
    Map<String, Heading> placed = new HashMap<>();
    headings.stream()
        .filter(each -> each.unit() == null && !each.stem().equals(each.name()))
        .forEach(each -> placed.put(each.stem(), each));
    headings.replaceAll(
        each ->
            each.marksPlaceBeside(placed.getOrDefault(each.name(), each))
                ? each.withoutUnit()
                : each);
  }

  /** Whether the second row numbers the columns under each merged heading: 1, 2, 3. */
  private static boolean countsUnder(GridRow first, GridRow second) {
    int number = 0;
    for (int column = 0; column < second.width(); column++) {
      number = first.isBlank(column) ? number + 1 : 1;
      if (!second.isBlank(column) && !second.text(column).equals(Integer.toString(number))) {
        return false;
      }
    }
    return number > 1;
  }

  /** The number of its first row, or 0 for a table without a header. */
  int rowNumber() {
    return rows.isEmpty() ? 0 : rows.get(0).number();
  }

  int lastRowNumber() {
    return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number();
  }

  int width() {
    return headings.size();
  }

  TableHeader described() {
    return new TableHeader(
        rowNumber(),
        lastRowNumber(),
        rows.isEmpty() ? width() : Math.max(width(), rows.get(0).size()),
        headings.stream().map(each -> new TableHeader.Title(each.text(), each.name())).toList());
  }

  Heading at(int column) {
    return column < headings.size() ? headings.get(column) : BLANK;
  }

  Meaning meaning(int column) {
    return at(column).meaning();
  }

  /** The first column with this meaning, or -1. */
  int columnOf(Meaning meaning) {
    return IntStream.range(0, width())
        .filter(column -> at(column).meaning() == meaning)
        .findFirst()
        .orElse(-1);
  }

  List<GridRow> rows() {
    return rows;
  }

  List<GridRow> above() {
    return above;
  }

  List<GridRow> below() {
    return below;
  }

  /** Whether the row says the same as the header, as where two exports were appended. */
  boolean isRepeatedBy(GridRow row) {
    return rows.stream()
        .anyMatch(
            own ->
                own.width() == row.width()
                    && IntStream.range(0, own.width())
                        .allMatch(i -> own.text(i).equalsIgnoreCase(row.text(i))));
  }

  /** The unit that the title rows give for the whole table, as in Unit: mm. */
  @Nullable String titleUnit() {
    return above.stream()
        .map(SampledHeader::unitIn)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The one unit that a line such as Unit: mm gives. */
  static @Nullable String unitIn(GridRow row) {
    String text = isUnitRow(row) ? null : TitleFields.labelled(row, Meaning.UNIT);
    if (text == null) {
      return null;
    }
    return ScaledUnit.in(text) == null ? Units.inUnitCell(text) : ScaledUnit.symbolIn(text);
  }

  /**
   * Whether the row has several units, and nothing else but perhaps a label: {@code Unit,mm,mm}.
   */
  static boolean isUnitRow(GridRow row) {
    List<String> cells = row.filled();
    return cells.stream().skip(1).allMatch(cell -> Units.inCell(cell) != null)
        && cells.stream().filter(cell -> Units.inCell(cell) != null).count() > 1;
  }

  /** Whether the row has something in these columns, and only units: {@code ,mAh,V}. */
  boolean hasUnitsIn(GridRow row, IntStream columns) {
    int[] filled =
        columns.filter(column -> !CellTexts.meansNotMeasured(row.text(column))).toArray();
    return filled.length > 0
        && Arrays.stream(filled)
            .allMatch(column -> Units.under(at(column).name(), row.text(column)) != null);
  }

  /** Makes bore top and bore bottom of {@code bore,} over {@code top,bottom}. */
  private void addSecondRow(GridRow second) {
    rows.add(second);
    Heading parent = BLANK;
    List<String> cells = second.filled();
    for (int column = 0; column < second.width(); column++) {
      parent = at(column).isBlank() ? parent : at(column);
      if (column == headings.size()) {
        headings.add(BLANK);
      }
      if (second.isBlank(column)) {
        continue;
      }
      Heading own = Heading.of(second.text(column));
      boolean divides =
          at(column).isBlank() || (at(column + 1).isBlank() && !second.isBlank(column + 1));
      String unit = divides ? Units.inCell(own.text()) : Units.under(parent.name(), own.text());
      boolean standsAlone =
          own.meaning() != Meaning.UNKNOWN
              && own.meaning() != Meaning.SUMMARY
              && Collections.frequency(cells, second.text(column)) == 1;
      boolean hasOwnName = unit == null;
      String name =
          joined(standsAlone && hasOwnName ? "" : parent.name(), hasOwnName ? own.name() : "");
      String text =
          joined(
              standsAlone && hasOwnName ? "" : parent.longName(), hasOwnName ? own.longName() : "");
      unit = unit != null ? unit : own.unit() != null ? own.unit() : parent.unit();
      headings.set(
          column,
          new Heading(
              text, name, unit, own.meaning().describes() ? own.meaning() : Meaning.of(name)));
    }
  }

  private static String joined(String upper, String lower) {
    return (upper + " " + lower).strip();
  }

  private static int usualWidth(List<GridRow> sample) {
    return sample.stream()
        .filter(row -> CellKind.NUMBER.countIn(row) > 0)
        .mapToInt(GridRow::width)
        .max()
        .orElse(0);
  }
}

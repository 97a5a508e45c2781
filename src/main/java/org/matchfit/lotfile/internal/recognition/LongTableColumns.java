package org.matchfit.lotfile.internal.recognition;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.description.ColumnRoles;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.grid.TitleFields;
import org.matchfit.lotfile.internal.notation.Meaning;
import org.matchfit.lotfile.internal.notation.Numbers;
import org.matchfit.text.Refusal;

/** Finds the columns of a long table: those of its names, its values and its serials. */
final class LongTableColumns {

  /** Oversizes of one part stay within this ratio; nominals further apart are other dimensions. */
  private static final double OVERSIZE = 1.1;

  private final TableColumns columns;
  private final SampledHeader header;
  private final ColumnContents contents;

  LongTableColumns(TableColumns columns) {
    this.columns = columns;
    header = columns.header();
    contents = columns.contents();
  }

  /** The roles of the columns: as the user chose them, or else as they are found. */
  ColumnRoles roles() {
    int names =
        columns.settle(ChoiceKey.NAME_COLUMN, () -> required(names(), ChoiceKey.NAME_COLUMN));
    int values =
        columns.settle(
            ChoiceKey.VALUE_COLUMN, () -> required(values(names), ChoiceKey.VALUE_COLUMN));
    // A report has Serial No: A1 in its title, and its column No counts the features.
    boolean titled =
        columns.withMeaning(Meaning.SERIAL).isEmpty()
            && header.above().stream()
                .anyMatch(row -> TitleFields.labelled(row, Meaning.SERIAL) != null);
    int serials =
        columns.settle(
            ChoiceKey.SERIAL_COLUMN, () -> titled ? ColumnRoles.NONE : serials(names, values));
    boolean numbersChannels = ChannelLog.areNamedBy(header.at(names)) && contents.isWhole(names);
    ColumnRoles.LongRoles roles =
        new ColumnRoles.LongRoles(
            names,
            qualifiers(names),
            numbersChannels ? header.at(names).name() : "",
            serials != ColumnRoles.NONE && isSerialGivenOnce(serials, names),
            columns.where(
                column ->
                    column != values
                        && column != names
                        && column != serials
                        && contents.holdsReadings(column)));
    // A verdict or a remark speaks of its row's reading, and not of the part.
    Set<Meaning> ofReadings = EnumSet.of(Meaning.REMARK, Meaning.RESULT, Meaning.FEATURE);
    return columns
        .roles(
            serials,
            List.of(columns.readings(values, header.at(values).name(), columns.statementColumns())),
            roles)
        .withLabels(
            columns.labels(
                column ->
                    column != values
                        && column != names
                        && column != serials
                        && !roles.qualifiers().contains(column)
                        && !ofReadings.contains(header.meaning(column))));
  }

  /**
   * Whether the headings show a long table: {@code serial,Feature,Actual} or {@code
   * AX,NOMINAL,MEAS}.
   */
  boolean fit() {
    int names = namesInWords();
    if (names == ColumnRoles.NONE) {
      return false;
    }
    boolean namedValues =
        !columns.withMeaning(Meaning.VALUE).isEmpty()
            || !columns.withMeaning(Meaning.RESULT).isEmpty();
    if (header.meaning(names) == Meaning.AXIS) {
      return namedValues && values(names) != ColumnRoles.NONE;
    }
    if (header.meaning(names) == Meaning.FEATURE) {
      return namedValues
          ? (contents.isText(names) || contents.isWhole(names))
              && (values(names) != ColumnRoles.NONE || hasSeveralValueColumns())
          : contents.isText(names)
              && values(names) != ColumnRoles.NONE
              && !columns.withMeaning(Meaning.SERIAL).isEmpty();
    }
    return namedValues
        && values(names) != ColumnRoles.NONE
        && (hasNominalsOfTheirOwn(names) || comeAgainForEachPart(names));
  }

  /** The column of names, or {@link ColumnRoles#NONE}. */
  private int names() {
    int channels = fit() ? ColumnRoles.NONE : new ChannelLog(columns, this).column();
    return channels == ColumnRoles.NONE ? namesInWords() : channels;
  }

  /** Feature, or else a column of words such as name in {@code serial,name,result}. */
  private int namesInWords() {
    List<Integer> named = columns.withMeaning(Meaning.FEATURE);
    List<Integer> texts =
        columns.where(
            column ->
                contents.isText(column)
                    && EnumSet.of(Meaning.UNKNOWN, Meaning.PART, Meaning.VALUE)
                        .contains(header.meaning(column)));
    // Of several that go with the nominal, the finest tells most characteristics apart.
    Stream<Integer> byNominal =
        texts.stream()
            .filter(this::hasNominalsOfTheirOwn)
            .sorted(Comparator.comparingInt(column -> -contents.distinct(column)));
    return Stream.of(
            named.stream().filter(contents::isText),
            named.stream(),
            byNominal,
            texts.stream().sorted(Comparator.reverseOrder()),
            columns.withMeaning(Meaning.AXIS).stream().filter(contents::isText))
        .flatMap(candidates -> candidates)
        .findFirst()
        .orElse(ColumnRoles.NONE);
  }

  /** The further columns that complete a name: Circle1, and beside it Diameter or the axis X. */
  private List<Integer> qualifiers(int names) {
    List<Integer> further =
        columns.where(
            column ->
                column != names
                    && (header.meaning(column) == Meaning.AXIS
                        || (header.meaning(column) == Meaning.FEATURE
                            && contents.isText(column)
                            && !follows(column, names))));
    // Two dimensions that are both called Diameter differ only in their nominals.
    // Bare axes are told apart by the lines above them.
    List<Integer> naming = with(further, names);
    boolean namesakes =
        header.meaning(names) != Meaning.AXIS
            && contents.rows().stream()
                .collect(Collectors.groupingBy(row -> cells(row, naming)))
                .values()
                .stream()
                .anyMatch(this::differInNominal);
    return namesakes ? with(further, header.columnOf(Meaning.NOMINAL)) : further;
  }

  /** The one column of numbers, or Actual in {@code Feature,Actual,Deviation}; else none. */
  int values(int names) {
    List<Integer> readings =
        columns.where(column -> column != names && contents.holdsReadings(column));
    for (Meaning meaning : List.of(Meaning.VALUE, Meaning.RESULT)) {
      List<Integer> named =
          readings.stream().filter(column -> header.meaning(column) == meaning).toList();
      if (named.size() == 1) {
        return named.get(0);
      }
    }
    return readings.size() == 1 ? readings.get(0) : ColumnRoles.NONE;
  }

  /** The column of serials, or none: in {@code No,Feature,Actual}, No may count the features. */
  private int serials(int names, int values) {
    List<Integer> naming = with(qualifiers(names), names);
    int rows = contents.rows().size();
    int rowsOfPart = Math.max(1, combinations(naming));
    Set<Integer> taken = new HashSet<>(naming);
    taken.add(values);
    // A number that differs from row to row counts rows or characteristics, not parts.
    taken.addAll(
        columns.where(
            column ->
                rowsOfPart > 1
                    && header.meaning(column) != Meaning.SERIAL
                    && ((contents.distinct(column) == rows && !namesParts(column))
                        || (contents.distinct(column) > 1
                            && combinations(with(naming, column)) == rowsOfPart))));
    return columns.findSerials(taken, rowsOfPart);
  }

  private boolean namesParts(int column) {
    return header.meaning(column) == Meaning.PART && contents.isText(column);
  }

  private boolean hasSeveralValueColumns() {
    return columns.withMeaning(Meaning.VALUE).stream().filter(contents::holdsReadings).count() > 1;
  }

  /** Under {@code name,nominal,value}, bore always has 79.5 and height always has 120. */
  private boolean hasNominalsOfTheirOwn(int names) {
    return differInNominal(contents.rows()) && follows(header.columnOf(Meaning.NOMINAL), names);
  }

  private boolean differInNominal(List<GridRow> rows) {
    int nominals = header.columnOf(Meaning.NOMINAL);
    if (nominals < 0) {
      return false;
    }
    DoubleSummaryStatistics sizes =
        Numbers.among(rows.stream().map(row -> row.text(nominals)))
            .map(Math::abs)
            .summaryStatistics();
    return sizes.getMax() > OVERSIZE * sizes.getMin();
  }

  /** The rows begin {@code A1,bore}, {@code A1,height}, {@code A2,bore} and {@code A2,height}. */
  private boolean comeAgainForEachPart(int names) {
    List<Integer> serials = columns.withMeaning(Meaning.SERIAL);
    if (serials.isEmpty()) {
      serials =
          columns.where(
              column ->
                  column != names
                      && header.meaning(column) == Meaning.PART
                      && contents.distinct(column) > 1
                      && contents.distinct(names) < contents.rows().size());
    }
    int rows = contents.rows().size();
    return serials.size() == 1
        && contents.distinct(serials.get(0)) < rows
        && contents.distinct(names) > 1
        && combinations(with(serials, names)) == rows;
  }

  /** Whether a column's cell is always the same for one cell of the other. */
  private boolean follows(int column, int other) {
    return combinations(List.of(column, other)) == combinations(List.of(other));
  }

  private int combinations(List<Integer> ofColumns) {
    return (int) contents.rows().stream().map(row -> cells(row, ofColumns)).distinct().count();
  }

  private static List<String> cells(GridRow row, List<Integer> ofColumns) {
    return ofColumns.stream().map(row::text).toList();
  }

  private static List<Integer> with(List<Integer> some, int another) {
    return Stream.concat(some.stream(), Stream.of(another)).toList();
  }

  /** As in merged cells: {@code A1,bore,79.512}, and under it {@code ,height,120.05}. */
  private boolean isSerialGivenOnce(int serialColumn, int nameColumn) {
    List<GridRow> rows = contents.rows();
    return contents.hasBlanks(serialColumn)
        && rows.stream()
            .allMatch(
                row ->
                    row.isBlank(serialColumn)
                        != row.text(nameColumn).equals(rows.get(0).text(nameColumn)));
  }

  private static int required(int column, ChoiceKey parameter) {
    if (column == ColumnRoles.NONE) {
      throw Refusal.badInput("lotfile.askColumn", parameter.key());
    }
    return column;
  }
}

package org.matchfit.lotfile;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/**
 * Reads a table with a row for each part and characteristic. A measuring machine's report has no
 * column of serials, but gives each part's in a line above its rows.
 */
final class LongLayout implements Body.Layout {

  private final Intake intake;
  private final Table table;
  private final Columns columns;
  private final Header header;
  private final Map<String, Optional<NumberReader>> readers = new LinkedHashMap<>();
  private final Set<String> namesOfPart = new HashSet<>();
  private final Examples leftOut = new Examples();
  private final RowStatements statements;
  private final int nameColumn;
  private final int valueColumn;
  private final int axisColumn;
  private final int serialColumn;
  private final boolean serialOnce;
  private @Nullable String carriedSerial;
  private @Nullable NumberReader lastReader;
  private @Nullable String unitOfColumn;
  private int numberedPart = LotBuilder.NO_PART;

  LongLayout(Intake intake, Table table, Columns columns) {
    this.intake = intake;
    this.table = table;
    this.columns = columns;
    this.header = columns.header();
    statements = RowStatements.all(columns);
    nameColumn =
        columns.settle(
            Parameter.NAME_COLUMN, () -> required(findNames(columns), Parameter.NAME_COLUMN));
    valueColumn =
        columns.settle(
            Parameter.VALUE_COLUMN,
            () -> required(findValues(columns, nameColumn), Parameter.VALUE_COLUMN));
    axisColumn = header.columnOf(Term.AXIS);
    int rowsOfPart = Math.max(1, columns.survey().distinct(nameColumn));
    serialColumn = columns.settle(Parameter.SERIAL_COLUMN, () -> findSerials(rowsOfPart));
    serialOnce = serialColumn != Columns.NONE && isSerialGivenOnce();
    if (serialColumn == Columns.NONE) {
      carriedSerial =
          header.above().stream()
              .map(LongLayout::serialIn)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
    }
  }

  /** Whether the headings show a long table. */
  static boolean fits(Columns columns) {
    int names = findNames(columns);
    if (names == Columns.NONE || findValues(columns, names) == Columns.NONE) {
      return false;
    }
    boolean namedValues =
        !columns.withTerm(Term.VALUE).isEmpty() || !columns.withTerm(Term.RESULT).isEmpty();
    if (columns.header().at(names).term() == Term.FEATURE) {
      return namedValues
          ? columns.survey().isText(names) || columns.survey().isWhole(names)
          : columns.survey().isText(names) && !columns.withTerm(Term.SERIAL).isEmpty();
    }
    // Under another heading, names show by coming again for each serial.
    List<Row> rows = columns.survey().rows();
    List<Integer> serials = columns.withTerm(Term.SERIAL);
    return namedValues
        && serials.size() == 1
        && columns.survey().distinct(serials.get(0)) < rows.size()
        && columns.survey().distinct(names) > 1
        && rows.stream()
                .map(row -> List.of(row.text(serials.get(0)), row.text(names)))
                .distinct()
                .count()
            == rows.size();
  }

  void read() {
    new Body(intake, table, columns, serialColumn, List.of(valueColumn), this).walk();
    String titleUnit = header.titleUnit();
    readers.values().forEach(reader -> reader.ifPresent(each -> each.finish(titleUnit)));
    intake.findings.warnOf("lotfile.leftOut", leftOut);
    Examples unread = new Examples();
    columns
        .where(
            column ->
                column != valueColumn
                    && column != nameColumn
                    && column != serialColumn
                    && columns.survey().holdsReadings(column))
        .forEach(column -> unread.add(columns.describe(column)));
    intake.findings.warnOf("lotfile.columnsSkipped", unread);
    if (serialOnce) {
      intake.findings.warn("lotfile.serialCarried");
    }
  }

  @Override
  public void readPart(Row row, String serial, Supplier<Message> here) {
    String name = row.shown(nameColumn);
    if (name.isEmpty()) {
      intake.findings.problem("lotfile.nameMissing", here.get());
      return;
    }
    if (axisColumn >= 0 && !row.isBlank(axisColumn)) {
      name += " " + row.text(axisColumn);
    }
    int part = partOf(serial, name, here);
    lastReader = readers.computeIfAbsent(name, this::newReader).orElse(null);
    if (lastReader != null) {
      lastReader.read(row, valueColumn, part);
      statements.read(row, lastReader);
    }
  }

  @Override
  public void readStatement(Row row, Term term) {
    if (term == Term.UNIT && !row.isBlank(valueColumn)) {
      unitOfColumn = Units.stated(row.text(valueColumn));
    }
  }

  @Override
  public @Nullable NumberReader readerOf(int column) {
    return column == valueColumn ? lastReader : null;
  }

  @Override
  public boolean takesNote(Row row) {
    String serial =
        serialColumn == Columns.NONE && !Term.of(row.text(row.firstFilled(0))).equals(Term.UNKNOWN)
            ? serialIn(row)
            : null;
    if (serial != null) {
      carriedSerial = serial;
    }
    return serial != null;
  }

  private int partOf(String serial, String name, Supplier<Message> here) {
    if (serialColumn == Columns.NONE && carriedSerial == null) {
      if (numberedPart == LotBuilder.NO_PART || namesOfPart.contains(name)) {
        namesOfPart.clear();
        numberedPart = intake.lot.numberedPart();
      }
      namesOfPart.add(name);
      return numberedPart;
    }
    if (!serial.isEmpty()
        || (serialColumn != Columns.NONE && (!serialOnce || namesOfPart.contains(name)))) {
      carriedSerial = serial;
      namesOfPart.clear();
    }
    namesOfPart.add(name);
    return intake.lot.part(Objects.requireNonNullElse(carriedSerial, ""), here);
  }

  private Optional<NumberReader> newReader(String text) {
    Limits.check(readers.size(), Limits.COLUMNS, "lotfile.tooManyColumns");
    Heading heading = Heading.of(text);
    if (!intake.lot.selection().offer(heading.name(), true)) {
      leftOut.add(heading.name());
      return Optional.empty();
    }
    NumberReader reader = new NumberReader(intake, table.places(), heading.name());
    reader.stateUnit(heading.unit());
    reader.stateUnit(header.at(valueColumn).unit());
    reader.stateUnit(unitOfColumn);
    return Optional.of(reader);
  }

  private int findSerials(int rowsOfPart) {
    // A number that differs from row to row counts rows or characteristics, not parts.
    List<Row> rows = columns.survey().rows();
    Set<Integer> taken = new HashSet<>(List.of(nameColumn, valueColumn, axisColumn));
    taken.addAll(
        columns.where(
            column ->
                rowsOfPart > 1
                    && rows.size() > 1
                    && header.at(column).term() != Term.SERIAL
                    && (columns.survey().distinct(column) == rows.size() || followsName(column))));
    boolean titled = header.above().stream().anyMatch(row -> serialIn(row) != null);
    return titled && columns.withTerm(Term.SERIAL).isEmpty()
        ? Columns.NONE
        : columns.findSerials(taken, rowsOfPart);
  }

  private boolean followsName(int column) {
    Survey survey = columns.survey();
    return survey.distinct(column) > 1
        && survey.rows().stream()
                .map(row -> List.of(row.text(nameColumn), row.text(column)))
                .distinct()
                .count()
            == survey.distinct(nameColumn);
  }

  /** Whether only the first row of each part has its serial, as in merged cells. */
  private boolean isSerialGivenOnce() {
    List<Row> rows = columns.survey().rows();
    return rows.stream().anyMatch(row -> row.isBlank(serialColumn))
        && rows.stream()
            .allMatch(
                row ->
                    row.isBlank(serialColumn)
                        != row.text(nameColumn).equals(rows.get(0).text(nameColumn)));
  }

  private static @Nullable String serialIn(Row row) {
    return Header.labelled(row, Term.SERIAL);
  }

  private static int findNames(Columns columns) {
    List<Integer> named = columns.withTerm(Term.FEATURE);
    List<Integer> texts =
        columns.where(
            column ->
                columns.survey().isText(column)
                    && EnumSet.of(Term.UNKNOWN, Term.PART, Term.VALUE)
                        .contains(columns.header().at(column).term()));
    return named.stream()
        .filter(columns.survey()::isText)
        .findFirst()
        .or(() -> named.stream().findFirst())
        .orElse(texts.isEmpty() ? Columns.NONE : texts.get(texts.size() - 1));
  }

  private static int findValues(Columns columns, int names) {
    List<Integer> readings =
        columns.where(column -> column != names && columns.survey().holdsReadings(column));
    for (Term term : List.of(Term.VALUE, Term.RESULT)) {
      List<Integer> named =
          readings.stream().filter(column -> columns.header().at(column).term() == term).toList();
      if (named.size() == 1) {
        return named.get(0);
      }
    }
    return readings.size() == 1 ? readings.get(0) : Columns.NONE;
  }

  private static int required(int column, Parameter parameter) {
    if (column == Columns.NONE) {
      throw Refusal.badInput("lotfile.askColumn", parameter.key());
    }
    return column;
  }
}

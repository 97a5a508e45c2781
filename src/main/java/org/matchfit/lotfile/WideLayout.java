package org.matchfit.lotfile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Reads a table with a row for each part and a column for each characteristic. */
final class WideLayout implements Body.Layout {

  private final Intake intake;
  private final Table table;
  private final Columns columns;
  private final Header header;
  private final List<Integer> valueColumns = new ArrayList<>();
  private final List<NumberReader> readers = new ArrayList<>();
  private final BitSet seen = new BitSet();
  private final int serialColumn;
  private int[] positions = {};
  private List<RowStatements> statements = List.of();

  WideLayout(Intake intake, Table table, Columns columns, int serialColumn) {
    this.intake = intake;
    this.table = table;
    this.columns = columns;
    this.header = columns.header();
    this.serialColumn = serialColumn;
  }

  void read(@Nullable String titleUnit) {
    chooseColumns();
    OtherLots.checkBeside(intake.findings, columns, serialColumn, valueColumns);
    positions = valueColumns.stream().mapToInt(Integer::intValue).toArray();
    List<Integer> units = columns.where(columns.survey()::holdsUnits);
    List<RowStatements> beside =
        readers.size() == 1
            ? List.of(RowStatements.all(columns))
            : valueColumns.stream()
                .map(column -> RowStatements.unitOf(column, units, header))
                .toList();
    statements = beside.stream().allMatch(RowStatements::isEmpty) ? List.of() : beside;
    new Body(intake, table, columns, serialColumn, valueColumns, this).walk();
    readers.forEach(reader -> reader.finish(titleUnit));
  }

  @Override
  public void readPart(Row row, String serial, Supplier<Message> here) {
    int part =
        serialColumn == Columns.NONE ? intake.lot.numberedPart() : intake.lot.part(serial, here);
    if (part != LotBuilder.NO_PART) {
      if (seen.get(part)) {
        intake.lot.repeated(part, here);
      }
      seen.set(part);
    }
    for (int i = 0; i < positions.length && positions[i] < row.size(); i++) {
      readers.get(i).read(row, positions[i], part);
    }
    for (int i = 0; i < statements.size(); i++) {
      statements.get(i).read(row, readers.get(i));
    }
  }

  @Override
  public void readStatement(Row row, Term term) {
    String labelUnit = Heading.of(row.text(row.firstFilled(columns.from()))).unit();
    for (int i = 0; i < positions.length; i++) {
      String text = row.text(positions[i]);
      if (term == Term.UNIT) {
        // Without serials, the row's label stands in a column of readings.
        readers.get(i).stateUnit(Term.of(text) == Term.UNIT ? null : Units.stated(text));
      } else {
        readers.get(i).tolerance().give(term, text);
        readers.get(i).tolerance().giveUnit(text.isEmpty() ? null : labelUnit);
      }
    }
  }

  @Override
  public @Nullable NumberReader readerOf(int column) {
    return valueColumns.contains(column) ? readers.get(valueColumns.indexOf(column)) : null;
  }

  private void chooseColumns() {
    Survey survey = columns.survey();
    List<Integer> candidates =
        columns.where(
            column ->
                column != serialColumn && !(header.at(column).isBlank() && survey.isEmpty(column)));
    Map<String, Set<String>> unitsByName = new HashMap<>();
    candidates.forEach(
        column ->
            unitsByName
                .computeIfAbsent(header.at(column).name(), name -> new HashSet<>())
                .add(Objects.toString(header.at(column).unit(), "")));
    long unnamed =
        candidates.stream()
            .filter(column -> header.at(column).isBlank() && survey.holdsReadings(column))
            .count();
    Examples leftOut = new Examples();
    Map<Integer, String> names = new LinkedHashMap<>();
    for (int column : candidates) {
      Heading heading = header.at(column);
      String name =
          heading.isBlank()
              ? (unnamed == 1 && survey.holdsReadings(column) ? "value" : Row.letter(column))
              : unitsByName.getOrDefault(heading.name(), Set.of()).size() > 1
                  ? heading.text()
                  : heading.name();
      // An unnamed column before the serials is the index that data tools write.
      boolean isIndex = heading.isBlank() && column < serialColumn && survey.isWhole(column);
      if (intake
          .lot
          .selection()
          .offer(
              name,
              !isIndex
                  && (survey.holdsReadings(column)
                      || (heading.isMeasure() && survey.isEmpty(column))))) {
        names.put(column, name);
      } else {
        leftOut.add(heading.isBlank() ? Row.letter(column) : name);
      }
    }
    names.forEach(
        (column, name) -> {
          NumberReader reader = new NumberReader(intake, table.places(), name);
          reader.stateHeading(header.at(column));
          readers.add(reader);
          valueColumns.add(column);
          if (header.at(column).isBlank()) {
            intake.findings.warn("lotfile.unnamedColumn", Row.letter(column), name);
          }
        });
    if (readers.isEmpty()) {
      throw header.below().isEmpty()
          ? Refusal.badInput("lotfile.noParts")
          : intake.question(
              Parameter.CHARACTERISTICS, "lotfile.noReadings", firstTexts(candidates));
    }
    intake.findings.warnOf("lotfile.leftOut", leftOut);
  }

  private String firstTexts(List<Integer> candidates) {
    Row first = header.below().get(0);
    List<Integer> shown = candidates.isEmpty() ? columns.where(column -> true) : candidates;
    return Examples.of(
        shown.stream()
            .map(
                column ->
                    header.at(column).name()
                        + " "
                        + Row.letter(column)
                        + first.number()
                        + " “"
                        + first.text(column)
                        + "”")
            .toList());
  }
}

package org.matchfit.lotfile.internal.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.Examples;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.context.SettingOption;
import org.matchfit.lotfile.internal.context.UserChoices;
import org.matchfit.lotfile.internal.description.ColumnRoles;
import org.matchfit.lotfile.internal.description.ReadingsColumn;
import org.matchfit.lotfile.internal.description.TableHeader;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.lotfile.internal.notation.Heading;
import org.matchfit.lotfile.internal.notation.Meaning;
import org.matchfit.lotfile.internal.notation.StatementKind;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** The columns of a table, or of one of several that stand side by side, and their roles. */
final class TableColumns {

  private static final String NO_SERIALS = "none";

  private final ReadingContext context;
  private final SampledHeader header;
  private final TableHeader titles;
  private final ColumnContents contents;
  private final int from;
  private final int to;
  private final int firstFilled;

  TableColumns(
      ReadingContext context, SampledHeader header, ColumnContents contents, int from, int to) {
    this.context = context;
    this.header = header;
    this.titles = header.described();
    this.contents = contents;
    this.from = from;
    this.to = to;
    firstFilled =
        IntStream.range(from, to)
            .filter(column -> !contents.isEmpty(column))
            .findFirst()
            .orElse(from);
  }

  SampledHeader header() {
    return header;
  }

  TableHeader titles() {
    return titles;
  }

  ColumnContents contents() {
    return contents;
  }

  /** The first column that is not empty. */
  int firstFilled() {
    return firstFilled;
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  List<Integer> where(IntPredicate test) {
    return IntStream.range(from, to).filter(test).boxed().toList();
  }

  List<Integer> withMeaning(Meaning meaning) {
    return where(column -> header.meaning(column) == meaning);
  }

  /** The column that a parameter names by number, heading or letter; else the one found. */
  int settle(ChoiceKey parameter, IntSupplier found) {
    List<SettingOption> options = new ArrayList<>();
    for (int column = from; column < to; column++) {
      options.add(SettingOption.verbatim(Integer.toString(column + 1), describe(column)));
    }
    if (mayBeNone(parameter)) {
      options.add(new SettingOption(NO_SERIALS, Message.of("lotfile.option.identity.row")));
    }
    String chosen = context.choices().get(parameter);
    int column;
    try {
      column = chosen == null ? found.getAsInt() : named(parameter, chosen);
    } catch (Refusal unsettled) {
      context.settings().ask(parameter, options);
      throw unsettled;
    }
    context
        .settings()
        .understood(
            parameter,
            column == ColumnRoles.NONE ? NO_SERIALS : Integer.toString(column + 1),
            options);
    return column;
  }

  /**
   * The column of serials, or {@link ColumnRoles#NONE}.
   *
   * @param taken the columns that have another role
   * @param rowsOfPart how many rows one part has
   */
  int findSerials(Set<Integer> taken, int rowsOfPart) {
    int parts = Math.max(1, contents.rows().size() / rowsOfPart);
    // S/N is the serial whatever else there is; two that vary are asked about.
    List<Integer> serials =
        withMeaning(Meaning.SERIAL).stream().filter(column -> !contents.isEmpty(column)).toList();
    List<Integer> varying =
        serials.stream().filter(column -> contents.distinct(column) > 1).toList();
    if (varying.size() > 1) {
      throw Refusal.badInput(
          "lotfile.askSerialColumn", Examples.of(varying.stream().map(this::describe).toList()));
    }
    if (!serials.isEmpty()) {
      return varying.isEmpty() ? serials.get(0) : varying.get(0);
    }
    // Of Part No and ID, the one that differs from part to part.
    List<Integer> named =
        where(
            column ->
                !taken.contains(column)
                    && header.meaning(column) == Meaning.PART
                    && !contents.isEmpty(column)
                    && !contents.holdsReadings(column));
    Optional<Integer> best =
        named.stream()
            .max(Comparator.comparingInt(contents::distinct).thenComparing(contents::isText));
    if (best.isPresent() && 2 * contents.distinct(best.get()) > parts) {
      return noted(
          best.get(),
          where(
                      column ->
                          (named.contains(column) || isLabel(column))
                              && contents.distinct(column) >= contents.distinct(best.get()))
                  .size()
              > 1);
    }
    // Piston,bore over P1,79.512.
    IntPredicate free = column -> !taken.contains(column) && 2 * contents.distinct(column) > parts;
    List<Integer> labels = where(column -> free.test(column) && isLabel(column));
    if (!labels.isEmpty()) {
      return noted(labels.get(0), labels.get(0) > from || labels.size() > 1);
    }
    if (best.isPresent() && (contents.distinct(best.get()) > 1 || parts < 3)) {
      return best.get();
    }
    // Piston,bore over 0017,79.512.
    List<Integer> readings = where(contents::holdsReadings);
    if (readings.size() > 1 && free.test(readings.get(0)) && leadsWithCodes(readings)) {
      return noted(readings.get(0), true);
    }
    // No,bore over 1,79.512.
    List<Integer> indexes =
        where(column -> free.test(column) && header.meaning(column) == Meaning.INDEX);
    if (!indexes.isEmpty()) {
      return noted(indexes.get(0), contents.isWhole(indexes.get(0)));
    }
    // With too few rows to tell, a repeated label is asked about, not numbered away.
    boolean repeatsSerials =
        parts < 3
            || (contents.distinct(firstFilled) > 1
                && CellTexts.hasDigit(contents.rows().get(0).text(firstFilled)));
    return !taken.contains(firstFilled) && isLabel(firstFilled) && repeatsSerials
        ? firstFilled
        : ColumnRoles.NONE;
  }

  String describe(int column) {
    return titles.describe(column);
  }

  /** The roles of these columns, so far without signs. */
  ColumnRoles roles(
      int serials, List<ReadingsColumn> readings, ColumnRoles.@Nullable LongRoles longRoles) {
    return new ColumnRoles(from, to, serials, readings, List.of(), longRoles);
  }

  /** A column of readings, with what its heading says of them. */
  ReadingsColumn readings(int column, String name, List<Integer> statementColumns) {
    Heading heading = header.at(column);
    return new ReadingsColumn(
        column,
        name,
        heading.unit(),
        heading.factor(),
        heading.isDeviation(),
        statementColumns.stream().map(this::statement).toList());
  }

  /** The units and limits beside a single column of values: {@code serial,value,unit,LSL,USL}. */
  List<Integer> statementColumns() {
    return where(
        column ->
            header.meaning(column) == Meaning.UNIT
                || header.meaning(column).isLimit()
                || contents.holdsUnits(column));
  }

  /**
   * Those of the columns without another role that are kept as labels: all with a heading, but for
   * readings, units, limits and an index. A heading that comes again gets its column's letter.
   */
  List<ColumnRoles.NamedColumn> labels(IntPredicate free) {
    Set<String> names = new HashSet<>();
    List<ColumnRoles.NamedColumn> labels = new ArrayList<>();
    for (int column : where(each -> free.test(each) && mayBeLabel(each))) {
      String name = header.at(column).text();
      boolean isNew = names.add(name.toLowerCase(Locale.ROOT));
      labels.add(
          new ColumnRoles.NamedColumn(column, isNew ? name : name + " " + GridRow.letter(column)));
    }
    return labels;
  }

  private boolean mayBeLabel(int column) {
    Heading heading = header.at(column);
    Meaning meaning = heading.meaning();
    return !heading.isBlank()
        && CellTexts.isFit(heading.text(), FileLimits.NAME_LENGTH)
        && !meaning.isLimit()
        && meaning != Meaning.UNIT
        && meaning != Meaning.INDEX
        && !contents.holdsReadings(column)
        && !(heading.isMeasure() && contents.isEmpty(column));
  }

  private ReadingsColumn.Statement statement(int column) {
    Heading heading = header.at(column);
    return new ReadingsColumn.Statement(
        column,
        heading.meaning().isLimit() ? heading.meaning().statement() : StatementKind.UNIT,
        heading.unit());
  }

  private int noted(int column, boolean isGuess) {
    if (isGuess) {
      context.findings().warn("lotfile.serialsGuessed", describe(column));
    }
    return column;
  }

  /** Text under a heading that says nothing against serials, such as Piston. */
  private boolean isLabel(int column) {
    Meaning meaning = header.meaning(column);
    boolean first = column == firstFilled;
    return contents.isText(column)
        && !contents.holdsSigns(column)
        && !contents.holdsReadings(column)
        && (meaning == Meaning.UNKNOWN
            || meaning == Meaning.MEASURE
            || meaning == Meaning.INDEX
            || (meaning == Meaning.FEATURE && first))
        && (first || contents.alwaysHasDigits(column));
  }

  /** Whether the first numbers code the parts: 0017, or 1, 2, 3, or 4711 beside 79.512. */
  private boolean leadsWithCodes(List<Integer> readings) {
    int column = readings.get(0);
    List<GridRow> rows = contents.rows();
    if (!contents.isWhole(column) || header.at(column).isMeasure()) {
      return false;
    }
    boolean padded = rows.stream().anyMatch(row -> row.shown(column).matches("0\\d+"));
    boolean counting =
        rows.size() > 2
            && IntStream.range(0, rows.size())
                .allMatch(
                    i ->
                        rows.get(i).isWhole(column)
                            && rows.get(0).isWhole(column)
                            && Long.parseLong(rows.get(i).text(column))
                                == Long.parseLong(rows.get(0).text(column)) + i);
    boolean amongFractions =
        readings.stream().skip(1).noneMatch(contents::isWhole)
            && contents.distinct(column) == rows.size();
    return padded || counting || amongFractions;
  }

  private boolean mayBeNone(ChoiceKey parameter) {
    return parameter == ChoiceKey.SERIAL_COLUMN && !context.choices().isGraded();
  }

  private int named(ChoiceKey parameter, String chosen) {
    if (mayBeNone(parameter) && chosen.equalsIgnoreCase(NO_SERIALS)) {
      return ColumnRoles.NONE;
    }
    return Stream.<IntPredicate>of(
            column -> chosen.equals(Integer.toString(column + 1)),
            column -> chosen.equals(header.at(column).name()),
            column -> chosen.equalsIgnoreCase(header.at(column).text()),
            column -> chosen.equalsIgnoreCase(GridRow.letter(column)))
        .flatMap(test -> where(test).stream())
        .findFirst()
        .orElseThrow(
            () ->
                UserChoices.notAmong(
                    parameter.key(),
                    chosen,
                    where(column -> true).stream().map(this::describe).toList()));
  }
}

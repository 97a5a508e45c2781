package org.matchfit.lotfile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** The columns of a table, or of one of several that stand side by side, and their roles. */
final class Columns {

  static final int NONE = -1;
  private static final String NO_SERIALS = "none";

  private final Intake intake;
  private final Header header;
  private final Survey survey;
  private final int from;
  private final int to;
  private final int firstFilled;

  Columns(Intake intake, Header header, Survey survey, int from, int to) {
    this.intake = intake;
    this.header = header;
    this.survey = survey;
    this.from = from;
    this.to = to;
    firstFilled =
        IntStream.range(from, to)
            .filter(column -> !survey.isEmpty(column))
            .findFirst()
            .orElse(from);
  }

  Header header() {
    return header;
  }

  Survey survey() {
    return survey;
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

  List<Integer> withTerm(Term term) {
    return where(column -> header.at(column).term() == term);
  }

  /** The column that a parameter names by number, heading or letter; else the one found. */
  int settle(Parameter parameter, IntSupplier found) {
    List<Option> options = new ArrayList<>();
    for (int column = from; column < to; column++) {
      options.add(Option.verbatim(Integer.toString(column + 1), describe(column)));
    }
    if (parameter == Parameter.SERIAL_COLUMN) {
      options.add(new Option(NO_SERIALS, Message.of("lotfile.option.identity.row")));
    }
    String chosen = intake.choices.get(parameter);
    int column;
    try {
      column = chosen == null ? found.getAsInt() : named(parameter, chosen);
    } catch (Refusal unsettled) {
      intake.settings.ask(parameter, options);
      throw unsettled;
    }
    intake.settings.understood(
        parameter, column == NONE ? NO_SERIALS : Integer.toString(column + 1), options);
    return column;
  }

  /**
   * The column of serials, or {@link #NONE}.
   *
   * @param taken the columns that have another role
   * @param rowsOfPart how many rows one part has
   */
  int findSerials(Set<Integer> taken, int rowsOfPart) {
    int parts = Math.max(1, survey.rows().size() / rowsOfPart);
    List<Integer> serials =
        withTerm(Term.SERIAL).stream().filter(column -> !survey.isEmpty(column)).toList();
    List<Integer> varying = serials.stream().filter(column -> survey.distinct(column) > 1).toList();
    if (varying.size() > 1) {
      throw Refusal.badInput(
          "lotfile.askSerialColumn", Examples.of(varying.stream().map(this::describe).toList()));
    }
    if (!serials.isEmpty()) {
      return varying.isEmpty() ? serials.get(0) : varying.get(0);
    }
    List<Integer> named =
        where(
            column ->
                !taken.contains(column)
                    && header.at(column).term() == Term.PART
                    && !survey.isEmpty(column)
                    && !survey.holdsReadings(column));
    Optional<Integer> best =
        named.stream().max(Comparator.comparingInt(survey::distinct).thenComparing(survey::isText));
    if (best.isPresent() && 2 * survey.distinct(best.get()) > parts) {
      return noted(
          best.get(),
          where(
                      column ->
                          (named.contains(column) || isLabel(column))
                              && survey.distinct(column) >= survey.distinct(best.get()))
                  .size()
              > 1);
    }
    IntPredicate free = column -> !taken.contains(column) && 2 * survey.distinct(column) > parts;
    List<Integer> labels = where(column -> free.test(column) && isLabel(column));
    if (!labels.isEmpty()) {
      return noted(labels.get(0), labels.get(0) > from || labels.size() > 1);
    }
    if (best.isPresent() && (survey.distinct(best.get()) > 1 || parts < 3)) {
      return best.get();
    }
    List<Integer> readings = where(survey::holdsReadings);
    if (readings.size() > 1 && free.test(readings.get(0)) && leadsWithCodes(readings)) {
      return noted(readings.get(0), true);
    }
    List<Integer> indexes =
        where(column -> free.test(column) && header.at(column).term() == Term.INDEX);
    if (!indexes.isEmpty()) {
      return noted(indexes.get(0), survey.isWhole(indexes.get(0)));
    }
    // With too few rows to tell, a repeated label is asked about, not numbered away.
    boolean repeatsSerials =
        parts < 3
            || (survey.distinct(firstFilled) > 1
                && Texts.hasDigit(survey.rows().get(0).text(firstFilled)));
    return !taken.contains(firstFilled) && isLabel(firstFilled) && repeatsSerials
        ? firstFilled
        : NONE;
  }

  String describe(int column) {
    return header.at(column).isBlank()
        ? Row.letter(column)
        : Row.letter(column) + ": " + Texts.shown(header.at(column).text());
  }

  private int noted(int column, boolean isGuess) {
    if (isGuess) {
      intake.findings.warn("lotfile.serialsGuessed", describe(column));
    }
    return column;
  }

  /** Text under a heading that says nothing against serials, such as Piston. */
  private boolean isLabel(int column) {
    Term term = header.at(column).term();
    boolean first = column == firstFilled;
    return survey.isText(column)
        && !survey.holdsSigns(column)
        && !survey.holdsReadings(column)
        && (term == Term.UNKNOWN
            || term == Term.MEASURE
            || term == Term.INDEX
            || (term == Term.FEATURE && first))
        && (first
            || survey.rows().stream()
                .allMatch(row -> row.isBlank(column) || Texts.hasDigit(row.text(column))));
  }

  /** Whether the first column of numbers counts or codes the parts, and measures nothing. */
  private boolean leadsWithCodes(List<Integer> readings) {
    int column = readings.get(0);
    List<Row> rows = survey.rows();
    if (!survey.isWhole(column) || header.at(column).isMeasure()) {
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
        readings.stream().skip(1).noneMatch(survey::isWhole)
            && survey.distinct(column) == rows.size();
    return padded || counting || amongFractions;
  }

  private int named(Parameter parameter, String chosen) {
    if (parameter == Parameter.SERIAL_COLUMN && chosen.equalsIgnoreCase(NO_SERIALS)) {
      return NONE;
    }
    return Stream.<IntPredicate>of(
            column -> chosen.equals(Integer.toString(column + 1)),
            column -> chosen.equals(header.at(column).name()),
            column -> chosen.equalsIgnoreCase(header.at(column).text()),
            column -> chosen.equalsIgnoreCase(Row.letter(column)))
        .flatMap(test -> where(test).stream())
        .findFirst()
        .orElseThrow(
            () ->
                Choices.notAmong(
                    parameter.key(),
                    chosen,
                    where(column -> true).stream().map(this::describe).toList()));
  }
}

package org.matchfit.lotfile;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the columns of a long table: those of its names, its values and its serials. */
final class LongColumns {

  /** Oversizes of one part stay within this ratio; nominals further apart are other dimensions. */
  private static final double OVERSIZE = 1.1;

  private final Columns columns;
  private final Header header;
  private final Survey survey;

  LongColumns(Columns columns) {
    this.columns = columns;
    header = columns.header();
    survey = columns.survey();
  }

  /** Whether the headings show a long table. */
  boolean fit() {
    int names = namesInWords();
    if (names == Columns.NONE) {
      return false;
    }
    boolean namedValues =
        !columns.withTerm(Term.VALUE).isEmpty() || !columns.withTerm(Term.RESULT).isEmpty();
    if (header.at(names).term() == Term.AXIS) {
      return namedValues && values(names) != Columns.NONE;
    }
    if (header.at(names).term() == Term.FEATURE) {
      return namedValues
          ? (survey.isText(names) || survey.isWhole(names))
              && (values(names) != Columns.NONE || hasSeveralValueColumns())
          : survey.isText(names)
              && values(names) != Columns.NONE
              && !columns.withTerm(Term.SERIAL).isEmpty();
    }
    return namedValues
        && values(names) != Columns.NONE
        && (hasNominalsOfTheirOwn(names) || comeAgainForEachPart(names));
  }

  /** The column of names, or {@link Columns#NONE}. */
  int names() {
    int channels = fit() ? Columns.NONE : new Channels(columns, this).column();
    return channels == Columns.NONE ? namesInWords() : channels;
  }

  private int namesInWords() {
    List<Integer> named = columns.withTerm(Term.FEATURE);
    List<Integer> texts =
        columns.where(
            column ->
                survey.isText(column)
                    && EnumSet.of(Term.UNKNOWN, Term.PART, Term.VALUE)
                        .contains(header.at(column).term()));
    // Of several that go with the nominal, the finest tells most characteristics apart.
    Stream<Integer> byNominal =
        texts.stream()
            .filter(this::hasNominalsOfTheirOwn)
            .sorted(Comparator.comparingInt(column -> -survey.distinct(column)));
    return Stream.of(
            named.stream().filter(survey::isText),
            named.stream(),
            byNominal,
            texts.stream().sorted(Comparator.reverseOrder()),
            columns.withTerm(Term.AXIS).stream().filter(survey::isText))
        .flatMap(candidates -> candidates)
        .findFirst()
        .orElse(Columns.NONE);
  }

  /** The further columns that complete a name: Circle1, and beside it Diameter or the axis X. */
  List<Integer> qualifiers(int names) {
    List<Integer> further =
        columns.where(
            column ->
                column != names
                    && (header.at(column).term() == Term.AXIS
                        || (header.at(column).term() == Term.FEATURE
                            && survey.isText(column)
                            && !follows(column, names))));
    // Two dimensions that are both called Diameter differ only in their nominals.
    // Bare axes are told apart by the lines above them.
    List<Integer> naming = with(further, names);
    boolean namesakes =
        header.at(names).term() != Term.AXIS
            && survey.rows().stream()
                .collect(Collectors.groupingBy(row -> cells(row, naming)))
                .values()
                .stream()
                .anyMatch(this::differInNominal);
    return namesakes ? with(further, header.columnOf(Term.NOMINAL)) : further;
  }

  /** The column of values, or {@link Columns#NONE}. */
  int values(int names) {
    List<Integer> readings =
        columns.where(column -> column != names && survey.holdsReadings(column));
    for (Term term : List.of(Term.VALUE, Term.RESULT)) {
      List<Integer> named =
          readings.stream().filter(column -> header.at(column).term() == term).toList();
      if (named.size() == 1) {
        return named.get(0);
      }
    }
    return readings.size() == 1 ? readings.get(0) : Columns.NONE;
  }

  /** The column of serials, or {@link Columns#NONE}. */
  int serials(int names, int values) {
    List<Integer> naming = with(qualifiers(names), names);
    int rows = survey.rows().size();
    int rowsOfPart = Math.max(1, combinations(naming));
    Set<Integer> taken = new HashSet<>(naming);
    taken.add(values);
    // A number that differs from row to row counts rows or characteristics, not parts.
    taken.addAll(
        columns.where(
            column ->
                rowsOfPart > 1
                    && header.at(column).term() != Term.SERIAL
                    && ((survey.distinct(column) == rows && !namesParts(column))
                        || (survey.distinct(column) > 1
                            && combinations(with(naming, column)) == rowsOfPart))));
    return columns.findSerials(taken, rowsOfPart);
  }

  private boolean namesParts(int column) {
    return header.at(column).term() == Term.PART && survey.isText(column);
  }

  private boolean hasSeveralValueColumns() {
    return columns.withTerm(Term.VALUE).stream().filter(survey::holdsReadings).count() > 1;
  }

  private boolean hasNominalsOfTheirOwn(int names) {
    return differInNominal(survey.rows()) && follows(header.columnOf(Term.NOMINAL), names);
  }

  private boolean differInNominal(List<Row> rows) {
    int nominals = header.columnOf(Term.NOMINAL);
    if (nominals < 0) {
      return false;
    }
    DoubleSummaryStatistics sizes =
        rows.stream()
            .map(row -> Numbers.plain(row.text(nominals)))
            .filter(Objects::nonNull)
            .map(BigDecimal::abs)
            .mapToDouble(BigDecimal::doubleValue)
            .summaryStatistics();
    return sizes.getMax() > OVERSIZE * sizes.getMin();
  }

  private boolean comeAgainForEachPart(int names) {
    List<Integer> serials = columns.withTerm(Term.SERIAL);
    if (serials.isEmpty()) {
      serials =
          columns.where(
              column ->
                  column != names
                      && header.at(column).term() == Term.PART
                      && survey.distinct(column) > 1
                      && survey.distinct(names) < survey.rows().size());
    }
    int rows = survey.rows().size();
    return serials.size() == 1
        && survey.distinct(serials.get(0)) < rows
        && survey.distinct(names) > 1
        && combinations(with(serials, names)) == rows;
  }

  /** Whether a column's cell is always the same for one cell of the other. */
  private boolean follows(int column, int other) {
    return combinations(List.of(column, other)) == combinations(List.of(other));
  }

  private int combinations(List<Integer> ofColumns) {
    return (int) survey.rows().stream().map(row -> cells(row, ofColumns)).distinct().count();
  }

  private static List<String> cells(Row row, List<Integer> ofColumns) {
    return ofColumns.stream().map(row::text).toList();
  }

  private static List<Integer> with(List<Integer> some, int another) {
    return Stream.concat(some.stream(), Stream.of(another)).toList();
  }
}

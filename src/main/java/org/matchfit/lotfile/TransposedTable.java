package org.matchfit.lotfile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchfit.text.Refusal;

/** A table with a column for each part, turned so that it has a row for each. */
final class TransposedTable implements Table {

  private static final int MOST_ROWS = 2000;
  private static final int MOST_CHARACTERS = 30 * Limits.MEGABYTE;

  private final List<Row> rows = new ArrayList<>();
  private final int firstColumn;
  private long weight;

  /** Holds the rows from the header on; unlike other tables, this one cannot be streamed. */
  TransposedTable(Table upright, Columns columns) {
    Header header = columns.header();
    firstColumn = namesIn(columns);
    upright.scan(
        row -> {
          if (row.number() >= header.rowNumber() && row.width() > 0) {
            weight += row.length() + 4L * row.size();
            if (row.number() > MOST_ROWS || weight > MOST_CHARACTERS) {
              throw Refusal.tooLarge("lotfile.tooLargeToTranspose");
            }
            if (row.isRagged()
                || (header.rowNumber() > 0
                    && row.width() > header.width()
                    && upright.delimiter() == Delimiter.COMMA)) {
              throw Refusal.badInput("lotfile.ragged", Places.UPRIGHT.row(row.number()));
            }
            if (row.number() > header.lastRowNumber() && startsOtherBlock(row, header)) {
              throw Refusal.badInput(
                  "lotfile.secondHeader", Places.UPRIGHT.row(row.number()), header.rowNumber());
            }
            rows.add(row.copy());
          }
          return true;
        });
    if (header.lastRowNumber() > header.rowNumber()
        && Texts.hasDigit(rows.get(1).filled().get(0))) {
      rows.set(0, merged(rows.get(0), rows.remove(1)));
    }
  }

  /** Further parts under the first ones would be taken for their repeated readings. */
  private boolean startsOtherBlock(Row row, Header header) {
    return Texts.name(row.text(firstColumn)).equals(header.at(firstColumn).text())
        && row.filled().size() > 1
        && !row.isBlank(firstColumn)
        && !header.isRepeatedBy(row);
  }

  /** Forms put the parts' serials under one heading for all readings. */
  private static Row merged(Row upper, Row lower) {
    return Row.of(
        upper.number(),
        IntStream.range(0, Math.max(upper.width(), lower.width()))
            .mapToObj(column -> (lower.isBlank(column) ? upper : lower).shown(column))
            .toList());
  }

  /** The column of the characteristics' names, which on forms comes after their numbers. */
  private static int namesIn(Columns columns) {
    boolean serialsBefore = !columns.withTerm(Term.SERIAL).isEmpty();
    return columns.withTerm(Term.FEATURE).stream()
        .filter(column -> !serialsBefore && columns.survey().isText(column))
        .findFirst()
        .orElse(columns.firstFilled());
  }

  /** Whether the first column names characteristics and the header does not. */
  static boolean fits(Columns columns) {
    Header header = columns.header();
    int lead = namesIn(columns);
    List<Integer> values =
        columns.where(column -> column > lead && !columns.survey().isEmpty(column));
    List<Row> rows = columns.survey().rows();
    if (header.rowNumber() == 0
        || values.isEmpty()
        || !columns.survey().isText(lead)
        || values.stream()
            .map(header::at)
            .anyMatch(heading -> heading.isMeasure() || heading.term() == Term.SERIAL)) {
      return false;
    }
    long measures =
        rows.stream().limit(20).filter(row -> Heading.of(row.text(lead)).isMeasure()).count();
    boolean numbered =
        rows.stream().map(row -> row.text(lead).replaceAll("\\d", "")).limit(20).distinct().count()
                == 1
            && rows.size() > 1;
    return header.at(lead).term() == Term.FEATURE
        || (2 * measures >= Math.min(20, rows.size()) && measures > 0 && !numbered);
  }

  /** Whether the headings look like serials, the labels like names, and each row has one size. */
  static boolean mightFit(Columns columns) {
    List<Integer> readings = columns.where(columns.survey()::holdsReadings);
    List<Row> rows = columns.survey().rows();
    Header header = columns.header();
    if (readings.size() < 3
        || rows.isEmpty()
        || readings.size() <= rows.size()
        || !columns.survey().isText(columns.firstFilled())) {
      return false;
    }
    String shape = Texts.shape(header.at(readings.get(0)).text());
    return shape.contains("0")
        && readings.stream()
            .allMatch(
                column ->
                    !header.at(column).isMeasure()
                        && Texts.shape(header.at(column).text()).equals(shape))
        && (rows.stream().noneMatch(row -> !row.text(columns.firstFilled()).matches("\\D{3,}"))
            || differByRow(rows, readings));
  }

  @Override
  public Places places() {
    return Places.TRANSPOSED;
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    int width = rows.stream().mapToInt(Row::width).max().orElse(0);
    Row turned = new Row();
    for (int column = firstColumn; column < width; column++) {
      turned.begin(column + 1);
      for (Row row : rows) {
        turned.put(row.number() - 1, row.text(column), row.format(column));
      }
      if (!visitor.test(turned)) {
        return;
      }
    }
  }

  /** Parts of one lot are alike, so values that differ tenfold more down than across are turned. */
  private static boolean differByRow(List<Row> rows, List<Integer> readings) {
    double across =
        rows.stream().mapToDouble(row -> spread(readings.stream().map(row::text))).max().orElse(0);
    return spread(rows.stream().map(row -> row.text(readings.get(0)))) > 10 * across;
  }

  private static double spread(Stream<String> cells) {
    DoubleSummaryStatistics values =
        cells
            .map(Numbers::plain)
            .filter(Objects::nonNull)
            .mapToDouble(BigDecimal::doubleValue)
            .summaryStatistics();
    return values.getCount() == 0 ? 0 : values.getMax() - values.getMin();
  }
}

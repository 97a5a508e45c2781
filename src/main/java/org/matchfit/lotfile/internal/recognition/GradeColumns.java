package org.matchfit.lotfile.internal.recognition;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.Examples;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.grid.CellKind;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.notation.GradeWords;
import org.matchfit.lotfile.internal.notation.Meaning;
import org.matchfit.text.Refusal;

/** Finds the names and quantities of a table of grades, also where parts were expected. */
final class GradeColumns {

  private final ReadingContext context;
  private final TableColumns columns;
  private final SampledHeader header;
  private final ColumnContents contents;
  private final List<Integer> quantities;

  GradeColumns(ReadingContext context, TableColumns columns) {
    this.context = context;
    this.columns = columns;
    header = columns.header();
    contents = columns.contents();
    quantities = columns.where(column -> GradeWords.headsQuantities(header.at(column).name()));
  }

  /** The position of the sample's first row of words that heads quantities, or -1. */
  static int headerIn(List<GridRow> sample) {
    return IntStream.range(0, sample.size())
        .filter(position -> isHeader(sample.get(position)))
        .findFirst()
        .orElse(-1);
  }

  static boolean isHeader(GridRow row) {
    List<String> cells = row.filled();
    return cells.size() > 1
        && CellKind.TEXT.countIn(row) == cells.size()
        && !cells.get(0).matches(".*[:：]")
        && cells.stream().anyMatch(GradeWords::headsQuantities);
  }

  /** Whether the quantities have a row, and so each grade a column. */
  boolean areTransposed() {
    return quantities.isEmpty()
        && GradeWords.headsNames(header.at(columns.firstFilled()).text())
        && header.below().stream()
            .anyMatch(row -> GradeWords.headsQuantities(row.text(columns.firstFilled())));
  }

  int quantities() {
    return columns.settle(ChoiceKey.QUANTITY_COLUMN, this::onlyQuantities);
  }

  int names(int quantityColumn) {
    int names = columns.settle(ChoiceKey.SERIAL_COLUMN, () -> likeliestNames(quantityColumn));
    if (names == quantityColumn) {
      throw context.question(
          ChoiceKey.SERIAL_COLUMN, "lotfile.namesAreQuantities", columns.describe(names));
    }
    return names;
  }

  /** Doubts that the rows are parts, as under {@code grade,size,quantity}. */
  void doubtIfGraded() {
    if (areTransposed()) {
      context.findings().looksGraded(columns.describe(columns.firstFilled()));
    }
    Stream.concat(
            quantities.stream().filter(column -> namesGrades() || countsSeveral(column)),
            namesGrades() && contents.rows().size() > 1 ? headedAsNames().stream() : Stream.empty())
        .findFirst()
        .ifPresent(column -> context.findings().looksGraded(columns.describe(column)));
  }

  /** Beside serials, one quantity throughout is the size of the batch. */
  private boolean countsSeveral(int column) {
    return contents.rows().stream().anyMatch(row -> !row.text(column).matches("[01]?"))
        && (!hasSerials() || contents.distinct(column) > 1);
  }

  private boolean hasSerials() {
    return !columns.withMeaning(Meaning.SERIAL).isEmpty();
  }

  private boolean namesGrades() {
    return !hasSerials()
        && headedAsNames().stream()
            .anyMatch(column -> 2 * contents.distinct(column) > contents.rows().size())
        && (!quantities.isEmpty() || headedAsNames().get(0) == columns.firstFilled());
  }

  private List<Integer> headedAsNames() {
    return columns.where(
        column -> GradeWords.headsNames(header.at(column).text()) && !contents.isEmpty(column));
  }

  private int onlyQuantities() {
    if (quantities.size() > 1) {
      throw Refusal.badInput(
          "lotfile.askQuantityColumn",
          Examples.of(quantities.stream().map(columns::describe).toList()));
    }
    if (quantities.isEmpty()) {
      throw Refusal.badInput("lotfile.noQuantities");
    }
    return quantities.get(0);
  }

  /** A column headed Grade, or else one headed like serials, or else the first but an index. */
  private int likeliestNames(int quantityColumn) {
    List<Integer> filled =
        columns.where(
            column ->
                column != quantityColumn
                    && (!contents.isEmpty(column) || header.below().isEmpty()));
    Stream<Integer> likeSerials =
        filled.stream()
            .filter(
                column -> EnumSet.of(Meaning.SERIAL, Meaning.PART).contains(header.meaning(column)))
            .filter(column -> !contents.holdsReadings(column));
    List<Integer> headed = Stream.concat(headedAsNames().stream(), likeSerials).distinct().toList();
    List<Integer> blank = columns.where(column -> GradeWords.headsNames(header.at(column).text()));
    if (headed.isEmpty() && !blank.isEmpty()) {
      return blank.get(0);
    }
    if (!headed.isEmpty()) {
      // Of Part No and Colour, the first that tells most rows apart.
      int best = Collections.max(headed, Comparator.comparingInt(contents::distinct));
      return headed.size() == 1 || best == columns.firstFilled() ? best : guessed(best);
    }
    int first =
        filled.stream()
            .filter(
                column -> header.meaning(column) != Meaning.INDEX && !header.at(column).isBlank())
            .findFirst()
            .orElse(columns.firstFilled());
    return contents.isText(first) && first == columns.firstFilled() ? first : guessed(first);
  }

  private int guessed(int column) {
    context.findings().warn("lotfile.gradesGuessed", columns.describe(column));
    return column;
  }
}

package org.matchfit.lotfile.internal.recognition;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.Examples;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.description.ColumnRoles;
import org.matchfit.lotfile.internal.description.DescribedRow;
import org.matchfit.lotfile.internal.description.DescribedRow.Role;
import org.matchfit.lotfile.internal.description.ReadingsColumn;
import org.matchfit.lotfile.internal.description.TableDescription;
import org.matchfit.lotfile.internal.grid.CellKind;
import org.matchfit.lotfile.internal.grid.Grid;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.lotfile.internal.notation.GradeWords;
import org.matchfit.lotfile.internal.notation.Meaning;
import org.matchfit.lotfile.internal.notation.StatementKind;
import org.matchfit.lotfile.internal.walk.DescribedGrid;
import org.matchfit.lotfile.internal.walk.TableWalk;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/**
 * Tells the grades from the other rows under a header. Grades are named by colours, letters and
 * sizes, so unlike a serial a name is never odd: what else the row holds decides.
 */
final class GradeRows implements TableWalk {

  /** A summary word this short, such as MAX, might be a grade's name. */
  private static final int CODE_LENGTH = 3;

  private final ReadingContext context;
  private final SampledHeader header;
  private final ColumnRoles roles;
  private final SignColumnFinder signs;
  private final DescribedGrid grid;

  GradeRows(
      ReadingContext context,
      Grid cells,
      SampledHeader header,
      TableDescription described,
      SignColumnFinder signs) {
    this.context = context;
    this.header = header;
    this.signs = signs;
    roles = described.columns();
    grid =
        new DescribedGrid(
            described.withRows(header.above().stream().map(GradeRows::title).toList()), cells);
  }

  @Override
  public DescribedGrid grid() {
    return grid;
  }

  @Override
  public Doubts walk(Visitor visitor) {
    signs.report();
    grid.scan(
        row -> visitor.other(row, title(row)),
        row -> {
          DescribedRow other = describeOther(row);
          if (other == null) {
            visitor.part(row, grid.serialOf(row));
          } else {
            visitor.other(row, other);
          }
        });
    return new Doubts(new Examples(), new Examples());
  }

  private static DescribedRow title(GridRow row) {
    return SampledHeader.isUnitRow(row) ? units(row) : other(row, Role.NOTE);
  }

  /** Null for a grade. */
  private @Nullable DescribedRow describeOther(GridRow row) {
    if (header.isRepeatedBy(row)) {
      return other(row, Role.HEADER);
    }
    String label = row.text(row.firstFilled(roles.from()));
    if (GradeColumns.isHeader(row) && !header.hasUnitsIn(row, sizes())) {
      throw Refusal.badInput("lotfile.secondHeader", place(row), header.rowNumber());
    }
    Meaning meaning = CellTexts.hasDigit(label) ? Meaning.UNKNOWN : Meaning.ofLabel(label);
    boolean sized =
        sizes()
            .mapToObj(column -> CellKind.of(row, column))
            .anyMatch(kind -> kind == CellKind.NUMBER || kind == CellKind.BROKEN);
    if ((meaning == Meaning.SUMMARY || meaning.isLimit())
        && !GradeWords.isUsualName(label)
        && takesAsSummary(row, label, sized)) {
      return other(row, Role.SUMMARY);
    }
    boolean counted = CellKind.of(row, roles.quantities()) == CellKind.NUMBER;
    if (!sized && !counted && (meaning == Meaning.UNIT || header.hasUnitsIn(row, sizes()))) {
      return units(row);
    }
    boolean isRemark =
        label.startsWith("# ")
            || label.matches("\\D*[:：]")
            || (!sized && !counted && (row.filled().size() == 1 || meaning.describes()));
    return isRemark ? other(row, Role.NOTE) : null;
  }

  private boolean takesAsSummary(GridRow row, String label, boolean sized) {
    if (!sized) {
      return true;
    }
    String chosen = context.choices().get(ChoiceKey.SUMMARY_ROWS);
    if (chosen == null && label.length() <= CODE_LENGTH && label.charAt(0) < 0x80) {
      throw context.question(
          ChoiceKey.SUMMARY_ROWS,
          "lotfile.askSummaryGrade",
          Message.of("lotfile.cellWithText", place(row), label));
    }
    context.settings().understood(ChoiceKey.SUMMARY_ROWS, Objects.requireNonNullElse(chosen, ""));
    return !"parts".equals(chosen);
  }

  private Message place(GridRow row) {
    return grid.cells().places().row(row.number());
  }

  private IntStream sizes() {
    return roles.readings().stream().mapToInt(ReadingsColumn::column);
  }

  private static DescribedRow units(GridRow row) {
    return new DescribedRow(row.number(), Role.STATEMENT, row.filled().get(0), StatementKind.UNIT);
  }

  private static DescribedRow other(GridRow row, Role role) {
    return new DescribedRow(row.number(), role, row.filled().get(0), null);
  }
}

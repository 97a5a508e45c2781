package org.matchfit.lotfile.internal.recognition;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.Examples;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.description.ColumnRoles;
import org.matchfit.lotfile.internal.description.DescribedRow;
import org.matchfit.lotfile.internal.description.DescribedRow.Role;
import org.matchfit.lotfile.internal.description.TableDescription;
import org.matchfit.lotfile.internal.grid.CellKind;
import org.matchfit.lotfile.internal.grid.Grid;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.grid.PlaceNames;
import org.matchfit.lotfile.internal.notation.MasterWords;
import org.matchfit.lotfile.internal.notation.Meaning;
import org.matchfit.lotfile.internal.notation.StatementKind;
import org.matchfit.lotfile.internal.walk.DescribedGrid;
import org.matchfit.lotfile.internal.walk.TableWalk;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Tells the parts from the other rows under a header, as the rows go by. */
final class RowRecogniser implements TableWalk {

  /** A summary word this short, such as MAX, might be a serial. */
  private static final int CODE_LENGTH = 3;

  /** A sheet may be numbered to its last row in advance. */
  private static final int MOST_OTHER_ROWS = 1 << 20;

  private final ReadingContext context;
  private final SampledHeader header;
  private final PlaceNames places;
  private final int serialColumn;
  private final @Nullable String titleUnit;
  private final RowLabels labels;
  private final ReportLineFinder lines;
  private final SignColumnFinder signs;
  private final SecondLotDetector secondLots;
  private final DescribedGrid grid;
  private final MasterWords masterWords = new MasterWords();
  private final Examples odd = new Examples();
  private final Set<String> wordsOfParts = new HashSet<>();
  private @Nullable Message doubtfulSummary;
  private @Nullable Message otherHeader;
  private @Nullable Message otherUnit;
  private String lastSerial = "";
  private int lastSummary;
  private int rowUnderLabel;
  private int lastPart;
  private int lastSeen;
  private int partRows;
  private int otherRows;

  /** Completes a description of the columns with the rows above the header. */
  RowRecogniser(
      ReadingContext context,
      Grid cells,
      TableColumns columns,
      TableDescription described,
      SignColumnFinder signs) {
    this.context = context;
    this.signs = signs;
    header = columns.header();
    places = cells.places();
    serialColumn = described.columns().serials();
    titleUnit = header.titleUnit();
    labels = new RowLabels(columns, serialColumn, described.columns().valueColumns());
    lines = new ReportLineFinder(header, described.columns());
    secondLots = new SecondLotDetector(places, header);
    lastSeen = header.lastRowNumber();
    grid =
        new DescribedGrid(
            described.withRows(header.above().stream().map(this::describeTitle).toList()), cells);
  }

  @Override
  public DescribedGrid grid() {
    return grid;
  }

  @Override
  public Doubts walk(Visitor visitor) {
    // Asked only now, so that the preview has the table's characteristics beside the question.
    signs.report();
    Iterator<DescribedRow> titles = grid.description().rows().iterator();
    grid.scan(row -> visitTitle(row, titles.next(), visitor), row -> visit(row, visitor));
    // Where most serials are odd, the lot has no usual one; only a small lot has more summaries.
    boolean hasUsual =
        odd.count() * 2 <= partRows || (partRows < Grid.SAMPLE_ROWS && labels.serialsHaveDigits());
    return new Doubts(hasUsual ? odd : new Examples(), secondLots.starts());
  }

  /** Above the header, {@code USL,79.52} and {@code Unit,mm,mm} still speak of its columns. */
  private DescribedRow describeTitle(GridRow row) {
    String label = row.filled().get(0);
    Meaning meaning = Meaning.of(label);
    StatementKind states =
        meaning.isLimit() && labels.allAre(row, CellKind.NUMBER)
            ? meaning.statement()
            : SampledHeader.isUnitRow(row) ? StatementKind.UNIT : null;
    Role role =
        Objects.requireNonNullElse(lines.roleOf(row), states == null ? Role.NOTE : Role.STATEMENT);
    return new DescribedRow(row.number(), role, label, states);
  }

  /** With {@code A0,79.505} above it, the row that was taken for the header may be none. */
  private void visitTitle(GridRow row, DescribedRow title, Visitor visitor) {
    if (title.states() == null
        && labels.allAre(row, CellKind.NUMBER)
        && labels.isLikePart(row)
        && context.choices().get(ChoiceKey.HEADER_ROW) == null) {
      throw context.question(
          ChoiceKey.HEADER_ROW,
          "lotfile.askHeaderRow",
          places.row(row.number()),
          header.rowNumber());
    }
    visitor.other(row, title);
  }

  private void visit(GridRow row, Visitor visitor) {
    boolean afterGap = row.number() > lastSeen + 1;
    lastSeen = row.number();
    String written = grid.serialOf(row);
    int labelColumn = labels.columnOf(row, written);
    String label = labelColumn == serialColumn ? written : row.text(labelColumn);
    if (row.number() == rowUnderLabel && labels.hasReadings(row)) {
      visitor.other(row, new DescribedRow(row.number(), Role.SUMMARY, label, null));
      return;
    }
    if (labels.needsLook(label, labelColumn, afterGap || lastSummary > lastPart)
        && !wordsOfParts.contains(label)) {
      DescribedRow other = describeOther(row, label, labelColumn, afterGap);
      if (other != null) {
        visitor.other(row, other);
        FileLimits.check(++otherRows, MOST_OTHER_ROWS, "lotfile.tooComplex");
        return;
      }
      if (wordsOfParts.size() < FileLimits.PARTS && labels.hasReadings(row)) {
        wordsOfParts.add(label);
      }
    }
    String serial = DescribedGrid.orBlank(written);
    // A form's spare row, such as 3,, under No,serial,bore.
    if (serialColumn != ColumnRoles.NONE
        && serial.isEmpty()
        && labels.allAre(row, CellKind.EMPTY)) {
      visitor.other(row, new DescribedRow(row.number(), Role.NOTE, label, null));
      return;
    }
    refuseWhatOnlyFootersMayHave();
    if (visitor.part(row, serial)) {
      sawPart(row, serial);
    }
  }

  /** Another unit, another header or a row MAX is harmless until a part follows it. */
  private void refuseWhatOnlyFootersMayHave() {
    if (otherUnit != null) {
      throw new Refusal(Refusal.Kind.BAD_INPUT, List.of(otherUnit));
    }
    if (otherHeader != null) {
      throw Refusal.badInput("lotfile.secondHeader", otherHeader, header.rowNumber());
    }
    if (doubtfulSummary != null) {
      throw context.question(ChoiceKey.SUMMARY_ROWS, "lotfile.askSummaryRows", doubtfulSummary);
    }
  }

  private void sawPart(GridRow row, String serial) {
    if (lastPart == 0 || row.number() > lastPart + 1) {
      secondLots.resume(row, serial, lastSerial);
    }
    lines.sawPart(row);
    lastSerial = serial;
    lastPart = row.number();
    partRows++;
  }

  /** Describes a row whose label needs a look, or gives null if it is a part after all. */
  private @Nullable DescribedRow describeOther(
      GridRow row, String label, int labelColumn, boolean afterGap) {
    Role heading = roleAsHeading(row, label, labelColumn);
    if (heading != null) {
      return new DescribedRow(row.number(), heading, label, null);
    }
    Meaning meaning =
        lines.namesCharacteristic(label, labelColumn) ? Meaning.UNKNOWN : Meaning.ofLabel(label);
    boolean likeSerial = labels.isLikeSerial(label, labelColumn);
    // Unit,mm,mm, or only ,mm,mm.
    if (meaning == Meaning.UNIT || (!likeSerial && labels.hasUnits(row))) {
      return new DescribedRow(row.number(), Role.STATEMENT, label, StatementKind.UNIT);
    }
    // Before the first part: ,79.5±0.02,120±0.1.
    if (lastPart == 0
        && serialColumn != labelColumn
        && labels.allValues(row, cell -> cell.contains("±"))) {
      return new DescribedRow(row.number(), Role.STATEMENT, label, StatementKind.TOLERANCE);
    }
    if ((meaning == Meaning.SUMMARY || meaning.isLimit()) && takesAsSummary(row, label, meaning)) {
      return new DescribedRow(
          row.number(), Role.SUMMARY, label, meaning.isLimit() ? meaning.statement() : null);
    }
    if (labels.isNote(row, label, labelColumn, meaning, afterGap)) {
      secondLots.note(row);
      return new DescribedRow(row.number(), Role.NOTE, label, null);
    }
    // Rework,79.505 after A1 and A2 stays a part, but is pointed out.
    if (labelColumn == serialColumn
        ? (!likeSerial || (lastPart > 0 && !labels.hasUsualShape(label))) && !isSkippedMaster(label)
        : labels.isWordOutOfPlace(row, labelColumn)) {
      odd.add(() -> places.brief(row.number(), label));
    }
    return null;
  }

  /** The role of a row that heads what follows it, as where a second report was appended. */
  private @Nullable Role roleAsHeading(GridRow row, String label, int labelColumn) {
    if (changesUnit(row)) {
      return Role.NOTE;
    }
    if (header.isRepeatedBy(row)) {
      secondLots.headerAgain(row);
      otherHeader = null;
      doubtfulSummary = null;
      return Role.HEADER;
    }
    Role line = lines.roleAmongReadings(row);
    if (line != null) {
      doubtfulSummary = null;
      return line;
    }
    if (labels.isOtherHeader(row, label, labelColumn)) {
      otherHeader = places.row(row.number());
      return Role.HEADER;
    }
    return null;
  }

  /** An appended report may have Unit: inch in its title, where the first had Unit: mm. */
  private boolean changesUnit(GridRow row) {
    String unit = titleUnit == null || lastPart == 0 ? null : SampledHeader.unitIn(row);
    if (titleUnit == null || unit == null) {
      return false;
    }
    otherUnit =
        unit.equals(titleUnit)
            ? null
            : Message.of("lotfile.unitChanges", places.row(row.number()), titleUnit, unit);
    return otherUnit != null && !labels.hasReadings(row);
  }

  /** Whether a row such as {@code Mean,79.505} or {@code USL,79.52} is left out of the parts. */
  private boolean takesAsSummary(GridRow row, String label, Meaning meaning) {
    boolean mayBeSerial = label.length() <= CODE_LENGTH && label.charAt(0) < 0x80;
    boolean amongSummaries = lastSummary > lastPart;
    // Where parts are lettered, N, R and S are parts.
    if (mayBeSerial
        && label.length() == 1
        && !amongSummaries
        && serialColumn != ColumnRoles.NONE
        && !labels.serialsHaveDigits()) {
      return false;
    }
    String chosen = context.choices().get(ChoiceKey.SUMMARY_ROWS);
    context.settings().understood(ChoiceKey.SUMMARY_ROWS, Objects.requireNonNullElse(chosen, ""));
    if ("parts".equals(chosen)) {
      return false;
    }
    if (chosen == null
        && mayBeSerial
        && (lastPart > 0 || labels.serialsAreLetters())
        && !amongSummaries) {
      doubtfulSummary = Message.of("lotfile.cellWithText", places.row(row.number()), label);
    }
    lastSummary = row.number();
    // In a single column, Mean stands in one row and 79.505 in the next.
    if (meaning == Meaning.SUMMARY
        && serialColumn == ColumnRoles.NONE
        && row.filled().size() == 1
        && lastPart > 0) {
      rowUnderLabel = row.number() + 1;
    }
    return true;
  }

  private boolean isSkippedMaster(String serial) {
    return context.choices().is(ChoiceKey.MASTERS, "skip") && !masterWords.wordIn(serial).isEmpty();
  }
}

package org.matchfit.lotfile.internal.recognition;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.matchfit.lotfile.internal.description.ColumnRoles;
import org.matchfit.lotfile.internal.grid.CellKind;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.lotfile.internal.notation.Heading;
import org.matchfit.lotfile.internal.notation.Meaning;

/**
 * Judges rows by their label, beside a usual part's. A row's label is its serial or, without one,
 * its first cell.
 */
final class RowLabels {

  private final SampledHeader header;
  private final int firstColumn;
  private final int serialColumn;
  private final int[] valueColumns;
  private final GridRow usual;
  private final String usualSerial;
  private final String serialHeading;
  private final boolean ledByIndex;
  private final Set<String> titles = new HashSet<>();
  private final Set<String> headings = new HashSet<>();

  RowLabels(TableColumns columns, int serialColumn, List<Integer> valueColumns) {
    this.header = columns.header();
    this.firstColumn = columns.from();
    this.serialColumn = serialColumn;
    this.valueColumns = valueColumns.stream().mapToInt(Integer::intValue).toArray();
    List<GridRow> likeParts = columns.contents().rows();
    usual = likeParts.isEmpty() ? new GridRow() : usualOf(likeParts);
    usualSerial = serialOf(usual);
    serialHeading = serialColumn == ColumnRoles.NONE ? "" : header.at(serialColumn).text();
    ledByIndex = serialColumn > firstColumn && usual.isWhole(firstColumn);
    columns
        .where(column -> !header.at(column).isBlank())
        .forEach(column -> headings.add(header.at(column).text()));
    header.above().stream()
        .filter(row -> !isLikePart(row))
        .forEach(row -> titles.add(row.filled().get(0)));
  }

  /** The middle row, unless a few parts stand over more summaries than that. */
  private GridRow usualOf(List<GridRow> rows) {
    GridRow middle = rows.get((rows.size() - 1) / 2);
    return CellTexts.hasDigit(serialOf(middle)) || !CellTexts.hasDigit(serialOf(rows.get(0)))
        ? middle
        : rows.get(0);
  }

  private String serialOf(GridRow row) {
    return serialColumn == ColumnRoles.NONE ? "" : row.shown(serialColumn);
  }

  /** The serials' column; but the first for {@code Mean,,79.505} under {@code No,serial,bore}. */
  int columnOf(GridRow row, String serial) {
    if (serialColumn == ColumnRoles.NONE
        && row.width() > usual.width()
        && CellKind.of(row, row.firstFilled(firstColumn)) == CellKind.NUMBER) {
      return row.width() - 1; // A summary may have its label on the right.
    }
    boolean inPlaceOfIndex = ledByIndex && !row.isBlank(firstColumn) && !row.isWhole(firstColumn);
    return serial.isEmpty() || inPlaceOfIndex ? row.firstFilled(firstColumn) : serialColumn;
  }

  /**
   * Whether the row may be no part. Few are, and only their labels are looked up.
   *
   * @param setOff whether a blank or summary row comes before it
   */
  boolean needsLook(String label, int column, boolean setOff) {
    if (column == serialColumn
        ? label.equals(serialHeading)
        : header.at(column).text().equals(label)) {
      return true;
    }
    if (column != serialColumn) {
      return isWordy(label) && !label.equals(usual.text(column));
    }
    return (setOff || isWordy(label)) && !beginsAsUsual(label);
  }

  /**
   * Whether a row above the header looks like a part, as {@code A0,79.505} does beside A1 and A2.
   */
  boolean isLikePart(GridRow row) {
    return serialColumn == ColumnRoles.NONE
        ? row.width() == usual.width() && CellKind.of(row, row.firstFilled(0)) == CellKind.NUMBER
        : serialsHaveDigits() && hasUsualShape(serialOf(row));
  }

  boolean serialsHaveDigits() {
    return CellTexts.hasDigit(usualSerial);
  }

  /** Whether the parts have short codes such as ABC, as the summaries MIN and MAX do. */
  boolean serialsAreLetters() {
    return usualSerial.matches("\\p{L}{2,3}");
  }

  boolean hasUsualShape(String label) {
    return CellTexts.shape(label).equals(CellTexts.shape(usualSerial));
  }

  /** Beside the serial A1, B7 is like one; Rework and Lot 7 are not. */
  boolean isLikeSerial(String label, int column) {
    return column == serialColumn
        && !CellTexts.meansNotMeasured(label)
        && (CellTexts.hasDigit(label) || !serialsHaveDigits())
        && (!isPhrase(label) || isPhrase(usualSerial));
  }

  private static boolean isPhrase(String label) {
    return label.contains(" ") || label.contains("=");
  }

  /** Whether the row has headings where parts have readings: {@code serial,height} amid bores. */
  boolean isOtherHeader(GridRow row, String label, int column) {
    if (hasReadings(row) || row.filled().size() < 2 || titles.contains(label)) {
      return false;
    }
    return headings.contains(CellTexts.name(label))
        || (!isLikeSerial(label, column)
            && !label.matches(".*[:：]")
            && !(row.filled().size() == 2
                && EnumSet.of(Meaning.CONTEXT, Meaning.REMARK).contains(Meaning.of(label)))
            && kindsOfValues(row).anyMatch(kind -> kind == CellKind.TEXT)
            && (Meaning.of(label) == Meaning.SERIAL || hasHeadingOfValues(row)));
  }

  private boolean hasHeadingOfValues(GridRow row) {
    return Arrays.stream(valueColumns)
        .mapToObj(column -> Heading.of(row.text(column)))
        .anyMatch(
            heading ->
                headings.contains(heading.text())
                    || (heading.isMeasure() && !CellTexts.hasDigit(heading.text())));
  }

  /**
   * Whether {@code Rework,79.505} stands among rows without serials such as {@code
   * 04.03.2026,79.512}.
   */
  boolean isWordOutOfPlace(GridRow row, int column) {
    CellKind expected = CellKind.of(usual, column);
    return serialColumn == ColumnRoles.NONE
        && CellKind.of(row, column) == CellKind.TEXT
        && (expected == CellKind.DATE || expected == CellKind.NUMBER);
  }

  /**
   * Whether the row is like {@code # paused}, {@code Inspector:,Li} or {@code End of report}, or a
   * title again.
   */
  boolean isNote(GridRow row, String label, int column, Meaning meaning, boolean afterGap) {
    boolean endsInColon = label.endsWith(":") || label.endsWith("：");
    if (label.startsWith("# ") || (endsInColon && !CellTexts.hasDigit(label))) {
      return true;
    }
    boolean titleAgain = titles.contains(label) && !isLikeSerial(label, column);
    if (hasReadings(row)) {
      return titleAgain && serialColumn != ColumnRoles.NONE;
    }
    if (titleAgain
        || (label.startsWith("#")
            && !hasUsualShape(label)
            && CellKind.of(row, column) == CellKind.TEXT)) {
      return true;
    }
    boolean alone = row.filled().size() == 1;
    if (serialColumn == ColumnRoles.NONE) {
      return alone
          && (label.contains(":") || Arrays.stream(valueColumns).noneMatch(each -> each == column));
    }
    return meaning == Meaning.CONTEXT
        || meaning == Meaning.REMARK
        || meaning == Meaning.RESULT
        || (!isLikeSerial(label, column) && (isPhrase(label) || alone || afterGap));
  }

  boolean hasReadings(GridRow row) {
    return kindsOfValues(row).anyMatch(kind -> kind == CellKind.NUMBER || kind == CellKind.BROKEN);
  }

  boolean hasUnits(GridRow row) {
    return header.hasUnitsIn(row, Arrays.stream(valueColumns));
  }

  boolean allAre(GridRow row, CellKind kind) {
    return kindsOfValues(row).allMatch(kind::equals);
  }

  private Stream<CellKind> kindsOfValues(GridRow row) {
    return Arrays.stream(valueColumns).mapToObj(column -> CellKind.of(row, column));
  }

  /** Whether the row has something in the columns of values, and all of it passes the test. */
  boolean allValues(GridRow row, Predicate<String> test) {
    List<String> cells =
        Arrays.stream(valueColumns)
            .mapToObj(row::text)
            .filter(cell -> !CellTexts.meansNotMeasured(cell))
            .toList();
    return !cells.isEmpty() && cells.stream().allMatch(test);
  }

  /** Whether the label has the usual serial's letters and then a digit: CYL 12 beside CYL 7. */
  private boolean beginsAsUsual(String label) {
    for (int i = 0; i < Math.min(label.length(), usualSerial.length()); i++) {
      if (Character.isDigit(label.charAt(i)) && Character.isDigit(usualSerial.charAt(i))) {
        return i > 0 || hasUsualShape(label);
      }
      if (label.charAt(i) != usualSerial.charAt(i)) {
        return false;
      }
    }
    return false;
  }

  /** Whether the label has no digit, or is spaced as words are: Mean, 3 sigma, Cpk=1.3. */
  private static boolean isWordy(String label) {
    boolean digit = false;
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (c >= '0' && c <= '9') {
        digit = true;
      } else if (c == ' '
          || c == ':'
          || c == '('
          || c == '='
          || (c > 0x80 && "±σ：（".indexOf(c) >= 0)) {
        // The T within a timestamp is no word.
        return !digit
            || label
                .chars()
                .anyMatch(
                    each ->
                        each == '±' || (Character.isLetter(each) && each != 'T' && each != 'Z'));
      }
    }
    return !digit;
  }
}

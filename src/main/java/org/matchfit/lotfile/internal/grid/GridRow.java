package org.matchfit.lotfile.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.lotfile.internal.notation.Numbers;
import org.matchfit.lotfile.internal.notation.PackedDecimal;

/** A row of trimmed cells. A table fills the same row again and again: {@link #copy} to keep it. */
public final class GridRow {

  private char[] chars = new char[64];
  private int[] ends = new int[8];
  private @Nullable CellFormat[] formats = new CellFormat[8];
  private int size;
  private int number;
  private boolean hidden;
  private boolean ragged;

  public static GridRow of(int number, List<String> cells) {
    GridRow row = new GridRow();
    row.begin(number);
    cells.forEach(row::add);
    return row;
  }

  /** A column as spreadsheets name it: A, B, … AA. */
  public static String letter(int column) {
    return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  public void begin(int rowNumber) {
    number = rowNumber;
    size = 0;
    hidden = false;
    ragged = false;
  }

  void add(String text) {
    add(text.toCharArray(), 0, text.length());
  }

  void add(char[] source, int offset, int length) {
    int from = offset;
    int to = offset + length;
    while (from < to && CellTexts.isPadding(source[from])) {
      from++;
    }
    while (from < to && CellTexts.isPadding(source[to - 1])) {
      to--;
    }
    // Exports write ="00123" to keep a spreadsheet from dropping the zeros.
    if (to - from > 2 && source[from] == '=' && source[from + 1] == '"' && source[to - 1] == '"') {
      from += 2;
      to--;
    }
    int kept = Math.min(to - from, FileLimits.CELL_LENGTH);
    int start = start(size);
    if (size == ends.length) {
      FileLimits.check(size + 1L, FileLimits.COLUMNS, "lotfile.tooManyColumns");
      ends = Arrays.copyOf(ends, Math.min(FileLimits.COLUMNS, 2 * size + 1));
      formats = Arrays.copyOf(formats, ends.length);
    }
    if (start + kept > chars.length) {
      chars = Arrays.copyOf(chars, 2 * (start + kept));
    }
    System.arraycopy(source, from, chars, start, kept);
    if (formats[size] != null) {
      formats[size] = null;
    }
    ends[size++] = start + kept;
  }

  /** Adds a cell at or past the row's end. A workbook's number comes with its format. */
  public void put(int column, String text, @Nullable CellFormat format) {
    while (size < column) {
      add(chars, 0, 0);
    }
    add(text);
    formats[size - 1] = format;
  }

  public GridRow copy() {
    GridRow copy = new GridRow();
    copy.chars = Arrays.copyOf(chars, start(size));
    copy.ends = Arrays.copyOf(ends, size);
    copy.formats = Arrays.copyOf(formats, size);
    copy.size = size;
    copy.number = number;
    copy.hidden = hidden;
    copy.ragged = ragged;
    return copy;
  }

  /** A copy with another text in one cell. */
  public GridRow with(int column, String text) {
    GridRow changed = new GridRow();
    changed.begin(number);
    for (int i = 0; i < size; i++) {
      changed.put(i, i == column ? text : text(i), formats[i]);
    }
    changed.hidden = hidden;
    changed.ragged = ragged;
    return changed;
  }

  void hide() {
    hidden = true;
  }

  public boolean isHidden() {
    return hidden;
  }

  /** Marks a line of aligned text whose cells cannot be told to their columns. */
  void markRagged() {
    ragged = true;
  }

  public boolean isRagged() {
    return ragged;
  }

  /** The row's number in its file, from 1. */
  public int number() {
    return number;
  }

  public int size() {
    return size;
  }

  /** The characters in all its cells. */
  public int length() {
    return start(size);
  }

  /** The number of cells up to the last that is not blank. */
  public int width() {
    int width = size;
    while (width > 0 && isBlank(width - 1)) {
      width--;
    }
    return width;
  }

  /** The first column from this one on that is not blank, or the row's size. */
  public int firstFilled(int from) {
    int column = from;
    while (column < size && isBlank(column)) {
      column++;
    }
    return Math.min(column, size);
  }

  /** The cells that are not blank. */
  public List<String> filled() {
    return IntStream.range(0, size)
        .filter(column -> !isBlank(column))
        .mapToObj(this::text)
        .toList();
  }

  public boolean isBlank(int column) {
    return column >= size || ends[column] == start(column);
  }

  /** The cell's content; a workbook's number has a decimal point and all its digits. */
  public String text(int column) {
    return column >= size ? "" : new String(chars, start(column), ends[column] - start(column));
  }

  /** Whether {@link #text} is this, without making a string of it. */
  public boolean holds(int column, String text) {
    if (column >= size || ends[column] - start(column) != text.length()) {
      return column >= size && text.isEmpty();
    }
    int end = ends[column];
    for (int back = 1; back <= text.length(); back++) {
      if (chars[end - back] != text.charAt(text.length() - back)) {
        return false;
      }
    }
    return true;
  }

  /** The cell as its user sees it. */
  public String shown(int column) {
    CellFormat format = format(column);
    return format == null ? text(column) : format.show(text(column));
  }

  public @Nullable CellFormat format(int column) {
    return column < size ? formats[column] : null;
  }

  public boolean startsWithOneOf(int column, String characters) {
    return !isBlank(column) && characters.indexOf(chars[start(column)]) >= 0;
  }

  public boolean isOneOf(int column, String characters) {
    return startsWithOneOf(column, characters) && ends[column] - start(column) == 1;
  }

  /** See {@link Numbers#simple}. */
  public long simpleNumber(int column, char mark) {
    return column >= size
        ? PackedDecimal.NONE
        : Numbers.simple(chars, start(column), ends[column], mark);
  }

  /** Whether the cell is a number with neither mark nor unit. */
  public boolean isWhole(int column) {
    return simpleNumber(column, Numbers.NO_MARK) != PackedDecimal.NONE;
  }

  /** Whether a whole number stands here, and bare digits in the next cell. */
  public boolean isSplit(int column) {
    return isWhole(column) && isWhole(column + 1) && Character.isDigit(text(column + 1).charAt(0));
  }

  private int start(int column) {
    return column == 0 ? 0 : ends[column - 1];
  }
}

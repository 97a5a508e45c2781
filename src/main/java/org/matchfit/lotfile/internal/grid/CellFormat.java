package org.matchfit.lotfile.internal.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.lotfile.internal.notation.Units;

/** How a workbook shows a number. */
public final class CellFormat {

  /** A spreadsheet keeps 15 digits; what follows is binary noise. */
  private static final MathContext KEPT_DIGITS = new MathContext(15, RoundingMode.HALF_UP);

  private static final int MOST_PATTERN_LENGTH = 255;
  private static final Pattern PLACES = Pattern.compile("[^\".%Ee]*\\.(0+)[^%Ee]*");

  /** Colours, locales, padding, and the sections for negative numbers and zero. */
  private static final Pattern LOOKS = Pattern.compile("\\[[^\\]]*\\]|[_*].|;.*");

  /** The text before the digits, the digits, and the text after them. */
  private static final Pattern AROUND_DIGITS =
      Pattern.compile("((?:\"[^\"]*\"|\\\\.|[^\"\\\\])*?)(General|[0#?.][0#?.,]*)(.*)");

  static final CellFormat GENERAL = new CellFormat(0, "General");

  private final int id;
  private final String pattern;
  private final boolean date;
  private final int places;
  private final @Nullable String unit;
  private final boolean disguises;
  private @Nullable DataFormatter formatter;

  private CellFormat(int id, String pattern) {
    this.id = id;
    this.pattern = pattern;
    // Ids 27 to 36 and 50 to 58 are the dates of East Asian versions, which POI does not list.
    date = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || DateUtil.isADateFormat(id, pattern);
    Matcher zeros = PLACES.matcher(pattern);
    places = zeros.matches() ? Math.min(FileLimits.PLACES, zeros.group(1).length()) : 0;
    Matcher parts = AROUND_DIGITS.matcher(LOOKS.matcher(pattern).replaceAll(""));
    boolean numeric = !date && parts.matches();
    String after = numeric ? literal(parts.group(3)) : "";
    // After a whole number, a letter such as A is more likely part of a code.
    unit = after.equals("%") ? null : places > 0 ? Units.inUnitCell(after) : Units.inCell(after);
    disguises =
        numeric
            && (literal(parts.group(1)).matches(".*(-|\\d[.,]?)")
                || parts.group(2).endsWith(",")
                || after.matches("[.,][0#].*"));
  }

  private static String literal(String text) {
    return text.replaceAll("\\\\(.)|\"", "$1").strip();
  }

  /** The format with this id, among the workbook's own patterns or the built-in ones. */
  static CellFormat of(int id, Map<Integer, String> ownPatterns) {
    String pattern = ownPatterns.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id));
    return new CellFormat(
        id, pattern == null || pattern.length() > MOST_PATTERN_LENGTH ? "General" : pattern);
  }

  /** The decimal places it shows. */
  public int places() {
    return places;
  }

  /** The unit it writes after the number. */
  public @Nullable String unit() {
    return unit;
  }

  /** Whether it shows another number than the cell holds, as {@code "79."000} does for 512. */
  public boolean disguises() {
    return disguises;
  }

  public String pattern() {
    return pattern;
  }

  /** Adds a number to a row. A date goes in as text, so that it is never taken for a reading. */
  void put(GridRow row, int column, double value, boolean from1904) {
    if (!Double.isFinite(value)) {
      row.put(column, "#NUM!", null);
    } else if (date) {
      LocalDateTime time =
          value < 0 || value > 3e6 ? null : DateUtil.getLocalDateTime(value, from1904, true);
      row.put(
          column,
          time == null ? "#####" : time.toString().replaceFirst("T00:00$", "").replace('T', ' '),
          null);
    } else {
      BigDecimal number = new BigDecimal(Double.toString(value), KEPT_DIGITS).stripTrailingZeros();
      // From 10^15 on, digits were lost: the exponent shows that.
      boolean plain = Math.abs(value) < 1e15 && number.scale() < 30;
      row.put(column, plain ? number.toPlainString() : number.toString(), this);
    }
  }

  /** A number as the sheet shows it, but never with digits hidden in an exponent. */
  String show(String number) {
    if (pattern.equalsIgnoreCase("General")
        || pattern.equals("@")
        || pattern.contains("E+")
        || number.contains("E")) {
      return number;
    }
    if (formatter == null) {
      formatter = new DataFormatter(Locale.ROOT);
    }
    return CellTexts.trimmed(
        formatter.formatRawCellContents(Double.parseDouble(number), id, pattern));
  }
}

package org.matchfit.lotfile.internal.notation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;

/** Reads one number exactly, rounded to nine places. */
public final class Numbers {

  /** In place of a decimal mark: none is written, or none was chosen. */
  public static final char NO_MARK = 0;

  /** The signs that may stand in a cell of their own. */
  public static final String PLUS = "+＋±";

  public static final String MINUS = "-−–－";

  private static final int MOST_LENGTH = 80;
  private static final int MOST_EXPONENT = 200;

  private static final BigDecimal TOO_LARGE = BigDecimal.TEN.pow(FileLimits.WHOLE_DIGITS);
  private static final Pattern SPELLING =
      Pattern.compile("([-+]?) ?([0-9.,](?:[0-9.,' ]*[0-9.,])?)(?:[eE]([-+]?[0-9]+))?(-?) ?(.*)");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\\1[0-9]{3})*");

  /**
   * A number and how it was written.
   *
   * @param mark its decimal mark
   * @param grouping what stood between its thousands
   * @param mightBeGrouped whether its only mark could also stand between thousands, as in 1,234
   */
  public record Spelled(
      BigDecimal value, @Nullable String unit, char mark, char grouping, boolean mightBeGrouped) {}

  private Numbers() {}

  /** Whether a value is small enough to be a reading. */
  public static boolean fits(BigDecimal value) {
    return value.abs().compareTo(TOO_LARGE) < 0;
  }

  /** A number without a unit that {@link #fits}, or null. */
  public static @Nullable BigDecimal plain(String text) {
    Spelled number = parse(text, NO_MARK);
    return number != null && number.unit() == null && fits(number.value()) ? number.value() : null;
  }

  /** The {@link #plain} numbers among these texts, roughly. */
  public static DoubleStream among(Stream<String> texts) {
    return texts.map(Numbers::plain).filter(Objects::nonNull).mapToDouble(BigDecimal::doubleValue);
  }

  /**
   * The common case, read fast: a sign, digits and at most this mark. Gives it {@link
   * PackedDecimal}.
   */
  public static long simple(char[] chars, int from, int to, char mark) {
    if (from == to || to - from > PackedDecimal.MOST_DIGITS) {
      return PackedDecimal.NONE;
    }
    boolean negative = chars[from] == '-';
    int first = negative || chars[from] == '+' ? from + 1 : from;
    int markAt = to;
    long digits = 0;
    for (int i = first; i < to; i++) {
      char c = chars[i];
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else if (c == mark && markAt == to && mark != NO_MARK) {
        markAt = i;
      } else {
        return PackedDecimal.NONE;
      }
    }
    int places = Math.max(0, to - markAt - 1);
    return markAt == first || markAt - first > FileLimits.WHOLE_DIGITS || places > FileLimits.PLACES
        ? PackedDecimal.NONE
        : PackedDecimal.of(negative ? -digits : digits, places);
  }

  /**
   * Any spelling of a number, or null. Its value may be too large to be a reading.
   *
   * @param chosenMark the decimal mark; without one, a lone point or comma is the decimal mark
   */
  public static @Nullable Spelled parse(String text, char chosenMark) {
    return parse(text, chosenMark, false);
  }

  /**
   * As {@link #parse(String, char)}.
   *
   * @param expectsUnit whether 12 A is a current, which elsewhere is more likely a code
   */
  public static @Nullable Spelled parse(String text, char chosenMark, boolean expectsUnit) {
    if (text.length() > MOST_LENGTH || !CellTexts.hasDigit(text)) {
      return null;
    }
    Matcher parts = SPELLING.matcher(inAscii(text));
    if (!parts.matches()) {
      return null;
    }
    String digits = parts.group(2);
    String unit = unitIn(parts.group(5), expectsUnit || decimalMarkIn(digits) >= 0);
    boolean minusAfter = !parts.group(4).isEmpty();
    if ((unit == null && !parts.group(5).isEmpty()) || (minusAfter && !parts.group(1).isEmpty())) {
      return null;
    }
    int markAt = chosenMark == NO_MARK ? decimalMarkIn(digits) : digits.indexOf(chosenMark);
    String whole = markAt < 0 ? digits : digits.substring(0, markAt);
    String fraction = markAt < 0 ? "" : digits.substring(markAt + 1);
    char grouping = NO_MARK;
    if (!isDigits(whole)) {
      Matcher groups = GROUPED.matcher(whole);
      // In 79.512, the comma ends the cell and does not make thousands of the point.
      if (!groups.matches() || (markAt >= 0 && fraction.isEmpty())) {
        return null;
      }
      grouping = groups.group(1).charAt(0);
      whole = whole.replace(groups.group(1), "");
    }
    if (!isDigits(fraction) || (whole.isEmpty() && fraction.isEmpty())) {
      return null;
    }
    BigDecimal value = rounded(new BigDecimal("0" + whole + "." + fraction), parts.group(3));
    return new Spelled(
        minusAfter || parts.group(1).equals("-") ? value.negate() : value,
        unit,
        markAt < 0 ? NO_MARK : digits.charAt(markAt),
        grouping,
        markAt >= 0
            && grouping == NO_MARK
            && parts.group(3) == null
            && GROUPED.matcher(digits).matches());
  }

  private static @Nullable String unitIn(String text, boolean evenDoubtful) {
    if (text.isEmpty()) {
      return null;
    }
    String sure = Units.known(text);
    return sure == null && evenDoubtful && Units.isUnit(text) ? text : sure;
  }

  /** At most nine places, without the zeros that rounding leaves. */
  public static BigDecimal withinPlaces(BigDecimal value) {
    BigDecimal bare = value.setScale(FileLimits.PLACES, RoundingMode.HALF_UP).stripTrailingZeros();
    return bare.scale() < 0 ? bare.setScale(0) : bare;
  }

  private static BigDecimal rounded(BigDecimal mantissa, @Nullable String exponent) {
    if (exponent == null) {
      return mantissa.scale() <= FileLimits.PLACES ? mantissa : withinPlaces(mantissa);
    }
    // Past this bound the result is zero or too large anyway, and would take long to work out.
    double power = Math.max(-MOST_EXPONENT, Math.min(MOST_EXPONENT, Double.parseDouble(exponent)));
    return withinPlaces(mantissa.scaleByPowerOfTen((int) power));
  }

  /** The last point or comma, unless it is one of several between thousands. */
  private static int decimalMarkIn(String digits) {
    int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    return last >= 0 && digits.indexOf(digits.charAt(last)) == last ? last : -1;
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  /** Not Unicode's compatibility form, which would turn 79.5² into 79.52. */
  private static String inAscii(String text) {
    char[] chars = (text.startsWith("'") ? text.substring(1) : text).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c < 0x80) {
        continue;
      }
      if (Character.isDigit(c)) {
        chars[i] = Character.forDigit(Character.digit(c, 10), 10);
      } else if (c >= '！' && c <= '～') {
        chars[i] = (char) (c - '！' + '!');
      } else if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
        chars[i] = '-';
      } else if (Character.isSpaceChar(c)) {
        chars[i] = ' ';
      } else if (c == '。') {
        chars[i] = '.';
      } else if (c == '’') {
        chars[i] = '\'';
      }
    }
    return new String(chars);
  }
}

package org.matchfit.lotfile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Warns where a table seems to go on with another lot, below its parts or beside them. */
final class OtherLots {

  private static final Pattern PAGE = Pattern.compile("(?i)\\b(page|seite|blatt|sheet)\\b|页|頁");

  private final Places places;
  private final Header header;
  private final Examples starts = new Examples();
  private final Map<Integer, Row> notes = new HashMap<>();
  private String firstSerial = "";
  private boolean retitled;

  OtherLots(Places places, Header header) {
    this.places = places;
    this.header = header;
  }

  /** Warns of a second column of serials that has readings of its own after it. */
  static void checkBeside(Findings findings, Columns columns, int serials, List<Integer> values) {
    Survey survey = columns.survey();
    for (int column : columns.where(each -> each != serials && serials != Columns.NONE)) {
      Term term = columns.header().at(column).term();
      boolean setOff = column > 0 && survey.isEmpty(column - 1);
      boolean identifies =
          term == Term.SERIAL
              || term == Term.PART
              || (setOff && term == Term.INDEX)
              || (term == Term.UNKNOWN
                  && survey.isText(column)
                  && survey.rows().stream()
                      .allMatch(row -> row.isBlank(column) || Texts.hasDigit(row.text(column))));
      int left = Math.min(column, serials);
      int right = Math.max(column, serials);
      if (identifies
          && !values.contains(column)
          && values.stream().anyMatch(value -> value > left && value < right)
          && values.stream().anyMatch(value -> value > right)
          && survey.distinct(column) > 1
          && survey.distinct(column)
              == survey.rows().stream().filter(row -> !row.isBlank(column)).count()) {
        findings.warn("lotfile.lotBeside", columns.describe(column), columns.describe(serials));
      }
    }
  }

  /** Takes a row of words, which may be the title of what follows. */
  void note(Row row) {
    if (notes.size() < Table.SAMPLE_ROWS) {
      notes.put(row.number(), row.copy());
    }
  }

  /** Compares the lines over a repeated header with those over the first. */
  void headerAgain(Row row) {
    for (Row title : header.above()) {
      Row again = notes.get(title.number() + row.number() - header.rowNumber());
      retitled |= again != null && namesOtherThing(title, again);
    }
  }

  /** Takes the first part, or the first after rows that are none, and the serial before it. */
  void resume(Row row, String serial, String before) {
    String prefix = prefixOf(before);
    boolean otherSeries =
        Texts.hasDigit(before)
            && Texts.hasDigit(serial)
            && prefix.equals(prefixOf(firstSerial))
            && !prefix.equals(prefixOf(serial));
    // Among serials of letters alone, a footer's label stands out only by its length.
    boolean wordAfterCodes =
        !before.isEmpty() && !Texts.hasDigit(before) && serial.length() > 3 * before.length();
    if (retitled || otherSeries || wordAfterCodes) {
      starts.add(() -> places.brief(row.number()) + (serial.isEmpty() ? "" : " (" + serial + ")"));
    }
    firstSerial = serial;
    retitled = false;
    notes.clear();
  }

  void warn(Findings findings) {
    findings.warnOf("lotfile.lotBelow", starts);
  }

  /**
   * Dates, operators and page numbers change within one lot; the part's name or number does not.
   */
  private static boolean namesOtherThing(Row title, Row again) {
    String part = Header.labelled(title, Term.PART);
    if (part != null) {
      String other = Header.labelled(again, Term.PART);
      return other != null && !other.equals(part);
    }
    String words = again.filled().get(0);
    Term term = Term.of(words.split("[:：=]", 2)[0]);
    return (term == Term.UNKNOWN || term == Term.MEASURE)
        && !PAGE.matcher(words).find()
        && !lettersOf(words).equalsIgnoreCase(lettersOf(title.filled().get(0)));
  }

  private static String prefixOf(String serial) {
    return serial.split("\\d", 2)[0];
  }

  private static String lettersOf(String text) {
    return text.replaceAll("\\P{L}", "");
  }
}

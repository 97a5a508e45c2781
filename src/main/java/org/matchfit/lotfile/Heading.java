package org.matchfit.lotfile;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column's heading: {@code bore (mm)} is the name bore and the unit mm. */
record Heading(String text, String name, @Nullable String unit, Term term) {

  private static final Pattern BRACKETED =
      Pattern.compile("(.+?) ?[(\\[（【](?:in |单位[:：])? ?([^(\\[（【]+?) ?[)\\]）】]([^(\\[（【]*)");
  private static final Pattern APPENDED =
      Pattern.compile("(?i)(.+?)( ?/ ?| in |, ?| |_|(?<=\\p{IsHan}))(mm|[µμu]m|cm|inch)");

  static Heading of(String cell) {
    String text = Texts.name(cell);
    if (text.length() > Limits.NAME_LENGTH + Limits.UNIT_LENGTH) {
      return new Heading(text, text, null, Term.UNKNOWN);
    }
    Matcher bracketed = BRACKETED.matcher(text);
    if (bracketed.matches()) {
      String unit = Units.known(bracketed.group(2));
      if (unit == null
          && bracketed.group(3).isEmpty()
          && text.endsWith("]")
          && !Texts.hasDigit(bracketed.group(2))) {
        unit = bracketed.group(2);
      }
      // Amid a heading, (N) and (m) more often mark a place.
      if (unit != null && (bracketed.group(3).isEmpty() || unit.length() > 1)) {
        String name = bracketed.group(1) + bracketed.group(3);
        return new Heading(text, name, unit, Term.of(name));
      }
    }
    Matcher appended = APPENDED.matcher(text);
    if (appended.matches()) {
      // bore_mm is one identifier, which a specification will name as it stands.
      String name = appended.group(2).equals("_") ? text : appended.group(1);
      return new Heading(text, name, Units.known(appended.group(3)), Term.of(appended.group(1)));
    }
    return new Heading(text, text, null, Term.of(text));
  }

  boolean isBlank() {
    return text.isEmpty();
  }

  /** Whether the heading alone shows that the column holds readings. */
  boolean isMeasure() {
    return term == Term.MEASURE || term == Term.VALUE || (unit != null && !term.describes());
  }
}

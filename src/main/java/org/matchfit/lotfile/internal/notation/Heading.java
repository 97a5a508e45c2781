package org.matchfit.lotfile.internal.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;

/** A column's heading: {@code bore (mm)} is the name bore and the unit mm. */
public record Heading(String text, String name, @Nullable String unit, Meaning meaning) {

  private static final Pattern BRACKETED =
      Pattern.compile("(.+?) ?[(\\[（【](?:in |单位[:：])? ?([^(\\[（【]+?) ?[)\\]）】]([^(\\[（【]*)");
  private static final Pattern APPENDED =
      Pattern.compile("(?i)(.+?)( ?/ ?| in |, ?| |_|(?<=\\p{IsHan}))(mm|[µμu]m|cm|inch)");

  private static final Pattern FACTOR =
      Pattern.compile("(?i)[ (\\[（]([x×*] ?(?:0?[.,]0*1|10\\^-\\d)|1/100+)[)\\]）]?$");
  private static final Pattern DEVIATION =
      Pattern.compile(
          "(?iu)(?<!\\p{L})(dev|abw|diff|delta|[eé]cart)(?!\\p{L})|deviation|abweichung|偏差|Δ");

  /** A name, and then perhaps steps without brackets. After max or ± they would be a tolerance. */
  private static final Pattern BEFORE_STEPS =
      Pattern.compile(
          "(?i)(?<!max|min|tol|max\\.|min\\.|tol\\.|[-+±≤<=\\d\\s])"
              + "(?: ?单位[:：] ?| in |,? |_| ?/ ?|(?=×)|(?<=\\p{IsHan}))(?=[x×*]? ?[01.]|mm)");

  private static final Pattern GAP =
      Pattern.compile(" ?/ ?| in |, ?| |_|(?<=\\p{IsHan})(?!\\p{IsHan})");

  public static Heading of(String cell) {
    Heading common = withCommonUnit(CellTexts.name(cell));
    return common.unit == null && !isOverlong(common.text) ? common.withAnyUnit() : common;
  }

  /** Whether stored lots and specifications may know the column by its whole text. */
  public boolean unitMayBeName() {
    return unit != null && withCommonUnit(text).unit == null;
  }

  /** The name that those who take the unit for part of it know the column by. */
  public String longName() {
    return unitMayBeName() ? text : name;
  }

  /** Whether its unit is rather a place, as the A of {@code current (A)} beside a (B) is. */
  public boolean marksPlaceBeside(Heading other) {
    return other.unit == null
        && !other.name.equals(name)
        && other.stem().equals(name)
        && unitMayBeName();
  }

  /** The same, with all of its text as the name. */
  public Heading withoutUnit() {
    return new Heading(text, text, null, meaning);
  }

  /** The name without a place in brackets: bore, of {@code bore (A)}. */
  public String stem() {
    Matcher bracketed = BRACKETED.matcher(name);
    return bracketed.matches() ? bracketed.group(1) + bracketed.group(3) : name;
  }

  private static boolean isOverlong(String text) {
    return text.length() > FileLimits.NAME_LENGTH + FileLimits.UNIT_LENGTH;
  }

  private Heading withAnyUnit() {
    Matcher bracketed = BRACKETED.matcher(text);
    if (bracketed.matches()) {
      String stem = stem();
      String found = Units.after(stem, bracketed.group(2));
      return found == null ? this : new Heading(text, stem, found, Meaning.of(stem));
    }
    for (Matcher gap = GAP.matcher(text); gap.find(); ) {
      String stem = text.substring(0, gap.start());
      String found = stem.isEmpty() ? null : Units.appendedTo(stem, text.substring(gap.end()));
      if (found != null) {
        return new Heading(text, gap.group().equals("_") ? text : stem, found, Meaning.of(stem));
      }
    }
    return this;
  }

  private static Heading withCommonUnit(String text) {
    if (isOverlong(text)) {
      return new Heading(text, text, null, Meaning.UNKNOWN);
    }
    Matcher bracketed = BRACKETED.matcher(text);
    if (bracketed.matches()) {
      String steps = ScaledUnit.symbolIn(bracketed.group(2));
      String unit = steps != null ? steps : Units.common(bracketed.group(2));
      if (unit == null
          && bracketed.group(3).isEmpty()
          && text.endsWith("]")
          && !CellTexts.hasDigit(bracketed.group(2))) {
        unit = bracketed.group(2);
      }
      // Amid a heading, (N) and (m) more often mark a place.
      if (unit != null && (bracketed.group(3).isEmpty() || unit.length() > 1)) {
        String name = bracketed.group(1) + bracketed.group(3);
        return new Heading(text, name, unit, Meaning.of(name));
      }
    }
    for (Matcher gap = BEFORE_STEPS.matcher(text); gap.find(); ) {
      String steps = ScaledUnit.symbolIn(text.substring(gap.end()));
      if (steps != null && gap.start() > 0) {
        String name = text.substring(0, gap.start());
        return new Heading(text, name, steps, Meaning.of(name));
      }
    }
    Matcher appended = APPENDED.matcher(text);
    if (appended.matches()) {
      // bore_mm is one identifier, which a specification will name as it stands.
      String name = appended.group(2).equals("_") ? text : appended.group(1);
      return new Heading(
          text, name, Units.common(appended.group(3)), Meaning.of(appended.group(1)));
    }
    return new Heading(text, text, null, Meaning.of(text));
  }

  public boolean isBlank() {
    return text.isEmpty();
  }

  /** The factor that its name ends in without a unit, as in runout (x0.001). */
  public @Nullable String factor() {
    Matcher factor = FACTOR.matcher(name);
    return factor.find() ? factor.group(1) : null;
  }

  /** Whether the readings under it are deviations from a nominal. */
  public boolean isDeviation() {
    return DEVIATION.matcher(name).find();
  }

  /** Whether the heading alone shows that the column holds readings. */
  public boolean isMeasure() {
    return meaning == Meaning.MEASURE
        || meaning == Meaning.VALUE
        || (unit != null && !meaning.describes());
  }
}

package org.matchfit.lotfile.internal.notation;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Unit;
import org.matchfit.matching.model.UnitOfMeasure;

/** Tells units from other words. */
public final class Units {

  private static final Set<String> OTHERS =
      Set.of(
          "g", "kg", "mg", "lb", "oz", "N", "kN", "Nm", "N·m", "N/mm", "°", "deg", "Grad", "rad",
          "°C", "℃", "°F", "%", "bar", "Pa", "kPa", "MPa", "psi", "nm", "mil", "thou", "µin", "HRC",
          "HV", "HB", "克", "千克", "度", "丝");
  private static final int LONGEST = 12;

  /** Unit.named is too slow to ask for each of a million cells. */
  private static final Map<String, String> COMMON =
      Map.of("mm", "mm", "µm", "µm", "um", "µm", "in", "inch");

  /** Spellings of units that more often mark a place, a side or a difference: A, l, L/R, dH. */
  private static final Pattern DOUBTFUL =
      Pattern.compile("(?!cc|[pu]F|u[AVHW])(?:[A-Z/\\d ]+|[a-z](?:\\d|/[a-z])?|[cdhpu][a-zA-Z])");

  /** Working a unit out is too slow to do for each of a million cells. */
  private static final Map<String, Optional<UnitOfMeasure>> WORKED_OUT = new ConcurrentHashMap<>();

  private static final int MOST_WORKED_OUT = 2000;

  private Units() {}

  /** The usual symbol, if the text is surely a unit. */
  static @Nullable String known(String text) {
    if (OTHERS.contains(text) || COMMON.containsKey(text)) {
      return COMMON.getOrDefault(text, text);
    }
    return DOUBTFUL.matcher(text).matches()
        ? common(text)
        : convertible(text).map(UnitOfMeasure::symbol).orElse(null);
  }

  /** The unit in brackets after a name. A doubtful one must suit it: {@code current (A)}. */
  static @Nullable String after(String name, String text) {
    boolean sure = isUnit(text) && (!DOUBTFUL.matcher(text).matches() || suits(name, text));
    return sure && !mayBeMilli(name, text) ? text : null;
  }

  /** In a heading of capitals throughout, MΩ may as well be mΩ. */
  private static boolean mayBeMilli(String name, String unit) {
    return unit.matches("M\\P{Ll}+") && name.matches("\\P{Ll}*\\p{Lu}{4}\\P{Ll}*");
  }

  /** The unit after a name without brackets, where a short word is as likely part of the name. */
  static @Nullable String appendedTo(String name, String text) {
    UnitOfMeasure unit = convertible(text).orElse(null);
    if (unit == null) {
      return null;
    }
    // Unlike mAh and Ω, the words bar, Meter and Gram may end a name.
    boolean isSymbol =
        !unit.isLength()
            && !unit.kind().equals("g")
            && !text.matches("[a-z/]+")
            && !DOUBTFUL.matcher(text).matches();
    return (isSymbol || suits(name, text)) && !mayBeMilli(name, text) ? text : null;
  }

  /** The unit in a cell under a heading, which may settle a doubtful one: V under voltage. */
  public static @Nullable String under(String name, String cell) {
    String sure = inCell(cell);
    return sure != null ? sure : after(name, unbracketed(cell));
  }

  /** The unit in a cell that is said to hold one, so that a doubtful one counts too. */
  public static @Nullable String inUnitCell(String cell) {
    String sure = inCell(cell);
    return sure != null || !isUnit(unbracketed(cell)) ? sure : unbracketed(cell);
  }

  /** Whether the text can be a unit that converts to others, however likely that is. */
  static boolean isUnit(String text) {
    return convertible(text).isPresent();
  }

  /** Whether it is a length or another of the commonest units, which no text is taken for. */
  public static boolean isCommon(String text) {
    return common(text) != null;
  }

  /** Whether numbers in the two mean the same, as in mΩ and mOhm. */
  public static boolean areSame(String one, @Nullable String other) {
    return one.equals(other) || (other != null && measure(one).isSameAs(measure(other)));
  }

  private static UnitOfMeasure measure(String text) {
    return convertible(text).orElseGet(() -> UnitOfMeasure.of(text));
  }

  private static Optional<UnitOfMeasure> convertible(String text) {
    if (text.length() > LONGEST || text.equals("M")) {
      return Optional.empty();
    }
    if (WORKED_OUT.size() > MOST_WORKED_OUT) {
      WORKED_OUT.clear();
    }
    return WORKED_OUT.computeIfAbsent(text, UnitOfMeasure::known);
  }

  private static boolean suits(String name, String unit) {
    String kind = convertible(unit).orElseThrow().kind();
    return Meaning.hasWordOf("quantity." + (kind.contains("/") ? "rate" : kind), name);
  }

  /** The usual symbol of a length or another of the commonest units. */
  static @Nullable String common(String text) {
    if (OTHERS.contains(text)) {
      return text;
    }
    // On a drawing, M is a thread or the maximum material condition.
    if (text.length() > LONGEST || text.equals("M")) {
      return null;
    }
    String common = COMMON.get(text);
    return common != null ? common : Unit.named(text).map(Unit::symbol).orElse(null);
  }

  /** The unit in a cell that holds nothing else, with or without brackets. */
  public static @Nullable String inCell(String text) {
    String bare = unbracketed(text);
    // A bare 0.01 mm is a reading.
    String steps = ScaledUnit.symbolIn(bare);
    return steps != null && Numbers.parse(text, Numbers.NO_MARK) == null ? steps : known(bare);
  }

  /** What a file or user states to be a unit: the usual symbol of a length, or else their text. */
  public static @Nullable String stated(String text) {
    String bare = unbracketed(CellTexts.name(text));
    return CellTexts.meansNotMeasured(bare)
        ? null
        : Unit.named(bare.replaceFirst("\\.$", ""))
            .map(Unit::symbol)
            .orElseGet(() -> Objects.requireNonNullElse(ScaledUnit.symbolIn(bare), bare));
  }

  private static String unbracketed(String text) {
    return text.length() > 2
            && "([（【".indexOf(text.charAt(0)) >= 0
            && ")]）】".indexOf(text.charAt(text.length() - 1)) >= 0
        ? text.substring(1, text.length() - 1).strip()
        : text;
  }
}

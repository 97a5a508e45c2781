package org.matchfit.lotfile.internal.parts;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.notation.Numbers;
import org.matchfit.lotfile.internal.notation.StatementKind;
import org.matchfit.lotfile.internal.notation.Units;

/** Works out a characteristic's limits from the nominal, limits and allowances a file gives. */
public final class StatedLimits {

  /** Limits without trailing zeros, so that equal limits are equal ranges. */
  public record Range(@Nullable BigDecimal lower, @Nullable BigDecimal upper) {
    public static final Range NONE = new Range(null, null);

    public boolean isReversed() {
      return lower != null && upper != null && lower.compareTo(upper) > 0;
    }

    /** The limits as deviations from a nominal. */
    public Range from(BigDecimal nominal) {
      return new Range(
          lower == null ? null : Numbers.withinPlaces(lower.subtract(nominal)),
          upper == null ? null : Numbers.withinPlaces(upper.subtract(nominal)));
    }

    /** The sizes of the limits that it has. */
    public DoubleStream sizes() {
      return Stream.of(lower, upper)
          .filter(Objects::nonNull)
          .mapToDouble(limit -> Math.abs(limit.doubleValue()));
    }
  }

  private static final Pattern SPAN = Pattern.compile("([^~～…]+)(?:~|～|…|\\.\\.\\.)([^~～…]+)");
  private static final Pattern ALLOWANCES =
      Pattern.compile("([^+]*)(\\+[0-9.,]+) ?/ ?([-+]?[0-9.,]+)");

  private final Map<StatementKind, BigDecimal> given = new EnumMap<>(StatementKind.class);
  private final Set<String> units = new HashSet<>();
  private boolean contradicted;

  /** Takes a number, or for a tolerance also 79.5±0.02, 79.5+0.02/-0.01 or 79.48~79.52. */
  public void give(StatementKind role, String text) {
    String bare = text.replace("+/-", "±").replaceFirst("^[ØøΦφ⌀]", "");
    int sign = bare.indexOf('±');
    Matcher span = SPAN.matcher(bare);
    Matcher allowances = ALLOWANCES.matcher(bare);
    if (sign >= 0) {
      giveNumber(StatementKind.NOMINAL, bare.substring(0, sign));
      giveNumber(StatementKind.UPPER_ALLOWANCE, bare.substring(sign + 1));
      giveNumber(StatementKind.MINUS_ALLOWANCE, bare.substring(sign + 1));
    } else if (span.matches()) {
      giveNumber(StatementKind.LOWER, span.group(1));
      giveNumber(StatementKind.UPPER, span.group(2));
    } else if (allowances.matches()) {
      giveNumber(StatementKind.NOMINAL, allowances.group(1));
      giveNumber(StatementKind.UPPER_ALLOWANCE, allowances.group(2));
      giveNumber(StatementKind.LOWER_ALLOWANCE, allowances.group(3));
    } else {
      giveNumber(role, bare);
    }
  }

  /** Notes the unit that a limit's heading gives. */
  public void giveUnit(@Nullable String unit) {
    if (unit != null) {
      units.add(unit);
    }
  }

  /**
   * The limits; reversed ones, which nobody uses, if the file contradicts itself or gives them in
   * another unit than the readings.
   */
  public Range range(@Nullable String unit) {
    String ofReadings = Objects.requireNonNullElse(unit, "mm");
    if (contradicted || !units.stream().allMatch(each -> Units.areSame(each, ofReadings))) {
      return new Range(BigDecimal.ONE, BigDecimal.ZERO);
    }
    BigDecimal above = given.get(StatementKind.UPPER_ALLOWANCE);
    BigDecimal below = given.get(StatementKind.LOWER_ALLOWANCE);
    BigDecimal minus = given.get(StatementKind.MINUS_ALLOWANCE);
    if (minus != null) {
      below = minus.abs().negate();
    } else if (below != null && above != null && below.compareTo(above) == 0) {
      below = below.abs().negate();
    }
    BigDecimal lower = limit(StatementKind.LOWER, below);
    BigDecimal upper = limit(StatementKind.UPPER, above);
    // Gauges fill in zeros for a characteristic that has no tolerance.
    return lower != null && upper != null && lower.compareTo(upper) == 0
        ? Range.NONE
        : new Range(lower, upper);
  }

  /** Files call allowances limits too: ±0.02 beside a nominal and a reading of about 80. */
  public void compareWith(double reading) {
    BigDecimal nominal = given.get(StatementKind.NOMINAL);
    BigDecimal lower = given.get(StatementKind.LOWER);
    BigDecimal upper = given.get(StatementKind.UPPER);
    if (nominal == null || lower == null || upper == null) {
      return;
    }
    double small = Math.abs(nominal.doubleValue()) / 10;
    if (lower.abs().max(upper.abs()).doubleValue() < small && Math.abs(reading) > small) {
      given.keySet().retainAll(Set.of(StatementKind.NOMINAL));
      given.put(StatementKind.LOWER_ALLOWANCE, lower);
      given.put(StatementKind.UPPER_ALLOWANCE, upper);
    }
  }

  /** The nominal, unless it is absent or zero. */
  public @Nullable BigDecimal nominal() {
    BigDecimal nominal = given.get(StatementKind.NOMINAL);
    return nominal == null || nominal.signum() == 0 ? null : nominal;
  }

  private void giveNumber(StatementKind role, String text) {
    Numbers.Spelled number = Numbers.parse(text.strip(), Numbers.NO_MARK);
    if (number != null && Numbers.fits(number.value())) {
      BigDecimal value = Numbers.withinPlaces(number.value());
      giveUnit(number.unit());
      BigDecimal earlier = given.put(role, value);
      contradicted |= earlier != null && earlier.compareTo(value) != 0;
    }
  }

  private @Nullable BigDecimal limit(StatementKind role, @Nullable BigDecimal allowance) {
    BigDecimal nominal = given.get(StatementKind.NOMINAL);
    if (given.containsKey(role) || allowance == null || nominal == null) {
      return given.get(role);
    }
    // Files call limits tolerances too: 1.8 beside a nominal of 2 is no allowance.
    boolean isLimit =
        allowance.subtract(nominal).abs().compareTo(allowance.abs()) < 0
            && isTwoSidedAround(nominal);
    BigDecimal limit = Numbers.withinPlaces(isLimit ? allowance : nominal.add(allowance));
    return Numbers.fits(limit) ? limit : null;
  }

  private boolean isTwoSidedAround(BigDecimal nominal) {
    BigDecimal below = given.get(StatementKind.LOWER_ALLOWANCE);
    BigDecimal above = given.get(StatementKind.UPPER_ALLOWANCE);
    return below != null
        && above != null
        && below.compareTo(above) != 0
        && below.signum() == nominal.signum()
        && above.signum() == nominal.signum();
  }
}

package org.matchfit.lotfile.internal.parts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.FileFindings;
import org.matchfit.lotfile.internal.context.UserChoices;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.lotfile.internal.notation.Numbers;
import org.matchfit.lotfile.internal.notation.PackedDecimal;
import org.matchfit.lotfile.internal.notation.ScaledUnit;
import org.matchfit.lotfile.internal.notation.Units;
import org.matchfit.text.Refusal;

/** One characteristic's readings while its lot is being read. */
public final class ReadingSeries {

  private final String name;
  private final DecimalColumn values;
  private final DecimalColumn furtherReadings;
  private final @Nullable String repeats;
  private @Nullable String unit;
  private StatedLimits.Range limits = StatedLimits.Range.NONE;
  private boolean unitMissed;
  private boolean limitsDiffer;
  private boolean averaged;
  private int decimals;
  private int measured;

  ReadingSeries(String name, @Nullable String repeats, DecimalColumn.PageBudget budget) {
    this.name = name;
    this.repeats = repeats;
    this.values = new DecimalColumn(budget);
    this.furtherReadings = new DecimalColumn(budget);
  }

  public String name() {
    return name;
  }

  public DecimalColumn values() {
    return values;
  }

  /** How many parts have a value. */
  int measured() {
    return measured;
  }

  /** Takes a {@link PackedDecimal} reading, and tells whether it is the part's first. */
  public boolean put(int part, long packed) {
    if (values.has(part)) {
      return put(part, PackedDecimal.exact(packed));
    }
    showsDecimals(PackedDecimal.scale(packed));
    values.set(part, packed);
    measured++;
    return true;
  }

  /** Takes a reading, and tells whether it is the part's first. */
  public boolean put(int part, BigDecimal value) {
    showsDecimals(value.scale());
    if (!values.has(part)) {
      values.set(part, value);
      measured++;
      return true;
    }
    BigDecimal earlier = values.present(part);
    switch (Objects.requireNonNullElse(repeats, "last")) {
      case "smallest" -> values.set(part, earlier.min(value));
      case "largest" -> values.set(part, earlier.max(value));
      case "mean" -> addToSum(part, earlier.add(value));
      default -> values.set(part, value);
    }
    return false;
  }

  public void showsDecimals(int places) {
    decimals = Math.max(decimals, places);
  }

  /** Takes what one file or column says of the characteristic. */
  public void declare(@Nullable String statedUnit, StatedLimits.Range statedLimits) {
    if (statedUnit == null) {
      unitMissed = true;
    } else if (!CellTexts.isFit(statedUnit, FileLimits.UNIT_LENGTH)) {
      throw Refusal.badInput(
          "lotfile.badUnit", CellTexts.shown(statedUnit), FileLimits.UNIT_LENGTH);
    } else if (unit != null && !Units.areSame(unit, statedUnit)) {
      throw Refusal.badInput("lotfile.unitsDiffer", name, unit, statedUnit);
    } else if (unit == null) {
      unit = statedUnit;
    }
    if (limits.equals(StatedLimits.Range.NONE)) {
      limits = statedLimits;
    } else if (!statedLimits.equals(StatedLimits.Range.NONE) && !statedLimits.equals(limits)) {
      limitsDiffer = true;
    }
  }

  /** The characteristic, with the user's choices above the file's statements. */
  MeasuredCharacteristic characteristic(UserChoices choices) {
    Map<String, String> chosen = choices.values();
    String chosenUnit = unit == null ? choices.unitFor(name) : choices.unitOf(name);
    StatedLimits.Range stated =
        limitsDiffer || limits.isReversed() ? StatedLimits.Range.NONE : limits;
    String lower = chosen.get("lower." + name);
    String upper = chosen.get("upper." + name);
    return new MeasuredCharacteristic(
        name,
        chosenUnit == null ? unit : Units.stated(chosenUnit),
        lower == null ? stated.lower() : Numbers.plain(lower),
        upper == null ? stated.upper() : Numbers.plain(upper),
        decimals);
  }

  /** Ends the reading, and reports what was assumed. */
  MeasuredCharacteristic finish(int parts, UserChoices choices, FileFindings findings) {
    settleSteps(parts, choices, findings);
    for (int part = 0; averaged && part < parts; part++) {
      if (furtherReadings.has(part)) {
        BigDecimal count = furtherReadings.present(part).add(BigDecimal.ONE);
        BigDecimal mean =
            Numbers.withinPlaces(
                values.present(part).divide(count, FileLimits.PLACES, RoundingMode.HALF_UP));
        values.set(part, mean);
        showsDecimals(mean.scale());
      }
    }
    MeasuredCharacteristic result = characteristic(choices);
    String general = choices.get(ChoiceKey.UNIT);
    if (unit != null && !Units.areSame(unit, result.unit())) {
      findings.warn(
          "lotfile.unitReplaced", name, unit, Objects.requireNonNullElse(result.unit(), "–"));
    } else if (unit != null && unitMissed) {
      findings.warn("lotfile.unitAssumed", name, unit);
    } else if (unit != null && general != null && !Units.areSame(unit, Units.stated(general))) {
      findings.warn("lotfile.unitKept", name, unit);
    }
    if (limitsDiffer || limits.isReversed()) {
      findings.warn("lotfile.limitsIgnored", name);
    }
    if (result.lower() != null
        && result.upper() != null
        && result.lower().compareTo(result.upper()) > 0) {
      findings.problem("lotfile.limitsReversed", name, result.lower(), result.upper());
    }
    compareWithLimits(parts, result, findings);
    ScaledUnit steps = ScaledUnit.in(result.unit());
    if (steps == null) {
      return result;
    }
    measured(parts).forEach(part -> values.set(part, steps.measure(values.present(part))));
    findings.warn("lotfile.stepsConverted", name, steps.symbol(), steps.unit().symbol());
    return inWholeUnit(result, steps);
  }

  /** Leaves steps as the file's unit only if the readings count them. */
  private void settleSteps(int parts, UserChoices choices, FileFindings findings) {
    ScaledUnit steps = ScaledUnit.in(unit);
    if (steps == null || choices.unitOf(name) != null) {
      return;
    }
    int places =
        measured(parts)
            .map(part -> values.present(part).stripTrailingZeros().scale())
            .reduce(0, Math::max);
    if (steps.areResolutionOf(places)) {
      unit = steps.unit().symbol();
    } else if (!steps.areCountedWith(places)) {
      findings.problem("lotfile.askSteps", name, steps.symbol(), steps.unit().symbol());
      unit = null;
    }
  }

  /** The largest size among the readings of so many parts. */
  public double largest(int parts) {
    return measured(parts).mapToDouble(part -> Math.abs(values.roughly(part))).max().orElse(0);
  }

  /** Deviations beside the limits of a size, or readings in another unit, would all be rejected. */
  private void compareWithLimits(int parts, MeasuredCharacteristic result, FileFindings findings) {
    BigDecimal lower = result.lower();
    if (lower != null
        && lower.signum() > 0
        && measured(parts).allMatch(part -> 2 * values.roughly(part) < lower.doubleValue())) {
      findings.warn("lotfile.farBelowLimits", name, lower.toPlainString());
    }
  }

  private IntStream measured(int parts) {
    return IntStream.range(0, parts).filter(values::has);
  }

  private void addToSum(int part, BigDecimal sum) {
    if (sum.precision() - sum.scale() > PackedDecimal.MOST_DIGITS) {
      throw Refusal.tooLarge("lotfile.tooManyValues", FileLimits.VALUES);
    }
    values.set(part, sum);
    furtherReadings.set(
        part,
        furtherReadings.has(part)
            ? furtherReadings.present(part).add(BigDecimal.ONE)
            : BigDecimal.ONE);
    averaged = true;
  }

  /** A characteristic whose limits count these steps, in the whole unit. */
  private static MeasuredCharacteristic inWholeUnit(
      MeasuredCharacteristic counted, ScaledUnit steps) {
    BigDecimal lower = counted.lower();
    BigDecimal upper = counted.upper();
    return new MeasuredCharacteristic(
        counted.name(),
        steps.unit().symbol(),
        lower == null ? null : steps.measure(lower),
        upper == null ? null : steps.measure(upper),
        Math.min(FileLimits.PLACES, Math.max(0, counted.decimals() + steps.size().scale())));
  }
}

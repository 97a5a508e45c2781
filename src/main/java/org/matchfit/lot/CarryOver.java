package org.matchfit.lot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.ColumnPair.Conversion;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.Choices;
import org.matchfit.text.Message;

/**
 * Gives a revision each unit and limit of the one it replaces, unless its files or user give one.
 */
final class CarryOver {

  private final Choices choices;
  private final Remarks remarks;

  CarryOver(Choices choices, Remarks remarks) {
    this.choices = choices;
    this.remarks = remarks;
  }

  List<Characteristic> complete(List<Characteristic> before, List<Characteristic> read) {
    List<Characteristic> completed = new ArrayList<>(read);
    for (ColumnPair pair : ColumnPair.between(before, read)) {
      completed.set(pair.newPlace(), withLimits(pair, unit(pair)));
    }
    return completed;
  }

  private @Nullable String unit(ColumnPair pair) {
    Characteristic now = pair.after();
    String old = pair.oldUnit();
    if (old != null && isOpen("unit.", now, now.unit())) {
      remarks.warn("lot.unitCarried", now.name(), old);
      return old;
    }
    if (!Objects.equals(old, now.unit())) {
      remarks.warn("lot.unitChanged", now.name(), shown(old), shown(now.unit()));
    }
    return now.unit();
  }

  private Characteristic withLimits(ColumnPair pair, @Nullable String unit) {
    Characteristic now = pair.after();
    Characteristic asRead =
        new Characteristic(now.name(), unit, now.lower(), now.upper(), now.decimals());
    BigDecimal oldLower = isOpen("lower.", now, now.lower()) ? pair.before().lower() : null;
    BigDecimal oldUpper = isOpen("upper.", now, now.upper()) ? pair.before().upper() : null;
    if (oldLower == null && oldUpper == null) {
      return asRead;
    }
    Message oldLimits = limits(oldLower, oldUpper);
    Object oldUnit = shown(pair.oldUnit());
    Conversion conversion = pair.conversion().orElse(null);
    if (conversion == null) {
      remarks.doubt("lot.limitsNotConvertible", now.name(), oldLimits, oldUnit, shown(unit));
      return asRead;
    }
    // Rounded inward, so that no reading passes which the old limits would have failed.
    BigDecimal keptLower = conversion.inNewUnit(oldLower, RoundingMode.CEILING);
    BigDecimal keptUpper = conversion.inNewUnit(oldUpper, RoundingMode.FLOOR);
    BigDecimal lower = keptLower == null ? now.lower() : keptLower;
    BigDecimal upper = keptUpper == null ? now.upper() : keptUpper;
    Message kept = limits(keptLower, keptUpper);
    if (lower != null && upper != null && lower.compareTo(upper) > 0) {
      remarks.doubt("lot.limitsCross", now.name(), kept);
      return asRead;
    }
    if (conversion.changesNumbers()) {
      remarks.warn("lot.limitsConverted", now.name(), kept, oldUnit, shown(unit));
    } else {
      remarks.warn("lot.limitsCarried", now.name(), kept);
    }
    return new Characteristic(now.name(), unit, lower, upper, now.decimals());
  }

  /** A user who chose a dash has said that there is none. */
  private boolean isOpen(String parameter, Characteristic of, @Nullable Object read) {
    return read == null && !choices.asMap().containsKey(parameter + of.name());
  }

  private static Message limits(@Nullable BigDecimal lower, @Nullable BigDecimal upper) {
    if (lower == null) {
      return Message.of("lot.upperLimit", Objects.requireNonNull(upper));
    }
    return upper == null
        ? Message.of("lot.lowerLimit", lower)
        : Message.of("lot.bothLimits", lower, upper);
  }

  private static Object shown(@Nullable String unit) {
    return unit == null ? Message.of("lot.noUnit") : unit;
  }
}

package org.matchfit.export;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.text.Message;

/** A fit's limits in few words, such as "0.110 to 0.130" or "spread at most 2.0". */
final class FitLimits {

  private FitLimits() {}

  /** To stand beside a value, which carries the unit. */
  static Message of(Fit fit, int decimals) {
    Message kind =
        switch (fit.over()) {
          case EACH -> bounds(fit, fit.lower(), fit.upper(), decimals);
          case SPREAD ->
              Message.of("export.limits.spread", bounds(fit, fit.lower(), fit.upper(), decimals));
          case SUM ->
              Message.of("export.limits.sum", bounds(fit, fit.lower(), fit.upper(), decimals));
          case SAME -> Message.of("export.limits.same", fit.formula());
        };
    int listed = fit.positions().size();
    // Values at each of several positions carry those in their labels.
    if (listed == 0 || (fit.over() == Over.EACH && listed > 1)) {
      return kind;
    }
    return Message.of(
        "export.limits.atPositions", kind, FitSentence.positions(fit.positions()), listed);
  }

  /** What the guard band does to the limits of a guarded fit. */
  static Message guardBandRule(Fit fit, int decimals) {
    BigDecimal band = Wording.padded(fit.guardBand(), decimals);
    BigDecimal lower = binding(fit, fit.matchingLower());
    BigDecimal upper = fit.matchingUpper();
    String unit = fit.measure().symbol();
    return lower == null || upper == null
        ? Message.of(
            "export.guardBandRule.oneLimit",
            fit.name(),
            band,
            bounds(fit, lower, upper, decimals),
            unit)
        : Message.of(
            "export.guardBandRule",
            fit.name(),
            band,
            Wording.padded(lower, decimals),
            Wording.padded(upper, decimals),
            unit);
  }

  private static Message bounds(
      Fit fit, @Nullable BigDecimal lower, @Nullable BigDecimal upper, int decimals) {
    if (upper == null) {
      return Message.of(
          "export.limits.atLeast", Wording.padded(Objects.requireNonNull(lower), decimals));
    }
    BigDecimal least = binding(fit, lower);
    BigDecimal most = Wording.padded(upper, decimals);
    if (least == null) {
      return Message.of("export.limits.atMost", most);
    }
    return least.compareTo(most) == 0
        ? Message.of("export.limits.exactly", most)
        : Message.of("export.limits.between", Wording.padded(least, decimals), most);
  }

  /** Null for a spread's lower limit of 0, which nothing can break. */
  private static @Nullable BigDecimal binding(Fit fit, @Nullable BigDecimal lower) {
    return lower != null && fit.over() == Over.SPREAD && lower.signum() == 0 ? null : lower;
  }
}

package org.matchfit.spec;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.Unit;
import org.matchfit.spec.SpecDraft.FitDraft;
import org.matchfit.spec.SpecDraft.TermDraft;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Checks one fit's terms and numbers, and fills in its defaults. */
final class FitRules {

  /** Two for every part of the largest assembly. */
  static final int MOST_TERMS = 2 * Specification.MOST_PARTS;

  private static final int PLACES = 9;
  private static final int WHOLE_DIGITS = 9;
  private static final BigDecimal BINARY_NOISE = new BigDecimal("1e-13");

  private final String name;
  private final FieldNotes faults;

  FitRules(String name, FieldNotes faults) {
    this.name = name;
    this.faults = faults;
  }

  static List<TermDraft> termsOf(FitDraft draft) {
    return Objects.requireNonNullElse(draft.terms(), List.of());
  }

  /**
   * Null unless its kind, its unit and what its terms read are clear. A faulty number has a
   * stand-in, so that positions and units can still be checked.
   */
  @Nullable Fit read(FitDraft draft, @Nullable String usualUnit, List<String> components) {
    Over over = over(draft.over());
    if (over == null) {
      return null;
    }
    List<Term> terms = terms(termsOf(draft), over, components);
    List<Integer> positions =
        Objects.requireNonNullElse(draft.positions(), List.<Integer>of()).stream()
            .sorted()
            .toList();
    Fit fit =
        over == Over.SAME
            ? withoutValue(draft, terms, positions)
            : withValue(draft, terms, over, positions, usualUnit);
    return terms.isEmpty() || faults.has("unit") ? null : fit;
  }

  private @Nullable Over over(@Nullable String text) {
    return text == null
        ? Over.EACH
        : faults.attempt("over", () -> Texts.choice(Over.class, "over", text));
  }

  /** Empty unless it is clear what each reads. */
  private List<Term> terms(List<TermDraft> drafts, Over over, List<String> components) {
    if (drafts.isEmpty() || drafts.size() > MOST_TERMS) {
      faults.add("terms", Message.of("spec.termCount", name, drafts.size(), MOST_TERMS));
      return List.of();
    }
    List<Term> terms = new ArrayList<>();
    for (int place = 0; place < drafts.size(); place++) {
      TermDraft draft = drafts.get(place);
      FieldNotes at = faults.within("terms", place);
      String component = at.attempt("component", () -> component(draft, components));
      String characteristic =
          at.attempt(
              "characteristic", () -> Texts.name("field.characteristic", draft.characteristic()));
      BigDecimal factor = at.attempt("factor", () -> factor(draft, over));
      if (component != null && characteristic != null) {
        terms.add(
            new Term(
                component,
                characteristic,
                Objects.requireNonNullElse(factor, BigDecimal.ONE),
                draft.position()));
      }
    }
    return terms.size() == drafts.size() ? terms : List.of();
  }

  private String component(TermDraft draft, List<String> components) {
    String component = Texts.name("field.component", draft.component());
    if (!components.contains(component)) {
      throw Refusal.badInput(
          "spec.unknownComponent", name, component, String.join(", ", components));
    }
    return component;
  }

  private BigDecimal factor(TermDraft draft, Over over) {
    BigDecimal given = draft.factor();
    if (over == Over.SAME) {
      if (given != null && given.compareTo(BigDecimal.ONE) != 0) {
        throw Refusal.badInput("spec.notForSame", name, Message.of("spec.factor"));
      }
      return BigDecimal.ONE;
    }
    if (given == null) {
      throw Refusal.badInput("spec.numberMissing", name, Message.of("spec.factor"));
    }
    BigDecimal factor = exact("factor", given);
    if (factor.signum() == 0) {
      throw Refusal.badInput(
          "spec.zeroFactor", name, Texts.harmless(String.valueOf(draft.component())));
    }
    return factor;
  }

  private Fit withoutValue(FitDraft draft, List<Term> terms, List<Integer> positions) {
    String unit = draft.unit();
    BigDecimal weight = draft.weight();
    BigDecimal guardBand = draft.guardBand();
    forbidForSame("unit", unit != null && !unit.isBlank());
    forbidForSame("lower", draft.lower() != null);
    forbidForSame("upper", draft.upper() != null);
    forbidForSame("target", draft.target() != null);
    forbidForSame("edgeLoss", draft.edgeLoss() != null);
    forbidForSame("weight", weight != null && weight.signum() != 0);
    forbidForSame("guardBand", guardBand != null && guardBand.signum() != 0);
    return new Fit(
        name,
        terms,
        null,
        null,
        null,
        null,
        BigDecimal.ONE,
        BigDecimal.ZERO,
        BigDecimal.ZERO,
        Over.SAME,
        positions,
        "");
  }

  private void forbidForSame(String field, boolean given) {
    if (given) {
      faults.add(field, Message.of("spec.notForSame", name, label(field)));
    }
  }

  private Fit withValue(
      FitDraft draft,
      List<Term> terms,
      Over over,
      List<Integer> positions,
      @Nullable String usualUnit) {
    String symbol = symbol(draft.unit() != null ? draft.unit() : usualUnit);
    Unit length = Unit.named(symbol).orElse(null);
    BigDecimal lower = limit("lower", draft.lower(), over);
    BigDecimal upper = limit("upper", draft.upper(), over);
    if (over == Over.SPREAD && lower == null) {
      lower = BigDecimal.ZERO;
    }
    BigDecimal target =
        lower == null || upper == null ? null : target(draft.target(), lower, upper, over);
    BigDecimal edgeLoss = notNegative("edgeLoss", draft.edgeLoss(), BigDecimal.ONE);
    BigDecimal weight = notNegative("weight", draft.weight(), BigDecimal.ONE);
    Fit fit =
        new Fit(
            name,
            terms,
            length,
            lower,
            upper,
            target,
            edgeLoss,
            target == null ? BigDecimal.ZERO : weight,
            notNegative("guardBand", draft.guardBand(), BigDecimal.ZERO),
            over,
            positions,
            length == null ? symbol : null);
    if (!faults.has("lower") && !faults.has("upper")) {
      requireLimit(fit, draft);
      requireOrder(fit);
    }
    return fit;
  }

  private String symbol(@Nullable String text) {
    String symbol = faults.attempt("unit", () -> Texts.line("spec.unit", text));
    return symbol == null || symbol.isEmpty() ? Unit.MILLIMETRE.symbol() : symbol;
  }

  private @Nullable BigDecimal limit(String field, @Nullable BigDecimal given, Over over) {
    BigDecimal limit = number(field, given);
    if (over == Over.SPREAD && limit != null && limit.signum() < 0) {
      faults.add(field, Message.of("spec.negativeSpread", name, label(field), limit));
    }
    return limit;
  }

  /** The middle may have one decimal more than can be typed, and must survive a revision. */
  private BigDecimal target(
      @Nullable BigDecimal given, BigDecimal lower, BigDecimal upper, Over over) {
    BigDecimal usual =
        over == Over.SPREAD ? BigDecimal.ZERO : lower.add(upper).divide(BigDecimal.valueOf(2));
    return given != null && given.scale() > PLACES && given.compareTo(usual) == 0
        ? usual
        : Objects.requireNonNullElse(number("target", given), usual);
  }

  private void requireLimit(Fit fit, FitDraft draft) {
    BigDecimal lower = fit.lower();
    if (fit.upper() == null && lower == null) {
      faults.add("lower", Message.of("spec.noLimit", name));
    } else if (fit.upper() == null && fit.over() == Over.SPREAD && isZero(lower)) {
      faults.add("upper", Message.of("spec.numberMissing", name, label("upper")));
    } else if (!fit.twoSided() && draft.target() != null) {
      faults.add("target", Message.of("spec.targetWithOneLimit", name));
    }
  }

  private void requireOrder(Fit fit) {
    BigDecimal lower = fit.lower();
    BigDecimal upper = fit.upper();
    BigDecimal target = fit.target();
    if (lower == null || upper == null || target == null) {
      return;
    }
    BigDecimal least = Objects.requireNonNull(fit.matchingLower());
    BigDecimal most = Objects.requireNonNull(fit.matchingUpper());
    // A spread aims at 0 even where a lower limit keeps it from getting there.
    boolean aimsAtNoSpread = fit.over() == Over.SPREAD && isZero(target);
    if (lower.compareTo(upper) > 0) {
      faults.add("lower", Message.of("spec.limitsReversed", name, lower, upper));
    } else if (least.compareTo(most) > 0) {
      faults.add("guardBand", Message.of("spec.guardTooWide", name, fit.guardBand()));
    } else if (!aimsAtNoSpread && (target.compareTo(least) < 0 || target.compareTo(most) > 0)) {
      faults.add("target", Message.of("spec.targetOutside", name, target, least, most));
    }
  }

  private BigDecimal notNegative(String field, @Nullable BigDecimal given, BigDecimal otherwise) {
    BigDecimal value = Objects.requireNonNullElse(number(field, given), otherwise);
    if (value.signum() < 0) {
      faults.add(field, Message.of("spec.negative", name, label(field), value));
      return otherwise;
    }
    return value;
  }

  private @Nullable BigDecimal number(String field, @Nullable BigDecimal given) {
    return given == null ? null : faults.attempt(field, () -> exact(field, given));
  }

  private BigDecimal exact(String field, BigDecimal value) {
    // The size is checked first: rounding 1e-999999999 would not finish.
    if (value.scale() < 400 && (long) value.precision() - value.scale() <= WHOLE_DIGITS) {
      if (value.scale() <= PLACES) {
        return value.setScale(Math.max(0, value.scale()));
      }
      BigDecimal rounded = value.setScale(PLACES, RoundingMode.HALF_EVEN);
      if (rounded.subtract(value).abs().compareTo(BINARY_NOISE) < 0) {
        return new BigDecimal(rounded.stripTrailingZeros().toPlainString());
      }
    }
    throw Refusal.badInput("spec.tooManyDigits", name, label(field), WHOLE_DIGITS, PLACES);
  }

  private static boolean isZero(@Nullable BigDecimal value) {
    return value != null && value.signum() == 0;
  }

  private static Message label(String field) {
    return Message.of("spec." + field);
  }
}

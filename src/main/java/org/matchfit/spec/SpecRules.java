package org.matchfit.spec;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.Unit;
import org.matchfit.spec.SpecDraft.FitDraft;
import org.matchfit.spec.SpecDraft.TermDraft;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Checks a draft and fills in its defaults. */
final class SpecRules {

  private static final int MOST_TERMS = 24;
  private static final int PLACES = 9;
  private static final int WHOLE_DIGITS = 9;
  private static final BigDecimal BINARY_NOISE = new BigDecimal("1e-13");

  private SpecRules() {}

  static Specification check(SpecDraft draft) {
    List<String> components =
        Texts.given("components", draft.components()).stream()
            .map(name -> Texts.name("field.component", name))
            .toList();
    requireCount("spec.componentCount", components.size(), 2, Specification.MOST_COMPONENTS);
    requireDistinct(components);
    List<FitDraft> drafts = Texts.given("fits", draft.fits());
    requireCount("spec.fitCount", drafts.size(), 1, Specification.MOST_FITS);
    List<Fit> fits =
        drafts.stream().map(fit -> fit(Texts.given("fits", fit), draft, components)).toList();
    requireDistinct(fits.stream().map(Fit::name).toList());
    if (fits.stream().allMatch(fit -> fit.weight().signum() == 0)) {
      throw Refusal.badInput("spec.noWeight");
    }
    Specification specification = new Specification(components, fits);
    for (String component : components) {
      if (specification.characteristicsOf(component).isEmpty()) {
        throw Refusal.badInput("spec.unusedComponent", component);
      }
    }
    return specification;
  }

  private static Fit fit(FitDraft draft, SpecDraft whole, List<String> components) {
    String name = Texts.name("field.fitName", draft.name());
    List<TermDraft> terms = Objects.requireNonNullElse(draft.terms(), List.of());
    if (terms.isEmpty() || terms.size() > MOST_TERMS) {
      throw Refusal.badInput("spec.termCount", name, terms.size(), MOST_TERMS);
    }
    BigDecimal lower = number(name, "spec.lower", draft.lower());
    BigDecimal upper = number(name, "spec.upper", draft.upper());

    Fit fit =
        new Fit(
            name,
            terms.stream().map(term -> term(name, Texts.given("terms", term), components)).toList(),
            unit(name, draft.unit() != null ? draft.unit() : whole.unit()),
            lower,
            upper,
            target(name, draft.target(), lower.add(upper).divide(BigDecimal.valueOf(2))),
            notNegative(name, "spec.edgeLoss", draft.edgeLoss(), BigDecimal.ONE),
            notNegative(name, "spec.weight", draft.weight(), BigDecimal.ONE),
            notNegative(name, "spec.guardBand", draft.guardBand(), BigDecimal.ZERO));
    requireOrderedLimits(fit);
    return fit;
  }

  /** The middle may have one decimal more than can be typed, and must survive a revision. */
  private static BigDecimal target(String fit, @Nullable BigDecimal given, BigDecimal middle) {
    return given == null || (given.scale() > PLACES && given.compareTo(middle) == 0)
        ? middle
        : number(fit, "spec.target", given);
  }

  private static void requireOrderedLimits(Fit fit) {
    if (fit.lower().compareTo(fit.upper()) > 0) {
      throw Refusal.badInput("spec.limitsReversed", fit.name(), fit.lower(), fit.upper());
    }
    if (fit.matchingLower().compareTo(fit.matchingUpper()) > 0) {
      throw Refusal.badInput("spec.guardTooWide", fit.name(), fit.guardBand());
    }
    if (fit.target().compareTo(fit.matchingLower()) < 0
        || fit.target().compareTo(fit.matchingUpper()) > 0) {
      throw Refusal.badInput(
          "spec.targetOutside", fit.name(), fit.target(), fit.matchingLower(), fit.matchingUpper());
    }
  }

  private static Term term(String fit, TermDraft draft, List<String> components) {
    String component = Texts.name("field.component", draft.component());
    if (!components.contains(component)) {
      throw Refusal.badInput(
          "spec.unknownComponent", fit, component, String.join(", ", components));
    }
    BigDecimal factor = number(fit, "spec.factor", draft.factor());
    if (factor.signum() == 0) {
      throw Refusal.badInput("spec.zeroFactor", fit, component);
    }
    return new Term(component, Texts.name("field.characteristic", draft.characteristic()), factor);
  }

  private static Unit unit(String fit, @Nullable String text) {
    return text == null || text.isBlank()
        ? Unit.MILLIMETRE
        : Unit.named(text).orElseThrow(() -> Refusal.badInput("spec.unknownUnit", fit, text));
  }

  private static BigDecimal notNegative(
      String fit, String label, @Nullable BigDecimal given, BigDecimal otherwise) {
    BigDecimal value = given == null ? otherwise : number(fit, label, given);
    if (value.signum() < 0) {
      throw Refusal.badInput("spec.negative", fit, Message.of(label), value);
    }
    return value;
  }

  private static BigDecimal number(String fit, String label, @Nullable BigDecimal value) {
    if (value == null) {
      throw Refusal.badInput("spec.numberMissing", fit, Message.of(label));
    }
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
    throw Refusal.badInput("spec.tooManyDigits", fit, Message.of(label), WHOLE_DIGITS, PLACES);
  }

  private static void requireCount(String key, int count, int least, int most) {
    if (count < least || count > most) {
      throw Refusal.badInput(key, count, least, most);
    }
  }

  private static void requireDistinct(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw Refusal.badInput("spec.nameTwice", name);
      }
    }
  }
}

package org.matchfit.matching.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.ScaledFit;
import org.matchfit.matching.model.Term;

/**
 * The size by which a component enters a fit, and its conversion to and from the fit's steps.
 *
 * @param name a characteristic, or the chain of them where the component has several in the fit
 * @param stepsPerUnit what one of the fit's units of this size adds to the fit's value
 * @param decimals enough to resolve a tenth of the tolerance, or one step if that is more
 */
record FitDimension(String name, BigDecimal stepsPerUnit, int decimals) {

  static FitDimension of(Fit fit, ScaledFit scaled, String component) {
    List<Term> terms = fit.terms().stream().filter(t -> t.component().equals(component)).toList();
    BigDecimal factor = terms.stream().map(Term::factor).reduce(BigDecimal.ZERO, BigDecimal::add);
    boolean single =
        factor.signum() != 0 && terms.stream().map(Term::characteristic).distinct().count() == 1;
    BigDecimal sign = BigDecimal.valueOf(terms.get(0).factor().signum() < 0 ? -1 : 1);
    BigDecimal stepsPerUnit =
        (single ? factor : sign)
            .multiply(fit.measure().size())
            .divide(scaled.step(), MathContext.UNLIMITED);
    BigDecimal resolution =
        BigDecimal.valueOf(Math.max(1, (scaled.upper() - scaled.lower()) / 10))
            .divide(stepsPerUnit.abs(), new MathContext(1, RoundingMode.DOWN));
    return new FitDimension(
        single ? terms.get(0).characteristic() : chain(terms, sign),
        stepsPerUnit,
        Math.max(0, resolution.stripTrailingZeros().scale()));
  }

  private static String chain(List<Term> terms, BigDecimal sign) {
    return Fit.formula(
        terms.stream()
            .map(t -> new Term(t.component(), t.characteristic(), t.factor().multiply(sign)))
            .toList());
  }

  BigDecimal size(long steps, RoundingMode rounding) {
    return BigDecimal.valueOf(steps).divide(stepsPerUnit, decimals, rounding);
  }

  /** The size halfway between two values in steps. */
  BigDecimal between(long steps, long otherSteps) {
    return BigDecimal.valueOf(steps + otherSteps)
        .divide(stepsPerUnit.add(stepsPerUnit), decimals, RoundingMode.HALF_EVEN);
  }

  BigDecimal steps(BigDecimal size) {
    return size.multiply(stepsPerUnit);
  }
}

package org.matchfit.spec;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;

/**
 * A specification as it was typed or sent, before it is checked.
 *
 * @param unit of the fits that name none
 * @param replaces the specification that this one corrects, which needs a reason
 * @param stopsPlans whether the replaced limits were wrong; see {@link Spec#isStopsPlans}
 */
public record SpecDraft(
    @Nullable String name,
    @Nullable List<String> components,
    @Nullable Map<String, Integer> quantities,
    @Nullable List<FitDraft> fits,
    @Nullable String unit,
    @Nullable Long replaces,
    @Nullable String reason,
    @Nullable Boolean stopsPlans) {

  /** A fit before it is checked. */
  public record FitDraft(
      @Nullable String name,
      @Nullable List<TermDraft> terms,
      @Nullable String over,
      @Nullable List<Integer> positions,
      @Nullable String unit,
      @Nullable BigDecimal lower,
      @Nullable BigDecimal upper,
      @Nullable BigDecimal target,
      @Nullable BigDecimal edgeLoss,
      @Nullable BigDecimal weight,
      @Nullable BigDecimal guardBand) {

    /** What gives this fit again. */
    public static FitDraft of(Fit fit) {
      boolean hasValue = fit.over() != Over.SAME;
      return new FitDraft(
          fit.name(),
          fit.terms().stream().map(term -> TermDraft.of(term, hasValue)).toList(),
          fit.over().id(),
          fit.positions().isEmpty() ? null : fit.positions(),
          hasValue ? fit.measure().symbol() : null,
          fit.lower(),
          fit.upper(),
          fit.target(),
          hasValue ? fit.edgeLoss() : null,
          fit.weight(),
          fit.guardBand());
    }
  }

  /** A term before it is checked. */
  public record TermDraft(
      @Nullable String component,
      @Nullable String characteristic,
      @Nullable BigDecimal factor,
      @Nullable Integer position) {

    private static TermDraft of(Term term, boolean hasFactor) {
      return new TermDraft(
          term.component(),
          term.characteristic(),
          hasFactor ? term.factor() : null,
          term.position());
    }
  }

  public static SpecDraft of(String name, Specification specification) {
    return of(
        name,
        specification.components(),
        specification.quantities(),
        specification.fits().stream().map(FitDraft::of).toList());
  }

  /** One that replaces none. */
  static SpecDraft of(
      String name, List<String> components, Map<String, Integer> quantities, List<FitDraft> fits) {
    return new SpecDraft(name, components, quantities, fits, null, null, null, null);
  }
}

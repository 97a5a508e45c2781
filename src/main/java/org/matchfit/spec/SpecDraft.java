package org.matchfit.spec;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Specification;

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
    @Nullable List<FitDraft> fits,
    @Nullable String unit,
    @Nullable Long replaces,
    @Nullable String reason,
    @Nullable Boolean stopsPlans) {

  /** A fit before it is checked. */
  public record FitDraft(
      @Nullable String name,
      @Nullable List<TermDraft> terms,
      @Nullable String unit,
      @Nullable BigDecimal lower,
      @Nullable BigDecimal upper,
      @Nullable BigDecimal target,
      @Nullable BigDecimal edgeLoss,
      @Nullable BigDecimal weight,
      @Nullable BigDecimal guardBand) {

    public static FitDraft of(Fit fit) {
      return new FitDraft(
          fit.name(),
          fit.terms().stream()
              .map(term -> new TermDraft(term.component(), term.characteristic(), term.factor()))
              .toList(),
          fit.measure().symbol(),
          fit.lower(),
          fit.upper(),
          fit.target(),
          fit.edgeLoss(),
          fit.weight(),
          fit.guardBand());
    }
  }

  /** A term before it is checked. */
  public record TermDraft(
      @Nullable String component, @Nullable String characteristic, @Nullable BigDecimal factor) {}

  public static SpecDraft of(String name, Specification specification) {
    List<FitDraft> fits = specification.fits().stream().map(FitDraft::of).toList();
    return new SpecDraft(name, specification.components(), fits, null, null, null, null);
  }
}

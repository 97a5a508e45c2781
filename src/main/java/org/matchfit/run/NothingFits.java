package org.matchfit.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.FitColumn;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.run.Advice.Reach;
import org.matchfit.text.Message;

/** Says why a run found no assembly, and what to do about it. */
final class NothingFits {

  /** Past this many fits, only those that cannot hold are worth a sentence. */
  private static final int FEW_FITS = 6;

  private NothingFits() {}

  /**
   * @param possible the assemblies that the stock is enough for
   * @param proven whether no assembly exists
   */
  static List<Message> reasons(
      Specification specification, Advice advice, int possible, boolean proven) {
    List<Message> reasons = new ArrayList<>();
    for (int component = 0; component < advice.usableParts().size(); component++) {
      if (advice.usableParts().get(component) == 0) {
        reasons.add(Message.of("run.noUsableParts", specification.components().get(component)));
      }
    }
    if (!reasons.isEmpty()) {
      return reasons;
    }
    reasons.add(
        Message.of(
            possible == 0 ? "run.tooFewParts" : proven ? "run.nothingFits" : "run.nothingFound"));
    advice.labelReaches().stream()
        .filter(reach -> !reach.enoughAlike())
        .forEach(reach -> reasons.add(Message.of("run.noneAlike", reach.fit())));
    List<Fit> fits = specification.fits().stream().filter(fit -> fit.over() != Over.SAME).toList();
    for (int i = 0; i < advice.reaches().size(); i++) {
      Fit fit = fits.get(i);
      Reach reach = advice.reaches().get(i);
      if (fits.size() <= FEW_FITS || FitReach.misses(fit, reach)) {
        reasons.add(sentence(fit, reach));
      }
    }
    CountLimits limits = advice.limits();
    if (limits != null) {
      reasons.addAll(
          possible == 0 ? limits.sentences(specification, false) : limits.remedies(specification));
    }
    return reasons;
  }

  private static Message sentence(Fit fit, Reach reach) {
    String name = new FitColumn(fit, reach.position()).label();
    String unit = fit.measure().symbol();
    BigDecimal lower = fit.matchingLower();
    BigDecimal upper = fit.matchingUpper();
    if (FitReach.isTooWide(fit, reach)) {
      BigDecimal room = Objects.requireNonNull(upper).subtract(Objects.requireNonNull(lower));
      return Message.of(
          "run.rangesTooWide", name, Objects.requireNonNull(reach.narrowest()), room, unit);
    }
    if (lower != null && upper != null) {
      return Message.of("run.reach", name, reach.least(), reach.most(), lower, upper, unit);
    }
    return Message.of(
        lower != null ? "run.reachAtLeast" : "run.reachAtMost",
        name,
        reach.least(),
        reach.most(),
        Objects.requireNonNull(lower != null ? lower : upper),
        unit);
  }
}

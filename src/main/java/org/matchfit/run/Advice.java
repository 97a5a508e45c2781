package org.matchfit.run;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.analysis.Baselines;
import org.matchfit.matching.analysis.Baselines.Baseline;
import org.matchfit.matching.analysis.MakeNext;
import org.matchfit.matching.analysis.MeanShift;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.selection.Pool;
import org.matchfit.text.Message;

/**
 * What a run's lots say beyond the front.
 *
 * @param usableParts by component
 * @param reaches by fit; empty when a component has no usable part
 * @param meanShift null for a specification with several fits
 */
public record Advice(
    List<Integer> usableParts,
    List<Reach> reaches,
    List<Baseline> baselines,
    @Nullable MeanShift meanShift)
    implements Serializable {

  /** The least and greatest value that any choice of parts gives a fit, in the fit's unit. */
  public record Reach(BigDecimal least, BigDecimal most) implements Serializable {}

  static Advice of(Pool pool, Problem problem, int mostFound, Progress progress) {
    Specification specification = pool.specification();
    boolean stocked = problem.smallestSize() > 0;
    return new Advice(
        pool.candidates().stream().map(List::size).toList(),
        specification.fits().stream().filter(fit -> stocked).map(fit -> reach(fit, pool)).toList(),
        Baselines.of(problem, progress),
        stocked && MakeNext.appliesTo(specification)
            ? MeanShift.of(specification, problem, mostFound, progress)
            : null);
  }

  /** Why no assembly was found, and what to do about it. */
  List<Message> whyNothingFits(Specification specification, boolean proven) {
    List<Message> reasons = new ArrayList<>();
    for (int component = 0; component < usableParts.size(); component++) {
      if (usableParts.get(component) == 0) {
        reasons.add(Message.of("run.noUsableParts", specification.components().get(component)));
      }
    }
    if (reasons.isEmpty()) {
      reasons.add(Message.of(proven ? "run.nothingFits" : "run.nothingFound"));
    }
    for (int i = 0; i < reaches.size(); i++) {
      Fit fit = specification.fits().get(i);
      Reach reach = reaches.get(i);
      reasons.add(
          Message.of(
              "run.reach",
              fit.name(),
              reach.least(),
              reach.most(),
              fit.matchingLower(),
              fit.matchingUpper(),
              fit.measure().symbol()));
    }
    return reasons;
  }

  private static Reach reach(Fit fit, Pool pool) {
    BigDecimal least = BigDecimal.ZERO;
    BigDecimal most = BigDecimal.ZERO;
    for (int component = 0; component < pool.candidates().size(); component++) {
      int c = component;
      List<BigDecimal> shares =
          IntStream.range(0, pool.partCount(c))
              .mapToObj(part -> share(fit, pool, c, part))
              .toList();
      least = least.add(shares.stream().reduce(BigDecimal::min).orElseThrow());
      most = most.add(shares.stream().reduce(BigDecimal::max).orElseThrow());
    }
    return new Reach(inUnit(least, fit), inUnit(most, fit));
  }

  private static BigDecimal share(Fit fit, Pool pool, int component, int part) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Term term : fit.terms()) {
      if (term.component().equals(pool.specification().components().get(component))) {
        BigDecimal size = pool.millimetres(component, part, term.characteristic(), fit.unit());
        sum = sum.add(size.multiply(term.factor()));
      }
    }
    return sum;
  }

  private static BigDecimal inUnit(BigDecimal millimetres, Fit fit) {
    return millimetres
        .divide(fit.unit().millimetres(), 9, RoundingMode.HALF_EVEN)
        .stripTrailingZeros();
  }
}

package org.matchfit.run;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.analysis.Baselines;
import org.matchfit.matching.analysis.Baselines.Baseline;
import org.matchfit.matching.analysis.MakeNext;
import org.matchfit.matching.analysis.MeanShift;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Specification;
import org.matchfit.run.Solving.Solved;
import org.matchfit.selection.Conversion;
import org.matchfit.selection.Pool;

/**
 * What a run's lots say beyond the front.
 *
 * @param usableParts by component; a grade counts once
 * @param reaches by fit, leaving out those that compare labels; empty when the stock is not enough
 *     for one assembly
 * @param meanShift null unless the specification is one two-sided fit of single parts
 * @param labelReaches by fit that compares labels
 * @param limits null in the advice of a run that was stored without them
 */
public record Advice(
    List<Integer> usableParts,
    List<Reach> reaches,
    List<Baseline> baselines,
    @Nullable MeanShift meanShift,
    List<LabelReach> labelReaches,
    @Nullable CountLimits limits,
    Intake intake)
    implements Serializable {

  /**
   * No choice of parts gives a fit a value outside these, which are in the fit's unit.
   *
   * @param position set where the fit cannot hold at just this one, to which the values belong
   * @param narrowest the least that the grades' ranges alone take up; null without ranges
   */
  public record Reach(
      BigDecimal least, BigDecimal most, @Nullable Integer position, @Nullable BigDecimal narrowest)
      implements Serializable {}

  /** Whether any one label is on enough parts for an assembly. */
  public record LabelReach(String fit, boolean enoughAlike) implements Serializable {}

  public Advice {
    // Advice that an earlier version stored lacks these.
    labelReaches = Objects.requireNonNullElse(labelReaches, List.of());
    intake = Objects.requireNonNullElse(intake, new Intake(List.of(), List.of()));
  }

  static Advice of(
      Pool pool, List<Conversion> conversions, Pins pins, Solved solved, Progress progress) {
    Specification specification = pool.specification();
    Problem problem = pins.whole();
    Outcome outcome = solved.outcome();
    boolean stocked = problem.smallestSize() > 0;
    List<Reach> reaches = new ArrayList<>();
    List<LabelReach> labelReaches = new ArrayList<>();
    for (Fit fit : stocked ? specification.fits() : List.<Fit>of()) {
      progress.stopIfCancelled();
      if (fit.over() == Over.SAME) {
        labelReaches.add(new LabelReach(fit.name(), LabelGroups.anyIsEnough(pool, fit)));
      } else {
        reaches.add(new FitReach(pool, fit).reach());
      }
    }
    return new Advice(
        pool.candidates().stream().map(List::size).toList(),
        reaches,
        Baselines.of(problem, progress),
        stocked && problem.isSimple() && MakeNext.appliesTo(specification)
            ? MeanShift.of(specification, problem, outcome.curve().mostAssemblies(), progress)
            : null,
        labelReaches,
        CountLimits.of(pins, solved.largest(), outcome.upperBound() - pins.count(), progress),
        Intake.of(pool, conversions));
  }

  /** The assemblies that building in the order of the lots gives. */
  Optional<Integer> inArrivalOrder() {
    return baselines.stream()
        .filter(baseline -> baseline.method() == Baselines.Method.ARRIVAL_ORDER)
        .map(Baseline::assemblies)
        .findFirst();
  }
}

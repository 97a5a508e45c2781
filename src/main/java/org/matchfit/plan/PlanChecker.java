package org.matchfit.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.Unit;
import org.matchfit.selection.Candidate;
import org.matchfit.text.Refusal;

/**
 * The last guard before a plan is stored. It works every fit out again from the readings in exact
 * decimals, and shares no calculation with the solvers, so that a fault in one cannot pass both.
 */
final class PlanChecker {

  private static final MathContext PRECISE = MathContext.DECIMAL128;
  private static final double LOSS_TOLERANCE = 1e-8;

  /** For a value that does not end, as millimetres in inches may not. */
  private static final int ROUNDED_PLACES = 9;

  private final Specification specification;
  private final BigDecimal weights;
  private final int[] places;

  PlanChecker(Specification specification) {
    this.specification = specification;
    weights =
        specification.fits().stream().map(Fit::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
    places = new int[specification.fits().size()];
  }

  /** The plan's lines, with each fit's values at one number of decimals. */
  List<Assembly> check(List<List<Candidate>> proposed, int claimedCount, double claimedMeanLoss) {
    if (proposed.size() != claimedCount) {
      throw Refusal.conflict("plan.check.count", proposed.size(), claimedCount);
    }
    Set<Long> used = new HashSet<>();
    List<Assembly> assemblies = new ArrayList<>();
    for (List<Candidate> parts : proposed) {
      for (Candidate part : parts) {
        if (!used.add(part.stockId())) {
          throw Refusal.conflict("plan.check.twice", part.serial());
        }
      }
      assemblies.add(assembly(assemblies.size() + 1, parts));
    }
    double meanLoss = meanLoss(assemblies);
    if (!(Math.abs(meanLoss - claimedMeanLoss) <= LOSS_TOLERANCE * Math.max(meanLoss, 1e-6))) {
      throw Refusal.conflict("plan.check.loss", meanLoss, claimedMeanLoss);
    }
    assemblies.replaceAll(this::aligned);
    return assemblies;
  }

  static double meanLoss(List<Assembly> assemblies) {
    return assemblies.stream().mapToDouble(Assembly::loss).average().orElse(0);
  }

  private Assembly assembly(int number, List<Candidate> parts) {
    List<String> serials = parts.stream().map(Candidate::serial).toList();
    List<BigDecimal> values = new ArrayList<>();
    BigDecimal loss = BigDecimal.ZERO;
    for (int index = 0; index < places.length; index++) {
      Fit fit = specification.fits().get(index);
      BigDecimal unit = fit.unit().millimetres();
      BigDecimal millimetres = millimetres(index, parts);
      BigDecimal value = inUnit(millimetres, unit);
      if (millimetres.compareTo(fit.lower().add(fit.guardBand()).multiply(unit)) < 0
          || millimetres.compareTo(fit.upper().subtract(fit.guardBand()).multiply(unit)) > 0) {
        throw Refusal.conflict("plan.check.limits", String.join(" + ", serials), fit.name(), value);
      }
      places[index] = Math.max(places[index], value.scale());
      values.add(value);
      loss = loss.add(loss(fit, millimetres.divide(unit, PRECISE)).multiply(fit.weight()));
    }
    return new Assembly(
        number,
        parts.stream().map(Candidate::id).toList(),
        serials,
        values,
        loss.divide(weights, PRECISE).doubleValue());
  }

  private BigDecimal millimetres(int index, List<Candidate> parts) {
    Fit fit = specification.fits().get(index);
    BigDecimal sum = BigDecimal.ZERO;
    for (Term term : fit.terms()) {
      Candidate part = parts.get(specification.components().indexOf(term.component()));
      Candidate.Column column = part.column(term.characteristic());
      Unit unit = Objects.requireNonNullElse(column.unit(), fit.unit());
      if (unit == fit.unit()) {
        places[index] = Math.max(places[index], column.decimals());
      }
      BigDecimal reading = part.readings().get(column.index());
      sum = sum.add(term.factor().multiply(reading).multiply(unit.millimetres()));
    }
    return sum;
  }

  private static BigDecimal inUnit(BigDecimal millimetres, BigDecimal unit) {
    BigDecimal value = millimetres.divide(unit, PRECISE);
    boolean exact = value.multiply(unit).compareTo(millimetres) == 0;
    return (exact ? value : value.setScale(ROUNDED_PLACES, RoundingMode.HALF_EVEN))
        .stripTrailingZeros();
  }

  private static BigDecimal loss(Fit fit, BigDecimal value) {
    BigDecimal reach = fit.target().subtract(fit.lower()).max(fit.upper().subtract(fit.target()));
    return reach.signum() == 0
        ? BigDecimal.ZERO
        : value
            .subtract(fit.target())
            .pow(2)
            .multiply(fit.edgeLoss())
            .divide(reach.pow(2), PRECISE);
  }

  private Assembly aligned(Assembly line) {
    List<BigDecimal> values = new ArrayList<>();
    for (int index = 0; index < places.length; index++) {
      values.add(line.fits().get(index).setScale(places[index]));
    }
    return new Assembly(line.number(), line.partIds(), line.serials(), values, line.loss());
  }
}

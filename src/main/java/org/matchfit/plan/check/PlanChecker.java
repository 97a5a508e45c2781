package org.matchfit.plan.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.UnitOfMeasure;
import org.matchfit.plan.check.ExactFit.Range;
import org.matchfit.plan.check.ExactFit.Reference;
import org.matchfit.plan.check.ExactFit.Value;
import org.matchfit.selection.Candidate;
import org.matchfit.text.Refusal;

/**
 * The last guard before a plan is stored. It works every fit and every grade's quantity out again
 * in exact decimals, and shares no calculation with the solvers, so that a fault in one cannot pass
 * both.
 */
public final class PlanChecker {

  private static final double LOSS_TOLERANCE = 1e-8;

  /** An assembly's values, by fit and then by position, and its loss. */
  public record Line(List<BigDecimal> values, double loss) {}

  /** How many pieces of a grade the plan takes. */
  public record Demand(Candidate grade, int pieces) {

    public int ordered() {
      return Math.max(0, pieces - grade.onHand());
    }
  }

  /** What the checker found. Each fit's values have one number of decimals. */
  public record Checked(List<Line> lines, List<Demand> demands) {

    public double meanLoss() {
      return lines.stream().mapToDouble(Line::loss).average().orElse(0);
    }
  }

  private final List<ExactFit> fits;
  private final int partCount;
  private final BigDecimal weights;

  /** By fit. */
  private final int[] places;

  /** The fit of each of a line's values. */
  private final List<Integer> fitOfValue = new ArrayList<>();

  public PlanChecker(Specification specification) {
    fits = specification.fits().stream().map(fit -> new ExactFit(specification, fit)).toList();
    partCount = specification.components().stream().mapToInt(specification::quantityOf).sum();
    weights =
        specification.fits().stream().map(Fit::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
    places = new int[fits.size()];
  }

  /** Takes each assembly's parts by component, and then by position. */
  public Checked check(List<List<Candidate>> proposed, int claimedCount, double claimedMeanLoss) {
    if (proposed.size() != claimedCount) {
      throw Refusal.conflict("plan.check.count", proposed.size(), claimedCount);
    }
    List<Demand> demands = demands(proposed);
    List<Line> lines =
        proposed.stream().map(this::line).collect(Collectors.toCollection(ArrayList::new));
    lines.replaceAll(this::aligned);
    Checked checked = new Checked(lines, demands);
    double meanLoss = checked.meanLoss();
    if (!(Math.abs(meanLoss - claimedMeanLoss) <= LOSS_TOLERANCE * Math.max(meanLoss, 1e-6))) {
      throw Refusal.conflict("plan.check.loss", meanLoss, claimedMeanLoss);
    }
    return checked;
  }

  /** Refuses what takes more than there is. */
  private List<Demand> demands(List<List<Candidate>> proposed) {
    Set<Long> used = new HashSet<>();
    Map<Long, Demand> byGrade = new TreeMap<>();
    for (List<Candidate> parts : proposed) {
      if (parts.size() != partCount) {
        throw Refusal.conflict("plan.check.parts", parts.size(), partCount);
      }
      for (Candidate part : parts) {
        if (part.isGrade()) {
          byGrade.merge(
              part.stockId(),
              new Demand(part, 1),
              (sum, one) -> new Demand(sum.grade(), sum.pieces() + 1));
        } else if (!used.add(part.stockId())) {
          throw Refusal.conflict("plan.check.twice", part.serial());
        }
      }
    }
    for (Demand demand : byGrade.values()) {
      Candidate grade = demand.grade();
      if (demand.ordered() > 0 && !grade.isOrderable()) {
        throw Refusal.conflict(
            "plan.check.quantity", demand.pieces(), grade.serial(), grade.onHand());
      }
    }
    return List.copyOf(byGrade.values());
  }

  private Line line(List<Candidate> parts) {
    List<BigDecimal> shown = new ArrayList<>();
    BigDecimal loss = BigDecimal.ZERO;
    for (int index = 0; index < fits.size(); index++) {
      ExactFit exact = fits.get(index);
      if (exact.fit().over() == Over.SAME) {
        requireSame(exact, parts);
        continue;
      }
      int fit = index;
      List<Value> values = exact.values((size, unit) -> size(parts, size, unit, fit)).orElseThrow();
      for (Value value : values) {
        BigDecimal excess = exact.excess(value, exact.fit().guardBand());
        if (excess != null) {
          throw Refusal.conflict("plan.check.limits", serials(parts), exact.nameOf(value), excess);
        }
        BigDecimal number = exact.inUnit(value.counted());
        places[fit] = Math.max(places[fit], number.scale());
        if (fitOfValue.size() == shown.size()) {
          fitOfValue.add(fit);
        }
        shown.add(number);
      }
      loss = loss.add(exact.loss(values).multiply(exact.fit().weight()));
    }
    return new Line(
        shown,
        weights.signum() == 0 ? 0 : loss.divide(weights, MathContext.DECIMAL128).doubleValue());
  }

  private Range size(List<Candidate> parts, Reference size, UnitOfMeasure fitUnit, int fit) {
    Candidate part = parts.get(size.slot());
    Candidate.Column column = part.column(size.name());
    UnitOfMeasure unit = column.unitIn(fitUnit);
    if (!unit.convertsTo(fitUnit)) {
      throw Refusal.conflict("plan.check.unit", size.name(), unit.symbol(), fitUnit.symbol());
    }
    if (unit.isSameAs(fitUnit)) {
      places[fit] = Math.max(places[fit], column.decimals());
    }
    return new Range(
        part.least(size.name()).multiply(unit.size()),
        part.most(size.name()).multiply(unit.size()));
  }

  private static void requireSame(ExactFit exact, List<Candidate> parts) {
    List<String> labels =
        exact.references().stream()
            .map(label -> parts.get(label.slot()).label(label.name()))
            .distinct()
            .toList();
    if (labels.size() > 1) {
      throw Refusal.conflict(
          "plan.check.limits", serials(parts), exact.fit().name(), String.join(", ", labels));
    }
  }

  private static String serials(List<Candidate> parts) {
    return parts.stream().map(Candidate::serial).collect(Collectors.joining(" + "));
  }

  private Line aligned(Line line) {
    List<BigDecimal> values = new ArrayList<>();
    for (BigDecimal value : line.values()) {
      values.add(value.setScale(places[fitOfValue.get(values.size())]));
    }
    return new Line(values, line.loss());
  }
}

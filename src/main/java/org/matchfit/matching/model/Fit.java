package org.matchfit.matching.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A requirement on an assembly: a linear chain of measurements that must lie within inclusive
 * limits and should be near a target. A fit with one limit, or of kind {@link Over#SAME}, just has
 * to hold: it has no target, and its weight is 0.
 *
 * @param unit null unless it is one of these lengths; {@link #measure} gives any unit
 * @param edgeLoss the loss at the limit farther from the target; the paper's λ
 * @param guardBand the gauge's uncertainty, taken off both limits for matching but not for the loss
 * @param positions those it looks at, from 1; empty for all
 * @param otherUnit the unit's symbol where {@code unit} is null; empty for {@link Over#SAME}
 */
public record Fit(
    String name,
    List<Term> terms,
    @Nullable Unit unit,
    @Nullable BigDecimal lower,
    @Nullable BigDecimal upper,
    @Nullable BigDecimal target,
    BigDecimal edgeLoss,
    BigDecimal weight,
    BigDecimal guardBand,
    Over over,
    List<Integer> positions,
    @Nullable String otherUnit)
    implements Serializable {

  public Fit {
    terms = List.copyOf(terms);
    // Both are absent from fits that were stored before there were positions.
    over = Objects.requireNonNullElse(over, Over.EACH);
    positions = List.copyOf(Objects.requireNonNullElse(positions, List.of()));
  }

  /** A fit in a unit of length, at each position. */
  public Fit(
      String name,
      List<Term> terms,
      Unit unit,
      BigDecimal lower,
      BigDecimal upper,
      BigDecimal target,
      BigDecimal edgeLoss,
      BigDecimal weight,
      BigDecimal guardBand) {
    this(
        name, terms, unit, lower, upper, target, edgeLoss, weight, guardBand, Over.EACH, List.of(),
        null);
  }

  /** The unit of its limits and values. */
  public UnitOfMeasure measure() {
    return unit != null
        ? UnitOfMeasure.of(unit)
        : UnitOfMeasure.of(Objects.requireNonNullElse(otherUnit, ""));
  }

  /** No spread is below 0, so a gauge's error cannot break that limit, and it is not guarded. */
  public @Nullable BigDecimal matchingLower() {
    return lower == null || (over == Over.SPREAD && lower.signum() == 0)
        ? lower
        : lower.add(guardBand);
  }

  public @Nullable BigDecimal matchingUpper() {
    return upper == null ? null : upper.subtract(guardBand);
  }

  /** Whether it has both limits, and so a target and a loss. */
  public boolean twoSided() {
    return lower != null && upper != null;
  }

  public boolean guarded() {
    return guardBand.signum() > 0;
  }

  /** The chain as an engineer writes it: {@code rod.bore − journal.diameter − 2 × shell.wall}. */
  public String formula() {
    return over == Over.SAME
        ? terms.stream().map(Term::reference).collect(Collectors.joining(" = "))
        : formula(terms);
  }

  public static String formula(List<Term> terms) {
    StringBuilder text = new StringBuilder();
    for (Term term : terms) {
      boolean subtracted = term.factor().signum() < 0;
      if (!text.isEmpty()) {
        text.append(subtracted ? " − " : " + ");
      } else if (subtracted) {
        text.append('−');
      }
      BigDecimal size = term.factor().abs();
      if (size.compareTo(BigDecimal.ONE) != 0) {
        text.append(size.stripTrailingZeros().toPlainString()).append(" × ");
      }
      text.append(term.reference());
    }
    return text.toString();
  }
}

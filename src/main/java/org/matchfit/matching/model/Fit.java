package org.matchfit.matching.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;

/**
 * A requirement on an assembly: a linear chain of measurements that must lie within inclusive
 * limits and should be near a target.
 *
 * @param edgeLoss the loss at the limit farther from the target; the paper's λ
 * @param guardBand the gauge's uncertainty, taken off both limits for matching but not for the loss
 */
public record Fit(
    String name,
    List<Term> terms,
    Unit unit,
    BigDecimal lower,
    BigDecimal upper,
    BigDecimal target,
    BigDecimal edgeLoss,
    BigDecimal weight,
    BigDecimal guardBand)
    implements Serializable {

  public Fit {
    terms = List.copyOf(terms);
  }

  public BigDecimal matchingLower() {
    return lower.add(guardBand);
  }

  public BigDecimal matchingUpper() {
    return upper.subtract(guardBand);
  }

  public boolean guarded() {
    return guardBand.signum() > 0;
  }

  /** The chain as an engineer writes it: {@code rod.bore − journal.diameter − 2 × shell.wall}. */
  public String formula() {
    return formula(terms);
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
      text.append(term.component()).append('.').append(term.characteristic());
    }
    return text.toString();
  }
}

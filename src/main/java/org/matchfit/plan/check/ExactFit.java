package org.matchfit.plan.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.UnitOfMeasure;

/**
 * One fit, worked out in exact decimals. It finds the positions for itself, since the solvers use
 * the specification's own methods for that.
 */
final class ExactFit {

  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** For a value that does not end, as millimetres in inches may not. */
  private static final int ROUNDED_PLACES = 9;

  /** A size or label of the part in one slot. */
  record Reference(int slot, String component, int position, String name) {}

  /** A size, times that of its unit. The ends differ only for a grade. */
  record Range(BigDecimal least, BigDecimal most) {}

  /**
   * A value of the fit, times the size of its unit.
   *
   * @param position null where the fit has one value
   * @param counted what is shown, and what the loss is taken at
   */
  record Value(@Nullable Integer position, Range range, BigDecimal counted) {}

  /** The sizes of one assembly's parts. */
  interface Sizes {
    /** Null for what was not measured. */
    @Nullable Range of(Reference size, UnitOfMeasure fitUnit);
  }

  private final Fit fit;
  private final UnitOfMeasure unit;
  private final List<Integer> positions;

  /** Each size once, with its factors added up: one piece has one size, wherever in its range. */
  private final List<Map<Reference, BigDecimal>> chains = new ArrayList<>();

  ExactFit(Specification specification, Fit fit) {
    this.fit = fit;
    unit = fit.measure();
    positions = positions(specification, fit);
    Map<Reference, BigDecimal> chain = new LinkedHashMap<>();
    for (int position : positions) {
      if (chains.isEmpty() || fit.over() != Over.SUM) {
        chain = new LinkedHashMap<>();
        chains.add(chain);
      }
      for (Term term : fit.terms()) {
        chain.merge(reference(specification, term, position), term.factor(), BigDecimal::add);
      }
    }
  }

  Fit fit() {
    return fit;
  }

  UnitOfMeasure unit() {
    return unit;
  }

  /** All that it reads. */
  List<Reference> references() {
    return chains.stream().flatMap(chain -> chain.keySet().stream()).distinct().toList();
  }

  /** None when a size is missing. Not for a {@code same} fit, which has no values. */
  Optional<List<Value>> values(Sizes sizes) {
    List<Value> values = new ArrayList<>(chains.size());
    for (Map<Reference, BigDecimal> chain : chains) {
      Range range = total(chain, sizes);
      if (range == null) {
        return Optional.empty();
      }
      BigDecimal middle =
          range.least().compareTo(range.most()) == 0
              ? range.least()
              : range.least().add(range.most()).multiply(HALF);
      values.add(new Value(chains.size() > 1 ? positions.get(values.size()) : null, range, middle));
    }
    return Optional.of(fit.over() == Over.SPREAD ? List.of(spread(values)) : values);
  }

  /** The end of a value's range that is past a limit, in the fit's unit; null if neither is. */
  @Nullable BigDecimal excess(Value value, BigDecimal guardBand) {
    BigDecimal lower = fit.lower();
    BigDecimal upper = fit.upper();
    if (upper != null && value.range().most().compareTo(scaled(upper.subtract(guardBand))) > 0) {
      return inUnit(value.range().most());
    }
    // No error of the gauge can take a spread below 0.
    if (lower == null || (fit.over() == Over.SPREAD && lower.signum() == 0)) {
      return null;
    }
    BigDecimal least = value.range().least();
    return least.compareTo(scaled(lower.add(guardBand))) < 0 ? inUnit(least) : null;
  }

  /** The mean over the values, before the fit's weight. */
  BigDecimal loss(List<Value> values) {
    BigDecimal lower = fit.lower();
    BigDecimal upper = fit.upper();
    BigDecimal target = fit.target();
    if (lower == null || upper == null || target == null || lower.compareTo(upper) == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal reach = scaled(target.subtract(lower).max(upper.subtract(target)));
    BigDecimal squares = BigDecimal.ZERO;
    for (Value value : values) {
      squares = squares.add(value.counted().subtract(scaled(target)).pow(2));
    }
    return squares
        .multiply(fit.edgeLoss())
        .divide(reach.pow(2).multiply(BigDecimal.valueOf(values.size())), MathContext.DECIMAL128);
  }

  BigDecimal inUnit(BigDecimal scaled) {
    BigDecimal value = scaled.divide(unit.size(), MathContext.DECIMAL128);
    boolean exact = scaled(value).compareTo(scaled) == 0;
    return (exact ? value : value.setScale(ROUNDED_PLACES, RoundingMode.HALF_EVEN))
        .stripTrailingZeros();
  }

  /** The fit's name, with the position where it has a value at several. */
  String nameOf(Value value) {
    return value.position() == null ? fit.name() : fit.name() + " " + value.position();
  }

  private BigDecimal scaled(BigDecimal inUnit) {
    return inUnit.multiply(unit.size());
  }

  private @Nullable Range total(Map<Reference, BigDecimal> chain, Sizes sizes) {
    BigDecimal least = BigDecimal.ZERO;
    BigDecimal most = BigDecimal.ZERO;
    for (Map.Entry<Reference, BigDecimal> link : chain.entrySet()) {
      Range size = sizes.of(link.getKey(), unit);
      if (size == null) {
        return null;
      }
      BigDecimal one = size.least().multiply(link.getValue());
      BigDecimal other = size.most().multiply(link.getValue());
      least = least.add(one.min(other));
      most = most.add(one.max(other));
    }
    return new Range(least, most);
  }

  private static Value spread(List<Value> values) {
    List<BigDecimal> leasts = values.stream().map(v -> v.range().least()).sorted().toList();
    List<BigDecimal> mosts = values.stream().map(v -> v.range().most()).sorted().toList();
    int last = values.size() - 1;
    BigDecimal worst = mosts.get(last).subtract(leasts.get(0));
    BigDecimal best = leasts.get(last).subtract(mosts.get(0)).max(BigDecimal.ZERO);
    return new Value(null, new Range(best, worst), worst);
  }

  private static List<Integer> positions(Specification specification, Fit fit) {
    int count = 1;
    for (Term term : fit.terms()) {
      if (term.position() == null) {
        count = Math.max(count, specification.quantityOf(term.component()));
      }
    }
    return fit.positions().isEmpty()
        ? IntStream.rangeClosed(1, count).boxed().toList()
        : fit.positions();
  }

  private static Reference reference(Specification specification, Term term, int lookedAt) {
    Integer fixed = term.position();
    int position =
        fixed != null ? fixed : specification.quantityOf(term.component()) == 1 ? 1 : lookedAt;
    String name = term.characteristic().replace("{i}", String.valueOf(lookedAt));
    return new Reference(
        slot(specification, term.component(), position), term.component(), position, name);
  }

  static int slot(Specification specification, String component, int position) {
    int before =
        specification.components().stream()
            .takeWhile(other -> !other.equals(component))
            .mapToInt(specification::quantityOf)
            .sum();
    return before + position - 1;
  }
}

package org.matchfit.matching.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.internal.Chain;
import org.matchfit.matching.model.internal.Link;
import org.matchfit.matching.model.internal.Rule;
import org.matchfit.text.Refusal;

/** Turns a fit and its decimal readings into whole steps of the finest decimal place in use. */
final class FitScaling {

  /** So many links of {@link ScaledFit#LARGEST} may be added; more links must be smaller. */
  private static final int LINKS_AT_FULL_SIZE = 6;

  /** What a chain reads from one part: the factor of each characteristic. */
  private record PartReading(int component, Map<String, BigDecimal> factors) {}

  private final Specification specification;
  private final Inventory inventory;
  private final Fit fit;
  private final UnitOfMeasure unit;
  private final List<Chain> chains = new ArrayList<>();
  private final int places;
  private final BigDecimal largest;

  FitScaling(Fit fit, Specification specification, Inventory inventory) {
    this.specification = specification;
    this.inventory = inventory;
    this.fit = fit;
    unit = fit.measure();
    List<Map<Integer, PartReading>> readings = readings();
    Map<PartReading, BigDecimal[][]> sizes = new LinkedHashMap<>();
    readings.forEach(chain -> chain.values().forEach(r -> sizes.computeIfAbsent(r, this::sizes)));
    places =
        Stream.concat(
                Stream.of(fit.matchingLower(), fit.matchingUpper(), fit.target())
                    .filter(Objects::nonNull)
                    .map(limit -> limit.multiply(unit.size())),
                sizes.values().stream().flatMap(Stream::of).flatMap(Stream::of))
            .mapToInt(value -> value.stripTrailingZeros().scale())
            .max()
            .orElse(0);
    int links = Math.max(LINKS_AT_FULL_SIZE, readings.get(0).size());
    largest = BigDecimal.valueOf(ScaledFit.LARGEST * LINKS_AT_FULL_SIZE / links);

    Map<PartReading, long[][]> steps = new HashMap<>();
    sizes.forEach(
        (reading, ends) ->
            steps.put(
                reading,
                Stream.of(ends)
                    .map(end -> Stream.of(end).mapToLong(this::steps).toArray())
                    .toArray(long[][]::new)));
    for (Map<Integer, PartReading> chain : readings) {
      List<Link> linked = new ArrayList<>();
      chain.forEach(
          (slot, reading) -> {
            long[][] ends = Objects.requireNonNull(steps.get(reading));
            linked.add(new Link(slot, ends[0], ends[ends.length - 1]));
          });
      chains.add(new Chain(linked));
    }
  }

  /** The fit of a specification that takes one part of each component, if it has one value. */
  ScaledFit scaled() {
    Rule rule = rules(0).get(0);
    long[][] offsets = new long[specification.components().size()][0];
    chains.get(0).links().forEach(link -> offsets[link.slot()] = link.least());
    // A missing limit stands at the chain's extreme, which must be no larger than a given limit.
    steps(BigDecimal.valueOf(rule.lower(), places));
    steps(BigDecimal.valueOf(rule.upper(), places));
    return new ScaledFit(
        offsets,
        rule.lower(),
        rule.upper(),
        rule.target(),
        rule.lossFactor(),
        BigDecimal.ONE.movePointLeft(places));
  }

  List<Rule> rules(int index) {
    return fit.over() == Over.SPREAD
        ? List.of(rule(index, Rule.Kind.SPREAD, chains, lossFactor()))
        : chains.stream()
            .map(c -> rule(index, Rule.Kind.WINDOW, List.of(c), lossFactor() / chains.size()))
            .toList();
  }

  private Rule rule(int index, Rule.Kind kind, List<Chain> read, double lossFactor) {
    Long lower = limit(fit.matchingLower());
    Long upper = limit(fit.matchingUpper());
    long given = lower != null ? lower : upper != null ? upper : 0;
    long least = 0;
    long most = 0;
    if (lower == null || upper == null) {
      least = read.stream().mapToLong(FitScaling::floor).min().orElseThrow();
      most = read.stream().mapToLong(FitScaling::ceiling).max().orElseThrow();
    }
    boolean spread = kind == Rule.Kind.SPREAD;
    return new Rule(
        index,
        kind,
        read,
        lower != null ? lower : Math.min(given, spread ? 0 : least),
        upper != null ? upper : Math.max(given, spread ? most - least : most),
        Objects.requireNonNullElse(limit(fit.target()), given),
        lossFactor);
  }

  private static long floor(Chain chain) {
    return chain.links().stream().mapToLong(l -> Arrays.stream(l.least()).min().orElse(0)).sum();
  }

  private static long ceiling(Chain chain) {
    return chain.links().stream().mapToLong(l -> Arrays.stream(l.most()).max().orElse(0)).sum();
  }

  /** For each chain, what it reads from each slot. A sum is one chain through all positions. */
  private List<Map<Integer, PartReading>> readings() {
    List<Map<Integer, PartReading>> readings = new ArrayList<>();
    for (int position : specification.positionsOf(fit)) {
      if (readings.isEmpty() || fit.over() != Over.SUM) {
        readings.add(new TreeMap<>());
      }
      for (Term term : fit.terms()) {
        int component = specification.components().indexOf(term.component());
        readings
            .get(readings.size() - 1)
            .computeIfAbsent(
                specification.slotOf(term, position),
                slot -> new PartReading(component, new TreeMap<>()))
            .factors()
            .merge(term.characteristicAt(position), term.factor(), BigDecimal::add);
      }
    }
    return readings;
  }

  /** By item, the least that it adds; and then the most, if that differs for any. */
  private BigDecimal[][] sizes(PartReading reading) {
    int component = reading.component();
    BigDecimal[] least = new BigDecimal[inventory.itemCount(component)];
    BigDecimal[] most = new BigDecimal[least.length];
    boolean ranged = false;
    for (int item = 0; item < least.length; item++) {
      least[item] = end(reading, item, -1);
      most[item] = inventory.isGrade(component, item) ? end(reading, item, 1) : least[item];
      ranged |= least[item].compareTo(most[item]) != 0;
    }
    return ranged ? new BigDecimal[][] {least, most} : new BigDecimal[][] {least};
  }

  private BigDecimal end(PartReading reading, int item, int direction) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Map.Entry<String, BigDecimal> factor : reading.factors().entrySet()) {
      BigDecimal size =
          factor.getValue().signum() == direction
              ? inventory.most(reading.component(), item, factor.getKey(), unit)
              : inventory.least(reading.component(), item, factor.getKey(), unit);
      sum = sum.add(size.multiply(factor.getValue()));
    }
    return sum;
  }

  private @Nullable Long limit(@Nullable BigDecimal value) {
    return value == null ? null : steps(value.multiply(unit.size()));
  }

  private long steps(BigDecimal value) {
    BigDecimal steps = value.movePointRight(places);
    if (steps.abs().compareTo(largest) > 0) {
      BigDecimal shown = value.stripTrailingZeros();
      throw unit.isLength()
          ? Refusal.tooLarge("model.tooManyDigits", fit.name(), shown, places)
          : Refusal.tooLarge("model.tooManyDigitsIn", fit.name(), shown, unit.kind(), places);
    }
    return steps.longValueExact();
  }

  private double lossFactor() {
    BigDecimal lower = fit.lower();
    BigDecimal upper = fit.upper();
    BigDecimal target = fit.target();
    if (lower == null || upper == null || target == null || fit.weight().signum() == 0) {
      return 0;
    }
    BigDecimal reach =
        target
            .subtract(lower)
            .max(upper.subtract(target))
            .multiply(unit.size())
            .movePointRight(places);
    if (reach.signum() == 0) {
      return 0;
    }
    BigDecimal weights =
        specification.fits().stream().map(Fit::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
    return fit.edgeLoss()
        .multiply(fit.weight())
        .divide(weights.multiply(reach.pow(2)), MathContext.DECIMAL128)
        .doubleValue();
  }
}

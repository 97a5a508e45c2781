package org.matchfit.run;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Slot;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.UnitOfMeasure;
import org.matchfit.run.Advice.Reach;
import org.matchfit.selection.Candidate;
import org.matchfit.selection.Pool;

/** Bounds the values that a pool's parts can give one fit, whatever the other fits ask. */
final class FitReach {

  private static final int PLACES = 9;

  /** What a chain takes from one part of a component: a factor for each characteristic. */
  private record Share(int component, Map<String, BigDecimal> factors) {}

  /** A share, and the number of slots that each give it. */
  private record Shares(Share share, int slots) {}

  /** The lowest and highest value, and the least distance between the two in one assembly. */
  private record Span(BigDecimal least, BigDecimal most, BigDecimal width) {

    static final Span ZERO = new Span(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

    Span plus(Span other) {
      return new Span(least.add(other.least), most.add(other.most), width.add(other.width));
    }
  }

  private final Pool pool;
  private final Specification specification;
  private final List<Slot> slots;
  private final Fit fit;
  private final UnitOfMeasure unit;
  private final List<Integer> positions;
  private final Map<Shares, Span> known = new HashMap<>();

  FitReach(Pool pool, Fit fit) {
    this.pool = pool;
    this.specification = pool.specification();
    this.slots = specification.slots();
    this.fit = fit;
    this.unit = fit.measure();
    this.positions = specification.positionsOf(fit);
  }

  /** Whether the reach shows that the fit cannot hold. */
  static boolean misses(Fit fit, Reach reach) {
    BigDecimal lower = fit.matchingLower();
    BigDecimal upper = fit.matchingUpper();
    return (lower != null && reach.most().compareTo(lower) < 0)
        || (upper != null && reach.least().compareTo(upper) > 0)
        || isTooWide(fit, reach);
  }

  static boolean isTooWide(Fit fit, Reach reach) {
    BigDecimal lower = fit.matchingLower();
    BigDecimal upper = fit.matchingUpper();
    BigDecimal narrowest = reach.narrowest();
    return lower != null
        && upper != null
        && narrowest != null
        && narrowest.compareTo(upper.subtract(lower)) > 0;
  }

  Reach reach() {
    if (fit.over() == Over.SUM) {
      return inUnit(span(chain(positions)), null);
    }
    List<Span> spans = positions.stream().map(at -> span(chain(List.of(at)))).toList();
    Span all =
        new Span(
            lowest(spans, Span::least), highest(spans, Span::most), lowest(spans, Span::width));
    if (fit.over() == Over.SPREAD) {
      BigDecimal gap = highest(spans, Span::least).subtract(lowest(spans, Span::most));
      BigDecimal least = tightestSet().orElse(gap.max(highest(spans, Span::width)));
      return inUnit(new Span(least, all.most().subtract(all.least()), BigDecimal.ZERO), null);
    }
    Reach anywhere = inUnit(all, null);
    for (int i = 0; i < spans.size() && !misses(fit, anywhere); i++) {
      Reach there = inUnit(spans.get(i), positions.get(i));
      if (misses(fit, there)) {
        return there;
      }
    }
    return anywhere;
  }

  /** The chain's total over some positions, by slot. */
  private Map<Integer, Share> chain(List<Integer> over) {
    Map<Integer, Share> shares = new HashMap<>();
    for (int position : over) {
      for (Term term : fit.terms()) {
        shares
            .computeIfAbsent(specification.slotOf(term, position), this::emptyShare)
            .factors()
            .merge(term.characteristicAt(position), term.factor(), BigDecimal::add);
      }
    }
    return shares;
  }

  private Share emptyShare(int slot) {
    int component = specification.components().indexOf(slots.get(slot).component());
    return new Share(component, new HashMap<>());
  }

  private Span span(Map<Integer, Share> chain) {
    Map<Share, Integer> alike = new HashMap<>();
    chain.values().forEach(share -> alike.merge(share, 1, Integer::sum));
    return alike.entrySet().stream()
        .map(same -> known.computeIfAbsent(new Shares(same.getKey(), same.getValue()), this::span))
        .reduce(Span.ZERO, Span::plus);
  }

  /** Each slot takes another piece, so the extremes are the sums of the most extreme few. */
  private Span span(Shares shares) {
    PriorityQueue<BigDecimal> lowest = new PriorityQueue<>(Comparator.reverseOrder());
    PriorityQueue<BigDecimal> highest = new PriorityQueue<>();
    PriorityQueue<BigDecimal> narrowest = new PriorityQueue<>(Comparator.reverseOrder());
    List<Candidate> items = pool.candidates().get(shares.share().component());
    for (int item = 0; item < items.size(); item++) {
      Span own = span(shares.share(), item);
      int pieces = items.get(item).isOrderable() ? shares.slots() : items.get(item).onHand();
      for (int piece = Math.min(pieces, shares.slots()); piece > 0; piece--) {
        keep(lowest, own.least(), shares.slots());
        keep(highest, own.most(), shares.slots());
        keep(narrowest, own.width(), shares.slots());
      }
    }
    return new Span(total(lowest), total(highest), total(narrowest));
  }

  private Span span(Share share, int item) {
    BigDecimal least = BigDecimal.ZERO;
    BigDecimal most = BigDecimal.ZERO;
    int component = share.component();
    for (Map.Entry<String, BigDecimal> term : share.factors().entrySet()) {
      BigDecimal one = pool.least(component, item, term.getKey(), unit).multiply(term.getValue());
      BigDecimal other =
          pool.isGrade(component, item)
              ? pool.most(component, item, term.getKey(), unit).multiply(term.getValue())
              : one;
      least = least.add(one.min(other));
      most = most.add(one.max(other));
    }
    return new Span(least, most, most.subtract(least));
  }

  /** The least spread, where every position reads the same thing of its own serialised part. */
  private Optional<BigDecimal> tightestSet() {
    Map<Integer, Share> whole = chain(positions);
    List<Share> shares = whole.values().stream().distinct().toList();
    if (shares.size() != 1
        || whole.size() != positions.size()
        || fit.terms().stream().anyMatch(term -> term.position() != null)) {
      return Optional.empty();
    }
    Share share = shares.get(0);
    List<BigDecimal> values = new ArrayList<>();
    for (int item = 0; item < pool.itemCount(share.component()); item++) {
      if (pool.isGrade(share.component(), item)) {
        return Optional.empty();
      }
      values.add(span(share, item).least());
    }
    values.sort(Comparator.naturalOrder());
    List<BigDecimal> spreads = new ArrayList<>();
    for (int last = positions.size() - 1; last < values.size(); last++) {
      spreads.add(values.get(last).subtract(values.get(last + 1 - positions.size())));
    }
    return spreads.stream().reduce(BigDecimal::min);
  }

  private Reach inUnit(Span span, @Nullable Integer position) {
    return new Reach(
        inUnit(span.least()),
        inUnit(span.most()),
        position,
        span.width().signum() == 0 ? null : inUnit(span.width()));
  }

  private BigDecimal inUnit(BigDecimal value) {
    return value.divide(unit.size(), PLACES, RoundingMode.HALF_EVEN).stripTrailingZeros();
  }

  private static void keep(PriorityQueue<BigDecimal> few, BigDecimal value, int most) {
    few.add(value);
    if (few.size() > most) {
      few.remove();
    }
  }

  private static BigDecimal total(PriorityQueue<BigDecimal> values) {
    return values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static BigDecimal lowest(List<Span> spans, Function<Span, BigDecimal> end) {
    return spans.stream().map(end).reduce(BigDecimal::min).orElseThrow();
  }

  private static BigDecimal highest(List<Span> spans, Function<Span, BigDecimal> end) {
    return spans.stream().map(end).reduce(BigDecimal::max).orElseThrow();
  }
}

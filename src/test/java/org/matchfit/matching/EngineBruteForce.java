package org.matchfit.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchfit.matching.MemoryInventory.Item;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;

/** Judges engines from their specification in decimals, with none of the solvers' model. */
public final class EngineBruteForce {

  /** A plan's ordered pieces and total loss. */
  public record Cost(int ordered, double loss) {}

  private record Read(int slot, String size) {}

  private record Range(BigDecimal least, BigDecimal most) {}

  private final Specification specification;
  private final List<List<Item>> itemsOfSlot;

  public EngineBruteForce(EngineCase engine) {
    specification = engine.specification();
    itemsOfSlot =
        specification.slots().stream()
            .map(slot -> specification.components().indexOf(slot.component()))
            .map(engine.inventory().items()::get)
            .toList();
  }

  /** The best cost of each count, from 0 to the most. */
  public List<Cost> optimum() {
    Map<List<Item>, Double> assemblies = new HashMap<>();
    list(new ArrayList<>(), assemblies);
    Map<Long, Item> stock = new HashMap<>();
    itemsOfSlot.forEach(items -> items.forEach(item -> stock.put(item.identity(), item)));
    Map<List<Long>, Double> choices = new HashMap<>();
    assemblies.forEach(
        (items, loss) ->
            choices.merge(items.stream().map(Item::identity).sorted().toList(), loss, Math::min));
    List<Cost> best = new ArrayList<>();
    for (Map<List<Long>, Double> plans = Map.of(List.of(), 0.0); !plans.isEmpty(); ) {
      Map<List<Long>, Double> larger = new HashMap<>();
      List<Cost> costs = new ArrayList<>();
      plans.forEach(
          (used, loss) -> {
            costs.add(new Cost(ordered(used, stock), loss));
            choices.forEach(
                (more, added) -> {
                  List<Long> all = new ArrayList<>(used);
                  all.addAll(more);
                  Collections.sort(all);
                  if (ordered(all, stock) >= 0) {
                    larger.merge(all, loss + added, Math::min);
                  }
                });
          });
      best.add(
          Collections.min(costs, Comparator.comparingInt(Cost::ordered).thenComparing(Cost::loss)));
      plans = larger;
    }
    return best;
  }

  /** Asserts that a plan keeps every limit and overdraws nothing, and gives its cost. */
  public Cost check(Pairing plan, double statedMeanLoss) {
    Map<Long, Item> stock = new HashMap<>();
    List<Long> used = new ArrayList<>();
    double loss = 0;
    for (int assembly = 0; assembly < plan.size(); assembly++) {
      int[] chosen = plan.assembly(assembly);
      List<Item> items =
          IntStream.range(0, chosen.length)
              .mapToObj(s -> itemsOfSlot.get(s).get(chosen[s]))
              .toList();
      items.forEach(item -> stock.put(item.identity(), item));
      items.forEach(item -> used.add(item.identity()));
      loss += loss(items);
    }
    Collections.sort(used);
    assertThat(ordered(used, stock)).as("no item is overused").isNotNegative();
    assertThat(loss / plan.size()).isFinite().isCloseTo(statedMeanLoss, within(1e-9));
    return new Cost(ordered(used, stock), loss);
  }

  /** For identities in sorted order; −1 if there is too little of something. */
  private static int ordered(List<Long> used, Map<Long, Item> stock) {
    int ordered = 0;
    for (int i = 0, run = 0; i < used.size(); i++) {
      run = i > 0 && used.get(i).equals(used.get(i - 1)) ? run + 1 : 1;
      Item item = Objects.requireNonNull(stock.get(used.get(i)));
      if (run > item.onHand()) {
        if (!item.orderable()) {
          return -1;
        }
        ordered++;
      }
    }
    return ordered;
  }

  private void list(List<Item> chosen, Map<List<Item>, Double> assemblies) {
    if (chosen.size() == itemsOfSlot.size()) {
      double loss = loss(chosen);
      if (Double.isFinite(loss)) {
        assemblies.put(List.copyOf(chosen), loss);
      }
      return;
    }
    for (Item item : itemsOfSlot.get(chosen.size())) {
      chosen.add(item);
      list(chosen, assemblies);
      chosen.remove(chosen.size() - 1);
    }
  }

  private double loss(List<Item> items) {
    double weighted = 0;
    double weights = 0;
    for (Fit fit : specification.fits()) {
      double loss = loss(fit, items);
      if (Double.isInfinite(loss)) {
        return loss;
      }
      weighted += fit.weight().doubleValue() * loss;
      weights += fit.weight().doubleValue();
    }
    return weights == 0 ? 0 : weighted / weights;
  }

  private double loss(Fit fit, List<Item> items) {
    List<Integer> positions = specification.positionsOf(fit);
    if (fit.over() == Over.SAME) {
      Set<String> labels = new HashSet<>();
      for (int position : positions) {
        for (Term term : fit.terms()) {
          Item item = items.get(specification.slotOf(term, position));
          labels.add(item.labels().get(term.characteristicAt(position)));
        }
      }
      return labels.size() == 1 ? 0 : Double.POSITIVE_INFINITY;
    }
    List<Range> ranges =
        fit.over() == Over.SUM
            ? List.of(range(fit, positions, items))
            : positions.stream().map(position -> range(fit, List.of(position), items)).toList();
    if (fit.over() != Over.SPREAD) {
      return ranges.stream()
          .mapToDouble(r -> loss(fit, r, r.least().add(r.most()).doubleValue() / 2))
          .average()
          .orElseThrow();
    }
    List<BigDecimal> least = ranges.stream().map(Range::least).toList();
    List<BigDecimal> most = ranges.stream().map(Range::most).toList();
    BigDecimal worst = Collections.max(most).subtract(Collections.min(least));
    BigDecimal surest = Collections.max(least).subtract(Collections.min(most)).max(BigDecimal.ZERO);
    return loss(fit, new Range(surest, worst), worst.doubleValue());
  }

  private static double loss(Fit fit, Range range, double value) {
    BigDecimal from = fit.matchingLower();
    BigDecimal to = fit.matchingUpper();
    if ((from != null && range.least().compareTo(from) < 0)
        || (to != null && range.most().compareTo(to) > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    BigDecimal target = fit.target();
    if (target == null) {
      return 0;
    }
    double reach =
        target.subtract(fit.lower()).max(target.subtract(fit.upper()).abs()).doubleValue();
    double off = reach == 0 ? 0 : (value - target.doubleValue()) / reach;
    return fit.edgeLoss().doubleValue() * off * off;
  }

  private Range range(Fit fit, List<Integer> positions, List<Item> items) {
    Map<Read, BigDecimal> factors = new HashMap<>();
    for (int position : positions) {
      for (Term term : fit.terms()) {
        Read read = new Read(specification.slotOf(term, position), term.characteristicAt(position));
        factors.merge(read, term.factor(), BigDecimal::add);
      }
    }
    BigDecimal least = BigDecimal.ZERO;
    BigDecimal most = BigDecimal.ZERO;
    for (Map.Entry<Read, BigDecimal> factor : factors.entrySet()) {
      Item item = items.get(factor.getKey().slot());
      BigDecimal one = factor.getValue().multiply(item.least().get(factor.getKey().size()));
      BigDecimal other = factor.getValue().multiply(item.most().get(factor.getKey().size()));
      least = least.add(one.min(other));
      most = most.add(one.max(other));
    }
    return new Range(least, most);
  }
}

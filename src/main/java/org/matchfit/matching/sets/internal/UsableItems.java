package org.matchfit.matching.sets.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Link;
import org.matchfit.matching.model.internal.Rule;
import org.matchfit.matching.model.internal.Supplies;

/** Rules out the items that are not in stock, or that break a limit whatever their mates are. */
final class UsableItems {

  /** Of the items in stock: the greatest of their least values, and the least of their most. */
  private record Extremes(long greatestLeast, long leastMost) {}

  private record Demand(Sizes sizes, long atLeast, long atMost) {}

  private final AssemblyModel model;
  private final WorkMeter meter;
  private final BitSet[] inStock;
  private final Map<Sizes, Extremes> extremes = new HashMap<>();
  private final Map<Demand, BitSet> meeting = new HashMap<>();

  private UsableItems(AssemblyModel model, WorkMeter meter) {
    this.model = model;
    this.meter = meter;
    Supplies supplies = model.supplies();
    inStock = new BitSet[model.componentCount()];
    for (int component = 0; component < inStock.length; component++) {
      inStock[component] = new BitSet();
      for (int item = 0; item < supplies.itemCount(component); item++) {
        int stock = supplies.stockOf(component, item);
        inStock[component].set(item, supplies.onHand(stock) > 0 || supplies.isOrderable(stock));
      }
    }
  }

  /** By component, the items that may serve in one of its slots. No component may be empty. */
  static BitSet[] of(AssemblyModel model, WorkMeter meter) {
    return new UsableItems(model, meter).byComponent();
  }

  private BitSet[] byComponent() {
    BitSet[] bySlot = new BitSet[model.slotCount()];
    Arrays.setAll(bySlot, slot -> (BitSet) inStock[model.componentOf(slot)].clone());
    for (Rule rule : model.rules()) {
      if (rule.kind() == Rule.Kind.WINDOW) {
        narrow(rule, bySlot);
      }
    }
    BitSet[] usable = new BitSet[inStock.length];
    Arrays.setAll(usable, component -> new BitSet());
    for (int slot = 0; slot < bySlot.length; slot++) {
      if (bySlot[slot].isEmpty()) {
        Arrays.stream(usable).forEach(BitSet::clear);
        break;
      }
      usable[model.componentOf(slot)].or(bySlot[slot]);
    }
    return usable;
  }

  private void narrow(Rule rule, BitSet[] bySlot) {
    List<Link> links = rule.chains().get(0).links();
    long greatestLeast = links.stream().mapToLong(link -> extremes(link).greatestLeast()).sum();
    long leastMost = links.stream().mapToLong(link -> extremes(link).leastMost()).sum();
    for (Link link : links) {
      Demand demand =
          new Demand(
              Sizes.of(model, link),
              rule.lower() - (greatestLeast - extremes(link).greatestLeast()),
              rule.upper() - (leastMost - extremes(link).leastMost()));
      bySlot[link.slot()].and(meeting.computeIfAbsent(demand, this::itemsMeeting));
    }
    meter.spend(20L * links.size());
  }

  private Extremes extremes(Link link) {
    return extremes.computeIfAbsent(
        Sizes.of(model, link),
        sizes ->
            new Extremes(
                summary(sizes.component(), link.least()).getMax(),
                summary(sizes.component(), link.most()).getMin()));
  }

  private LongSummaryStatistics summary(int component, long[] values) {
    meter.spend(values.length / 2);
    return inStock[component].stream().mapToLong(item -> values[item]).summaryStatistics();
  }

  private BitSet itemsMeeting(Demand demand) {
    long[] least = demand.sizes().least();
    long[] most = demand.sizes().most();
    BitSet items = new BitSet();
    for (int item = 0; item < least.length; item++) {
      items.set(item, least[item] >= demand.atLeast() && most[item] <= demand.atMost());
    }
    meter.spend(least.length / 2);
    return items;
  }
}

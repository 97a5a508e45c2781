package org.matchfit.matching.sets.internal;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchfit.matching.internal.EqualParts;
import org.matchfit.matching.internal.IndexArrays;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Chain;
import org.matchfit.matching.model.internal.Link;
import org.matchfit.matching.model.internal.Rule;
import org.matchfit.matching.model.internal.Supplies;

/**
 * Merges the stock that no rule tells apart, and that the same components may take, into one kind.
 * The search works on a model whose items are kinds, and never sees a serial. Giving its plans
 * their real items, oldest first, is left to the end.
 */
final class StockKinds {

  private static final int NONE = -1;

  private final AssemblyModel whole;
  private final EqualParts groups;
  private final AssemblyModel merged;

  /** By component and stock of the whole model; {@link #NONE} where it cannot take that. */
  private final int[][] itemOfStock;

  /** By component and item of the merged model: an item of the whole model, in rising order. */
  private final int[][] examples;

  /** Keeps only the usable items, which are given by component. */
  StockKinds(AssemblyModel whole, BitSet[] usable, WorkMeter meter) {
    this.whole = whole;
    Supplies supplies = whole.supplies();
    itemOfStock = new int[usable.length][supplies.stockCount()];
    long[] groupOfStock = new long[supplies.stockCount()];
    EqualParts refined = EqualParts.byAge(0);
    for (int component = 0; component < usable.length; component++) {
      long[][] columns = columns(component);
      EqualParts alike = EqualParts.byAge(supplies.itemCount(component), columns);
      long[] groupHere = new long[groupOfStock.length];
      Arrays.fill(itemOfStock[component], NONE);
      for (int item : usable[component].stream().toArray()) {
        groupHere[supplies.stockOf(component, item)] = 1L + alike.groupOf(item);
        itemOfStock[component][supplies.stockOf(component, item)] = item;
      }
      refined = EqualParts.byAge(groupOfStock.length, groupOfStock, groupHere);
      Arrays.setAll(groupOfStock, refined::groupOf);
      meter.spend(2L * groupOfStock.length + (long) columns.length * supplies.itemCount(component));
    }
    groups = refined;
    examples = new int[usable.length][];
    Arrays.setAll(
        examples,
        c -> usable[c].stream().filter(item -> isOldest(supplies.stockOf(c, item))).toArray());
    merged =
        new AssemblyModel(
            IntStream.range(0, usable.length).map(whole::quantity).toArray(),
            mergedSupplies(),
            mergedRules(meter));
  }

  /** The same problem, with a kind for each item. Links of equal values share their arrays. */
  AssemblyModel model() {
    return merged;
  }

  /** Real items for assemblies of kinds, which are given slot by slot, one after another. */
  Pairing pairing(int[] cells, int assemblies) {
    Supplies supplies = whole.supplies();
    int slots = whole.slotCount();
    int[] rank = new int[groups.count()];
    int[] taken = new int[groups.count()];
    int[][] items = new int[slots][assemblies];
    for (int cell = 0; cell < assemblies * slots; cell++) {
      int slot = cell % slots;
      int group = merged.stockAt(slot, cells[cell]);
      while (rank[group] < groups.size(group)
          && taken[group] == supplies.onHand(groups.member(group, rank[group]))) {
        rank[group]++;
        taken[group] = 0;
      }
      taken[group]++;
      int stock =
          rank[group] < groups.size(group) ? groups.member(group, rank[group]) : toOrder(group);
      items[slot][cell / slots] = itemOfStock[whole.componentOf(slot)][stock];
    }
    return new Pairing(items);
  }

  /** The reverse of {@link #pairing}, for a plan whose assemblies are all within limits. */
  int[] cells(Pairing plan) {
    int slots = whole.slotCount();
    int[] cells = new int[plan.size() * slots];
    for (int cell = 0; cell < cells.length; cell++) {
      int component = whole.componentOf(cell % slots);
      int stock = whole.supplies().stockOf(component, plan.part(cell / slots, cell % slots));
      int example = itemOfStock[component][groups.member(groups.groupOf(stock), 0)];
      cells[cell] = Arrays.binarySearch(examples[component], example);
    }
    return cells;
  }

  private int toOrder(int group) {
    return members(group).filter(whole.supplies()::isOrderable).findFirst().orElseThrow();
  }

  private IntStream members(int group) {
    return IntStream.range(0, groups.size(group)).map(rank -> groups.member(group, rank));
  }

  private boolean isOldest(int stock) {
    return groups.member(groups.groupOf(stock), 0) == stock;
  }

  private long[][] columns(int component) {
    return whole.rules().stream()
        .flatMap(rule -> rule.chains().stream())
        .flatMap(chain -> chain.links().stream())
        .filter(link -> whole.componentOf(link.slot()) == component)
        .flatMap(link -> Stream.of(link.least(), link.most()))
        .distinct()
        .toArray(long[][]::new);
  }

  private Supplies mergedSupplies() {
    Supplies supplies = whole.supplies();
    int[] onHand = new int[groups.count()];
    BitSet orderable = new BitSet();
    for (int stock = 0; stock < supplies.stockCount(); stock++) {
      int group = groups.groupOf(stock);
      onHand[group] =
          (int) Math.min(Integer.MAX_VALUE, (long) onHand[group] + supplies.onHand(stock));
      if (supplies.isOrderable(stock)) {
        orderable.set(group);
      }
    }
    int[][] groupOfItem = new int[examples.length][];
    Arrays.setAll(
        groupOfItem,
        c -> Arrays.stream(examples[c]).map(i -> groups.groupOf(supplies.stockOf(c, i))).toArray());
    return new Supplies(groupOfItem, onHand, new BitSet(), orderable);
  }

  private List<Rule> mergedRules(WorkMeter meter) {
    Map<Sizes, Link> bySizes = new HashMap<>();
    Map<LongBuffer, long[]> byValues = new HashMap<>();
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : whole.rules()) {
      List<Chain> chains = new ArrayList<>();
      for (Chain chain : rule.chains()) {
        List<Link> links = new ArrayList<>();
        for (Link link : chain.links()) {
          Link like =
              bySizes.computeIfAbsent(Sizes.of(whole, link), sizes -> pick(sizes, byValues, meter));
          links.add(new Link(link.slot(), like.least(), like.most()));
        }
        chains.add(new Chain(links));
      }
      rules.add(rule.over(chains));
    }
    return rules;
  }

  private Link pick(Sizes sizes, Map<LongBuffer, long[]> byValues, WorkMeter meter) {
    long[] least = IndexArrays.pick(sizes.least(), examples[sizes.component()]);
    long[] most = IndexArrays.pick(sizes.most(), examples[sizes.component()]);
    meter.spend(least.length);
    return new Link(
        NONE,
        byValues.computeIfAbsent(LongBuffer.wrap(least), values -> least),
        byValues.computeIfAbsent(LongBuffer.wrap(most), values -> most));
  }
}

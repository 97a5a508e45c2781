package org.matchfit.matching.sets.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.matchfit.matching.internal.IndexArrays;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Chain;
import org.matchfit.matching.model.internal.Link;
import org.matchfit.matching.model.internal.Rule;

/** Bounds on the count. Each solves a problem with fewer rules exactly, so each is true. */
final class AssemblyBounds {

  /** Splitting by label repeats the other bounds, so it is done only within this much work. */
  private static final long MOST_LABELS_TIMES_ITEMS = 500_000;

  private final AssemblyModel model;
  private final WorkMeter meter;
  private int bound;

  private AssemblyBounds(AssemblyModel model, WorkMeter meter) {
    this.model = model;
    this.meter = meter;
    bound = model.mostAssemblies();
  }

  /** For a model whose count is limited, and whose equal links share their arrays. */
  static int of(AssemblyModel model, WorkMeter meter) {
    AssemblyBounds bounds = new AssemblyBounds(model, meter);
    bounds.applyEachRule();
    model.rules().stream()
        .filter(rule -> rule.kind() == Rule.Kind.SAME)
        .limit(3)
        .forEach(bounds::splitByLabel);
    return bounds.bound;
  }

  private void applyEachRule() {
    Set<List<Object>> seen = new HashSet<>();
    for (Rule rule : model.rules()) {
      if (bound == 0) {
        return;
      }
      if (rule.kind() == Rule.Kind.WINDOW) {
        Map<Sizes, Integer> links = tally(rule.chains().get(0).links());
        if (seen.add(List.of(links, rule.lower(), rule.upper()))) {
          limitByMean(links, rule.lower(), -1);
          limitByMean(links, rule.upper(), 1);
        }
      } else {
        tally(loneLinks(rule)).forEach((sizes, slots) -> limitByRuns(sizes, slots, rule.upper()));
      }
    }
    bound = Math.min(bound, MateBound.of(model, bound, meter));
  }

  /** The links that make a chain by themselves, once for each slot and sizes. */
  private List<Link> loneLinks(Rule rule) {
    Set<List<Object>> seen = new HashSet<>();
    return rule.chains().stream()
        .map(Chain::links)
        .filter(links -> links.size() == 1)
        .map(links -> links.get(0))
        .filter(link -> seen.add(List.of(link.slot(), Sizes.of(model, link))))
        .toList();
  }

  private Map<Sizes, Integer> tally(List<Link> links) {
    Map<Sizes, Integer> tally = new LinkedHashMap<>();
    links.forEach(link -> tally.merge(Sizes.of(model, link), 1, Integer::sum));
    meter.spend(10L * links.size());
    return tally;
  }

  /** The pieces of an item that a plan within the bound could take. */
  static long pieces(AssemblyModel model, int component, int item, int bound) {
    int stock = model.supplies().stockOf(component, item);
    long most = (long) bound * model.quantity(component);
    return model.supplies().isOrderable(stock)
        ? most
        : Math.min(most, model.supplies().onHand(stock));
  }

  /**
   * The mean of a chain over a plan lies within the limit too, and is at best that of the smallest
   * pieces of each link.
   *
   * @param sign 1 for an upper limit, and −1 for a lower, which turns the sizes about
   */
  private void limitByMean(Map<Sizes, Integer> links, long limit, int sign) {
    List<SmallestPieces> sums = new ArrayList<>();
    links.forEach(
        (sizes, slots) -> {
          long[] ends =
              Arrays.stream(sign > 0 ? sizes.most() : sizes.least()).map(v -> sign * v).toArray();
          sums.add(new SmallestPieces(sizes.component(), ends, slots));
        });
    int possible = 0;
    while (possible < bound) {
      int count = (int) (((long) possible + bound + 1) / 2);
      double excess = -(double) sign * (double) limit * count;
      double magnitude = Math.abs(excess);
      for (SmallestPieces pieces : sums) {
        excess += pieces.total(count);
        magnitude += pieces.magnitude * count;
      }
      // The margin is far above the rounding of a million additions.
      if (excess > 1e-9 * magnitude) {
        bound = count - 1;
      } else {
        possible = count;
      }
    }
  }

  /** Running totals of a component's pieces in rising order of a size. */
  private final class SmallestPieces {
    private final int slots;
    private final long[] sizes;
    private final long[] piecesBefore;
    private final double[] totalBefore;
    private final double magnitude;

    SmallestPieces(int component, long[] byItem, int slots) {
      this.slots = slots;
      int[] order = IndexArrays.ascending(byItem);
      sizes = IndexArrays.pick(byItem, order);
      piecesBefore = new long[order.length + 1];
      totalBefore = new double[order.length + 1];
      for (int rank = 0; rank < order.length; rank++) {
        long pieces = pieces(model, component, order[rank], Math.max(1, bound));
        piecesBefore[rank + 1] = piecesBefore[rank] + pieces;
        totalBefore[rank + 1] = totalBefore[rank] + (double) pieces * (double) sizes[rank];
      }
      magnitude = (double) slots * (double) Math.max(-sizes[0], sizes[sizes.length - 1]);
      meter.spend(8L * order.length);
    }

    double total(int assemblies) {
      long wanted = (long) assemblies * slots;
      int found = Arrays.binarySearch(piecesBefore, wanted);
      int rank = Math.min(sizes.length - 1, found >= 0 ? found : -found - 2);
      return totalBefore[rank] + (double) (wanted - piecesBefore[rank]) * (double) sizes[rank];
    }
  }

  /**
   * Some slots need pieces whose sizes lie within a width. The most such sets come from going up
   * the sizes and closing a set whenever enough unused pieces are in reach.
   */
  private void limitByRuns(Sizes sizes, int slots, long width) {
    long[] values = sizes.least();
    int[] order = IndexArrays.ascending(values);
    long[] unused = new long[order.length];
    long inReach = 0;
    long sets = 0;
    for (int rank = 0, oldest = 0; rank < order.length; rank++) {
      while (oldest < rank && values[order[rank]] - values[order[oldest]] > width) {
        inReach -= unused[oldest++];
      }
      unused[rank] = pieces(model, sizes.component(), order[rank], bound);
      inReach += unused[rank];
      if (inReach >= slots) {
        sets += inReach / slots;
        inReach %= slots;
        unused[rank] = inReach;
        oldest = rank;
      }
    }
    bound = (int) Math.min(bound, sets);
    meter.spend(8L * order.length);
  }

  /** Every assembly has one label, so the bounds for each label alone add up to a bound. */
  private void splitByLabel(Rule same) {
    Map<Integer, long[]> labelsOfComponent = new HashMap<>();
    tally(loneLinks(same))
        .forEach(
            (sizes, slots) -> {
              if (slots == model.quantity(sizes.component())) {
                labelsOfComponent.putIfAbsent(sizes.component(), sizes.least());
              }
            });
    Set<Long> labels = new TreeSet<>();
    labelsOfComponent.values().forEach(byItem -> Arrays.stream(byItem).forEach(labels::add));
    long size = model.supplies().stockCount() + 10L * model.rules().size();
    if (bound == 0 || labels.isEmpty() || labels.size() * size > MOST_LABELS_TIMES_ITEMS) {
      return;
    }
    long sum = 0;
    for (long label : labels) {
      BitSet[] usable = new BitSet[model.componentCount()];
      for (int component = 0; component < usable.length; component++) {
        long[] byItem = labelsOfComponent.get(component);
        usable[component] = new BitSet();
        for (int item = 0; item < model.supplies().itemCount(component); item++) {
          usable[component].set(item, byItem == null || byItem[item] == label);
        }
      }
      AssemblyBounds alone =
          new AssemblyBounds(new StockKinds(model, usable, meter).model(), meter);
      alone.applyEachRule();
      sum += alone.bound;
    }
    bound = (int) Math.min(bound, sum);
  }
}

package org.matchfit.matching.internal.slots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchfit.matching.internal.IndexArrays;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Chain;
import org.matchfit.matching.model.internal.Link;
import org.matchfit.matching.model.internal.Rule;
import org.matchfit.matching.model.internal.Supplies;

/**
 * Stock in classes that no rule can tell apart and that serve the same components, numbered by
 * their oldest members. A grade is a class of its own. O(readings + n log n).
 */
public final class EqualStock {

  private static final long ODD_SCATTER = 0x9e3779b97f4a7c15L;

  private final AssemblyModel model;
  private final Supplies supplies;

  /** By component, each different array that the rules read. */
  private final List<List<long[]>> sizes = new ArrayList<>();

  /** By component, its item for each stock from {@code firstStock} on; -1 where it has none. */
  private final int[][] itemOfStock;

  private final int[] firstStock;
  private final int[] classOfStock;
  private final int[] nextEqual;
  private final int[] oldest;

  public EqualStock(AssemblyModel model) {
    this.model = model;
    supplies = model.supplies();
    itemOfStock = new int[model.componentCount()][];
    firstStock = new int[model.componentCount()];
    for (int component = 0; component < itemOfStock.length; component++) {
      sizes.add(sizesOf(component));
      index(component);
    }
    nextEqual = new int[supplies.stockCount()];
    Arrays.fill(nextEqual, -1);
    BitSet later = linkEquals();
    oldest = IntStream.range(0, nextEqual.length).filter(stock -> !later.get(stock)).toArray();
    classOfStock = new int[nextEqual.length];
    for (int number = 0; number < oldest.length; number++) {
      for (int stock = oldest[number]; stock >= 0; stock = nextEqual[stock]) {
        classOfStock[stock] = number;
      }
    }
  }

  public int count() {
    return oldest.length;
  }

  public int classOf(int stock) {
    return classOfStock[stock];
  }

  /** By class, its oldest stock. */
  public int[] oldest() {
    return oldest.clone();
  }

  /** The next oldest stock of the same class, or -1. */
  public int after(int stock) {
    return nextEqual[stock];
  }

  /** The component's item that is this stock, or -1. */
  public int itemOf(int component, int stock) {
    int place = stock - firstStock[component];
    return place >= 0 && place < itemOfStock[component].length ? itemOfStock[component][place] : -1;
  }

  /** The same rules, with each class as one stock that has all its members' pieces. */
  public AssemblyModel merged(int[] piecesByStock) {
    int[] pieces = new int[count()];
    BitSet grades = new BitSet();
    BitSet orderable = new BitSet();
    for (int stock = 0; stock < classOfStock.length; stock++) {
      pieces[classOfStock[stock]] += Math.max(0, piecesByStock[stock]);
      grades.set(classOfStock[stock], supplies.isGrade(stock));
      orderable.set(classOfStock[stock], supplies.isOrderable(stock));
    }
    int[][] classOfItem = new int[itemOfStock.length][];
    Map<long[], long[]> picked = new IdentityHashMap<>();
    for (int component = 0; component < classOfItem.length; component++) {
      int c = component;
      classOfItem[c] = IntStream.range(0, count()).filter(i -> itemOf(c, oldest[i]) >= 0).toArray();
      int[] items = Arrays.stream(classOfItem[c]).map(i -> itemOf(c, oldest[i])).toArray();
      sizes.get(c).forEach(size -> picked.put(size, IndexArrays.pick(size, items)));
    }
    return new AssemblyModel(
        IntStream.range(0, classOfItem.length).map(model::quantity).toArray(),
        new Supplies(classOfItem, pieces, grades, orderable),
        model.rules().stream().map(rule -> reading(picked, rule)).toList());
  }

  private static Rule reading(Map<long[], long[]> picked, Rule rule) {
    List<Chain> chains = new ArrayList<>();
    for (Chain chain : rule.chains()) {
      List<Link> links = new ArrayList<>();
      for (Link link : chain.links()) {
        long[] least = picked.getOrDefault(link.least(), link.least());
        links.add(new Link(link.slot(), least, picked.getOrDefault(link.most(), least)));
      }
      chains.add(new Chain(links));
    }
    return new Rule(
        rule.fit(),
        rule.kind(),
        chains,
        rule.lower(),
        rule.upper(),
        rule.target(),
        rule.lossFactor());
  }

  private List<long[]> sizesOf(int component) {
    List<long[]> read = new ArrayList<>();
    for (Rule rule : model.rules()) {
      for (Chain chain : rule.chains()) {
        for (Link link : chain.links()) {
          if (model.componentOf(link.slot()) == component) {
            read.add(link.least());
            read.add(link.most());
          }
        }
      }
    }
    return read.stream().distinct().toList();
  }

  private void index(int component) {
    int[] stocks = new int[supplies.itemCount(component)];
    Arrays.setAll(stocks, item -> supplies.stockOf(component, item));
    int first = Arrays.stream(stocks).min().orElse(0);
    firstStock[component] = first;
    itemOfStock[component] = new int[Arrays.stream(stocks).max().orElse(-1) + 1 - first];
    Arrays.fill(itemOfStock[component], -1);
    for (int item = 0; item < stocks.length; item++) {
      itemOfStock[component][stocks[item] - first] = item;
    }
  }

  /** Gives the stock that has an older equal. Should hashes collide, a class is only split. */
  private BitSet linkEquals() {
    long[] hashes = new long[supplies.stockCount()];
    for (int component = 0; component < itemOfStock.length; component++) {
      for (int item = 0; item < supplies.itemCount(component); item++) {
        int stock = supplies.stockOf(component, item);
        long hash = mixed(hashes[stock], component + 1L);
        for (long[] size : sizes.get(component)) {
          hash = mixed(hash, size[item]);
        }
        hashes[stock] = hash;
      }
    }
    // Two bits less, so that the difference of any two fits a long.
    Arrays.setAll(hashes, stock -> hashes[stock] >>> 2);
    BitSet later = new BitSet();
    int previous = -1;
    for (int stock : IndexArrays.ascending(hashes)) {
      if (!supplies.isGrade(stock)) {
        if (previous >= 0 && hashes[previous] == hashes[stock] && alike(previous, stock)) {
          nextEqual[previous] = stock;
          later.set(stock);
        }
        previous = stock;
      }
    }
    return later;
  }

  private static long mixed(long hash, long value) {
    return Long.rotateLeft((hash + value) * ODD_SCATTER, Integer.SIZE) * ODD_SCATTER;
  }

  private boolean alike(int stock, int other) {
    for (int component = 0; component < itemOfStock.length; component++) {
      int item = itemOf(component, stock);
      int otherItem = itemOf(component, other);
      if ((item < 0) != (otherItem < 0)) {
        return false;
      }
      for (long[] size : sizes.get(component)) {
        if (item >= 0 && size[item] != size[otherItem]) {
          return false;
        }
      }
    }
    return supplies.onHand(stock) == supplies.onHand(other);
  }
}

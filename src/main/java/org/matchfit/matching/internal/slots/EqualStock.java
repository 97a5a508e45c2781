package org.matchfit.matching.internal.slots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.internal.EqualParts;
import org.matchfit.matching.internal.IndexArrays;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Chain;
import org.matchfit.matching.model.internal.Link;
import org.matchfit.matching.model.internal.Rule;
import org.matchfit.matching.model.internal.Supplies;

/**
 * Stock in classes that no rule can tell apart and that serve the same components, numbered by
 * their oldest members. A grade is a class of its own. Linear in the readings.
 */
public final class EqualStock {

  private final AssemblyModel model;
  private final Supplies supplies;

  /** By component, each different array that the rules read. */
  private final List<List<long[]>> sizes = new ArrayList<>();

  /** By component, its item for each stock from {@code firstStock} on; -1 where it has none. */
  private final int[][] itemOfStock;

  private final int[] firstStock;
  private final EqualParts classes;

  public EqualStock(AssemblyModel model) {
    this.model = model;
    supplies = model.supplies();
    itemOfStock = new int[model.componentCount()][];
    firstStock = new int[model.componentCount()];
    for (int component = 0; component < itemOfStock.length; component++) {
      sizes.add(sizesOf(component));
      index(component);
    }
    classes = classes();
  }

  public int count() {
    return classes.count();
  }

  public int classOf(int stock) {
    return classes.groupOf(stock);
  }

  /** The stock of a class that has {@code rank} older ones. */
  public int member(int number, int rank) {
    return classes.member(number, rank);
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
    for (int stock = 0; stock < piecesByStock.length; stock++) {
      pieces[classOf(stock)] += Math.max(0, piecesByStock[stock]);
      grades.set(classOf(stock), supplies.isGrade(stock));
      orderable.set(classOf(stock), supplies.isOrderable(stock));
    }
    int[][] classOfItem = new int[itemOfStock.length][];
    IdentityHashMap<long[], long[]> picked = new IdentityHashMap<>();
    for (int component = 0; component < classOfItem.length; component++) {
      int c = component;
      classOfItem[c] =
          IntStream.range(0, count()).filter(i -> itemOf(c, member(i, 0)) >= 0).toArray();
      int[] items = Arrays.stream(classOfItem[c]).map(i -> itemOf(c, member(i, 0))).toArray();
      sizes.get(c).forEach(size -> picked.put(size, IndexArrays.pick(size, items)));
    }
    return new AssemblyModel(
        IntStream.range(0, classOfItem.length).map(model::quantity).toArray(),
        new Supplies(classOfItem, pieces, grades, orderable),
        model.rules().stream().map(rule -> reading(picked, rule)).toList());
  }

  private static Rule reading(IdentityHashMap<long[], long[]> picked, Rule rule) {
    List<Chain> chains = new ArrayList<>();
    for (Chain chain : rule.chains()) {
      List<Link> links = new ArrayList<>();
      for (Link link : chain.links()) {
        long[] least = picked.getOrDefault(link.least(), link.least());
        links.add(new Link(link.slot(), least, picked.getOrDefault(link.most(), least)));
      }
      chains.add(new Chain(links));
    }
    return rule.over(chains);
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

  /** Each component in turn splits the classes by what the rules read of its items. */
  private EqualParts classes() {
    long[] known = new long[supplies.stockCount()];
    Arrays.setAll(known, stock -> supplies.isGrade(stock) ? -1L - stock : supplies.onHand(stock));
    for (int component = 0; component < itemOfStock.length; component++) {
      int c = component;
      EqualParts items =
          EqualParts.byAge(supplies.itemCount(c), sizes.get(c).toArray(long[][]::new));
      long[] read = new long[known.length];
      Arrays.setAll(read, stock -> itemOf(c, stock) < 0 ? -1 : items.groupOf(itemOf(c, stock)));
      Arrays.setAll(known, EqualParts.byAge(known.length, known, read)::groupOf);
    }
    return EqualParts.byAge(known.length, known);
  }
}

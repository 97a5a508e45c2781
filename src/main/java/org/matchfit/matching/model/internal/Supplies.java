package org.matchfit.matching.model.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The stock behind the components' items. A stock is one serialised part or one grade, numbered
 * from 0; items of several components may be the same stock.
 */
public final class Supplies {

  /** The count of assemblies when everything can be ordered. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private final int[][] stockOfItem;
  private final int[] onHand;
  private final BitSet grades;
  private final BitSet orderable;

  /** Takes its arguments without copying. The last three are by stock. */
  public Supplies(int[][] stockOfItem, int[] onHand, BitSet grades, BitSet orderable) {
    this.stockOfItem = stockOfItem;
    this.onHand = onHand;
    this.grades = grades;
    this.orderable = orderable;
  }

  /** Serialised parts, with none shared between components. */
  public static Supplies separate(int[] sizes) {
    int[][] stockOfItem = new int[sizes.length][];
    int count = 0;
    for (int component = 0; component < sizes.length; component++) {
      int first = count;
      stockOfItem[component] = new int[sizes[component]];
      Arrays.setAll(stockOfItem[component], item -> first + item);
      count += sizes[component];
    }
    int[] onHand = new int[count];
    Arrays.fill(onHand, 1);
    return new Supplies(stockOfItem, onHand, new BitSet(), new BitSet());
  }

  public int stockCount() {
    return onHand.length;
  }

  public int itemCount(int component) {
    return stockOfItem[component].length;
  }

  public int stockOf(int component, int item) {
    return stockOfItem[component][item];
  }

  public int onHand(int stock) {
    return onHand[stock];
  }

  public boolean isGrade(int stock) {
    return grades.get(stock);
  }

  public boolean isOrderable(int stock) {
    return orderable.get(stock);
  }

  public boolean hasOrderable() {
    return !orderable.isEmpty();
  }

  /** Whether every item is a serialised part that only one component may take. */
  public boolean isSeparate() {
    return grades.isEmpty()
        && orderable.isEmpty()
        && Arrays.stream(onHand).allMatch(pieces -> pieces == 1)
        && Arrays.stream(stockOfItem).mapToLong(items -> items.length).sum() == onHand.length;
  }

  /** The same, but that any number of pieces of one stock can be ordered. */
  public Supplies withOrderable(int stock) {
    BitSet more = (BitSet) orderable.clone();
    more.set(stock);
    return new Supplies(stockOfItem, onHand, grades, more);
  }

  /**
   * The most assemblies if every item fitted, or {@link #UNLIMITED}. By Hall's theorem it is the
   * least, over the sets of components that share stock, of their pieces over their needs.
   */
  public int mostAssemblies(int[] quantities) {
    int[] takers = new int[onHand.length];
    int sharing = 0;
    long most = UNLIMITED;
    for (int component = 0; component < quantities.length; component++) {
      long pieces = 0;
      for (int stock : stockOfItem[component]) {
        takers[stock] |= 1 << component;
        sharing |= Integer.bitCount(takers[stock]) > 1 ? takers[stock] : 0;
        pieces = plus(pieces, pieces(stock));
      }
      most = Math.min(most, pieces / quantities[component]);
    }
    if (sharing == 0) {
      return (int) most;
    }
    long[] piecesByTakers = new long[1 << quantities.length];
    for (int stock = 0; stock < takers.length; stock++) {
      piecesByTakers[takers[stock]] = plus(piecesByTakers[takers[stock]], pieces(stock));
    }
    for (int set = sharing; set > 0; set = (set - 1) & sharing) {
      long pieces = 0;
      for (int others = 1; others < piecesByTakers.length; others++) {
        pieces = (others & set) == 0 ? pieces : plus(pieces, piecesByTakers[others]);
      }
      long needed = 0;
      for (int component = 0; component < quantities.length; component++) {
        needed += (long) (set >> component & 1) * quantities[component];
      }
      most = Math.min(most, pieces / needed);
    }
    return (int) most;
  }

  private long pieces(int stock) {
    return isOrderable(stock) ? Long.MAX_VALUE / 2 : onHand[stock];
  }

  private static long plus(long pieces, long more) {
    return Math.min(Long.MAX_VALUE / 2, pieces + more);
  }
}

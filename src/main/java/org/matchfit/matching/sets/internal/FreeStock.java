package org.matchfit.matching.sets.internal;

import java.util.Arrays;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Supplies;

/** How many pieces of each stock are left, and which cells hold the others. */
final class FreeStock {

  static final int NONE = -1;

  private final Supplies supplies;

  /** Below 0 for pieces that must be ordered. */
  private final int[] left;

  /** The cells that hold one stock form a ring, which is entered here. */
  private final int[] holder;

  private final int[] next;
  private final int[] previous;

  /** By component and stock; empty where no stock serves two components. */
  private final int[][] itemOfStock;

  private int ordered;

  FreeStock(AssemblyModel model, int cells) {
    supplies = model.supplies();
    left = new int[supplies.stockCount()];
    Arrays.setAll(left, supplies::onHand);
    holder = new int[left.length];
    Arrays.fill(holder, NONE);
    next = new int[cells];
    previous = new int[cells];
    boolean[] taken = new boolean[left.length];
    boolean shared = false;
    for (int component = 0; component < model.componentCount(); component++) {
      for (int item = 0; item < supplies.itemCount(component); item++) {
        shared |= taken[supplies.stockOf(component, item)];
        taken[supplies.stockOf(component, item)] = true;
      }
    }
    itemOfStock = new int[shared ? model.componentCount() : 0][left.length];
    for (int component = 0; component < itemOfStock.length; component++) {
      Arrays.fill(itemOfStock[component], NONE);
      for (int item = 0; item < supplies.itemCount(component); item++) {
        itemOfStock[component][supplies.stockOf(component, item)] = item;
      }
    }
  }

  boolean isShared() {
    return itemOfStock.length > 0;
  }

  /** Only where stock {@link #isShared}. {@link #NONE} if the component cannot take it. */
  int itemOf(int component, int stock) {
    return itemOfStock[component][stock];
  }

  boolean isOnHand(int stock) {
    return left[stock] > 0;
  }

  boolean canGive(int stock) {
    return left[stock] > 0 || supplies.isOrderable(stock);
  }

  boolean isOverdrawn(int stock) {
    return left[stock] < 0;
  }

  int ordered() {
    return ordered;
  }

  void take(int stock) {
    ordered += --left[stock] >>> 31;
  }

  void giveBack(int stock) {
    ordered -= left[stock]++ >>> 31;
  }

  /** A cell that holds the stock, each in its turn; or {@link #NONE}. */
  int nextHolder(int stock) {
    int cell = holder[stock];
    if (cell != NONE) {
      holder[stock] = next[cell];
    }
    return cell;
  }

  void hold(int stock, int cell) {
    int first = holder[stock];
    if (first == NONE) {
      holder[stock] = cell;
      next[cell] = cell;
      previous[cell] = cell;
    } else {
      next[cell] = first;
      previous[cell] = previous[first];
      next[previous[first]] = cell;
      previous[first] = cell;
    }
  }

  void release(int stock, int cell) {
    holder[stock] = next[cell] == cell ? NONE : next[cell];
    next[previous[cell]] = next[cell];
    previous[next[cell]] = previous[cell];
  }
}

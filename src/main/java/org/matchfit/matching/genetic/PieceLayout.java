package org.matchfit.matching.genetic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.internal.slots.StockGroup;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Supplies;

/**
 * Numbers the pieces of a problem that is not simple, and places them in permutations. Components
 * that share stock share a lot. A grade is as many pieces as are on hand, or as a plan could take.
 * Each row of a lot's permutation holds what one assembly takes from it.
 */
final class PieceLayout {

  static final int NO_ANCHOR = -1;

  private final int rows;
  private final int anchor;
  private final int[] widths;
  private final int[] lotOfSlot;
  private final int[] offsetOfSlot;

  /** By stock. Its pieces have neighbouring numbers in their lot. */
  private final int[] firstPiece;

  /** By slot and piece of its lot; -1 where its component may not take the piece. */
  private final int[][] itemOfPiece;

  PieceLayout(AssemblyModel model) {
    rows = model.mostAssemblies();
    List<StockGroup> lots = StockGroup.separate(model);
    widths = lots.stream().mapToInt(StockGroup::width).toArray();
    lotOfSlot = new int[model.slotCount()];
    offsetOfSlot = new int[model.slotCount()];
    itemOfPiece = new int[model.slotCount()][];
    firstPiece = new int[model.supplies().stockCount()];
    for (int lot = 0; lot < lots.size(); lot++) {
      lay(model, lot, lots.get(lot));
    }
    anchor =
        IntStream.range(0, widths.length)
            .filter(lot -> widths.length > 1 && widths[lot] == 1 && length(lot) == rows)
            .findFirst()
            .orElse(NO_ANCHOR);
  }

  /** The length of each lot's permutation, without laying any out. */
  static long[] lengths(AssemblyModel model) {
    return StockGroup.separate(model).stream()
        .mapToLong(lot -> lot.stock().stream().mapToLong(s -> pieces(model, lot, s)).sum())
        .toArray();
  }

  int rows() {
    return rows;
  }

  int lotCount() {
    return widths.length;
  }

  /** As in the paper, a lot with just one piece for each row stays in order. */
  int anchor() {
    return anchor;
  }

  int width(int lot) {
    return widths[lot];
  }

  int length(int lot) {
    return itemOfPiece[firstSlot(lot)].length;
  }

  int lotOf(int slot) {
    return lotOfSlot[slot];
  }

  int firstSlot(int lot) {
    int slot = 0;
    while (lotOfSlot[slot] != lot) {
      slot++;
    }
    return slot;
  }

  int position(int row, int slot) {
    return row * widths[lotOfSlot[slot]] + offsetOfSlot[slot];
  }

  int firstPiece(int stock) {
    return firstPiece[stock];
  }

  /** Negative where the slot's component may not take the piece. */
  int item(int slot, int piece) {
    return itemOfPiece[slot][piece];
  }

  private void lay(AssemblyModel model, int lot, StockGroup group) {
    Supplies supplies = model.supplies();
    int length = 0;
    for (int stock : group.stock().stream().toArray()) {
      firstPiece[stock] = length;
      length += (int) pieces(model, group, stock);
    }
    int offset = 0;
    for (int component : group.components()) {
      int[] items = new int[length];
      Arrays.fill(items, -1);
      for (int item = 0; item < supplies.itemCount(component); item++) {
        int stock = supplies.stockOf(component, item);
        int first = firstPiece[stock];
        Arrays.fill(items, first, first + (int) pieces(model, group, stock), item);
      }
      for (int slot = 0; slot < model.slotCount(); slot++) {
        if (model.componentOf(slot) == component) {
          lotOfSlot[slot] = lot;
          offsetOfSlot[slot] = offset++;
          itemOfPiece[slot] = items;
        }
      }
    }
  }

  private static long pieces(AssemblyModel model, StockGroup lot, int stock) {
    long all = (long) model.mostAssemblies() * lot.width();
    return model.supplies().isOrderable(stock)
        ? all
        : Math.min(all, model.supplies().onHand(stock));
  }
}

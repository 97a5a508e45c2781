package org.matchfit.matching.sets.internal;

import java.util.Arrays;
import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.model.internal.AssemblyModel;

/** Adds rows of whatever the shelf has, with a row's items alike and no regard for the rules. */
final class RowFiller {

  private final Workbench bench;
  private final AssemblyModel model;
  private final Shelf shelf;
  private final Grips grips;
  private final RandomStream random;
  private final Pace pace;

  /** By component, the rank at which to go on looking. */
  private final int[] cursors;

  RowFiller(Workbench bench, Grips grips, RandomStream random, Pace pace) {
    this.bench = bench;
    this.grips = grips;
    this.random = random;
    this.pace = pace;
    model = bench.wiring.model;
    shelf = bench.shelf;
    cursors = new int[model.componentCount()];
  }

  /** The count must be within what supply allows. */
  void fillTo(int rows) {
    int[] items = new int[bench.slots];
    while (bench.rows() < rows) {
      Arrays.setAll(cursors, component -> random.below(model.supplies().itemCount(component)));
      int filled = 0;
      while (filled < items.length) {
        items[filled] = find(model.componentOf(filled));
        if (items[filled] == Shelf.NONE) {
          break;
        }
        shelf.take(bench.wiring.stockAt[filled][items[filled]]);
        filled++;
      }
      while (filled < items.length && makeRoom(items, filled, model.componentOf(filled), 0)) {
        items[filled] = find(model.componentOf(filled));
        shelf.take(bench.wiring.stockAt[filled][items[filled]]);
        filled++;
      }
      for (int slot = 0; slot < filled; slot++) {
        shelf.giveBack(bench.wiring.stockAt[slot][items[slot]]);
      }
      if (filled < items.length) {
        return;
      }
      bench.add(items, 0);
      pace.spend(bench.takeSteps());
    }
  }

  private int find(int component) {
    LikenessOrder order = grips.at(bench.wiring.firstSlot[component], 0).order;
    for (int tried = 0; tried < order.size(); tried++) {
      int item = order.item(cursors[component]);
      if (shelf.canGive(model.supplies().stockOf(component, item))) {
        pace.spend(1 + tried / 4);
        return item;
      }
      cursors[component] = cursors[component] + 1 == order.size() ? 0 : cursors[component] + 1;
    }
    pace.spend(order.size() / 4);
    return Shelf.NONE;
  }

  /**
   * Sees that the shelf has a piece for a component, by having one that shares its stock take
   * another instead, and so on along a path. The row being filled counts as the last.
   */
  private boolean makeRoom(int[] items, int filled, int component, int visited) {
    if (find(component) != Shelf.NONE) {
      return true;
    }
    int tried = visited | 1 << component;
    int cells = bench.rows() * bench.slots;
    for (int cell = cells + filled - 1; shelf.isShared() && cell >= 0; cell--) {
      int slot = cell % bench.slots;
      int other = model.componentOf(slot);
      int stock =
          cell < cells
              ? bench.stock(cell / bench.slots, slot)
              : bench.wiring.stockAt[slot][items[slot]];
      pace.spend(1);
      if ((tried >> other & 1) == 0 && shelf.itemOf(component, stock) != Shelf.NONE) {
        if (makeRoom(items, filled, other, tried)) {
          replace(items, cell, find(other));
          return true;
        }
        tried |= 1 << other;
      }
    }
    return false;
  }

  private void replace(int[] items, int cell, int item) {
    int slot = cell % bench.slots;
    if (cell / bench.slots < bench.rows()) {
      bench.put(cell / bench.slots, slot, item);
      bench.change(Double.POSITIVE_INFINITY);
      bench.commit();
    } else {
      shelf.giveBack(bench.wiring.stockAt[slot][items[slot]]);
      shelf.take(bench.wiring.stockAt[slot][item]);
      items[slot] = item;
    }
  }
}

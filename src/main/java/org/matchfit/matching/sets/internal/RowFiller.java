package org.matchfit.matching.sets.internal;

import java.util.Arrays;
import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.model.internal.AssemblyModel;

/**
 * Adds rows of whatever the free stock has, with a row's items alike and no regard for the rules.
 */
final class RowFiller {

  private final WorkingPlan working;
  private final AssemblyModel model;
  private final FreeStock freeStock;
  private final MoveGroups moveGroups;
  private final RandomStream random;
  private final WorkMeter meter;

  /** By component, the rank at which to go on looking. */
  private final int[] cursors;

  RowFiller(WorkingPlan working, MoveGroups moveGroups, RandomStream random, WorkMeter meter) {
    this.working = working;
    this.moveGroups = moveGroups;
    this.random = random;
    this.meter = meter;
    model = working.dependencies.model;
    freeStock = working.freeStock;
    cursors = new int[model.componentCount()];
  }

  /** The count must be within what supply allows. */
  void fillTo(int rows) {
    int[] items = new int[working.slots];
    while (working.rows() < rows) {
      Arrays.setAll(cursors, component -> random.below(model.supplies().itemCount(component)));
      int filled = 0;
      while (filled < items.length) {
        items[filled] = find(model.componentOf(filled));
        if (items[filled] == FreeStock.NONE) {
          break;
        }
        freeStock.take(working.dependencies.stockAt[filled][items[filled]]);
        filled++;
      }
      while (filled < items.length && makeRoom(items, filled, model.componentOf(filled), 0)) {
        items[filled] = find(model.componentOf(filled));
        freeStock.take(working.dependencies.stockAt[filled][items[filled]]);
        filled++;
      }
      for (int slot = 0; slot < filled; slot++) {
        freeStock.giveBack(working.dependencies.stockAt[slot][items[slot]]);
      }
      if (filled < items.length) {
        return;
      }
      working.add(items, 0);
      meter.spend(working.takeSteps());
    }
  }

  private int find(int component) {
    LikenessOrder order = moveGroups.at(working.dependencies.firstSlot[component], 0).order;
    for (int tried = 0; tried < order.size(); tried++) {
      int item = order.item(cursors[component]);
      if (freeStock.canGive(model.supplies().stockOf(component, item))) {
        meter.spend(1 + tried / 4);
        return item;
      }
      cursors[component] = cursors[component] + 1 == order.size() ? 0 : cursors[component] + 1;
    }
    meter.spend(order.size() / 4);
    return FreeStock.NONE;
  }

  /**
   * Sees that the free stock has a piece for a component, by having one that shares its stock take
   * another instead, and so on along a path. The row being filled counts as the last.
   */
  private boolean makeRoom(int[] items, int filled, int component, int visited) {
    if (find(component) != FreeStock.NONE) {
      return true;
    }
    int tried = visited | 1 << component;
    int cells = working.rows() * working.slots;
    for (int cell = cells + filled - 1; freeStock.isShared() && cell >= 0; cell--) {
      int slot = cell % working.slots;
      int other = model.componentOf(slot);
      int stock =
          cell < cells
              ? working.stock(cell / working.slots, slot)
              : working.dependencies.stockAt[slot][items[slot]];
      meter.spend(1);
      if ((tried >> other & 1) == 0 && freeStock.itemOf(component, stock) != FreeStock.NONE) {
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
    int slot = cell % working.slots;
    if (cell / working.slots < working.rows()) {
      working.put(cell / working.slots, slot, item);
      working.change(Double.POSITIVE_INFINITY);
      working.commit();
    } else {
      freeStock.giveBack(working.dependencies.stockAt[slot][items[slot]]);
      freeStock.take(working.dependencies.stockAt[slot][item]);
      items[slot] = item;
    }
  }
}

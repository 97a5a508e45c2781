package org.matchfit.matching.sets.internal;

import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.sets.internal.MoveGroups.Group;
import org.matchfit.matching.sets.internal.SlotDependencies.Wire;

/**
 * Proposes changes to a working plan. Each starts at one cell, picks another item for it, and takes
 * that from the free stock or swaps with a cell that holds it.
 *
 * <p>A component's ways are numbered: for each move group, an item like the present one and an item
 * that suits the row; and last, any item, after which the slots that depend on it choose again.
 */
final class Moves {

  private static final int RANKS_TRIED = 3;
  private static final int MOST_REFITS = 3;

  private final WorkingPlan working;
  private final SlotDependencies dependencies;
  private final AssemblyModel model;
  private final FreeStock freeStock;
  private final MoveGroups moveGroups;
  private final RandomStream random;
  private final double[] wished = new double[Byte.MAX_VALUE];
  private long steps;

  Moves(WorkingPlan working, MoveGroups moveGroups, RandomStream random) {
    this.working = working;
    this.moveGroups = moveGroups;
    this.random = random;
    dependencies = working.dependencies;
    model = dependencies.model;
    freeStock = working.freeStock;
  }

  int ways(int component) {
    return 2 * moveGroups.count(component) + 1;
  }

  /** The work done since this was last asked. */
  long takeSteps() {
    long done = steps + working.takeSteps();
    steps = 0;
    return done;
  }

  /** Starts a move on the working plan, unless the draw leads nowhere. */
  void propose(int row, int slot, int way) {
    steps += 4;
    boolean refit = way == ways(model.componentOf(slot)) - 1;
    Group moveGroup = moveGroups.at(slot, refit ? 0 : way >> 1);
    LikenessOrder order = moveGroup.order;
    int rank =
        (way & 1) == 0
            ? stray(order.rank(working.item(row, slot)), order.size(), refit ? 1 : 0.5)
            : suited(row, slot, moveGroup);
    int item =
        order.item((way & 1) == 0 || random.chance(0.5) ? rank : stray(rank, order.size(), 0));
    int stock = dependencies.stockAt[slot][item];
    boolean alone = moveGroup.mates.length == 0;
    if (alone && item == working.item(row, slot)) {
      return;
    }
    int cell = freeStock.nextHolder(stock);
    if (alone && freeStock.canGive(stock) && (cell == FreeStock.NONE || random.chance(0.5))) {
      working.put(row, slot, item);
      cell = FreeStock.NONE;
    } else if (cell == FreeStock.NONE || !swap(row, slot, item, cell, moveGroup)) {
      return;
    }
    if (refit) {
      refit(row, slot);
      if (cell != FreeStock.NONE) {
        refit(cell / working.slots, cell % working.slots);
      }
    }
  }

  /** Another rank: with the given chance at any order of distance, and otherwise close by. */
  private int stray(int rank, int size, double far) {
    int orders = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    int reach = random.chance(far) ? 2 << random.below(orders) : 4;
    int from = Math.max(0, rank - reach);
    int other = from + random.below(Math.min(size - 1, rank + reach) - from);
    return other < rank || size == 1 ? other : other + 1;
  }

  private int suited(int row, int slot, Group moveGroup) {
    int item = working.item(row, slot);
    if (moveGroup.wires.length == 0) {
      return random.below(moveGroup.order.size());
    }
    for (int column = 0; column < moveGroup.wires.length; column++) {
      Wire wire = moveGroup.wires[column];
      wished[column] = (double) wire.least[item] + working.wish(row, wire, random);
    }
    steps +=
        moveGroup.wires.length
            + (Integer.SIZE - Integer.numberOfLeadingZeros(moveGroup.order.size())) / 2;
    return moveGroup.order.rankNear(wished, random.below(Integer.MAX_VALUE));
  }

  private boolean swap(int row, int slot, int item, int cell, Group moveGroup) {
    int otherRow = cell / working.slots;
    int otherSlot = cell - otherRow * working.slots;
    int given = working.item(row, slot);
    if (model.componentOf(otherSlot) != model.componentOf(slot)) {
      given = freeStock.itemOf(model.componentOf(otherSlot), working.stock(row, slot));
      if (given == FreeStock.NONE || moveGroup.mates.length > 0) {
        return false;
      }
    } else if (otherRow == row && otherSlot == slot) {
      return false;
    }
    working.put(row, slot, item);
    working.put(otherRow, otherSlot, given);
    for (int mate : moveGroup.mates) {
      int here = dependencies.firstSlot[mate] + dependencies.positionOf(slot);
      int there = dependencies.firstSlot[mate] + dependencies.positionOf(otherSlot);
      int mine = working.item(row, here);
      working.put(row, here, working.item(otherRow, there));
      working.put(otherRow, there, mine);
    }
    return true;
  }

  /** Lets the slots that depend on one take better items from the free stock, until none does. */
  private void refit(int row, int slot) {
    int[] followers = moveGroups.followers(slot);
    int first = random.below(Math.max(1, followers.length));
    boolean changed = true;
    for (int pass = 0; changed && pass < Math.min(MOST_REFITS, followers.length); pass++) {
      changed = false;
      for (int i = 0; i < followers.length; i++) {
        changed |= improve(row, followers[(first + i) % followers.length]);
      }
    }
  }

  private boolean improve(int row, int slot) {
    Group moveGroup = moveGroups.at(slot, 0);
    int present = working.item(row, slot);
    int best = present;
    double least = Double.NaN;
    int middle = suited(row, slot, moveGroup);
    int last = Math.min(moveGroup.order.size() - 1, middle + RANKS_TRIED);
    for (int rank = Math.max(0, middle - RANKS_TRIED); rank <= last; rank++) {
      int item = moveGroup.order.item(rank);
      if (item != present && freeStock.canGive(dependencies.stockAt[slot][item])) {
        least = Double.isNaN(least) ? working.energyWith(row, slot, present) : least;
        double energy = working.energyWith(row, slot, item);
        if (energy < least) {
          least = energy;
          best = item;
        }
      }
    }
    steps += RANKS_TRIED;
    if (best != present) {
      working.put(row, slot, best);
    }
    return best != present;
  }
}

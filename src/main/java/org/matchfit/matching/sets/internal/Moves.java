package org.matchfit.matching.sets.internal;

import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.sets.internal.Grips.Grip;
import org.matchfit.matching.sets.internal.Wiring.Wire;

/**
 * Proposes changes to a workbench. Each starts at one cell, picks another item for it, and takes
 * that from the shelf or swaps with a cell that holds it.
 *
 * <p>A component's ways are numbered: for each grip, an item like the present one and an item that
 * suits the row; and last, any item, after which the slots that depend on it choose again.
 */
final class Moves {

  private static final int RANKS_TRIED = 3;
  private static final int MOST_REFITS = 3;

  private final Workbench bench;
  private final Wiring wiring;
  private final AssemblyModel model;
  private final Shelf shelf;
  private final Grips grips;
  private final RandomStream random;
  private final double[] wished = new double[Byte.MAX_VALUE];
  private long steps;

  Moves(Workbench bench, Grips grips, RandomStream random) {
    this.bench = bench;
    this.grips = grips;
    this.random = random;
    wiring = bench.wiring;
    model = wiring.model;
    shelf = bench.shelf;
  }

  int ways(int component) {
    return 2 * grips.count(component) + 1;
  }

  /** The work done since this was last asked. */
  long takeSteps() {
    long done = steps + bench.takeSteps();
    steps = 0;
    return done;
  }

  /** Starts a move on the bench, unless the draw leads nowhere. */
  void propose(int row, int slot, int way) {
    steps += 4;
    boolean refit = way == ways(model.componentOf(slot)) - 1;
    Grip grip = grips.at(slot, refit ? 0 : way >> 1);
    LikenessOrder order = grip.order;
    int rank =
        (way & 1) == 0
            ? stray(order.rank(bench.item(row, slot)), order.size(), refit ? 1 : 0.5)
            : suited(row, slot, grip);
    int item =
        order.item((way & 1) == 0 || random.chance(0.5) ? rank : stray(rank, order.size(), 0));
    int stock = wiring.stockAt[slot][item];
    boolean alone = grip.mates.length == 0;
    if (alone && item == bench.item(row, slot)) {
      return;
    }
    int cell = shelf.nextHolder(stock);
    if (alone && shelf.canGive(stock) && (cell == Shelf.NONE || random.chance(0.5))) {
      bench.put(row, slot, item);
      cell = Shelf.NONE;
    } else if (cell == Shelf.NONE || !swap(row, slot, item, cell, grip)) {
      return;
    }
    if (refit) {
      refit(row, slot);
      if (cell != Shelf.NONE) {
        refit(cell / bench.slots, cell % bench.slots);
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

  private int suited(int row, int slot, Grip grip) {
    int item = bench.item(row, slot);
    if (grip.wires.length == 0) {
      return random.below(grip.order.size());
    }
    for (int column = 0; column < grip.wires.length; column++) {
      Wire wire = grip.wires[column];
      wished[column] = (double) wire.least[item] + bench.wish(row, wire, random);
    }
    steps +=
        grip.wires.length + (Integer.SIZE - Integer.numberOfLeadingZeros(grip.order.size())) / 2;
    return grip.order.rankNear(wished, random.below(Integer.MAX_VALUE));
  }

  private boolean swap(int row, int slot, int item, int cell, Grip grip) {
    int otherRow = cell / bench.slots;
    int otherSlot = cell - otherRow * bench.slots;
    int given = bench.item(row, slot);
    if (model.componentOf(otherSlot) != model.componentOf(slot)) {
      given = shelf.itemOf(model.componentOf(otherSlot), bench.stock(row, slot));
      if (given == Shelf.NONE || grip.mates.length > 0) {
        return false;
      }
    } else if (otherRow == row && otherSlot == slot) {
      return false;
    }
    bench.put(row, slot, item);
    bench.put(otherRow, otherSlot, given);
    for (int mate : grip.mates) {
      int here = wiring.firstSlot[mate] + wiring.positionOf(slot);
      int there = wiring.firstSlot[mate] + wiring.positionOf(otherSlot);
      int mine = bench.item(row, here);
      bench.put(row, here, bench.item(otherRow, there));
      bench.put(otherRow, there, mine);
    }
    return true;
  }

  /** Lets the slots that depend on one take better items from the shelf, until none does. */
  private void refit(int row, int slot) {
    int[] followers = grips.followers(slot);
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
    Grip grip = grips.at(slot, 0);
    int present = bench.item(row, slot);
    int best = present;
    double least = Double.NaN;
    int middle = suited(row, slot, grip);
    int last = Math.min(grip.order.size() - 1, middle + RANKS_TRIED);
    for (int rank = Math.max(0, middle - RANKS_TRIED); rank <= last; rank++) {
      int item = grip.order.item(rank);
      if (item != present && shelf.canGive(wiring.stockAt[slot][item])) {
        least = Double.isNaN(least) ? bench.energyWith(row, slot, present) : least;
        double energy = bench.energyWith(row, slot, item);
        if (energy < least) {
          least = energy;
          best = item;
        }
      }
    }
    steps += RANKS_TRIED;
    if (best != present) {
      bench.put(row, slot, best);
    }
    return best != present;
  }
}

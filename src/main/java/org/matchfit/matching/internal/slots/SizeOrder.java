package org.matchfit.matching.internal.slots;

import java.util.function.IntPredicate;
import org.matchfit.matching.internal.IndexArrays;

/** One component's available items, in rising order of the least that they add to a chain. */
final class SizeOrder {

  private final int component;
  private final long[] least;
  private final long[] most;
  private final int[] all;
  private final int[] available;
  private int count;
  private long smallestMost;

  SizeOrder(int component, long[] least, long[] most) {
    this.component = component;
    this.least = least;
    this.most = most;
    all = IndexArrays.ascending(least);
    available = new int[all.length];
  }

  int component() {
    return component;
  }

  /** Keeps the items that pass the test, out of all that there are. */
  void keep(IntPredicate test) {
    count = 0;
    for (int item : all) {
      if (test.test(item)) {
        smallestMost = count == 0 ? most[item] : Math.min(smallestMost, most[item]);
        available[count++] = item;
      }
    }
  }

  int count() {
    return count;
  }

  int item(int rank) {
    return available[rank];
  }

  long least(int item) {
    return least[item];
  }

  long most(int item) {
    return most[item];
  }

  long greatestLeast() {
    return count == 0 ? 0 : least[available[count - 1]];
  }

  long smallestMost() {
    return count == 0 ? 0 : smallestMost;
  }

  /** How many items have a least size below the bound. */
  int below(long bound) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (least[available[middle]] < bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}

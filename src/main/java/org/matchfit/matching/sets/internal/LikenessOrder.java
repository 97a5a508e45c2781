package org.matchfit.matching.sets.internal;

import java.util.Arrays;

/**
 * A component's items in the leaf order of a k-d tree over some of their sizes. Items of near rank
 * are alike, and a descent without backtracking finds a rank near any wished sizes.
 */
final class LikenessOrder {

  private final long[][] columns;
  private final double[] scales;
  private final int[] itemByRank;
  private final int[] rankOfItem;

  /** Each node is kept at the first rank of its upper half. */
  private final byte[] splitColumn;

  private final double[] splitValue;

  /** By column, half the greatest step that divides all differences. */
  private final double[] grain;

  /** {@code scales} gives, for each column, the difference that counts as 1. */
  LikenessOrder(int items, long[][] columns, double[] scales, WorkMeter meter) {
    this.columns = columns;
    this.scales = scales;
    itemByRank = new int[items];
    Arrays.setAll(itemByRank, item -> item);
    splitColumn = new byte[items];
    splitValue = new double[items];
    grain = Arrays.stream(columns).mapToDouble(LikenessOrder::grain).toArray();
    if (columns.length > 0) {
      split(0, items, meter);
    }
    rankOfItem = new int[items];
    for (int rank = 0; rank < items; rank++) {
      rankOfItem[itemByRank[rank]] = rank;
    }
  }

  int size() {
    return itemByRank.length;
  }

  int item(int rank) {
    return itemByRank[rank];
  }

  int rank(int item) {
    return rankOfItem[item];
  }

  /** Each bit of {@code coins} settles one tie, so that all equal items can be reached. */
  int rankNear(double[] wished, int coins) {
    int from = 0;
    int to = columns.length == 0 ? 1 : itemByRank.length;
    for (int bits = coins; to - from > 1; bits >>= 1) {
      int middle = (from + to) >>> 1;
      int column = splitColumn[middle];
      boolean upper = wished[column] + (2 * (bits & 1) - 1) * grain[column] > splitValue[middle];
      from = upper ? middle : from;
      to = upper ? to : middle;
    }
    return from;
  }

  private static double grain(long[] column) {
    long divisor = 0;
    for (int i = 1; i < column.length && divisor != 1; i++) {
      for (long rest = Math.abs(column[i] - column[0]); rest != 0; ) {
        long next = divisor % rest;
        divisor = rest;
        rest = next;
      }
    }
    return 0.499 * (double) divisor;
  }

  private void split(int from, int to, WorkMeter meter) {
    if (to - from < 2) {
      return;
    }
    meter.spend((to - from) * (2L + columns.length) / 3);
    int middle = (from + to) >>> 1;
    int widest = widestColumn(from, to);
    long[] column = columns[widest];
    select(column, from, to - 1, middle);
    long below = Long.MIN_VALUE;
    for (int rank = from; rank < middle; rank++) {
      below = Math.max(below, column[itemByRank[rank]]);
    }
    splitColumn[middle] = (byte) widest;
    splitValue[middle] = 0.5 * (double) (below + column[itemByRank[middle]]);
    split(from, middle, meter);
    split(middle, to, meter);
  }

  private int widestColumn(int from, int to) {
    int widest = 0;
    double width = 0;
    for (int index = 0; columns.length > 1 && index < columns.length; index++) {
      long least = Long.MAX_VALUE;
      long most = Long.MIN_VALUE;
      for (int rank = from; rank < to; rank++) {
        least = Math.min(least, columns[index][itemByRank[rank]]);
        most = Math.max(most, columns[index][itemByRank[rank]]);
      }
      if ((double) (most - least) / scales[index] > width) {
        width = (double) (most - least) / scales[index];
        widest = index;
      }
    }
    return widest;
  }

  /** Hoare's selection: puts the item that belongs at {@code wanted} there. */
  private void select(long[] column, int first, int last, int wanted) {
    int left = first;
    int right = last;
    while (left < right) {
      long pivot = column[itemByRank[wanted]];
      int up = left;
      int down = right;
      while (up <= down) {
        while (column[itemByRank[up]] < pivot) {
          up++;
        }
        while (column[itemByRank[down]] > pivot) {
          down--;
        }
        if (up <= down) {
          int item = itemByRank[up];
          itemByRank[up++] = itemByRank[down];
          itemByRank[down--] = item;
        }
      }
      left = down < wanted ? up : left;
      right = wanted < up ? down : right;
    }
  }
}

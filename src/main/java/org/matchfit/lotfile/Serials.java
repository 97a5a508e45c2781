package org.matchfit.lotfile;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A lot's serials in file order, each with its position. It has its own hash table of ints, because
 * filling a {@code HashMap} took longer than all the rest of reading a CSV file.
 */
final class Serials {

  // A slot holds a position plus one, below some bits of the hash that spare most comparisons.
  private static final int POSITION_BITS =
      Integer.SIZE - Integer.numberOfLeadingZeros(Limits.PARTS + 1);
  private static final int POSITION = (1 << POSITION_BITS) - 1;

  /** Random, so that no file can be made to collide. The positions do not depend on it. */
  private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

  private final List<String> inOrder = new ArrayList<>();
  private int[] slots = new int[1 << 9];

  /**
   * The serial's position, which is at the end if it is new. Takes one more than a lot may have.
   */
  int add(String serial) {
    int position = place(serial, inOrder.size());
    if (position == inOrder.size()) {
      inOrder.add(serial);
      if (inOrder.size() > slots.length / 2) {
        slots = new int[Math.min(8 * slots.length, 2 << POSITION_BITS)];
        for (int i = 0; i < inOrder.size(); i++) {
          place(inOrder.get(i), i);
        }
      }
    }
    return position;
  }

  int size() {
    return inOrder.size();
  }

  List<String> inOrder() {
    return inOrder;
  }

  private int place(String serial, int ifNew) {
    long hash = 0;
    for (int i = 0; i < serial.length(); i++) {
      hash = (Long.rotateLeft(hash, 23) ^ serial.charAt(i)) * multiplier;
    }
    int check = (int) hash & ~POSITION;
    int last = slots.length - 1;
    int at = (int) (hash >>> 40) & last;
    for (; slots[at] != 0; at = (at + 1) & last) {
      int position = (slots[at] & POSITION) - 1;
      if ((slots[at] & ~POSITION) == check && inOrder.get(position).equals(serial)) {
        return position;
      }
    }
    slots[at] = check | (ifNew + 1);
    return ifNew;
  }
}

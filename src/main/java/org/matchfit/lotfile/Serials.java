package org.matchfit.lotfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A lot's serials in file order, each with its position.
 *
 * <p>Filling a {@code HashMap} took longer than all the rest of reading a CSV file, mostly in cache
 * misses. Here a Bloom filter, which fits the cache, shows most serials to be new. The hash table
 * catches up only when it is needed, in a tight loop whose misses overlap.
 */
final class Serials {

  private static final int FILTER_BITS = 14;

  /** Random, so that no file can be made to collide. The positions do not depend on it. */
  private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

  private final List<String> inOrder = new ArrayList<>();
  private final long[] filter = new long[1 << FILTER_BITS];
  private int[] hashes = new int[256];

  /** Positions plus one, by open addressing. */
  private int[] table = new int[0];

  private int inTable;

  /** The serial's position, which is at the end if it is new. */
  int add(String serial) {
    long hash = 0;
    for (int i = 0; i < serial.length(); i++) {
      hash = (Long.rotateLeft(hash, 23) ^ serial.charAt(i)) * multiplier;
    }
    int word = (int) (hash >>> (Long.SIZE - FILTER_BITS));
    long bits = 1L << (hash >>> 44) | 1L << (hash >>> 38) | 1L << (hash >>> 32);
    int tableHash = (int) (hash >>> 32);
    int known = (filter[word] & bits) == bits ? find(serial, tableHash) : -1;
    if (known >= 0) {
      return known;
    }
    int position = inOrder.size();
    if (position == hashes.length) {
      hashes = Arrays.copyOf(hashes, 2 * position);
    }
    filter[word] |= bits;
    hashes[position] = tableHash;
    inOrder.add(serial);
    return position;
  }

  int size() {
    return inOrder.size();
  }

  List<String> inOrder() {
    return inOrder;
  }

  private int find(String serial, int hash) {
    catchUp();
    int last = table.length - 1;
    for (int at = hash & last; table[at] != 0; at = (at + 1) & last) {
      int position = table[at] - 1;
      if (hashes[position] == hash && inOrder.get(position).equals(serial)) {
        return position;
      }
    }
    return -1;
  }

  private void catchUp() {
    if (table.length < 2 * hashes.length) {
      table = new int[4 * hashes.length];
      inTable = 0;
    }
    int last = table.length - 1;
    for (int size = inOrder.size(); inTable < size; inTable++) {
      int at = hashes[inTable] & last;
      while (table[at] != 0) {
        at = (at + 1) & last;
      }
      table[at] = inTable + 1;
    }
  }
}

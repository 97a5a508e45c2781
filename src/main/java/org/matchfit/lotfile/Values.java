package org.matchfit.lotfile;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.text.Refusal;

/**
 * A column of exact decimals with gaps, at eight bytes a value. It grows a page at a time, so the
 * largest lot needs no room for a copy.
 */
final class Values {

  private static final int PAGE_BITS = 10;
  private static final int IN_PAGE = (1 << PAGE_BITS) - 1;

  // A slot holds the digits, above four bits for the scale plus one; zero is a gap.
  private static final int TAG_BITS = 4;
  private static final int TAG = (1 << TAG_BITS) - 1;
  static final int SLOT_DIGITS = 17;

  /** The tag of a slot that holds only the whole part of a value with more digits. */
  private static final int SPLIT = TAG;

  private static final double[] TENS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

  private final Room room;
  private long[][] pages = new long[1][];
  private @Nullable Values fractions;

  /** The memory that all columns of one reading share. */
  static final class Room {
    private static final int MOST_PAGES = (Limits.VALUES >> PAGE_BITS) + 2 * Limits.CHARACTERISTICS;
    private int pages;
  }

  Values(Room room) {
    this.room = room;
  }

  /** Empties the column and gives its memory back. */
  void release() {
    room.pages -= (int) Arrays.stream(pages).filter(Objects::nonNull).count();
    pages = new long[1][];
  }

  /** Stores a value of 0 to 9 places. */
  void set(int index, BigDecimal value) {
    if (value.precision() <= SLOT_DIGITS) {
      long digits = value.scaleByPowerOfTen(value.scale()).longValue();
      store(index, digits << TAG_BITS | (value.scale() + 1));
      return;
    }
    if (fractions == null) {
      fractions = new Values(room);
    }
    long whole = value.longValue();
    fractions.set(index, value.subtract(BigDecimal.valueOf(whole)));
    store(index, whole << TAG_BITS | SPLIT);
  }

  void clear(int index) {
    store(index, 0);
  }

  boolean has(int index) {
    return slot(index) != 0;
  }

  @Nullable BigDecimal get(int index) {
    return has(index) ? present(index) : null;
  }

  /** The value at an index that {@link #has} one. */
  BigDecimal present(int index) {
    long slot = slot(index);
    int tag = (int) (slot & TAG);
    return tag == SPLIT
        ? Objects.requireNonNull(fractions).present(index).add(BigDecimal.valueOf(slot >> TAG_BITS))
        : BigDecimal.valueOf(slot >> TAG_BITS, tag - 1);
  }

  /** The value for statistics, or NaN for a gap. */
  double roughly(int index) {
    long slot = slot(index);
    int tag = (int) (slot & TAG);
    if (tag == 0) {
      return Double.NaN;
    }
    return (double) (slot >> TAG_BITS) / (tag == SPLIT ? 1 : TENS[tag - 1]);
  }

  private long slot(int index) {
    int page = index >> PAGE_BITS;
    return page < pages.length && pages[page] != null ? pages[page][index & IN_PAGE] : 0;
  }

  private void store(int index, long slot) {
    int page = index >> PAGE_BITS;
    if (page >= pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    if (pages[page] == null) {
      if (++room.pages > Room.MOST_PAGES) {
        throw Refusal.tooLarge("lotfile.tooManyValues", Limits.VALUES);
      }
      pages[page] = new long[IN_PAGE + 1];
    }
    pages[page][index & IN_PAGE] = slot;
  }
}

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

  /** The memory that all columns of one reading share. */
  static final class Room {
    private static final int MOST_PAGES = (Limits.VALUES >> PAGE_BITS) + 2 * Limits.CHARACTERISTICS;
    private int pages;
  }

  private final Room room;
  private long[][] pages = new long[1][];

  /** The fractions of values with too many digits to be packed whole. */
  private @Nullable Values fractions;

  Values(Room room) {
    this.room = room;
  }

  /** Stores a value of 0 to 9 places. */
  void set(int index, BigDecimal value) {
    if (value.precision() <= Packed.MOST_DIGITS) {
      set(index, Packed.of(value));
      return;
    }
    if (fractions == null) {
      fractions = new Values(room);
    }
    long whole = value.longValue();
    set(index, Packed.of(whole, 0));
    fractions.set(index, value.subtract(BigDecimal.valueOf(whole)));
  }

  /** Stores a {@link Packed} value, or a gap. */
  void set(int index, long packed) {
    int page = index >> PAGE_BITS;
    if (page >= pages.length || pages[page] == null) {
      addPage(page);
    }
    pages[page][index & IN_PAGE] = packed;
    if (fractions != null && fractions.has(index)) {
      fractions.set(index, Packed.NONE);
    }
  }

  boolean has(int index) {
    return slot(index) != Packed.NONE;
  }

  @Nullable BigDecimal get(int index) {
    return has(index) ? present(index) : null;
  }

  /** The value at an index that {@link #has} one. */
  BigDecimal present(int index) {
    BigDecimal value = Packed.exact(slot(index));
    return fractions != null && fractions.has(index) ? value.add(fractions.present(index)) : value;
  }

  /** The value for statistics, or NaN for a gap. */
  double roughly(int index) {
    return Packed.rough(slot(index));
  }

  /** Empties the column and gives its memory back. */
  void release() {
    room.pages -= (int) Arrays.stream(pages).filter(Objects::nonNull).count();
    pages = new long[1][];
    if (fractions != null) {
      fractions.release();
    }
  }

  private long slot(int index) {
    int page = index >> PAGE_BITS;
    return page < pages.length && pages[page] != null ? pages[page][index & IN_PAGE] : Packed.NONE;
  }

  private void addPage(int page) {
    if (++room.pages > Room.MOST_PAGES) {
      throw Refusal.tooLarge("lotfile.tooManyValues", Limits.VALUES);
    }
    if (page >= pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    pages[page] = new long[IN_PAGE + 1];
  }
}

package org.matchfit.matching.model.internal;

/** What the item in one slot adds to a chain, in whole steps. */
public final class Link {

  private final int slot;
  private final long[] least;
  private final long[] most;

  /** Takes the arrays, by item, without copying. Pass one array twice where no size is a range. */
  public Link(int slot, long[] least, long[] most) {
    this.slot = slot;
    this.least = least;
    this.most = most;
  }

  public int slot() {
    return slot;
  }

  /** By item. Links that read the same sizes share one array, which callers must not change. */
  public long[] least() {
    return least;
  }

  /** The very array of {@link #least} unless some size is a range. */
  public long[] most() {
    return most;
  }
}

package org.matchfit.matching.exact;

/**
 * Decides when a search draws up a new shortlist of arcs, and how much slack they may have.
 *
 * <p>An arc's slack falls no faster than the search's radius grows. So the arcs whose slack is
 * above a margin can be left out, with no effect on the result, until the radius has grown by that
 * margin. The margin adapts so that searching and shortlisting take similar shares of the time. It
 * goes by counted work, not by the clock, so that a solve can be repeated exactly.
 */
final class Horizon {

  private static final int VISITS_PER_ARC = 1;

  private final long workPerShortlist;
  private long work;
  private double start;
  private double margin = Double.POSITIVE_INFINITY;

  Horizon(long arcs) {
    workPerShortlist = VISITS_PER_ARC * arcs;
  }

  void visited(int arcs) {
    work += arcs;
  }

  /**
   * Whether a new shortlist is due before the radius grows, in which case the margin is set anew.
   *
   * @param nextRadius infinite when the shortlist leads no further
   */
  boolean moves(double radius, double nextRadius) {
    if (nextRadius > start + margin) {
      margin = 2 * Math.max(margin, nextRadius - radius);
    } else if (work > workPerShortlist && nextRadius < Double.POSITIVE_INFINITY) {
      margin = Math.max(radius - start, 2 * (nextRadius - radius));
    } else {
      return false;
    }
    return true;
  }

  /** Notes that a new shortlist has been drawn up. */
  void restart(double radius) {
    start = radius;
    work = 0;
  }

  double margin() {
    return margin;
  }
}

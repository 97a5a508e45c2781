package org.matchfit.matching.model;

import java.util.Locale;

/** How a fit makes one requirement out of its chain at several positions. */
public enum Over {
  /** The chain must hold at every position. */
  EACH,
  /** The chain's largest value less its smallest. */
  SPREAD,
  /** The chain's total over the positions. */
  SUM,
  /** The terms name text columns, which must be equal throughout. It has no value. */
  SAME;

  /** As the API spells it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}

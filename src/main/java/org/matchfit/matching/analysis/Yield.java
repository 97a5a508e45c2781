package org.matchfit.matching.analysis;

/** The most assemblies that the lots of one fit give, for any limits in the fit's steps. */
@FunctionalInterface
interface Yield {

  int assemblies(long lower, long upper);

  /**
   * Exact, for two lots of rising offsets. Each part of the first, largest first, takes the
   * smallest part that fits: no matching is larger.
   */
  static Yield ofPairs(long[] first, long[] second) {
    return (lower, upper) -> {
      int count = 0;
      int part = 0;
      for (int i = first.length - 1; i >= 0 && part < second.length; ) {
        long value = first[i] + second[part];
        if (value >= lower && value <= upper) {
          count++;
        }
        part += value <= upper ? 1 : 0;
        i -= value >= lower ? 1 : 0;
      }
      return count;
    };
  }
}

package org.matchfit.matching.genetic;

/**
 * Random numbers that a seed fixes on every JVM: SplitMix64 (Steele, Lea and Flood, 2014). Each
 * call takes exactly one number from the sequence, so two searches stay in step whatever they ask.
 */
public final class RandomStream {

  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private long state;

  public RandomStream(long seed) {
    state = seed;
  }

  /** A stream whose use does not disturb this one. */
  public RandomStream split() {
    return new RandomStream(nextLong());
  }

  /** From 0 up to, but not including, 1. */
  public double fraction() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** From 0 up to, but not including, a positive bound. */
  public int below(int bound) {
    return (int) (fraction() * bound);
  }

  public boolean chance(double probability) {
    return fraction() < probability;
  }

  long nextLong() {
    state += GOLDEN_GAMMA;
    long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}

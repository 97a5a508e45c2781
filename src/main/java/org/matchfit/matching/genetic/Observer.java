package org.matchfit.matching.genetic;

/** Sees each whole generation of a search. */
@FunctionalInterface
public interface Observer {

  Observer NONE = (generation, population) -> {};

  /**
   * Called in order, and never for a generation that the time limit cut short.
   *
   * @param generation 0 for the first population
   */
  void completed(int generation, Population population);

  /** Asked after each generation: whether there is nothing left to look for. */
  default boolean satisfied() {
    return false;
  }
}

package org.matchfit.matching.genetic;

/** The step that works on the survivors at the end of every generation. */
@FunctionalInterface
public interface LocalSearch {

  LocalSearch NONE = (survivors, random, checkpoint) -> survivors;

  /**
   * Gives the next generation's parents. If there are more than the population size, survival cuts
   * them again. For a replay to be identical, the result may not depend on the clock.
   *
   * @param random this step's own stream, the same one in every generation
   * @param checkpoint to be passed at least every few milliseconds; it may abandon the generation
   */
  Population improve(Population survivors, RandomStream random, Checkpoint checkpoint);
}

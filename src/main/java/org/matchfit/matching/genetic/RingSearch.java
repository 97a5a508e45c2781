package org.matchfit.matching.genetic;

import java.util.ArrayList;
import java.util.List;

/**
 * The paper's ring neighbourhood search (eq. 9 to 11): each individual tries two random swaps at
 * once, and keeps them if the result dominates it. A trial looks only at the slots it changes. Not
 * for several threads.
 */
public final class RingSearch implements LocalSearch {

  private final Representation encoding;

  public RingSearch(Encoding encoding) {
    this((Representation) encoding);
  }

  RingSearch(Representation encoding) {
    this.encoding = encoding;
  }

  @Override
  public Population improve(Population survivors, RandomStream random, Checkpoint checkpoint) {
    List<Individual> next = new ArrayList<>(survivors.size());
    boolean improved = false;
    for (Individual individual : survivors.members()) {
      Swap one = encoding.randomSwap(random);
      Swap other = encoding.randomSwap(random);
      Individual kept = encoding.improved(individual, one, other);
      next.add(kept);
      if (kept != individual) {
        improved = true;
        checkpoint.passAfter(encoding.stepsPerIndividual());
      }
    }
    return improved ? new Population(next) : survivors;
  }
}

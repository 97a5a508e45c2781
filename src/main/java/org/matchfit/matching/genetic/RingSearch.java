package org.matchfit.matching.genetic;

import java.util.ArrayList;
import java.util.List;
import org.matchfit.matching.model.FrontPoint;

/**
 * The paper's ring neighbourhood search (eq. 9 to 11): each individual tries two random swaps at
 * once, and keeps them if the result dominates it. A trial looks only at the slots it changes. Not
 * for several threads.
 */
public final class RingSearch implements LocalSearch {

  private final Encoding encoding;
  private final long stepsPerEvaluation;
  private final int[] positions = new int[4];
  private final int[] parts;

  public RingSearch(Encoding encoding) {
    this.encoding = encoding;
    stepsPerEvaluation = Workload.stepsPerIndividual(encoding.problem());
    parts = new int[encoding.problem().componentCount()];
  }

  @Override
  public Population improve(Population survivors, RandomStream random, Checkpoint checkpoint) {
    List<Individual> next = new ArrayList<>(survivors.size());
    boolean improved = false;
    for (Individual individual : survivors.members()) {
      Swap one = encoding.randomSwap(random);
      Swap other = encoding.randomSwap(random);
      if (pointAfter(individual, one, other).dominates(individual.point())) {
        // The estimate only decides; storing it would let rounding add up over the generations.
        next.add(encoding.fitness().evaluate(other.appliedTo(one.appliedTo(individual.genes()))));
        improved = true;
        checkpoint.passAfter(stepsPerEvaluation);
      } else {
        next.add(individual);
      }
    }
    return improved ? new Population(next) : survivors;
  }

  /** The objectives after two swaps in turn, by difference. */
  FrontPoint pointAfter(Individual individual, Swap one, Swap other) {
    positions[0] = one.first();
    positions[1] = one.second();
    positions[2] = other.first();
    positions[3] = other.second();
    int[][] genes = individual.genes();
    int assemblies = individual.assemblies();
    double change = 0;
    for (int i = 0; i < positions.length; i++) {
      int slot = positions[i];
      if (slot >= encoding.slots() || repeated(i)) {
        continue;
      }
      for (int lot = 0; lot < parts.length; lot++) {
        parts[lot] = genes[lot][slot];
      }
      double before = encoding.problem().loss(parts);
      if (before != Double.POSITIVE_INFINITY) {
        assemblies--;
        change -= before;
      }
      for (int lot = 0; lot < parts.length; lot++) {
        parts[lot] = genes[lot][one.origin(lot, other.origin(lot, slot))];
      }
      double after = encoding.problem().loss(parts);
      if (after != Double.POSITIVE_INFINITY) {
        assemblies++;
        change += after;
      }
    }
    double total = Math.max(0, individual.totalLoss() + change);
    return new FrontPoint(assemblies, Individual.meanLoss(assemblies, total), false);
  }

  private boolean repeated(int index) {
    for (int earlier = 0; earlier < index; earlier++) {
      if (positions[earlier] == positions[index]) {
        return true;
      }
    }
    return false;
  }
}

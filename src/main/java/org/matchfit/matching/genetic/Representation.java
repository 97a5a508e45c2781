package org.matchfit.matching.genetic;

import org.matchfit.matching.model.Pairing;

/**
 * What the operators need to know of the permutations that stand for a plan. A plan has a number of
 * slots, each for one assembly, and a permutation gives each slot some neighbouring genes.
 */
abstract class Representation {

  /** The most assemblies that supply allows. */
  abstract int slots();

  /** The permutations that the operators change. */
  abstract int[] furtherLots();

  abstract int length(int lot);

  abstract int genesPerSlot(int lot);

  abstract long stepsPerIndividual();

  abstract Individual randomIndividual(RandomStream random);

  /** The individual that crossover and mutation have made. It takes the arrays without copying. */
  abstract Individual offspring(int[][] genes);

  /** The individual after two swaps in turn if that dominates it, or else the same one. */
  abstract Individual improved(Individual individual, Swap one, Swap other);

  abstract Pairing plan(Individual individual);

  /** Exchanges a part in a slot with any other part of its lot, if there is one. */
  Swap randomSwap(RandomStream random) {
    int lot = furtherLots()[random.below(furtherLots().length)];
    int size = length(lot);
    int first = random.below(slots() * genesPerSlot(lot));
    int second = first + 1 + random.below(size - 1);
    return new Swap(lot, first, second < size ? second : second - size);
  }

  static int[] shuffled(int length, RandomStream random) {
    int[] genes = new int[length];
    for (int gene = 0; gene < length; gene++) {
      int position = random.below(gene + 1);
      genes[gene] = genes[position];
      genes[position] = gene;
    }
    return genes;
  }
}

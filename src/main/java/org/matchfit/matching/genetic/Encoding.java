package org.matchfit.matching.genetic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;

/**
 * How permutations stand for the plans of a simple problem. The smallest lot is the anchor, and its
 * part {@code i} sits in slot {@code i}. Every other lot has a permutation of all its parts, whose
 * first entries fill the slots, so any part can take part. Slots whose parts do not fit count in
 * neither objective.
 *
 * <p>Only one thread at a time may make individuals; any may read plans.
 */
public final class Encoding extends Representation {

  private final Problem problem;
  private final int anchor;
  private final int[] anchorParts;
  private final int[] furtherLots;
  private final FitnessFunction fitness;
  private final SwapEstimate estimate;
  private final long stepsPerIndividual;

  public Encoding(Problem problem) {
    this.problem = problem;
    int slots = problem.smallestSize();
    anchor = components().filter(lot -> problem.size(lot) == slots).findFirst().orElseThrow();
    anchorParts = IntStream.range(0, slots).toArray();
    furtherLots = components().filter(lot -> lot != anchor).toArray();
    fitness = new FitnessFunction(problem, anchor, furtherLots);
    estimate = new SwapEstimate(problem);
    stepsPerIndividual = Workload.stepsPerIndividual(problem);
  }

  /** The component whose parts stay in place. */
  public int anchor() {
    return anchor;
  }

  @Override
  public int slots() {
    return anchorParts.length;
  }

  /**
   * The individual with a copy of these permutations, one for each component.
   *
   * @throws IllegalArgumentException unless each has every part once, and the anchor's is in order
   */
  public Individual individual(int[][] permutations) {
    if (permutations.length != problem.componentCount()
        || !Arrays.equals(permutations[anchor], anchorParts)) {
      throw new IllegalArgumentException("Give one permutation a lot, with the anchor's in order");
    }
    int[][] genes = anchoredGenes();
    for (int lot : furtherLots) {
      genes[lot] = permutations[lot].clone();
      if (genes[lot].length != problem.size(lot)) {
        throw new IllegalArgumentException("Lot " + lot + " has " + problem.size(lot) + " parts");
      }
      distinctParts(lot, genes[lot]);
    }
    return fitness.evaluate(genes);
  }

  /**
   * An individual that holds a plan's assemblies. The other parts fill the free slots in order, and
   * count too where they happen to fit.
   *
   * @throws IllegalArgumentException if the plan uses a part twice
   */
  public Individual individual(Pairing plan) {
    BitSet taken = distinctParts(anchor, partsOf(plan, anchor));
    int[][] genes = anchoredGenes();
    for (int lot : furtherLots) {
      BitSet used = distinctParts(lot, partsOf(plan, lot));
      genes[lot] = new int[problem.size(lot)];
      for (int assembly = 0; assembly < plan.size(); assembly++) {
        genes[lot][plan.part(assembly, anchor)] = plan.part(assembly, lot);
      }
      int spare = -1;
      for (int position = 0; position < genes[lot].length; position++) {
        if (!taken.get(position)) {
          spare = used.nextClearBit(spare + 1);
          genes[lot][position] = spare;
        }
      }
    }
    return fitness.evaluate(genes);
  }

  /** An individual's qualified assemblies. */
  @Override
  public Pairing plan(Individual individual) {
    int[][] genes = individual.genes();
    int[] qualified = IntStream.of(anchorParts).filter(s -> qualifies(genes, s)).toArray();
    int[][] parts = new int[genes.length][];
    Arrays.setAll(parts, lot -> IntStream.of(qualified).map(slot -> genes[lot][slot]).toArray());
    return new Pairing(parts);
  }

  @Override
  Individual randomIndividual(RandomStream random) {
    int[][] genes = anchoredGenes();
    for (int lot : furtherLots) {
      genes[lot] = shuffled(problem.size(lot), random);
    }
    return fitness.evaluate(genes);
  }

  @Override
  Individual offspring(int[][] genes) {
    return fitness.evaluate(genes);
  }

  /** The estimate only decides; storing it would let rounding add up over the generations. */
  @Override
  Individual improved(Individual individual, Swap one, Swap other) {
    return estimate.pointAfter(individual, one, other).dominates(individual.point())
        ? fitness.evaluate(other.appliedTo(one.appliedTo(individual.genes())))
        : individual;
  }

  @Override
  int[] furtherLots() {
    return furtherLots;
  }

  @Override
  int length(int lot) {
    return problem.size(lot);
  }

  @Override
  int genesPerSlot(int lot) {
    return 1;
  }

  @Override
  long stepsPerIndividual() {
    return stepsPerIndividual;
  }

  private boolean qualifies(int[][] genes, int slot) {
    int[] parts = new int[genes.length];
    Arrays.setAll(parts, lot -> genes[lot][slot]);
    return problem.loss(parts) != Double.POSITIVE_INFINITY;
  }

  private IntStream components() {
    return IntStream.range(0, problem.componentCount());
  }

  private int[][] anchoredGenes() {
    int[][] genes = new int[problem.componentCount()][];
    genes[anchor] = anchorParts;
    return genes;
  }

  private static int[] partsOf(Pairing plan, int lot) {
    return IntStream.range(0, plan.size()).map(assembly -> plan.part(assembly, lot)).toArray();
  }

  private BitSet distinctParts(int lot, int[] parts) {
    BitSet seen = new BitSet(problem.size(lot));
    for (int part : parts) {
      if (part < 0 || part >= problem.size(lot) || seen.get(part)) {
        throw new IllegalArgumentException("Lot " + lot + " has no unused part " + part);
      }
      seen.set(part);
    }
    return seen;
  }
}

package org.matchfit.matching.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.model.SearchSettings;

/**
 * Breeds offspring by PMX and swap. How many random numbers it draws does not depend on the
 * parents, so variants with one seed meet the same sequence.
 */
final class Variation {

  private final Representation encoding;
  private final SearchSettings settings;
  private final PartiallyMappedCrossover crossover;
  private final long stepsPerChild;

  Variation(Representation encoding, SearchSettings settings) {
    this.encoding = encoding;
    this.settings = settings;
    crossover =
        new PartiallyMappedCrossover(
            IntStream.of(encoding.furtherLots()).map(encoding::length).max().orElse(0));
    stepsPerChild = encoding.stepsPerIndividual();
  }

  List<Individual> offspring(RankSelection selection, RandomStream random, Checkpoint checkpoint) {
    int wanted = settings.populationSize();
    List<Individual> offspring = new ArrayList<>(wanted);
    while (offspring.size() < wanted) {
      Individual mother = selection.choose(random);
      Individual father = selection.choose(random);
      int from = 0;
      int to = 0;
      if (random.chance(settings.crossoverProbability())) {
        int cut = random.below(encoding.slots());
        int otherCut = random.below(encoding.slots());
        from = Math.min(cut, otherCut);
        to = Math.max(cut, otherCut) + 1;
      }
      offspring.add(child(mother, father, from, to, random));
      checkpoint.passAfter(stepsPerChild);
      if (offspring.size() < wanted) {
        offspring.add(child(father, mother, from, to, random));
        checkpoint.passAfter(stepsPerChild);
      }
    }
    return offspring;
  }

  /** All lots are cut at the same slots, so that the donor's assemblies arrive whole. */
  private Individual child(
      Individual parent, Individual donor, int from, int to, RandomStream random) {
    int[][] genes = parent.genes().clone();
    for (int lot : encoding.furtherLots()) {
      int width = encoding.genesPerSlot(lot);
      genes[lot] = crossover.cross(genes[lot], donor.genes()[lot], from * width, to * width);
    }
    if (random.chance(settings.mutationProbability())) {
      genes = encoding.randomSwap(random).appliedTo(genes);
    }
    if (Arrays.deepEquals(genes, parent.genes())) {
      return parent;
    }
    return Arrays.deepEquals(genes, donor.genes()) ? donor : encoding.offspring(genes);
  }
}

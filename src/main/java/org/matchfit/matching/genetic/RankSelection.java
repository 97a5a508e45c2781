package org.matchfit.matching.genetic;

/** Chooses front {@code i} with a weight of {@code a⁻ⁱ}, then any member of it (eq. 4). */
final class RankSelection {

  private final Population population;
  private final double[] weightUpTo;

  RankSelection(Population population, int base) {
    this.population = population;
    weightUpTo = new double[population.frontCount()];
    double weight = 1;
    double sum = 0;
    for (int front = 0; front < weightUpTo.length; front++) {
      weight /= base;
      sum += weight;
      weightUpTo[front] = sum;
    }
  }

  Individual choose(RandomStream random) {
    int last = weightUpTo.length - 1;
    double drawn = random.fraction() * weightUpTo[last];
    int front = 0;
    while (front < last && drawn >= weightUpTo[front]) {
      front++;
    }
    int start = population.frontStart(front);
    return population.member(start + random.below(population.frontStart(front + 1) - start));
  }
}

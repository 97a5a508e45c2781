package org.matchfit.matching.sets.internal;

import org.matchfit.matching.genetic.RandomStream;

/** Draws among some ways to move, in proportion to what each has lately achieved for its work. */
final class MoveChooser {

  private static final int TICKETS = 256;
  private static final int DRAWS_BETWEEN_REVIEWS = 2048;
  private static final double MEMORY = 0.9;

  /** The share of the work that all ways divide evenly, so that none is forgotten. */
  private static final double EVEN_SHARE = 0.15;

  private final double[] gains;
  private final double[] costs;
  private final double[] draws;
  private final byte[] tickets = new byte[TICKETS];
  private int sinceReview;

  MoveChooser(int ways) {
    gains = new double[ways];
    costs = new double[ways];
    draws = new double[ways];
    for (int ticket = 0; ticket < TICKETS; ticket++) {
      tickets[ticket] = (byte) (ticket % ways);
    }
  }

  int draw(RandomStream random) {
    return tickets[random.below(TICKETS)];
  }

  void learn(int way, double gain, long cost) {
    gains[way] += gain;
    costs[way] += (double) cost;
    draws[way]++;
    if (++sinceReview == DRAWS_BETWEEN_REVIEWS) {
      sinceReview = 0;
      review();
    }
  }

  private void review() {
    int ways = gains.length;
    double yields = Double.MIN_NORMAL;
    for (int way = 0; way < ways; way++) {
      yields += gains[way] / (costs[way] + 1);
    }
    double[] odds = new double[ways];
    double total = 0;
    for (int way = 0; way < ways; way++) {
      double workShare = EVEN_SHARE / ways + gains[way] / (costs[way] + 1) / yields;
      odds[way] = workShare * (draws[way] + 1) / (costs[way] + 1);
      total += odds[way];
      gains[way] *= MEMORY;
      costs[way] *= MEMORY;
      draws[way] *= MEMORY;
    }
    double reached = 0;
    for (int way = 0, ticket = 0; way < ways; way++) {
      reached += odds[way];
      long end = way + 1 + Math.round((TICKETS - ways) * reached / total);
      while (ticket < Math.min(TICKETS, end)) {
        tickets[ticket++] = (byte) way;
      }
    }
  }
}

package org.matchfit.matching.hybrid;

import org.matchfit.matching.genetic.Checkpoint;

/** Counts work in simple steps. Work is shared out by this count, never by the clock. */
final class Effort {

  private final Checkpoint checkpoint;
  private long spent;

  Effort(Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
  }

  /** May abandon the generation, or the whole search. */
  void spend(long steps) {
    spent += steps;
    checkpoint.passAfter(steps);
  }

  long spent() {
    return spent;
  }
}

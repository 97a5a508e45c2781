package org.matchfit.matching.sets.internal;

import java.util.function.BooleanSupplier;

/**
 * Counts work, and cuts it into generations. A search can be stopped only between two of them, so
 * what it has found by then depends on their number and never on the clock.
 */
public final class WorkMeter {

  /** A step is about one rule's pricing, so this is in the order of ten milliseconds. */
  static final long STEPS_IN_A_GENERATION = 1_000_000;

  /** Unwinds the search from wherever it stands. */
  private static final class Halt extends RuntimeException {
    private Halt() {
      super(null, null, false, false);
    }
  }

  private final BooleanSupplier goOn;
  private long steps;
  private int generations;

  /** {@code goOn} is asked after each generation. */
  public WorkMeter(BooleanSupplier goOn) {
    this.goOn = goOn;
  }

  /**
   * Runs the work until it ends, which completes a last short generation, or until it is halted.
   */
  public void run(Runnable work) {
    try {
      work.run();
      generations++;
    } catch (Halt halt) {
      // What the work has handed over so far is its result.
    }
  }

  void spend(long moreSteps) {
    steps += moreSteps;
    while (steps >= (generations + 1L) * STEPS_IN_A_GENERATION) {
      generations++;
      if (!goOn.getAsBoolean()) {
        throw new Halt();
      }
    }
  }

  long steps() {
    return steps;
  }

  public int generations() {
    return generations;
  }
}

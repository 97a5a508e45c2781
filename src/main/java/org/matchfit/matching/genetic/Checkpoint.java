package org.matchfit.matching.genetic;

import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Search;

/** Where a search notices a cancellation or the end of its time. The clock starts with it. */
public final class Checkpoint {

  /** About a millisecond's work. */
  private static final long STEPS_BETWEEN_LOOKS = 200_000;

  /** Abandons the generation under way. */
  static final class TimeUp extends RuntimeException {
    private TimeUp() {
      super(null, null, false, false);
    }
  }

  private final Progress progress;
  private final long start = System.nanoTime();
  private final double limitNanos;
  private long steps;

  public Checkpoint(Search search, Progress progress) {
    this.progress = progress;
    Double seconds = search.settings().timeLimitSeconds();
    limitNanos =
        seconds == null || search.replayUntil().isPresent()
            ? Double.POSITIVE_INFINITY
            : seconds * 1e9;
  }

  /**
   * For the steps of a generation to call often. When the time is up, it throws an exception that
   * {@link Evolution} catches to end with the last whole generation.
   *
   * @throws java.util.concurrent.CancellationException after a cancellation
   */
  public void pass() {
    progress.stopIfCancelled();
    if (timeUsed() >= 1) {
      throw new TimeUp();
    }
  }

  /** A {@link #pass} for inner loops: it looks only once enough simple steps have added up. */
  public void passAfter(long moreSteps) {
    steps += moreSteps;
    if (steps >= STEPS_BETWEEN_LOOKS) {
      steps = 0;
      pass();
    }
  }

  /** The share of the time limit that has gone; always 0 without one, and in a replay. */
  public double timeUsed() {
    return (System.nanoTime() - start) / limitNanos;
  }

  Progress progress() {
    return progress;
  }
}

package org.matchfit.matching.model;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** A solver's line to whoever waits for it. Both calls are cheap enough for every generation. */
public interface Progress {

  /** For a solve that nobody watches. */
  Progress UNWATCHED =
      new Progress() {
        @Override
        public boolean cancelled() {
          return false;
        }

        @Override
        public void report(double fraction, Supplier<LossCurve> bestSoFar) {}
      };

  boolean cancelled();

  /**
   * Tells how far the work has come.
   *
   * @param bestSoFar called during this call or not at all
   */
  void report(double fraction, Supplier<LossCurve> bestSoFar);

  default void stopIfCancelled() {
    if (cancelled()) {
      throw new CancellationException();
    }
  }
}

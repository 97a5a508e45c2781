package org.matchfit.matching.model;

import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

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

  /** For a side task: it can be cancelled, but does not move the bar. */
  default Progress silent() {
    return relayed((fraction, bestSoFar) -> {});
  }

  /** Changes each curve on its way to the watcher. */
  default Progress showing(UnaryOperator<LossCurve> change) {
    return relayed((fraction, bestSoFar) -> report(fraction, () -> change.apply(bestSoFar.get())));
  }

  private Progress relayed(BiConsumer<Double, Supplier<LossCurve>> reports) {
    return new Progress() {
      @Override
      public boolean cancelled() {
        return Progress.this.cancelled();
      }

      @Override
      public void report(double fraction, Supplier<LossCurve> bestSoFar) {
        reports.accept(fraction, bestSoFar);
      }
    };
  }

  default void stopIfCancelled() {
    if (cancelled()) {
      throw new CancellationException();
    }
  }
}

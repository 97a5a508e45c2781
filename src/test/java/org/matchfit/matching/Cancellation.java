package org.matchfit.matching;

import java.util.function.Supplier;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Progress;

/** A watcher that a test can cancel. */
public final class Cancellation implements Progress {

  private boolean cancelled;

  public Cancellation cancel() {
    cancelled = true;
    return this;
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public void report(double fraction, Supplier<LossCurve> bestSoFar) {}
}

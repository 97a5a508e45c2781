package org.matchfit.job;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Progress;
import org.matchfit.store.StoredJson;

/** Carries progress from a solver's thread to the heartbeat, and a cancellation back. */
final class Watch implements Progress {

  private static final Duration PREVIEW_EVERY = Duration.ofMillis(300);
  private static final int PREVIEW_POINTS = 150;

  private volatile boolean cancelled;
  private volatile double fraction;
  private volatile @Nullable String preview;
  private long nextPreview = System.nanoTime();

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public void report(double done, Supplier<LossCurve> bestSoFar) {
    // 100% is kept for a stored result.
    fraction = Math.max(0, Math.min(done, 0.99));
    if (System.nanoTime() - nextPreview >= 0) {
      preview = StoredJson.write(FrontPoint.sample(bestSoFar.get().front(), PREVIEW_POINTS));
      nextPreview = System.nanoTime() + PREVIEW_EVERY.toNanos();
    }
  }

  void cancel() {
    cancelled = true;
  }

  double fraction() {
    return fraction;
  }

  @Nullable String preview() {
    return preview;
  }
}

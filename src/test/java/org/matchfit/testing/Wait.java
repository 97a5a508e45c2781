package org.matchfit.testing;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Waits for what happens in another process. */
public final class Wait {

  private static final Duration LONGEST_PAUSE = Duration.ofMillis(250);

  private Wait() {}

  /** Gives the first reading that meets the condition, or fails with the last. */
  public static <T> T until(
      String what, Duration patience, Supplier<T> reading, Predicate<T> condition) {
    long start = System.nanoTime();
    while (true) {
      T value = reading.get();
      if (condition.test(value)) {
        return value;
      }
      long waited = System.nanoTime() - start;
      if (waited > patience.toNanos()) {
        throw new AssertionError("Gave up waiting for " + what + ", which is " + value);
      }
      LockSupport.parkNanos(Math.min(waited / 2, LONGEST_PAUSE.toNanos()));
    }
  }
}

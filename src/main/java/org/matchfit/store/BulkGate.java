package org.matchfit.store;

import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.matchfit.text.Refusal;

/** Makes {@link Bulk} calls take turns, so that many large ones cannot exhaust the heap. */
@Bulk
@Interceptor
@Priority(Interceptor.Priority.APPLICATION + 1)
public class BulkGate {

  private static final long HEAP_FOR_EACH = 450L << 20;
  private static final Semaphore TURNS =
      new Semaphore((int) Math.max(2, Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH), true);

  @AroundInvoke
  Object takeTurn(InvocationContext call) throws Exception {
    if (!TURNS.tryAcquire(3, TimeUnit.MINUTES)) {
      throw Refusal.of(Refusal.Kind.BUSY, "store.busy");
    }
    try {
      return call.proceed();
    } finally {
      TURNS.release();
    }
  }
}

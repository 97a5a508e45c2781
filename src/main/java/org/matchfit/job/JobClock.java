package org.matchfit.job;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Keeps the {@link Optimiser} ticking while the server runs. */
@ApplicationScoped
public class JobClock {

  private static final Logger LOG = Logger.getLogger(JobClock.class.getName());

  /** Short enough that a cancellation reaches any node well within a second. */
  private static final Duration TICK = Duration.ofMillis(250);

  private static final Duration SILENCE_OF_A_DEAD_NODE = Duration.ofSeconds(15);

  @Resource private ManagedScheduledExecutorService scheduler;
  @Inject private Optimiser optimiser;
  @Inject private Workers workers;

  private final Semaphore newWork = new Semaphore(0);
  private final List<Future<?>> ticking = new ArrayList<>();
  private volatile boolean failing;

  /**
   * Starts taking jobs.
   *
   * @param onlyNode true when no other node can hold a job, so none is worth waiting for
   */
  public synchronized void start(int runWorkers, boolean onlyNode) {
    if (onlyNode) {
      optimiser.rescue(Duration.ZERO);
    }
    ticking.add(
        scheduler.scheduleWithFixedDelay(() -> tick(runWorkers), 0, 1, TimeUnit.MILLISECONDS));
    ticking.add(scheduler.scheduleWithFixedDelay(this::rescue, 2, 2, TimeUnit.SECONDS));
  }

  /** Leaves jobs under way as they are, for the next start or another node to take up. */
  public synchronized void stop() {
    ticking.forEach(task -> task.cancel(false));
    workers.busy().values().forEach(Watch::cancel);
  }

  void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) JobQueued event) {
    newWork.release();
  }

  private void tick(int runWorkers) {
    try {
      if (newWork.tryAcquire(TICK.toMillis(), TimeUnit.MILLISECONDS)) {
        newWork.drainPermits();
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      return;
    }
    surviving(
        () -> {
          optimiser.beat();
          optimiser.dispatch(runWorkers);
        });
  }

  private void rescue() {
    surviving(() -> optimiser.rescue(SILENCE_OF_A_DEAD_NODE));
  }

  /** A task that throws is never scheduled again, and the database may be only briefly away. */
  private void surviving(Runnable step) {
    try {
      step.run();
      failing = false;
    } catch (RuntimeException | VirtualMachineError fault) {
      LOG.log(failing ? Level.FINE : Level.WARNING, "The job queue cannot be reached", fault);
      failing = true;
    }
  }
}

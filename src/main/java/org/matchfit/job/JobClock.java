package org.matchfit.job;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;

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
  private boolean failing;
  private boolean stopped;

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

  /**
   * Hands back the jobs under way, for another node or the next start to take up at once.
   *
   * @param unpooled because Payara closes its pool before it stops the application
   */
  public synchronized void stop(DataSource unpooled) {
    stopped = true;
    ticking.forEach(task -> task.cancel(false));
    Map<Claim, Watch> underWay = Map.copyOf(workers.busy());
    underWay.values().forEach(Watch::cancel);
    try (Connection connection = unpooled.getConnection()) {
      connection.setAutoCommit(false);
      for (Claim claim : underWay.keySet()) {
        JobQueue.handBack(claim, connection);
      }
      connection.commit();
    } catch (SQLException away) {
      LOG.log(Level.WARNING, "The jobs under way will be taken for a dead node’s", away);
    }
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
  private synchronized void surviving(Runnable step) {
    if (stopped) {
      return;
    }
    try {
      step.run();
      failing = false;
    } catch (RuntimeException | VirtualMachineError fault) {
      LOG.log(failing ? Level.FINE : Level.WARNING, "The job queue cannot be reached", fault);
      failing = true;
    }
  }
}

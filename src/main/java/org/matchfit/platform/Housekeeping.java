package org.matchfit.platform;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Looks after the {@link EmbeddedFile}, when there is one, while the server runs. */
@ApplicationScoped
class Housekeeping {

  private static final Logger LOG = Logger.getLogger(Housekeeping.class.getName());
  private static final int SECONDS_BETWEEN_TIDYING = 5;

  private interface Chore {
    void doTo(EmbeddedFile file) throws SQLException;
  }

  @Resource private ManagedScheduledExecutorService scheduler;

  private volatile @Nullable EmbeddedFile file;
  private volatile @Nullable Future<?> tidying;

  void start(Database database) {
    if (database.isEmbedded()) {
      file = new EmbeddedFile(database);
      tidying =
          scheduler.scheduleWithFixedDelay(
              this::tidy, SECONDS_BETWEEN_TIDYING, SECONDS_BETWEEN_TIDYING, TimeUnit.SECONDS);
    }
  }

  synchronized void stop() {
    Future<?> task = tidying;
    if (task != null) {
      task.cancel(false);
    }
    attempt(EmbeddedFile::close);
    file = null;
  }

  private synchronized void tidy() {
    attempt(EmbeddedFile::tidy);
  }

  private void attempt(Chore chore) {
    EmbeddedFile open = file;
    try {
      if (open != null) {
        chore.doTo(open);
      }
    } catch (SQLException | RuntimeException fault) {
      LOG.log(Level.SEVERE, "The database file cannot be written. Check its disk.", fault);
    }
  }
}

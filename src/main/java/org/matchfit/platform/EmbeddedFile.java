package org.matchfit.platform;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;

/** What H2 does not do by itself for its file. Each step saves the file, so it takes a turn. */
record EmbeddedFile(Database database) {

  private static final int LEAST_PERCENT_IN_USE = 50;
  private static final int BYTES_MOVED_AT_ONCE = 4 << 20;

  /**
   * Frees the space of old commits for new ones. WRITE_DELAY=0 stops the thread in which H2 would,
   * and no SQL does it while the database is open.
   */
  void tidy() throws SQLException {
    OneWriter.TURN.lock();
    try (Connection connection = database.connect()) {
      SessionLocal session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
      MVStore store = session.getDatabase().getStore().getMvStore();
      if (store.compact(LEAST_PERCENT_IN_USE, BYTES_MOVED_AT_ONCE)) {
        store.commit();
      }
    } finally {
      OneWriter.TURN.unlock();
    }
  }

  void close() throws SQLException {
    OneWriter.TURN.lock();
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      statement.execute("SHUTDOWN");
    } finally {
      OneWriter.TURN.unlock();
    }
  }
}

package org.matchfit.platform;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;

/** What H2 does not do by itself for its file. */
record EmbeddedFile(Database database) {

  private static final int LEAST_PERCENT_IN_USE = 50;
  private static final int BYTES_MOVED_AT_ONCE = 4 << 20;

  /** H2 only hands each commit to the operating system, which a power cut would lose. */
  void force() throws SQLException {
    execute("CHECKPOINT SYNC");
  }

  /**
   * Frees the space of old commits for new ones. WRITE_DELAY=0 stops the thread in which H2 would,
   * and no SQL does it while the database is open.
   */
  void tidy() throws SQLException {
    try (Connection connection = database.connect()) {
      SessionLocal session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
      MVStore store = session.getDatabase().getStore().getMvStore();
      if (store.compact(LEAST_PERCENT_IN_USE, BYTES_MOVED_AT_ONCE)) {
        store.commit();
      }
    }
  }

  void close() throws SQLException {
    execute("SHUTDOWN");
  }

  private void execute(String sql) throws SQLException {
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}

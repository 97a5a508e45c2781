package org.matchfit.platform;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * The data source behind Payara's pool. It migrates the database before the first connection,
 * because Payara opens the persistence unit before any start-up bean runs.
 */
public final class Connections implements DataSource {

  private static @Nullable Database migrated;

  private final Database database;

  public Connections() {
    this(database());
  }

  Connections(Database database) {
    this.database = database;
  }

  static synchronized Database database() {
    Database database = migrated;
    try {
      if (database == null) {
        database = Database.configured();
        database.requireReachable();
        Environment.path("RESTORE").ifPresent(database::restore);
        database.migrate();
        migrated = database;
      }
      return database;
    } catch (StartUpFailure failure) {
      failure.stopServer();
      throw failure;
    }
  }

  @Override
  public Connection getConnection() throws SQLException {
    return database.isEmbedded() ? OneWriter.around(database.connect()) : database.connect();
  }

  @Override
  public Connection getConnection(String user, String password) throws SQLException {
    return getConnection();
  }

  @Override
  public @Nullable PrintWriter getLogWriter() {
    return null;
  }

  @Override
  public void setLogWriter(PrintWriter out) {}

  @Override
  public int getLoginTimeout() {
    return 0;
  }

  @Override
  public void setLoginTimeout(int seconds) {}

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    throw new SQLFeatureNotSupportedException();
  }

  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    throw new SQLException("Not a wrapper");
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return false;
  }
}

package org.matchfit.backup;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;

/**
 * Where backups go, and how often.
 *
 * @param interval zero for no scheduled backups
 * @param kept counted apart for scheduled and manual ones, so that neither pushes the other out
 */
public record BackupSettings(Source source, Path folder, Duration interval, int kept) {

  /** Opens a connection outside the pool, because a backup changes its isolation level. */
  public interface Source {
    Connection connect() throws SQLException;
  }
}

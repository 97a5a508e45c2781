package org.matchfit.audit;

import java.sql.ResultSet;
import java.sql.SQLException;

/** The number and hash of the newest event. */
record ChainHead(long lastEvent, String hash) {

  static final String QUERY = "SELECT last_event, hash FROM audit_head WHERE id = 1";

  static ChainHead read(ResultSet row) throws SQLException {
    return new ChainHead(row.getLong(1), row.getString(2));
  }
}

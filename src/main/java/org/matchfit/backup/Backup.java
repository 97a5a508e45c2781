package org.matchfit.backup;

import java.io.Serializable;
import java.time.Instant;

/** A finished backup file. */
public record Backup(String name, long bytes, Instant madeAt) implements Serializable {

  static final String SCHEDULED = "scheduled";
  static final String MANUAL = "manual";

  public boolean isScheduled() {
    return name.contains(SCHEDULED);
  }
}

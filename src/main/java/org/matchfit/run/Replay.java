package org.matchfit.run;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import org.jspecify.annotations.Nullable;
import org.matchfit.job.Job;
import org.matchfit.store.Release;

/** A finished run solved again from its stored inputs. */
@Entity
public class Replay extends Job {

  @Column(name = "run_id")
  private long runId;

  private @Nullable Boolean identical;

  @Column(name = "program_version")
  private String programVersion;

  protected Replay() {}

  Replay(long id, String author, long runId) {
    super(id, author);
    this.runId = runId;
    this.programVersion = Release.VERSION;
  }

  void conclude(boolean same) {
    identical = same;
    programVersion = Release.VERSION;
  }

  public long getRunId() {
    return runId;
  }

  /** Whether front, plans and bound came out the same, to the last bit; null until it is done. */
  public @Nullable Boolean getIdentical() {
    return identical;
  }

  public String getProgramVersion() {
    return programVersion;
  }
}

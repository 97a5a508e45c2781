package org.matchfit.job;

import org.matchfit.text.Message;

/** How far a job has come. The last three are final. */
public enum JobStatus {
  QUEUED,
  RUNNING,
  DONE,
  FAILED,
  CANCELLED;

  public Message label() {
    return Message.of("job.status." + name());
  }
}

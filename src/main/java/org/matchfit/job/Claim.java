package org.matchfit.job;

import org.matchfit.audit.Subject;

/** One attempt at a job. Only the newest attempt may write to it. */
public record Claim(JobKind kind, long id, int attempt) {

  String table() {
    return Job.kindOf(kind.type());
  }

  Subject subject() {
    return new Subject(table(), id);
  }
}

package org.matchfit.audit;

import org.matchfit.text.Message;

/** What an event says was done. The names are stored and hashed: add, but never rename. */
public enum Action {
  USER_CREATED,
  USER_CHANGED,
  USER_DISABLED,
  USER_ENABLED,
  PASSWORD_CHANGED,
  PASSWORD_RESET,
  PASSWORD_THROTTLED,
  TOKEN_CREATED,
  TOKEN_REVOKED,
  LOT_UPLOADED,
  LOT_REVISED,
  SPEC_CREATED,
  SPEC_REVISED,
  RUN_STARTED,
  RUN_FINISHED,
  RUN_FAILED,
  RUN_CANCELLED,
  REPLAY_STARTED,
  REPLAY_FINISHED,
  REPLAY_FAILED,
  REPLAY_CANCELLED,
  STUDY_STARTED,
  STUDY_FINISHED,
  STUDY_FAILED,
  STUDY_CANCELLED,
  PLAN_CREATED,
  PLAN_SUBMITTED,
  PLAN_APPROVED,
  PLAN_REJECTED,
  PLAN_WITHDRAWN,
  PART_HELD,
  PART_SCRAPPED,
  PART_RELEASED,
  ASSEMBLY_BUILT,
  BACKUP_MADE;

  public Message label() {
    return Message.of("audit.action." + name());
  }
}

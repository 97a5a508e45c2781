package org.matchfit.plan;

import org.matchfit.text.Message;

/** Draft, then submitted, then approved or rejected. An approved plan can be withdrawn. */
public enum PlanStatus {
  DRAFT,
  SUBMITTED,
  APPROVED,
  REJECTED,
  WITHDRAWN;

  public Message label() {
    return Message.of("plan.status." + name());
  }
}

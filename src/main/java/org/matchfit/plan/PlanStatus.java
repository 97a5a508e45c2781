package org.matchfit.plan;

import java.util.Arrays;
import java.util.function.Predicate;
import org.matchfit.store.Sql;
import org.matchfit.text.Message;

/** Where a plan stands. {@link Transition} has the ways from one status to another. */
public enum PlanStatus {
  DRAFT,
  SUBMITTED,
  APPROVED,
  REJECTED,
  WITHDRAWN;

  /** Whether it may yet be approved. */
  public boolean isBeforeApproval() {
    return this == DRAFT || this == SUBMITTED;
  }

  /** Whether something may have been built from it. */
  boolean wasApproved() {
    return this == APPROVED || this == WITHDRAWN;
  }

  /** Whether somebody is about to sign it or build from it. */
  boolean isLive() {
    return this == SUBMITTED || this == APPROVED;
  }

  public boolean isFinal() {
    return Arrays.stream(Transition.values()).noneMatch(step -> step.from == this);
  }

  /** The statuses that pass the test, as a list for SQL's {@code IN}. */
  static String in(Predicate<PlanStatus> test) {
    return Sql.names(Arrays.stream(values()).filter(test).toArray(PlanStatus[]::new));
  }

  public Message label() {
    return Message.of("plan.status." + name());
  }
}

package org.matchfit.plan;

import java.util.List;
import java.util.stream.Stream;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Refuses to approve a flagged plan, and offers a new run in its place. */
public final class StalePlan extends Refusal {

  private final long runId;

  StalePlan(Plan plan, List<Message> flags) {
    super(
        Kind.CONFLICT,
        Stream.concat(flags.stream(), Stream.of(Message.of("plan.stale", plan.getId()))).toList());
    runId = plan.getRun().getId();
  }

  /** The run to repeat on the stock as it now stands. */
  public long runId() {
    return runId;
  }
}

package org.matchfit.plan;

import java.util.List;
import java.util.stream.Stream;
import org.matchfit.stock.GradeStock;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Refuses to approve a flagged plan, and offers a new run in its place. */
public final class StalePlan extends Refusal {

  private final long runId;

  StalePlan(Plan plan, List<Message> flags) {
    super(Kind.CONFLICT, Stream.concat(Stream.of(verdict(plan, flags)), flags.stream()).toList());
    runId = plan.getRun().getId();
  }

  /** That a plan with these flags cannot be approved, and a remedy for all of them. */
  public static Message verdict(Plan plan, List<Message> flags) {
    if (flags.stream().allMatch(GradeStock::isShortfall)) {
      return Message.of("plan.shortOfGrades", plan.getId());
    }
    return Message.of(
        plan.getStatus() == PlanStatus.DRAFT ? "plan.staleDraft" : "plan.stale", plan.getId());
  }

  /** The run to repeat on the stock as it now stands. */
  public long runId() {
    return runId;
  }
}

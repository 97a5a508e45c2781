package org.matchfit.plan;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.account.Credentials;
import org.matchfit.plan.Signature.Meaning;
import org.matchfit.run.Provenance;
import org.matchfit.run.Run;
import org.matchfit.selection.Selections;
import org.matchfit.stock.GradeStock;
import org.matchfit.stock.Stock;
import org.matchfit.store.Consent;
import org.matchfit.store.Records;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Takes a plan from draft to approved, rejected or withdrawn. */
@Stateless
@Requires(Role.SUPERVISOR)
public class ApprovalService {

  @Inject private Caller caller;
  @Inject private Credentials credentials;
  @Inject private Records records;
  @Inject private Signing signing;
  @Inject private Provenance provenance;
  @Inject private PlanRows rows;
  @Inject private Flags flags;
  @Inject private PlanDoubts doubts;
  @Inject private Selections selections;
  @Inject private Stock stock;
  @Inject private PlanGrades grades;
  @Inject private GradeStock gradeStock;

  @Requires(Role.QUALITY)
  public Plan submit(long id) {
    return signing.move(id, Transition.SUBMIT, "", plan -> List.of());
  }

  /**
   * Reserves the plan's parts and graded pieces. Of plans that need the same, only the first gets
   * through.
   */
  public Plan approve(
      long id, @Nullable String password, @Nullable String comment, Consent consent) {
    String remark = Texts.remark("field.comment", comment);
    Run run = records.get(Plan.class, id).getRun();
    requireOtherAuthor(id);
    credentials.confirm(caller.identity(), password);
    provenance.requireUnchanged(run);
    return signing.move(id, Transition.APPROVE, remark, plan -> reserve(plan, consent));
  }

  public Plan reject(long id, @Nullable String reason) {
    return signing.move(id, Transition.REJECT, Texts.reason(reason), plan -> List.of());
  }

  /** Releases the parts that are not yet built. */
  public Plan withdraw(long id, @Nullable String reason) {
    return signing.move(
        id,
        Transition.WITHDRAW,
        Texts.reason(reason),
        plan -> {
          stock.releaseUnbuilt(id, lotsOf(plan));
          gradeStock.releaseUnbuilt(id);
          return List.of();
        });
  }

  /** Whether the caller made or submitted the plan, and so cannot approve it. */
  @Requires
  public boolean isOwn(long id) {
    return rows.signatures(id).stream()
        .filter(signed -> signed.meaning().compareTo(Meaning.SUBMITTED) <= 0)
        .anyMatch(signed -> signed.username().equals(caller.username()));
  }

  private List<Message> reserve(Plan plan, Consent consent) {
    // Again, because the caller may have submitted it while this call waited for the lock.
    requireOtherAuthor(plan.getId());
    List<Message> raised = flags.of(plan);
    if (!raised.isEmpty()) {
      throw new StalePlan(plan, raised);
    }
    List<Message> warnings = consent.require(doubts.of(plan));
    stock.reserve(plan.getId(), AssemblyParts.PIECES_OF_PLAN, lotsOf(plan));
    grades.reserve(plan.getId());
    return warnings;
  }

  private void requireOtherAuthor(long id) {
    if (isOwn(id)) {
      throw Refusal.forbidden("plan.ownPlan", id);
    }
  }

  private List<Long> lotsOf(Plan plan) {
    return selections.get(plan.getRun().getSelectionId()).lotIds();
  }
}

package org.matchfit.plan;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Function;
import org.matchfit.access.Caller;
import org.matchfit.audit.Action;
import org.matchfit.audit.Change;
import org.matchfit.audit.Changes;
import org.matchfit.audit.Details;
import org.matchfit.plan.Signature.Meaning;
import org.matchfit.run.Run;
import org.matchfit.store.Records;
import org.matchfit.text.Message;

/** Gives every step of a plan's life its signature, its seal and its audit event. */
@Stateless
public class Signing {

  @Inject private Caller caller;
  @Inject private Records records;
  @Inject private PlanRows rows;
  @Inject private AssemblyParts assemblyParts;
  @Inject private PlanGrades grades;
  @Inject private PlanSeal seal;
  @Inject private KnownLines known;
  @Inject private Changes changes;

  public Plan create(long runId, Draft draft) {
    Run run = records.get(Run.class, runId);
    long id = records.nextId("plan");
    Plan plan = records.add(new Plan(id, caller.username(), run, draft));
    rows.insert(id, draft);
    assemblyParts.insert(id, draft);
    grades.insert(id, draft);
    return changes.add(
        caller.username(),
        seal.prepare(id),
        () -> {
          rows.sign(id, Meaning.CREATED, caller.identity(), "");
          String detail = run.subject() + ": " + plan.getAssemblies();
          return Change.of(plan, Action.PLAN_CREATED, plan.subject(), detail);
        });
  }

  /**
   * Refuses a plan that was altered in the database, or whose status does not allow the step.
   *
   * @param effects does what else the step entails, and gives the doubts it is taken in spite of
   */
  public Plan move(
      long id, Transition step, String comment, Function<Plan, List<Message>> effects) {
    LineDigests lines = seal.linesOneByOne(records.get(Plan.class, id).getId());
    return changes.alter(
        caller.username(),
        seal.prepare(id, lines.whole()),
        () -> {
          known.keep(id, lines);
          Plan plan = records.fresh(Plan.class, id);
          plan.requireReadyFor(step);
          String detail = Details.despite(comment, effects.apply(plan));
          plan.take(step);
          rows.sign(id, step.meaning, caller.identity(), comment);
          return Change.of(plan, step.action, plan.subject(), detail);
        });
  }
}

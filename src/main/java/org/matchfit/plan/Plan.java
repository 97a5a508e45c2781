package org.matchfit.plan;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.util.List;
import org.matchfit.audit.Subject;
import org.matchfit.matching.analysis.MakeNext;
import org.matchfit.run.Run;
import org.matchfit.store.Authored;
import org.matchfit.store.StoredJson;
import org.matchfit.text.Refusal;

/** Which serial goes with which. Only its status ever changes, each time with a signature. */
@Entity
public class Plan extends Authored {

  @Id private long id;

  @ManyToOne
  @JoinColumn(name = "run_id")
  private Run run;

  @Enumerated(EnumType.STRING)
  private PlanStatus status;

  private int assemblies;

  @Column(name = "mean_loss")
  private double meanLoss;

  private boolean proven;
  private int leftovers;

  @Column(name = "make_next")
  private String makeNext;

  protected Plan() {}

  Plan(long id, String author, Run run, Draft draft) {
    super(author);
    this.id = id;
    this.run = run;
    this.status = PlanStatus.DRAFT;
    this.assemblies = draft.parts().size();
    this.meanLoss = draft.checked().meanLoss();
    this.proven = draft.proven();
    this.leftovers = draft.leftovers().size();
    this.makeNext = StoredJson.write(draft.makeNext());
  }

  void requireReadyFor(Transition step) {
    if (status != step.from) {
      throw Refusal.conflict("plan.wrongStatus", id, status.label(), step.from.label());
    }
  }

  void take(Transition step) {
    requireReadyFor(step);
    status = step.to;
  }

  public Subject subject() {
    return new Subject("plan", id);
  }

  @Override
  public long getId() {
    return id;
  }

  public Run getRun() {
    return run;
  }

  public PlanStatus getStatus() {
    return status;
  }

  public int getAssemblies() {
    return assemblies;
  }

  public double getMeanLoss() {
    return meanLoss;
  }

  /** Whether no plan of this size has a smaller loss. */
  public boolean isProven() {
    return proven;
  }

  public int getLeftovers() {
    return leftovers;
  }

  /** What would use up the leftovers; empty unless there is one fit, of single parts. */
  public List<MakeNext.Order> getMakeNext() {
    return StoredJson.list(makeNext, MakeNext.Order.class);
  }
}

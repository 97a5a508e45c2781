package org.matchfit.web.support;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.access.Role;
import org.matchfit.audit.Action;
import org.matchfit.job.JobStatus;
import org.matchfit.matching.SolverName;
import org.matchfit.plan.Leftover;
import org.matchfit.plan.PlanStatus;
import org.matchfit.stock.StockState;

/** The constants that menus offer. */
@Named
@ApplicationScoped
public class Options {

  /** 0, 1, 2 and so on, for a menu or a field that stands for a place in a list. */
  public List<Integer> placesIn(List<?> list) {
    return IntStream.range(0, list.size()).boxed().toList();
  }

  public List<Role> getRoles() {
    return List.of(Role.values());
  }

  public List<Action> getActions() {
    return List.of(Action.values());
  }

  public List<JobStatus> getJobStatuses() {
    return List.of(JobStatus.values());
  }

  public List<PlanStatus> getPlanStatuses() {
    return List.of(PlanStatus.values());
  }

  public List<StockState> getStockStates() {
    return List.of(StockState.values());
  }

  public List<Leftover.Reason> getLeftoverReasons() {
    return List.of(Leftover.Reason.values());
  }

  public List<SolverName> getSolvers() {
    return List.of(SolverName.values());
  }
}

package org.matchfit.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.matchfit.audit.Sealed;
import org.matchfit.job.JobKind;
import org.matchfit.matching.model.Progress;
import org.matchfit.selection.Pool;
import org.matchfit.selection.Pools;
import org.matchfit.selection.Selection;
import org.matchfit.selection.Selections;
import org.matchfit.store.Digest;
import org.matchfit.store.Records;
import org.matchfit.store.Sql;

/** Does a queued run, and seals its inputs and its result. */
@ApplicationScoped
class RunJobs implements JobKind, Sealed {

  @Inject private Records records;
  @Inject private Sql sql;
  @Inject private Selections selections;
  @Inject private Pools pools;
  @Inject private Results results;

  @Override
  public Class<Run> type() {
    return Run.class;
  }

  @Override
  public Lane lane() {
    return Lane.RUNS;
  }

  @Override
  public Result perform(long id, Progress progress) {
    Run run = records.get(Run.class, id);
    Selection selection = selections.get(run.getSelectionId());
    Pool pool = pools.load(selection);
    progress.stopIfCancelled();
    Pins pins = new Pins(pool, selection.pinned());
    Outcome outcome = Solving.solve(pins, run.task(), progress);
    Advice advice = Advice.of(pool, pins.whole(), progress.silent());
    return () -> {
      records.fresh(Run.class, id).conclude(outcome);
      results.add(id, outcome, advice);
      return outcome.curve().mostAssemblies() + " / " + run.getPossible();
    };
  }

  @Override
  public String kind() {
    return "run";
  }

  @Override
  public List<Long> ids() {
    return sql.numbers("SELECT id FROM run WHERE status = 'DONE'");
  }

  @Override
  public String seal(long id) {
    Digest digest = new Digest();
    sql.each(
        "SELECT id, selection_id, spec_id, title, requested_solver, solver, seed, parameters,"
            + " wanted_assemblies, possible, most_assemblies, upper_bound, generations,"
            + " program_version, status, created_by, created_at, finished_at FROM run WHERE id = ?",
        digest::addRow,
        id);
    sql.each(
        "SELECT curve, exact_curve, pairings, advice FROM run_result WHERE run_id = ?",
        digest::addRow,
        id);
    sql.numbers("SELECT selection_id FROM run WHERE id = ?", id)
        .forEach(selection -> selections.addTo(digest, selection));
    return digest.hex();
  }
}

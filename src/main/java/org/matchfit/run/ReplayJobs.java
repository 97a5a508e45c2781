package org.matchfit.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.matchfit.audit.Sealed;
import org.matchfit.job.JobKind;
import org.matchfit.matching.model.Progress;
import org.matchfit.selection.Pools;
import org.matchfit.selection.Selection;
import org.matchfit.selection.Selections;
import org.matchfit.store.Digest;
import org.matchfit.store.Records;
import org.matchfit.store.Sql;

/** Does a queued replay, and seals its verdict. */
@ApplicationScoped
class ReplayJobs implements JobKind, Sealed {

  @Inject private Sql sql;

  @Inject private Records records;
  @Inject private Selections selections;
  @Inject private Pools pools;
  @Inject private Results results;

  @Override
  public Class<Replay> type() {
    return Replay.class;
  }

  @Override
  public Lane lane() {
    return Lane.RUNS;
  }

  @Override
  public Result perform(long id, Progress progress) {
    Run run = records.get(Run.class, records.get(Replay.class, id).getRunId());
    Outcome stored = results.outcome(run);
    Selection selection = selections.get(run.getSelectionId());
    Pins pins = new Pins(pools.load(selection), selection.pinned());
    Task task = run.task().replayedUntil(stored.generations());
    boolean identical = Solving.solve(pins, task, progress).sameResultAs(stored);
    return () -> {
      records.fresh(Replay.class, id).conclude(identical);
      return run.subject() + (identical ? ": identical" : ": different");
    };
  }

  @Override
  public String kind() {
    return "replay";
  }

  @Override
  public List<Long> ids() {
    return sql.numbers("SELECT id FROM replay WHERE status = 'DONE'");
  }

  @Override
  public String seal(long id) {
    Digest digest = new Digest();
    sql.each(
        "SELECT id, run_id, identical, program_version, status, created_by, created_at, finished_at"
            + " FROM replay WHERE id = ?",
        digest::addRow,
        id);
    return digest.hex();
  }
}

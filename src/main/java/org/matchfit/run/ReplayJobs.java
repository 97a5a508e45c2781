package org.matchfit.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.matchfit.job.JobKind;
import org.matchfit.matching.model.Progress;
import org.matchfit.selection.Pools;
import org.matchfit.selection.Selection;
import org.matchfit.selection.Selections;
import org.matchfit.store.Records;

/** Does a queued replay. */
@ApplicationScoped
class ReplayJobs implements JobKind {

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
    boolean identical = Solving.solve(pins, task, progress).outcome().sameResultAs(stored);
    return () -> {
      records.fresh(Replay.class, id).conclude(identical);
      return run.subject() + (identical ? ": identical" : ": different");
    };
  }
}

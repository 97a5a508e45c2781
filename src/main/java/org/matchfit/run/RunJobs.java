package org.matchfit.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.matchfit.job.JobKind;
import org.matchfit.matching.model.Progress;
import org.matchfit.run.Solving.Solved;
import org.matchfit.selection.Pool;
import org.matchfit.selection.Pools;
import org.matchfit.selection.Selection;
import org.matchfit.selection.Selections;
import org.matchfit.store.Records;

/** Does a queued run. */
@ApplicationScoped
class RunJobs implements JobKind {

  @Inject private Records records;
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
    Solved solved = Solving.solve(pins, run.task(), progress);
    Outcome outcome = solved.outcome();
    Advice advice = Advice.of(pool, selection.conversions(), pins, solved, progress.silent());
    return () -> {
      records.fresh(Run.class, id).conclude(outcome);
      results.add(id, outcome, advice);
      return outcome.curve().mostAssemblies() + " / " + run.getPossible();
    };
  }
}

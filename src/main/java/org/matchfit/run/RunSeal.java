package org.matchfit.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.matchfit.audit.RowSeal;
import org.matchfit.selection.Selections;
import org.matchfit.store.Digest;
import org.matchfit.store.Sql;

/** Covers a finished run's inputs and its result. */
@ApplicationScoped
class RunSeal extends RowSeal {

  @Inject private Selections selections;

  RunSeal() {
    super(
        "run",
        "status = 'DONE'",
        "id, selection_id, spec_id, title, requested_solver, solver, seed, parameters, "
            + "wanted_assemblies, possible, most_assemblies, upper_bound, generations, "
            + "program_version, status, created_by, created_at, finished_at");
  }

  @Override
  protected void addDetails(Sql sql, Digest digest, long id) {
    sql.each(
        "SELECT curve, exact_curve, pairings, advice FROM run_result WHERE run_id = ?",
        digest::addRow,
        id);
    selections.addTo(digest, "run", id);
    addWhere("warnings IS NOT NULL", "warnings", digest, id);
    sql.each(
        "SELECT ordered FROM run_result WHERE run_id = ? AND ordered IS NOT NULL",
        digest::addRow,
        id);
  }
}

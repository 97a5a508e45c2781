package org.matchfit.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.matchfit.audit.RowSeal;
import org.matchfit.selection.Selections;
import org.matchfit.store.Digest;
import org.matchfit.store.Sql;

/** Covers a finished study's inputs and its findings. */
@ApplicationScoped
class StudySeal extends RowSeal {

  @Inject private Selections selections;

  StudySeal() {
    super(
        "study",
        "status = 'DONE'",
        "id, selection_id, spec_id, title, design, program_version, status, created_by, "
            + "created_at, finished_at");
  }

  @Override
  protected void addDetails(Sql sql, Digest digest, long id) {
    sql.each(StudyJobs.FINDINGS, digest::addRow, id);
    selections.addTo(digest, "study", id);
  }
}

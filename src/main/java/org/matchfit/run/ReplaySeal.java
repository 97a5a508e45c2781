package org.matchfit.run;

import jakarta.enterprise.context.ApplicationScoped;
import org.matchfit.audit.RowSeal;

/** Covers a finished replay's verdict. */
@ApplicationScoped
class ReplaySeal extends RowSeal {

  ReplaySeal() {
    super(
        "replay",
        "status = 'DONE'",
        "id, run_id, identical, program_version, status, created_by, created_at, " + "finished_at");
  }
}

package org.matchfit.floor;

import jakarta.enterprise.context.ApplicationScoped;
import org.matchfit.audit.RowSeal;

/** Covers the record of an assembly having been built. */
@ApplicationScoped
class BuildSeal extends RowSeal {

  BuildSeal() {
    super("build", "TRUE", "id, plan_id, number, product_serial, created_by, created_at");
  }
}

package org.matchfit.spec;

import jakarta.enterprise.context.ApplicationScoped;
import org.matchfit.audit.RowSeal;

/** Covers a specification's name, origin and every fit. */
@ApplicationScoped
public class SpecSeal extends RowSeal {

  SpecSeal() {
    super(
        "spec", "TRUE", "id, name, first_id, revision, reason, definition, created_by, created_at");
  }
}

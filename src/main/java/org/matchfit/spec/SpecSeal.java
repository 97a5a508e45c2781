package org.matchfit.spec;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.matchfit.audit.Sealed;
import org.matchfit.store.Digest;
import org.matchfit.store.Sql;

/** Covers a specification's name, origin and every fit. */
@ApplicationScoped
public class SpecSeal implements Sealed {

  @Inject private Sql sql;

  @Override
  public String kind() {
    return "spec";
  }

  @Override
  public List<Long> ids() {
    return sql.numbers("SELECT id FROM spec");
  }

  @Override
  public String seal(long id) {
    Digest digest = new Digest();
    sql.each(
        "SELECT id, name, first_id, revision, reason, definition, created_by, created_at"
            + " FROM spec WHERE id = ?",
        digest::addRow,
        id);
    return digest.hex();
  }
}

package org.matchfit.lot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.matchfit.audit.PreparedSeal;
import org.matchfit.audit.RowSeal;
import org.matchfit.audit.Subject;
import org.matchfit.store.Digest;
import org.matchfit.store.Sql;

/** Covers a lot's description, its files and every reading and label. */
@ApplicationScoped
class LotSeal extends RowSeal {

  @Inject private Parts parts;

  LotSeal() {
    super(
        "lot",
        "TRUE",
        "id, name, first_id, revision, reason, format, choices, characteristics, "
            + "warnings, part_count, created_by, created_at");
  }

  /** All of it is slow, and none of it changes. */
  @Override
  public PreparedSeal prepare(long id) {
    String whole = digest(id);
    return new PreparedSeal(new Subject(kind(), id), () -> whole);
  }

  @Override
  protected void addDetails(Sql sql, Digest digest, long id) {
    sql.each(
        "SELECT ordinal, name, sha256, content FROM lot_file WHERE lot_id = ? ORDER BY ordinal",
        digest::addRow,
        id);
    boolean labelled = sql.number("SELECT COUNT(labels) FROM lot WHERE id = ?", id) > 0;
    parts.each(id, "id, stock_id, serial, readings" + (labelled ? ", labels" : ""), digest::addRow);
    addWhere("graded", "graded", digest, id);
    addWhere("labels IS NOT NULL", "labels", digest, id);
  }
}

package org.matchfit.lot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.matchfit.audit.Sealed;
import org.matchfit.store.Digest;
import org.matchfit.store.Sql;

/** Covers a lot's description, its files and every reading. */
@ApplicationScoped
public class LotSeal implements Sealed {

  @Inject private Sql sql;
  @Inject private Parts parts;

  @Override
  public String kind() {
    return "lot";
  }

  @Override
  public List<Long> ids() {
    return sql.numbers("SELECT id FROM lot");
  }

  @Override
  public String seal(long id) {
    Digest digest = new Digest();
    sql.each(
        "SELECT id, name, first_id, revision, reason, format, choices, characteristics, warnings,"
            + " part_count, created_by, created_at FROM lot WHERE id = ?",
        digest::addRow,
        id);
    sql.each(
        "SELECT ordinal, name, sha256, content FROM lot_file WHERE lot_id = ? ORDER BY ordinal",
        digest::addRow,
        id);
    parts.each(id, "id, stock_id, serial, readings", digest::addRow);
    return digest.hex();
  }
}

package org.matchfit.plan;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.matchfit.audit.Sealed;
import org.matchfit.store.Digest;
import org.matchfit.store.Sql;

/** Covers a plan's every line, its status and its signatures. */
@ApplicationScoped
class PlanSeal implements Sealed {

  @Inject private Sql sql;

  @Override
  public String kind() {
    return "plan";
  }

  @Override
  public List<Long> ids() {
    return sql.numbers("SELECT id FROM plan");
  }

  @Override
  public String seal(long id) {
    return seal(id, lines(id));
  }

  /** The slow part, which never changes, and so is worked out before the audit lock is taken. */
  String lines(long id) {
    Digest digest = new Digest();
    sql.each(
        "SELECT number, part_ids, serials, fit_values, loss FROM assembly"
            + " WHERE plan_id = ? ORDER BY plan_id, number",
        digest::addRow,
        id);
    sql.each(
        "SELECT number, stock_id FROM assembly_part"
            + " WHERE plan_id = ? ORDER BY plan_id, number, stock_id",
        digest::addRow,
        id);
    sql.each(
        "SELECT part_id, component, serial, reason FROM leftover"
            + " WHERE plan_id = ? ORDER BY plan_id, part_id",
        digest::addRow,
        id);
    return digest.hex();
  }

  String seal(long id, String lines) {
    Digest digest = new Digest();
    sql.each(
        "SELECT id, run_id, status, assemblies, mean_loss, proven, leftovers, make_next, created_by,"
            + " created_at FROM plan WHERE id = ?",
        digest::addRow,
        id);
    sql.each(
        "SELECT ordinal, meaning, username, display_name, signed_at, remark FROM plan_signature"
            + " WHERE plan_id = ? ORDER BY ordinal",
        digest::addRow,
        id);
    return Digest.of(lines, digest.hex());
  }
}

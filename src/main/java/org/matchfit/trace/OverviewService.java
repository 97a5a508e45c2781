package org.matchfit.trace;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.store.Sql;

/** The state of the shop at a glance. */
@Stateless
@Requires
public class OverviewService {

  private static final int RECENT_PLANS = 30;

  /**
   * The available parts of the lots that were last run as one component.
   *
   * @param component null for lots that no run has used yet
   */
  public record ComponentStock(@Nullable String component, int lots, long available)
      implements Serializable {}

  /** How much of its scarcest component an approved plan used. */
  public record Yield(long plan, Instant approvedAt, int assemblies, int possible)
      implements Serializable {

    public double percent() {
      return 100.0 * assemblies / possible;
    }
  }

  @Inject private Sql sql;

  public List<ComponentStock> stockByComponent() {
    return sql.list(
        "SELECT component, COUNT(*), SUM(available_count) FROM (SELECT l.available_count,"
            + " COALESCE("
            + lastUse("s.lot_id = l.id")
            + ", "
            + lastUse("s.lot_id IN (SELECT o.id FROM lot o WHERE o.first_id = l.first_id)")
            + ") AS component FROM lot l WHERE l.available_count > 0) stocked"
            + " GROUP BY component ORDER BY component NULLS LAST",
        row -> new ComponentStock(row.getString(1), row.getInt(2), row.getLong(3)));
  }

  /** The latest approved plans, in the order of their approval. */
  public List<Yield> recentYield() {
    return sql
        .list(
            "SELECT p.id, s.signed_at, p.assemblies, r.possible FROM (SELECT id, run_id, assemblies"
                + " FROM plan WHERE status = 'APPROVED' ORDER BY status DESC, id DESC LIMIT "
                + RECENT_PLANS
                + ") p JOIN run r ON r.id = p.run_id"
                + " JOIN plan_signature s ON s.plan_id = p.id AND s.meaning = 'APPROVED'",
            row ->
                new Yield(
                    row.getLong(1),
                    Instant.ofEpochMilli(row.getLong(2)),
                    row.getInt(3),
                    row.getInt(4)))
        .stream()
        .sorted(Comparator.comparing(Yield::approvedAt))
        .toList();
  }

  /** The test of selection_id is always true; it makes H2 pick the index that is in this order. */
  private static String lastUse(String condition) {
    return "(SELECT s.component FROM selection_lot s WHERE "
        + condition
        + " AND s.selection_id > 0 ORDER BY s.lot_id DESC, s.selection_id DESC LIMIT 1)";
  }
}

package org.matchfit.trace;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.store.Sql;

/** The state of the shop at a glance. */
@Stateless
@Requires
public class OverviewService {

  private static final int RECENT_PLANS = 30;

  /**
   * The available parts, and the free graded pieces, of the lots last run as one component. A
   * graded lot counts also when it is empty, as it is refilled and not replaced.
   *
   * @param component null for lots that no run has used yet; {@code lower + upper} for lots that
   *     served both, whose pieces count once
   */
  public record ComponentStock(@Nullable String component, int lots, long available)
      implements Serializable {}

  /** How many of the assemblies that supply allowed an approved plan made. */
  public record Yield(long plan, Instant approvedAt, int assemblies, int possible)
      implements Serializable {

    public double percent() {
      return 100.0 * assemblies / possible;
    }
  }

  @Inject private Sql sql;

  public List<ComponentStock> stockByComponent() {
    record Stocked(long lot, long available) {}
    Map<Stocked, Set<String>> served = new HashMap<>();
    sql.each(
        "SELECT stocked.id, stocked.available_count, u.component"
            + " FROM (SELECT l.id, l.first_id, l.available_count, COALESCE("
            + lastUse("s.lot_id = l.id")
            + ", "
            + lastUse("s.lot_id IN (SELECT o.id FROM lot o WHERE o.first_id = l.first_id)")
            + ") AS last_use FROM lot l"
            + " WHERE l.available_count > 0 OR (l.graded AND l.replaced_by IS NULL)) stocked"
            + " LEFT JOIN selection_lot u ON u.selection_id = stocked.last_use"
            + " AND (SELECT r.first_id FROM lot r WHERE r.id = u.lot_id) = stocked.first_id",
        row -> {
          Stocked lot = new Stocked(row.getLong(1), row.getLong(2));
          Set<String> components = served.computeIfAbsent(lot, any -> new TreeSet<>());
          Optional.ofNullable(row.getString(3)).ifPresent(components::add);
        });
    Map<String, LongSummaryStatistics> totals = new TreeMap<>();
    served.forEach(
        (lot, components) ->
            totals
                .computeIfAbsent(String.join(" + ", components), any -> new LongSummaryStatistics())
                .accept(lot.available()));
    return totals.entrySet().stream()
        .map(
            total ->
                new ComponentStock(
                    total.getKey().isEmpty() ? null : total.getKey(),
                    (int) total.getValue().getCount(),
                    total.getValue().getSum()))
        .sorted(Comparator.comparing(stock -> stock.component() == null))
        .toList();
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
    return "(SELECT s.selection_id FROM selection_lot s WHERE "
        + condition
        + " AND s.selection_id > 0 ORDER BY s.lot_id DESC, s.selection_id DESC LIMIT 1)";
  }
}

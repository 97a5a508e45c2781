package org.matchfit.plan;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.matchfit.lot.Lot;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.stock.GradeStock;
import org.matchfit.store.Records;
import org.matchfit.store.Sql;

/** The graded pieces of plans, totalled by grade. No other class names this table. */
@ApplicationScoped
public class PlanGrades {

  private static final String OF_PLAN =
      "SELECT part_id, stock_id, pieces, ordered FROM plan_grade WHERE plan_id = ? ORDER BY part_id";

  private record Row(long part, long stock, int pieces, int ordered) {}

  @Inject private Sql sql;
  @Inject private Records records;
  @Inject private Parts parts;
  @Inject private GradeStock stock;

  /** In the order of the lots and their files. Empty for a plan of serialised parts. */
  public List<GradeLine> of(long planId) {
    List<GradeLine> stored = stored(planId);
    boolean waiting =
        !stored.isEmpty() && records.get(Plan.class, planId).getStatus().isBeforeApproval();
    return waiting ? withTodaysOrders(stored) : stored;
  }

  /** The pieces by the stock id of their grade. */
  Map<Long, Integer> pieces(long planId) {
    return rows(planId).stream().collect(Collectors.toMap(Row::stock, Row::pieces));
  }

  /** Fixes the purchase list, since receipts and other plans change what is on hand. */
  void reserve(long planId) {
    for (GradeLine line : withTodaysOrders(stored(planId))) {
      sql.update(
          "UPDATE plan_grade SET ordered = ? WHERE plan_id = ? AND part_id = ?",
          line.ordered(),
          planId,
          line.partId());
    }
    stock.reserve(planId, pieces(planId));
  }

  List<Long> plans() {
    return sql.numbers("SELECT DISTINCT plan_id FROM plan_grade");
  }

  // Outer joins make H2 start from the few holds.
  List<Long> livePlansWithHeldGrades() {
    return sql.numbers(
        "SELECT DISTINCT p.id FROM part_hold h LEFT JOIN plan_grade g ON g.stock_id = h.stock_id"
            + " LEFT JOIN plan p ON p.id = g.plan_id WHERE p.status IN "
            + PlanStatus.in(PlanStatus::isLive));
  }

  void eachSealedRow(long planId, Sql.RowVisitor visitor) {
    sql.each(OF_PLAN, visitor, planId);
  }

  void insert(long planId, Draft draft) {
    sql.insertAll(
        "INTO plan_grade (plan_id, part_id, stock_id, pieces, ordered) VALUES (?, ?, ?, ?, ?)",
        draft.checked().demands(),
        demand ->
            List.of(
                planId,
                demand.grade().id(),
                demand.grade().stockId(),
                demand.pieces(),
                demand.ordered()));
  }

  private List<Row> rows(long planId) {
    return sql.list(
        OF_PLAN,
        row -> new Row(row.getLong(1), row.getLong(2), row.getInt(3), row.getInt(4)),
        planId);
  }

  private List<GradeLine> stored(long planId) {
    return rows(planId).stream().map(this::line).toList();
  }

  private GradeLine line(Row row) {
    Lot lot = records.get(Lot.class, Part.lotOf(row.part()));
    String grade = parts.get(row.part()).serial();
    return new GradeLine(
        row.part(), row.stock(), lot.getId(), lot.getName(), grade, row.pieces(), row.ordered());
  }

  private List<GradeLine> withTodaysOrders(List<GradeLine> lines) {
    Map<Long, GradeStock.Supply> supplies = new HashMap<>();
    lines.stream().map(GradeLine::lotId).distinct().map(stock::supplies).forEach(supplies::putAll);
    return lines.stream()
        .map(
            line -> {
              GradeStock.Supply supply = supplies.get(line.stockId());
              return line.ordering(
                  supply != null && supply.orderable()
                      ? Math.max(0, line.pieces() - supply.free())
                      : 0);
            })
        .toList();
  }
}

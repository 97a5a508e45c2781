package org.matchfit.plan;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.Lot;
import org.matchfit.lot.Part;
import org.matchfit.lot.PartLimits;
import org.matchfit.stock.StockState;
import org.matchfit.store.Sql;

/** Which serialised part is in which assembly of which plan. No other class names this table. */
@ApplicationScoped
public class AssemblyParts {

  /** One assembly of one plan. */
  public record Place(long plan, int number) {}

  /** A piece that is on hold or scrapped, with its assembly's number. */
  record Held(String serial, int number, StockState state, String reason) {}

  /** How many of a plan's pieces another plan has reserved. */
  record Clash(long otherPlan, long pieces) {}

  /** Lets the stock reserve a plan's pieces without their leaving the database. */
  static final String PIECES_OF_PLAN =
      "SELECT stock_id, plan_id FROM assembly_part WHERE plan_id = ?";

  private static final String SEALED =
      "SELECT number, stock_id FROM assembly_part WHERE plan_id = ?";

  // Outer joins make H2 start from the few holds, not from every plan's parts.
  private static final String HOLDS =
      " FROM part_hold h LEFT JOIN assembly_part u ON u.stock_id = h.stock_id";

  private static final String PROMISED_ELSEWHERE =
      " FROM assembly_part u JOIN reservation r ON r.stock_id = u.stock_id"
          + " WHERE u.plan_id = ? AND r.plan_id <> u.plan_id";

  private static final String WRONGLY_RESERVED =
      """
      SELECT p.id FROM plan p
        LEFT JOIN assembly_part u ON u.plan_id = p.id
        LEFT JOIN build b ON b.plan_id = u.plan_id AND b.number = u.number
        LEFT JOIN reservation r ON r.stock_id = u.stock_id AND r.plan_id = u.plan_id
      WHERE p.status IN %1$s AND u.stock_id IS NOT NULL AND r.built IS DISTINCT FROM
        CASE WHEN b.id IS NOT NULL THEN TRUE WHEN p.status = 'APPROVED' THEN FALSE END
      UNION
      SELECT r.plan_id FROM reservation r
        LEFT JOIN assembly_part u ON u.stock_id = r.stock_id AND u.plan_id = r.plan_id
        LEFT JOIN plan p ON p.id = r.plan_id
      WHERE u.stock_id IS NULL OR p.status NOT IN %1$s"""
          .formatted(PlanStatus.in(PlanStatus::wasApproved));

  @Inject private Sql sql;

  public Set<Long> stockIds(long planId) {
    return new HashSet<>(sql.numbers(PIECES_OF_PLAN, planId));
  }

  /** In any plan, newest first. */
  public List<Place> placesOf(long stockId) {
    return places(
        "SELECT plan_id, number FROM assembly_part WHERE stock_id = ? ORDER BY plan_id DESC",
        stockId);
  }

  /**
   * Where pieces with this serial are reserved or built, in one plan or any. Unbuilt ones first.
   */
  public List<Place> reservedPlacesOf(String serial, @Nullable Long plan, int most) {
    return places(
        "SELECT DISTINCT u.plan_id, u.number, r.built FROM part p"
            + " JOIN reservation r ON r.stock_id = p.stock_id"
            + " JOIN assembly_part u ON u.stock_id = r.stock_id AND u.plan_id = r.plan_id"
            + " WHERE p.serial = ? AND u.plan_id BETWEEN ? AND ?"
            + " ORDER BY r.built, u.plan_id DESC, u.number LIMIT "
            + most,
        serial,
        plan == null ? 0 : plan,
        plan == null ? Long.MAX_VALUE : plan);
  }

  List<Held> held(long planId) {
    return sql.list(
        "SELECT t.serial, u.number, h.state, h.reason"
            + HOLDS
            + " LEFT JOIN part t ON t.id = h.stock_id WHERE u.plan_id = ? ORDER BY u.number",
        row ->
            new Held(
                row.getString(1),
                row.getInt(2),
                StockState.valueOf(row.getString(3)),
                row.getString(4)),
        planId);
  }

  List<Long> livePlansWithHeldPieces() {
    return sql.numbers(
        "SELECT DISTINCT p.id"
            + HOLDS
            + " LEFT JOIN plan p ON p.id = u.plan_id WHERE p.status IN "
            + PlanStatus.in(PlanStatus::isLive));
  }

  List<Clash> clashes(long planId) {
    return sql.list(
        "SELECT r.plan_id, COUNT(*)"
            + PROMISED_ELSEWHERE
            + " GROUP BY r.plan_id ORDER BY r.plan_id",
        row -> new Clash(row.getLong(1), row.getLong(2)),
        planId);
  }

  List<String> serialsReservedBy(long otherPlan, long planId, int most) {
    return sql.list(
        "SELECT (SELECT t.serial FROM part t WHERE t.id = u.stock_id)"
            + PROMISED_ELSEWHERE
            + " AND r.plan_id = ? ORDER BY u.number, u.stock_id LIMIT "
            + most,
        row -> row.getString(1),
        planId,
        otherPlan);
  }

  List<String> serialsOutOfLimits(long planId, Lot lot) {
    PartLimits limits = PartLimits.of(lot);
    if (limits.arguments().isEmpty()) {
      return List.of();
    }
    List<Object> arguments = new ArrayList<>(limits.arguments());
    arguments.addAll(List.of(Part.id(lot.getId(), 0), Part.lastId(lot.getId()), planId));
    return sql.list(
        "SELECT p.serial FROM part p WHERE "
            + limits.exceeded()
            + " AND p.id BETWEEN ? AND ? AND EXISTS (SELECT 1 FROM assembly_part u"
            + " WHERE u.stock_id = p.stock_id AND u.plan_id = ?) ORDER BY p.id",
        row -> row.getString(1),
        arguments.toArray());
  }

  List<Long> wronglyReservedPlans() {
    return sql.numbers(WRONGLY_RESERVED);
  }

  void eachSealedRow(long planId, Sql.RowVisitor visitor) {
    sql.each(SEALED + " ORDER BY plan_id, number, stock_id", visitor, planId);
  }

  void eachSealedRow(long planId, int number, Sql.RowVisitor visitor) {
    sql.each(SEALED + " AND number = ?", visitor, planId, number);
  }

  void insert(long planId, Draft draft) {
    record Use(long stockId, int number) {}
    // In key order, so that the index is written once from end to end.
    List<Use> uses =
        IntStream.range(0, draft.parts().size())
            .boxed()
            .flatMap(
                i ->
                    draft.parts().get(i).stream()
                        .filter(part -> !part.isGrade())
                        .map(part -> new Use(part.stockId(), i + 1)))
            .sorted(Comparator.comparingLong(Use::stockId))
            .toList();
    sql.insertAll(
        "INTO assembly_part (stock_id, plan_id, number) VALUES (?, ?, ?)",
        uses,
        use -> List.of(use.stockId(), planId, use.number()));
  }

  private List<Place> places(String query, Object... arguments) {
    return sql.list(query, row -> new Place(row.getLong(1), row.getInt(2)), arguments);
  }
}

package org.matchfit.stock;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.matchfit.store.Digest;
import org.matchfit.store.EpochMillis;
import org.matchfit.store.Listing;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Records;
import org.matchfit.store.Sql;

/**
 * The stored movements. Those of a lot are chained by hash, so that its seal vouches for all of
 * them by naming the last.
 */
@ApplicationScoped
class GradeMovements {

  private static final String HASHED =
      "id, lot_id, stock_id, kind, on_hand_change, reserved_change, on_hand, reserved, plan_id,"
          + " number, reason, created_by, created_at";
  private static final String TABLES = "grade_movement m LEFT JOIN part p ON p.id = m.stock_id";
  private static final String COLUMNS =
      "m.id, p.serial, m.kind, m.on_hand_change, m.reserved_change, m.on_hand, m.reserved,"
          + " m.plan_id, m.number, m.reason, m.created_by, m.created_at, m.stock_id";

  @Inject private Sql sql;
  @Inject private Records records;

  GradeMovement append(Posting posting, Posting.Cause cause) {
    GradeBalance after = posting.after();
    GradeMovement movement =
        new GradeMovement(
            records.nextId("grade_movement"),
            after.stockId(),
            after.name(),
            posting.kind(),
            posting.onHandChange(),
            posting.reservedChange(),
            after.onHand(),
            after.reserved(),
            cause.plan(),
            cause.number(),
            cause.reason(),
            cause.username(),
            EpochMillis.now());
    Object[] row =
        Stream.of(
                movement.id(),
                after.firstLotId(),
                after.stockId(),
                movement.kind().name(),
                movement.onHandChange(),
                movement.reservedChange(),
                movement.onHand(),
                movement.reserved(),
                movement.plan(),
                movement.number(),
                movement.reason(),
                movement.createdBy(),
                movement.createdAt().toEpochMilli(),
                lastHash(after.firstLotId()))
            .toArray();
    // The hash takes the place of the one that it follows.
    row[row.length - 1] = Digest.of(row);
    String marks = String.join(", ", Collections.nCopies(row.length, "?"));
    sql.update("INSERT INTO grade_movement (" + HASHED + ", hash) VALUES (" + marks + ")", row);
    return movement;
  }

  /** Newest first. */
  Page<GradeMovement> page(long firstLotId, PageRequest request) {
    return new Listing(TABLES, "m.id DESC", request)
        .where("m.lot_id = ?", firstLotId)
        .search("p.serial", "m.reason", "m.created_by")
        .filter("grade", "p.serial = ?", text -> text)
        .filter("plan", "m.plan_id = ?", Long::valueOf)
        .choice("kind", "m.kind", MovementKind.class)
        .sortable("id", "m.id")
        .sortable("grade", "p.serial")
        .sortable("kind", "m.kind")
        .sortable("createdBy", "m.created_by")
        .rows(sql, COLUMNS, GradeMovements::read);
  }

  /** Oldest first. */
  List<GradeMovement> all(long firstLotId) {
    return sql.list(
        "SELECT %s FROM %s WHERE m.lot_id = ? ORDER BY m.id".formatted(COLUMNS, TABLES),
        GradeMovements::read,
        firstLotId);
  }

  Optional<GradeMovement> last(long stockId, MovementKind kind) {
    return sql.first(
        "SELECT %s FROM %s WHERE m.stock_id = ? AND m.kind = ? ORDER BY m.id DESC LIMIT 1"
            .formatted(COLUMNS, TABLES),
        GradeMovements::read,
        stockId,
        kind);
  }

  /** Pieces that were built in without a receipt, since the grade's last receipt or stocktake. */
  long impliedLately(long stockId) {
    return sql.number(
        "SELECT COALESCE(SUM(on_hand_change), 0) FROM grade_movement"
            + " WHERE stock_id = ? AND kind = 'IMPLIED_RECEIPT' AND id > (SELECT COALESCE(MAX(id), 0)"
            + " FROM grade_movement WHERE stock_id = ? AND kind IN ('RECEIPT', 'STOCKTAKE'))",
        stockId,
        stockId);
  }

  /** The most pieces that each grade of a lot has had on hand or reserved, by stock id. */
  Map<Long, Integer> peaks(long firstLotId) {
    return byStockId("MAX(GREATEST(on_hand, reserved))", "lot_id = ?", firstLotId);
  }

  /** Pieces by stock id. */
  Map<Long, Integer> usedBy(long planId) {
    return byStockId("-SUM(on_hand_change)", "plan_id = ? AND kind = 'USE'", planId);
  }

  String lastHash(long firstLotId) {
    // Ordered by both, so that H2 reads the row off the index.
    return sql.first(
            "SELECT hash FROM grade_movement WHERE lot_id = ? ORDER BY lot_id DESC, id DESC LIMIT 1",
            row -> row.getString(1),
            firstLotId)
        .orElse("");
  }

  /** The first revisions of the lots with a movement that does not follow from the one before. */
  List<Long> brokenChains() {
    Map<Long, String> reached = new HashMap<>();
    Set<Long> broken = new TreeSet<>();
    sql.each(
        "SELECT " + HASHED + ", hash FROM grade_movement ORDER BY id",
        row -> {
          long lot = row.getLong("lot_id");
          Digest digest = new Digest();
          for (int column = 1; column < row.findColumn("hash"); column++) {
            digest.add(row.getObject(column));
          }
          digest.add(reached.getOrDefault(lot, ""));
          reached.put(lot, row.getString("hash"));
          if (!digest.hex().equals(reached.get(lot))) {
            broken.add(lot);
          }
        });
    return List.copyOf(broken);
  }

  private Map<Long, Integer> byStockId(String total, String condition, long id) {
    Map<Long, Integer> totals = new TreeMap<>();
    sql.each(
        "SELECT stock_id, %s FROM grade_movement WHERE %s GROUP BY stock_id"
            .formatted(total, condition),
        row -> totals.put(row.getLong(1), row.getInt(2)),
        id);
    return totals;
  }

  private static GradeMovement read(ResultSet row) throws SQLException {
    return new GradeMovement(
        row.getLong(1),
        row.getLong(13),
        row.getString(2),
        MovementKind.valueOf(row.getString(3)),
        row.getInt(4),
        row.getInt(5),
        row.getInt(6),
        row.getInt(7),
        row.getObject(8, Long.class),
        row.getObject(9, Integer.class),
        row.getString(10),
        row.getString(11),
        Instant.ofEpochMilli(row.getLong(12)));
  }
}

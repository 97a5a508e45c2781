package org.matchfit.stock;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.matchfit.lot.LotRows;
import org.matchfit.lot.Part;
import org.matchfit.store.Digest;
import org.matchfit.store.Sql;

/** The stored quantities of all grades, and each plan's share of what is reserved. */
@ApplicationScoped
class GradeBalances {

  /** SQL for whether the part {@code p} is a grade. */
  static final String IS_GRADE =
      "EXISTS (SELECT 1 FROM grade_stock g WHERE g.stock_id = p.stock_id)";

  private static final String SELECT =
      "SELECT g.stock_id, g.lot_id, p.serial, g.filed, g.on_hand, g.reserved, g.used, g.missing";

  /** Part of the seal, so it must not change. */
  private static final String RESERVATIONS =
      "SELECT r.stock_id, r.plan_id, r.pieces FROM grade_stock g"
          + " JOIN grade_reservation r ON r.stock_id = g.stock_id"
          + " WHERE g.lot_id = ? ORDER BY r.stock_id, r.plan_id";

  @Inject private Sql sql;
  @Inject private LotRows lots;

  /** Of one revision's grades, by stock id, in file order. */
  Map<Long, GradeBalance> ofRevision(long lotId) {
    return byStockId(
        " FROM part p JOIN grade_stock g ON g.stock_id = p.stock_id"
            + " WHERE p.id BETWEEN ? AND ? ORDER BY p.id",
        Part.id(lotId, 0),
        Part.lastId(lotId));
  }

  /** Of every grade that any revision has had, by stock id. */
  Map<Long, GradeBalance> ofAllRevisions(long firstLotId) {
    return byStockId(
        " FROM grade_stock g LEFT JOIN part p ON p.id = g.stock_id"
            + " WHERE g.lot_id = ? ORDER BY g.stock_id",
        firstLotId);
  }

  /** The first revisions of these grades' lots. */
  List<Long> firstLotIds(Collection<Long> stockIds) {
    return stockIds.stream()
        .map(Part::lotOf)
        .distinct()
        .map(this::firstLotId)
        .distinct()
        .sorted()
        .toList();
  }

  long firstLotId(long lotId) {
    return Collections.min(lots.revisionIds(lotId));
  }

  List<Long> allFirstLotIds() {
    return sql.numbers("SELECT DISTINCT lot_id FROM grade_stock");
  }

  boolean isGrade(long stockId) {
    return sql.number("SELECT COUNT(*) FROM grade_stock WHERE stock_id = ?", stockId) > 0;
  }

  boolean hasStock(long lotId) {
    return sql.number("SELECT COUNT(*) FROM grade_stock WHERE lot_id = ?", firstLotId(lotId)) > 0;
  }

  /** Whether any lot has reserved pieces of a grade of this name. */
  boolean isAnyReserved(String name) {
    return sql.number(
            "SELECT COUNT(*) FROM part p JOIN grade_stock g ON g.stock_id = p.id"
                + " WHERE p.serial = ? AND g.reserved > 0",
            name)
        > 0;
  }

  /** Pieces by stock id. */
  Map<Long, Integer> reservedBy(long planId) {
    Map<Long, Integer> pieces = new TreeMap<>();
    sql.each(
        "SELECT stock_id, pieces FROM grade_reservation WHERE plan_id = ?",
        row -> pieces.put(row.getLong(1), row.getInt(2)),
        planId);
    return pieces;
  }

  /** By stock id, each grade's oldest plan first. */
  Map<Long, List<StockedGrade.Reservation>> reservationsIn(long firstLotId) {
    Map<Long, List<StockedGrade.Reservation>> byGrade = new HashMap<>();
    sql.each(
        RESERVATIONS,
        row ->
            byGrade
                .computeIfAbsent(row.getLong(1), any -> new ArrayList<>())
                .add(new StockedGrade.Reservation(row.getLong(2), row.getInt(3))),
        firstLotId);
    return byGrade;
  }

  List<Long> plansMissingPieces() {
    return sql.numbers(
        "SELECT DISTINCT r.plan_id FROM grade_stock g"
            + " JOIN grade_reservation r ON r.stock_id = g.stock_id WHERE g.missing > 0");
  }

  GradeBalance open(long firstLotId, long stockId, String name) {
    sql.update(
        "INSERT INTO grade_stock (stock_id, lot_id, on_hand, reserved, used, missing)"
            + " VALUES (?, ?, 0, 0, 0, 0)",
        stockId,
        firstLotId);
    return new GradeBalance(stockId, firstLotId, name, null, 0, 0, 0, 0);
  }

  /** By differences, so that the database's checks hold even for a balance that was out of date. */
  void apply(Posting posting, Posting.Cause cause) {
    GradeBalance after = posting.after();
    sql.update(
        "UPDATE grade_stock SET filed = ?, on_hand = on_hand + ?, reserved = reserved + ?,"
            + " used = used + ?, missing = ? WHERE stock_id = ?",
        after.filed(),
        posting.onHandChange(),
        posting.reservedChange(),
        after.used() - posting.before().used(),
        after.missing(),
        after.stockId());
    Long plan = cause.plan();
    if (plan != null && posting.reservedChange() != 0) {
      reserve(plan, after.stockId(), posting.reservedChange());
    }
  }

  void addTo(Digest digest, long firstLotId) {
    sql.each(
        "SELECT stock_id, filed, on_hand, reserved, used, missing FROM grade_stock"
            + " WHERE lot_id = ? ORDER BY stock_id",
        digest::addRow,
        firstLotId);
    digest.add("reservations");
    sql.each(RESERVATIONS, digest::addRow, firstLotId);
  }

  private void reserve(long planId, long stockId, int change) {
    String own = " WHERE plan_id = ? AND stock_id = ?";
    String add = "UPDATE grade_reservation SET pieces = pieces + ?" + own;
    if (sql.update(add, change, planId, stockId) == 0) {
      sql.update(
          "INSERT INTO grade_reservation (plan_id, stock_id, pieces) VALUES (?, ?, ?)",
          planId,
          stockId,
          change);
    }
    sql.update("DELETE FROM grade_reservation" + own + " AND pieces = 0", planId, stockId);
  }

  private Map<Long, GradeBalance> byStockId(String from, Object... arguments) {
    Map<Long, GradeBalance> balances = new LinkedHashMap<>();
    sql.each(SELECT + from, row -> balances.put(row.getLong(1), read(row)), arguments);
    return balances;
  }

  private static GradeBalance read(ResultSet row) throws SQLException {
    return new GradeBalance(
        row.getLong(1),
        row.getLong(2),
        row.getString(3),
        row.getObject(4, Integer.class),
        row.getInt(5),
        row.getInt(6),
        row.getInt(7),
        row.getInt(8));
  }
}

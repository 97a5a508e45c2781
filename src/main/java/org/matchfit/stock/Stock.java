package org.matchfit.stock;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.matchfit.lot.Lot;
import org.matchfit.lot.LotRevised;
import org.matchfit.lot.LotRows;
import org.matchfit.lot.Part;
import org.matchfit.store.Sql;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** The stored reservations and holds. */
@ApplicationScoped
public class Stock {

  private static final String AVAILABLE =
      " FROM "
          + StockedPart.TABLES
          + " WHERE p.id BETWEEN ? AND ? AND r.stock_id IS NULL AND h.stock_id IS NULL";

  @Inject private Sql sql;
  @Inject private LotRows lots;
  @Inject private GradeBalances grades;

  /** One bit for each place in the lot, set where the part is free or the grade is not on hold. */
  public BitSet available(long lotId) {
    BitSet places = new BitSet();
    sql.each(
        "SELECT p.id" + AVAILABLE,
        row -> places.set(Part.placeOf(row.getLong(1))),
        Part.id(lotId, 0),
        Part.lastId(lotId));
    return places;
  }

  public StockedPart of(long partId) {
    return sql.first(
            "SELECT " + StockedPart.COLUMNS + " FROM " + StockedPart.TABLES + " WHERE p.id = ?",
            StockedPart::read,
            partId)
        .orElseThrow(() -> Refusal.notFound("store.notFound", Message.of("kind.part"), partId));
  }

  /**
   * The database refuses a piece that another plan holds.
   *
   * @param piecesOfPlan a query for a plan's {@code stock_id} and {@code plan_id}, given its id
   */
  public void reserve(long planId, String piecesOfPlan, Collection<Long> lotIds) {
    sql.update(
        "INSERT INTO reservation (stock_id, plan_id, built) SELECT stock_id, plan_id, FALSE FROM ("
            + piecesOfPlan
            + ") pieces",
        planId);
    lotIds.forEach(this::recount);
  }

  public void releaseUnbuilt(long planId, Collection<Long> lotIds) {
    sql.update("DELETE FROM reservation WHERE plan_id = ? AND NOT built", planId);
    lotIds.forEach(this::recount);
  }

  public void markBuilt(long stockId, long planId) {
    String mark =
        "UPDATE reservation SET built = TRUE WHERE stock_id = ? AND plan_id = ? AND NOT built";
    if (sql.update(mark, stockId, planId) != 1) {
      throw Refusal.conflict("stock.notReserved", planId);
    }
  }

  /**
   * Whether another piece with this part's serial may still be lying about. A grade's name is no
   * serial: bins have theirs in common.
   */
  public boolean hasNamesake(Part part) {
    return sql.numbers(
                    "SELECT p.id FROM "
                        + StockedPart.TABLES
                        + " WHERE p.serial = ? AND p.stock_id <> ? AND r.built IS NOT TRUE AND "
                        + StockedPart.STATE
                        + " <> 'DROPPED' AND NOT "
                        + GradeBalances.IS_GRADE
                        + " LIMIT 1",
                    part.serial(),
                    part.stockId())
                .size()
            == 1
        && !grades.isGrade(part.stockId());
  }

  /** Whether a part with this serial, or a grade of this name, is reserved and not yet built. */
  public boolean isAwaited(String serial) {
    return sql.number(
                "SELECT COUNT(*) FROM "
                    + StockedPart.TABLES
                    + " WHERE p.serial = ? AND NOT r.built",
                serial)
            > 0
        || grades.isAnyReserved(serial);
  }

  /** Whether a longer serial ends so. It reads every serial, so it is for rare cases. */
  public boolean anySerialEndsWith(String ending) {
    String pattern = "%_" + ending.replaceAll("[!%_]", "!$0");
    return !sql.numbers("SELECT id FROM part WHERE serial LIKE ? ESCAPE '!' LIMIT 1", pattern)
        .isEmpty();
  }

  /** Visits the parts of a lot that meet a condition in SQL, in file order. */
  void each(Lot lot, String condition, Consumer<StockedPart> visitor) {
    sql.each(
        "SELECT %s FROM %s WHERE p.id BETWEEN ? AND ? AND %s ORDER BY p.id"
            .formatted(StockedPart.COLUMNS, StockedPart.TABLES, condition),
        row -> visitor.accept(StockedPart.read(row)),
        Part.id(lot.getId(), 0),
        Part.lastId(lot.getId()));
  }

  /** {@code AVAILABLE} lifts the hold. */
  void setHold(Part part, StockState state, String reason, String username) {
    sql.update("DELETE FROM part_hold WHERE stock_id = ?", part.stockId());
    if (state != StockState.AVAILABLE) {
      sql.update(
          "INSERT INTO part_hold (stock_id, state, reason, created_by, created_at) VALUES (?, ?, ?, ?, ?)",
          part.stockId(),
          state,
          reason,
          username,
          System.currentTimeMillis());
    }
    recount(part.lotId());
  }

  /** Stores how many pieces the newest revision of this lot has free. */
  void recount(long lotId) {
    long current = Collections.max(lots.revisionIds(lotId));
    long first = Part.id(current, 0);
    long last = Part.lastId(current);
    if (grades.hasStock(current)) {
      Map<Long, GradeBalance> balances = grades.ofRevision(current);
      long free =
          sql.numbers("SELECT p.stock_id" + AVAILABLE, first, last).stream()
              .map(balances::get)
              .filter(Objects::nonNull)
              .mapToLong(GradeBalance::free)
              .sum();
      lots.setAvailable(current, Math.min(free, Integer.MAX_VALUE));
    } else {
      lots.setAvailable(current, sql.number("SELECT COUNT(*)" + AVAILABLE, first, last));
    }
  }

  /** A serial is all that ties a piece to its stock, so a spoken-for one must not be renamed. */
  private void requireNoRenaming(LotRevised revision) {
    long first = Part.id(revision.id(), 0);
    long last = Part.lastId(revision.id());
    if (sql.number(
            "SELECT COUNT(*) FROM part WHERE id BETWEEN ? AND ? AND stock_id = id", first, last)
        == 0) {
      return;
    }
    List<String> dropped =
        sql.list(
            "SELECT p.serial FROM "
                + StockedPart.TABLES
                + " WHERE p.id BETWEEN ? AND ? AND (r.stock_id IS NOT NULL OR h.stock_id IS NOT NULL)"
                + " AND NOT EXISTS (SELECT 1 FROM part n WHERE n.serial = p.serial AND n.id >= ? AND n.stock_id = p.stock_id)"
                + " ORDER BY p.id LIMIT "
                + (Texts.MOST_NAMED + 1),
            row -> row.getString(1),
            Part.id(revision.previousId(), 0),
            Part.lastId(revision.previousId()),
            first);
    if (!dropped.isEmpty()) {
      throw Refusal.conflict("stock.renamed", Texts.some(dropped.stream()));
    }
  }

  void carryOver(@Observes LotRevised revision) {
    requireNoRenaming(revision);
    lots.setAvailable(revision.previousId(), 0);
    recount(revision.id());
  }
}

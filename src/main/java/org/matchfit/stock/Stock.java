package org.matchfit.stock;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.BitSet;
import java.util.Collection;
import org.matchfit.lot.LotRevised;
import org.matchfit.lot.Part;
import org.matchfit.store.Sql;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** The stock ledger. Callers that change it hold the audit lock. */
@ApplicationScoped
public class Stock {

  private static final String AVAILABLE =
      " FROM "
          + StockedPart.TABLES
          + " WHERE p.id BETWEEN ? AND ? AND r.stock_id IS NULL AND h.stock_id IS NULL";

  @Inject private Sql sql;

  /** One bit for each place in the lot, set where the part is free to use. */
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

  /** The database refuses a piece that another plan holds. */
  public void reserve(long planId, Collection<Long> lotIds) {
    sql.update(
        "INSERT INTO reservation (stock_id, plan_id, built)"
            + " SELECT stock_id, plan_id, FALSE FROM assembly_part WHERE plan_id = ?",
        planId);
    lotIds.forEach(this::recount);
  }

  public void releaseUnbuilt(long planId, Collection<Long> lotIds) {
    sql.update("DELETE FROM reservation WHERE plan_id = ? AND NOT built", planId);
    lotIds.forEach(this::recount);
  }

  public void markBuilt(long stockId) {
    sql.update("UPDATE reservation SET built = TRUE WHERE stock_id = ?", stockId);
  }

  /** The id of the newest revision of a lot. */
  public long currentRevision(long lotId) {
    return sql.number(
        "SELECT MAX(id) FROM lot WHERE first_id = (SELECT first_id FROM lot WHERE id = ?)", lotId);
  }

  void recount(long lotId) {
    long current = currentRevision(lotId);
    long count =
        sql.number("SELECT COUNT(*)" + AVAILABLE, Part.id(current, 0), Part.lastId(current));
    sql.update("UPDATE lot SET available_count = ? WHERE id = ?", count, current);
  }

  void carryOver(@Observes LotRevised revision) {
    sql.update("UPDATE lot SET available_count = 0 WHERE id = ?", revision.previousId());
    recount(revision.id());
  }
}

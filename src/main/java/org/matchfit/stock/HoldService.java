package org.matchfit.stock;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.audit.Action;
import org.matchfit.audit.AuditTrail;
import org.matchfit.audit.Subject;
import org.matchfit.lot.Part;
import org.matchfit.store.Sql;
import org.matchfit.store.Texts;
import org.matchfit.text.Refusal;

/** Takes parts out of use, and back. */
@Stateless
@Requires({Role.QUALITY, Role.SUPERVISOR})
public class HoldService {

  @Inject private Caller caller;
  @Inject private Sql sql;
  @Inject private Stock stock;
  @Inject private AuditTrail audit;

  public StockedPart hold(long partId, @Nullable String reason) {
    return change(partId, StockState.HELD, Action.PART_HELD, reason);
  }

  /** Cannot be undone. */
  public StockedPart scrap(long partId, @Nullable String reason) {
    return change(partId, StockState.SCRAPPED, Action.PART_SCRAPPED, reason);
  }

  public StockedPart release(long partId, @Nullable String reason) {
    return change(partId, StockState.AVAILABLE, Action.PART_RELEASED, reason);
  }

  private StockedPart change(
      long partId, StockState wanted, Action action, @Nullable String given) {
    String reason = Texts.reason(given);
    audit.lock();
    StockedPart before = stock.of(partId);
    Part part = before.part();
    if (before.state() == StockState.SCRAPPED) {
      throw Refusal.conflict("stock.scrappedForGood", part.serial());
    }
    boolean held = before.state() == StockState.HELD;
    if (wanted == StockState.HELD ? held : (wanted == StockState.AVAILABLE && !held)) {
      throw Refusal.conflict("stock.nothingToChange", part.serial(), before.state().label());
    }
    sql.update("DELETE FROM part_hold WHERE stock_id = ?", part.stockId());
    if (wanted != StockState.AVAILABLE) {
      sql.update(
          "INSERT INTO part_hold (stock_id, state, reason, created_by, created_at)"
              + " VALUES (?, ?, ?, ?, ?)",
          part.stockId(),
          wanted,
          reason,
          caller.username(),
          System.currentTimeMillis());
    }
    stock.recount(part.lotId());
    audit.record(
        caller.username(),
        action,
        new Subject("part", part.stockId()),
        part.serial() + ": " + reason);
    return stock.of(partId);
  }
}

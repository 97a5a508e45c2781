package org.matchfit.stock;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.audit.Action;
import org.matchfit.audit.Change;
import org.matchfit.audit.Changes;
import org.matchfit.audit.Subject;
import org.matchfit.lot.Part;
import org.matchfit.store.Texts;
import org.matchfit.text.Refusal;

/** Takes parts and whole grades out of use, and back. */
@Stateless
@Requires({Role.QUALITY, Role.SUPERVISOR})
public class HoldService {

  @Inject private Caller caller;

  @Inject private Stock stock;
  @Inject private GradeBalances grades;
  @Inject private Changes changes;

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
    return changes.make(caller.username(), () -> move(partId, wanted, action, reason));
  }

  private Change<StockedPart> move(long partId, StockState wanted, Action action, String reason) {
    StockedPart before = stock.of(partId);
    Part part = before.part();
    if (before.state() == StockState.SCRAPPED) {
      throw Refusal.conflict("stock.scrappedForGood", part.serial());
    }
    if (wanted == StockState.SCRAPPED && grades.isGrade(part.stockId())) {
      throw Refusal.conflict("stock.grade.notScrapped", part.serial());
    }
    boolean held = before.state() == StockState.HELD;
    if (wanted == StockState.HELD ? held : (wanted == StockState.AVAILABLE && !held)) {
      throw Refusal.conflict("stock.nothingToChange", part.serial(), before.state().label());
    }
    stock.setHold(part, wanted, reason, caller.username());
    Subject piece = new Subject("part", part.stockId());
    return Change.of(stock.of(partId), action, piece, part.serial() + ": " + reason);
  }
}

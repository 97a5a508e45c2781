package org.matchfit.stock;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A movement that is about to be stored. */
record Posting(MovementKind kind, GradeBalance before, GradeBalance after) {

  /** Who moves the stock, and for which reason or plan. */
  record Cause(String username, String reason, @Nullable Long plan, @Nullable Integer number) {

    static Cause given(String username, String reason) {
      return new Cause(username, reason, null, null);
    }

    static Cause plan(String username, long plan, @Nullable Integer number) {
      return new Cause(username, "", plan, number);
    }

    String describe() {
      return plan == null ? reason : "plan/" + plan + (number == null ? "" : " #" + number);
    }
  }

  int onHandChange() {
    return after.onHand() - before.onHand();
  }

  int reservedChange() {
    return after.reserved() - before.reserved();
  }

  /** For the audit trail: {@code B on hand +40 = 52}. */
  String describe() {
    String onHand = sum("on hand", onHandChange(), after.onHand());
    String reserved = sum("reserved", reservedChange(), after.reserved());
    String effect =
        switch (kind) {
          case ORDERABLE -> "can be ordered";
          case RESERVATION, RELEASE -> reserved;
          case OPENING, RECEIPT, IMPLIED_RECEIPT, STOCKTAKE -> onHand;
          case USE -> onHand + " and " + reserved;
        };
    return after.name() + " " + effect;
  }

  private static String sum(String quantity, int change, int result) {
    return String.format(Locale.ROOT, "%s %+d = %d", quantity, change, result);
  }
}

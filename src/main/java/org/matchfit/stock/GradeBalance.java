package org.matchfit.stock;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The quantities of one grade, which all revisions of its lot share.
 *
 * @param firstLotId the first revision of its lot
 * @param filed the quantity in the last file that had the grade; null if it can be ordered
 * @param onHand pieces in the bin, reserved or not
 * @param missing reserved pieces that a stocktake did not find, and no receipt has made up for
 */
public record GradeBalance(
    long stockId,
    long firstLotId,
    String name,
    @Nullable Integer filed,
    int onHand,
    int reserved,
    int used,
    int missing)
    implements Serializable {

  public boolean orderable() {
    return filed == null;
  }

  public int free() {
    return Math.max(0, onHand - reserved);
  }

  /** Pieces that approved plans need and that are not on hand. */
  public int toOrder() {
    return Math.max(0, reserved - onHand);
  }

  GradeBalance receiving(int pieces) {
    return moved(onHand + pieces, reserved, used);
  }

  /** Fewer than none releases pieces. */
  GradeBalance reserving(int pieces) {
    return moved(onHand, reserved + pieces, used);
  }

  GradeBalance using(int pieces) {
    return moved(onHand - pieces, reserved - pieces, used + pieces);
  }

  GradeBalance counted(int pieces) {
    return found(filed, pieces);
  }

  /** A blank quantity is no count, so it leaves what is on hand alone. */
  GradeBalance filedAs(@Nullable Integer quantity) {
    return found(quantity, quantity == null ? onHand : quantity);
  }

  private GradeBalance found(@Nullable Integer quantity, int pieces) {
    int notFound = quantity == null ? 0 : Math.max(0, reserved - pieces);
    return new GradeBalance(stockId, firstLotId, name, quantity, pieces, reserved, used, notFound);
  }

  private GradeBalance moved(int nowOnHand, int nowReserved, int nowUsed) {
    int stillMissing = Math.min(missing, Math.max(0, nowReserved - nowOnHand));
    return new GradeBalance(
        stockId, firstLotId, name, filed, nowOnHand, nowReserved, nowUsed, stillMissing);
  }
}

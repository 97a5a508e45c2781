package org.matchfit.stock;

import org.matchfit.text.Message;

/** Why a grade's quantities changed. The names are stored and hashed: add, but never rename. */
public enum MovementKind {
  /** The quantity in the first file that had the grade. */
  OPENING,
  /** A file left the quantity blank. */
  ORDERABLE,
  RECEIPT,
  /** Ordered pieces were built in before their receipt was recorded. */
  IMPLIED_RECEIPT,
  STOCKTAKE,
  RESERVATION,
  RELEASE,
  USE;

  public Message label() {
    return Message.of("stock.movement." + name());
  }
}

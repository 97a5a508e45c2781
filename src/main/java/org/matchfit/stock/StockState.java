package org.matchfit.stock;

import org.matchfit.text.Message;

/** Where a piece stands. A hold outranks a reservation. */
public enum StockState {
  AVAILABLE,
  RESERVED,
  BUILT,
  HELD,
  SCRAPPED;

  public Message label() {
    return Message.of("stock.state." + name());
  }
}

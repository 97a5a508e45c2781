package org.matchfit.stock;

import org.matchfit.text.Message;

/**
 * Where a piece stands. A hold outranks a reservation. A grade is available unless it is held or
 * dropped, whatever its quantities.
 */
public enum StockState {
  AVAILABLE,
  RESERVED,
  BUILT,
  HELD,
  SCRAPPED,
  /** The newest revision of its lot does not have it, and nothing else has a claim on it. */
  DROPPED;

  public Message label() {
    return Message.of("stock.state." + name());
  }
}

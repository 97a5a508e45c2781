package org.matchfit.lotfile;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads one number. */
final class Numbers {
  private Numbers() {}

  static @Nullable BigDecimal plain(String text) {
    return text.matches("[-+]?\\d{1,12}(\\.\\d{1,9})?") ? new BigDecimal(text) : null;
  }
}

package org.matchfit.selection;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.matchfit.matching.model.UnitOfMeasure;

/**
 * Columns of a lot that some fit reads in another unit than theirs.
 *
 * @param rate as {@code 1 Ah = 1000 mAh}
 */
public record Conversion(String lot, List<String> columns, String from, String to, String rate)
    implements Serializable {

  static Conversion of(String lot, List<String> columns, UnitOfMeasure from, UnitOfMeasure to) {
    String rate = from.size().compareTo(to.size()) > 0 ? rate(from, to) : rate(to, from);
    return new Conversion(lot, columns, from.symbol(), to.symbol(), rate);
  }

  private static String rate(UnitOfMeasure larger, UnitOfMeasure smaller) {
    BigDecimal times = larger.size().divide(smaller.size(), MathContext.DECIMAL64);
    return "1 %s = %s %s"
        .formatted(larger.symbol(), times.stripTrailingZeros().toPlainString(), smaller.symbol());
  }
}

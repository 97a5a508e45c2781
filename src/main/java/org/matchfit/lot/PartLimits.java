package org.matchfit.lot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.matchfit.lotfile.Characteristic;

/**
 * A lot's own limits, as SQL.
 *
 * @param exceeded holds for a part {@code p} with a reading outside them
 * @param arguments those of the condition; empty for a lot without limits
 */
public record PartLimits(String exceeded, List<BigDecimal> arguments) {

  public static PartLimits of(Lot lot) {
    List<Characteristic> characteristics = lot.getCharacteristics();
    List<String> tests = new ArrayList<>(List.of("FALSE"));
    List<BigDecimal> limits = new ArrayList<>();
    for (int i = 0; i < characteristics.size(); i++) {
      BigDecimal lower = characteristics.get(i).lower();
      BigDecimal upper = characteristics.get(i).upper();
      if (lower != null) {
        tests.add("p." + Parts.readingColumn(i) + " < ?");
        limits.add(lower);
      }
      if (upper != null) {
        tests.add("p." + Parts.readingColumn(i) + " > ?");
        limits.add(upper);
      }
    }
    return new PartLimits("(" + String.join(" OR ", tests) + ")", limits);
  }
}

package org.matchfit.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.Part;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.stock.StockState;
import org.matchfit.stock.StockedPart;

/** A part with its readings and its place in the stock. */
public record PartJson(
    long id,
    long lot,
    String serial,
    Map<String, @Nullable BigDecimal> values,
    List<String> outOfLimits,
    StockState state,
    @Nullable Long plan,
    @Nullable String reason) {

  static PartJson of(StockedPart stocked, List<Characteristic> characteristics) {
    Part part = stocked.part();
    List<String> outOfLimits = new ArrayList<>();
    for (int i = 0; i < characteristics.size(); i++) {
      if (part.outOfLimits(i, characteristics.get(i))) {
        outOfLimits.add(characteristics.get(i).name());
      }
    }
    return new PartJson(
        part.id(),
        part.lotId(),
        part.serial(),
        values(part, characteristics),
        outOfLimits,
        stocked.state(),
        stocked.plan(),
        stocked.reason());
  }

  static Map<String, @Nullable BigDecimal> values(Part part, List<Characteristic> characteristics) {
    Map<String, @Nullable BigDecimal> values = new LinkedHashMap<>();
    for (int i = 0; i < characteristics.size(); i++) {
      values.put(characteristics.get(i).name(), part.reading(i, characteristics.get(i)));
    }
    return values;
  }
}

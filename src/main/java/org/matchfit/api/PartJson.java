package org.matchfit.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.Lot;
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
    Map<String, @Nullable String> labels,
    List<String> outOfLimits,
    StockState state,
    @Nullable Long plan,
    @Nullable String reason) {

  static PartJson of(StockedPart stocked, Lot lot) {
    return of(stocked, lot.getCharacteristics(), lot.getLabels());
  }

  static PartJson of(
      StockedPart stocked, List<Characteristic> characteristics, List<String> labelNames) {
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
        labels(part, labelNames),
        outOfLimits,
        stocked.state(),
        stocked.plan(),
        stocked.reason());
  }

  static Map<String, @Nullable String> labels(Part part, List<String> names) {
    Map<String, @Nullable String> labels = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      labels.put(names.get(i), part.label(i));
    }
    return labels;
  }

  static Map<String, @Nullable BigDecimal> values(Part part, List<Characteristic> characteristics) {
    Map<String, @Nullable BigDecimal> values = new LinkedHashMap<>();
    for (int i = 0; i < characteristics.size(); i++) {
      values.put(characteristics.get(i).name(), part.reading(i, characteristics.get(i)));
    }
    return values;
  }
}

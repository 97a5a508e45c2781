package org.matchfit.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchfit.export.PlanDocument.Part;
import org.matchfit.export.PlanDocument.Source;
import org.matchfit.matching.model.Slot;

/** Names a part's lot so that it cannot be taken for another lot of the plan. */
final class LotNames {

  private final Map<Long, String> names = new HashMap<>();
  private final List<Integer> mixed;

  LotNames(PlanDocument plan) {
    for (Source lot : plan.lots()) {
      boolean shared =
          plan.lots().stream()
              .anyMatch(o -> o.lotId() != lot.lotId() && o.name().equals(lot.name()));
      names.put(lot.lotId(), shared ? lot.name() + " #" + lot.lotId() : lot.name());
    }
    List<Slot> slots = plan.specification().slots();
    mixed =
        IntStream.range(0, slots.size())
            .filter(slot -> lotCount(plan, slots.get(slot).component()) > 1)
            .boxed()
            .toList();
  }

  /** The indexes of the slots whose components draw on several lots. */
  List<Integer> mixedSlots() {
    return mixed;
  }

  String of(Part part) {
    return of(part.lotId());
  }

  String of(long lotId) {
    return names.computeIfAbsent(lotId, id -> "#" + id);
  }

  private static long lotCount(PlanDocument plan, String component) {
    return plan.lots().stream()
        .filter(lot -> lot.component().equals(component))
        .map(Source::lotId)
        .distinct()
        .count();
  }

  /** An assembly as a table's row: number, serials, fits, loss, and the lots that need saying. */
  List<Object> cells(PlanDocument.Row row) {
    List<Object> cells = new ArrayList<>();
    cells.add(row.number());
    row.parts().forEach(part -> cells.add(part.serial()));
    cells.addAll(row.fits());
    cells.add(row.loss());
    mixed.forEach(slot -> cells.add(of(row.parts().get(slot))));
    return cells;
  }
}

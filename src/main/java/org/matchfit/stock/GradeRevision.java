package org.matchfit.stock;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.matchfit.lot.Assessment;
import org.matchfit.lotfile.Reading;
import org.matchfit.stock.RevisionChanges.ValueChange;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;

/** Foretells what {@link GradeUploads} would do with the quantities of a revision. */
final class GradeRevision {

  private final Map<String, GradeBalance> dropped = new LinkedHashMap<>();
  private final List<Posting> stocktakes = new ArrayList<>();
  private final List<GradeBalance> keptAgainstFile = new ArrayList<>();
  private final List<String> nowOrderable = new ArrayList<>();
  private final List<String> nowCounted = new ArrayList<>();

  /** The balances are those of all earlier revisions. */
  GradeRevision(Collection<GradeBalance> balances, Reading reading) {
    balances.forEach(grade -> dropped.put(grade.name(), grade));
    for (int place = 0; place < reading.quantities().size(); place++) {
      GradeBalance grade = dropped.remove(reading.parts().get(place).serial());
      Integer quantity = reading.quantities().get(place);
      if (grade != null && grade.orderable() != (quantity == null)) {
        (quantity == null ? nowOrderable : nowCounted).add(grade.name());
      }
      if (grade != null && quantity != null) {
        Posting stocktake = GradeUploads.refiling(grade, quantity).orElse(null);
        if (stocktake != null) {
          stocktakes.add(stocktake);
        } else if (quantity != grade.onHand()) {
          keptAgainstFile.add(grade);
        }
      }
    }
  }

  Assessment addTo(Assessment assessment) {
    List<Message> warnings = new ArrayList<>(assessment.warnings());
    List<Message> problems = new ArrayList<>(assessment.problems());
    warn(
        warnings,
        "stock.revision.counted",
        stocktakes.stream().map(count -> onHand(count.before()) + " → " + count.after().onHand()));
    warn(
        warnings,
        "stock.revision.belowReserved",
        stocktakes.stream()
            .map(Posting::after)
            .filter(a -> a.missing() > 0)
            .map(GradeBalance::name));
    warn(warnings, "stock.revision.kept", keptAgainstFile.stream().map(GradeRevision::onHand));
    warn(warnings, "stock.revision.orderable", nowOrderable.stream());
    warn(warnings, "stock.revision.notOrderable", nowCounted.stream());
    GradeUploads.objectionToDropping(dropped.values()).ifPresent(problems::add);
    return new Assessment(assessment.characteristics(), warnings, assessment.doubts(), problems);
  }

  /** The stocktakes, by the name of their grade. */
  Map<String, ValueChange> quantityChanges() {
    Map<String, ValueChange> changes = new HashMap<>();
    for (Posting count : stocktakes) {
      BigDecimal before = BigDecimal.valueOf(count.before().onHand());
      BigDecimal after = BigDecimal.valueOf(count.after().onHand());
      changes.put(count.after().name(), new ValueChange("quantity", before, null, after, null));
    }
    return changes;
  }

  private static void warn(List<Message> warnings, String key, Stream<String> grades) {
    String some = Texts.some(grades);
    if (!some.isEmpty()) {
      warnings.add(Message.of(key, some));
    }
  }

  private static String onHand(GradeBalance grade) {
    return grade.name() + " " + grade.onHand();
  }
}

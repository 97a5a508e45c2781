package org.matchfit.floor;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.LabelColumn;
import org.matchfit.lot.Lot;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.lot.SizeColumn;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.UnitOfMeasure;
import org.matchfit.selection.Selection;
import org.matchfit.store.Records;

/** Compares what a plan knew of a part with what the newest revision of its lot says. */
@ApplicationScoped
class Remeasuring {

  @Inject private Records records;
  @Inject private Parts parts;

  /**
   * Whether that revision still has the part, with the same sizes in whatever unit, and the same
   * labels where a fit reads them.
   */
  boolean leftUnchanged(Selection planned, String component, Part part) {
    Selection.Source source = sourceOf(planned, component, part);
    Specification specification = planned.spec().getSpecification();
    Lot newest = records.newest(Lot.class, source.lot());
    Part now = parts.find(newest.getId(), part.serial()).orElse(null);
    if (now == null) {
      return false;
    }
    for (Characteristic column : source.lot().getCharacteristics()) {
      SizeColumn before = source.lot().size(column.name()).orElseThrow();
      SizeColumn after = newest.size(column.name()).filter(size -> !size.isRange()).orElse(null);
      if (after == null
          || !isSameSize(
              part.readings().get(before.least()),
              unit(before).or(() -> planned.unitTaken(part.lotId(), before.least())).orElse(null),
              now.readings().get(after.least()),
              unit(after).orElse(null))) {
        return false;
      }
    }
    for (String name : specification.labelsOf(component)) {
      LabelColumn before = source.label(name).orElseThrow();
      String text = newest.label(before.name()).map(after -> after.of(now)).orElse(null);
      if (!Objects.equals(before.of(part), text)) {
        return false;
      }
    }
    return true;
  }

  /** One lot may serve several components, each with a mapping of its own. */
  static Selection.Source sourceOf(Selection planned, String component, Part part) {
    return planned.sourcesOf(component).stream()
        .filter(source -> source.lot().getId() == part.lotId())
        .findFirst()
        .orElseThrow();
  }

  private static Optional<UnitOfMeasure> unit(SizeColumn column) {
    return Optional.ofNullable(column.unit()).map(UnitOfMeasure::of);
  }

  /** Where either names no unit, it is the other's. */
  private static boolean isSameSize(
      @Nullable BigDecimal old,
      @Nullable UnitOfMeasure oldUnit,
      @Nullable BigDecimal now,
      @Nullable UnitOfMeasure unit) {
    if (old == null || now == null) {
      return old == null && now == null;
    }
    if (oldUnit == null || unit == null) {
      return old.compareTo(now) == 0;
    }
    return oldUnit.convertsTo(unit)
        && old.multiply(oldUnit.size()).compareTo(now.multiply(unit.size())) == 0;
  }
}

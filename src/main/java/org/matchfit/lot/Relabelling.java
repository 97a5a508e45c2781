package org.matchfit.lot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.matchfit.lotfile.MeasuredPart;
import org.matchfit.lotfile.Reading;
import org.matchfit.store.Texts;

/** Finds the labels that a revision drops, and the parts that it labels otherwise. */
final class Relabelling {

  /** A label's place in each revision, and the parts whose text differs. */
  private record Shared(int oldPlace, int newPlace, List<String> changed) {}

  private final List<String> names;
  private final List<Shared> shared = new ArrayList<>();
  private final List<String> gone = new ArrayList<>();
  private final Map<String, MeasuredPart> newParts = new HashMap<>();

  Relabelling(List<String> before, Reading reading) {
    names = reading.labels();
    for (int place = 0; place < before.size(); place++) {
      Integer now = ColumnFinder.placeOf(before.get(place), names).orElse(null);
      if (now == null) {
        gone.add(before.get(place));
      } else {
        shared.add(new Shared(place, now, new ArrayList<>()));
      }
    }
    if (!shared.isEmpty()) {
      reading.parts().forEach(part -> newParts.put(part.serial(), part));
    }
  }

  /** Takes each part of the revision that is replaced. */
  void see(Part old) {
    MeasuredPart now = newParts.get(old.serial());
    if (now == null) {
      return;
    }
    for (Shared label : shared) {
      if (!Objects.equals(old.label(label.oldPlace), now.label(label.newPlace))) {
        label.changed.add(now.serial());
      }
    }
  }

  void report(Remarks remarks) {
    if (!gone.isEmpty()) {
      remarks.warn("lot.labelsGone", gone.size(), Texts.some(gone.stream()));
    }
    for (Shared label : shared) {
      if (!label.changed.isEmpty()) {
        remarks.warn(
            "lot.labelChanged",
            names.get(label.newPlace),
            label.changed.size(),
            Texts.some(label.changed.stream()));
      }
    }
  }
}

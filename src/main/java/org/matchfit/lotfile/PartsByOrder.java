package org.matchfit.lotfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the parts of a long table without serials: each name's n-th row is the n-th part's. */
final class PartsByOrder {

  private final Intake intake;
  private final Map<String, Integer> counts = new HashMap<>();
  private final List<Integer> parts = new ArrayList<>();
  private String lastName = "";
  private int lastCount;
  private boolean partAfterPart = true;
  private boolean nameAfterName = true;

  PartsByOrder(Intake intake) {
    this.intake = intake;
  }

  int next(String name) {
    int count = counts.merge(name, 1, Integer::sum);
    partAfterPart &= count >= lastCount;
    nameAfterName &= count == 1 || name.equals(lastName);
    lastName = name;
    lastCount = count;
    if (count > parts.size()) {
      parts.add(intake.lot.numberedPart());
    }
    return parts.get(count - 1);
  }

  /** One missing row would give all later values to the wrong parts. */
  void check() {
    if (!(partAfterPart || nameAfterName)
        || counts.values().stream().anyMatch(count -> count < parts.size())) {
      throw intake.question(Parameter.CHARACTERISTICS, "lotfile.outOfStep");
    }
  }
}

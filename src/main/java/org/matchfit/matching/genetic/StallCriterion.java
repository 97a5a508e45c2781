package org.matchfit.matching.genetic;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.FrontPoint;

/** The rule to stop when the front has not improved. A point lost and found again is not new. */
final class StallCriterion {

  private final @Nullable Integer patience;

  /** The non-dominated points of all generations so far. */
  private final TreeMap<Integer, Double> lossByCount = new TreeMap<>();

  private int lastImproved;

  StallCriterion(@Nullable Integer patience) {
    this.patience = patience;
  }

  /** To be asked once for each generation, in order. */
  boolean reached(int generation, Population population) {
    if (patience == null) {
      return false;
    }
    for (Individual individual : population.best()) {
      if (add(individual.assemblies(), individual.cost())) {
        lastImproved = generation;
      }
    }
    return generation - lastImproved >= patience;
  }

  private boolean add(int assemblies, double loss) {
    Map.Entry<Integer, Double> rival = lossByCount.ceilingEntry(assemblies);
    if (rival != null && !FrontPoint.clearlyLess(loss, rival.getValue())) {
      return false;
    }
    lossByCount.headMap(assemblies).values().removeIf(earlier -> earlier >= loss);
    lossByCount.put(assemblies, loss);
    return true;
  }
}

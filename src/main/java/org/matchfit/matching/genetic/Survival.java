package org.matchfit.matching.genetic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Who lives on: whole fronts while they fit, then those of the next that a rule prefers. */
public enum Survival {

  /** Prefers the less crowded. */
  STANDARD {
    @Override
    List<Priority> priorities(List<Individual> front) {
      List<Priority> priorities = new ArrayList<>(front.size());
      for (int i = 0; i < front.size(); i++) {
        priorities.add(new Priority(i, 0, distance(front, i - 1, i + 1)));
      }
      return priorities;
    }
  },

  /** Takes a copy of each distinct individual before any second copy; then the less crowded. */
  EVENNESS {
    @Override
    List<Priority> priorities(List<Individual> front) {
      List<Priority> priorities = new ArrayList<>(front.size());
      int start = 0;
      while (start < front.size()) {
        int end = start + 1;
        // Within a front, the same count means the same loss.
        while (end < front.size() && front.get(end).assemblies() == front.get(start).assemblies()) {
          end++;
        }
        double distance = distance(front, start - 1, end);
        for (int i = start; i < end; i++) {
          priorities.add(new Priority(i, i - start, distance));
        }
        start = end;
      }
      return priorities;
    }
  };

  /** The priority of a front's member: earlier copies go first, then larger crowding distances. */
  record Priority(int index, int copy, double distance) {}

  abstract List<Priority> priorities(List<Individual> front);

  /** As in the paper, a tie goes to the individual with more assemblies. */
  Population survivors(Population candidates, int places) {
    if (candidates.size() <= places) {
      return candidates;
    }
    int cut = 0;
    while (candidates.frontStart(cut + 1) < places) {
      cut++;
    }
    List<Individual> members = candidates.members();
    int safe = candidates.frontStart(cut);
    List<Priority> priorities = priorities(members.subList(safe, candidates.frontStart(cut + 1)));
    priorities.sort(Survival::preferredFirst);
    BitSet kept = new BitSet(members.size());
    kept.set(0, safe);
    priorities.subList(0, places - safe).forEach(priority -> kept.set(safe + priority.index()));
    // In their old order the survivors take next to no sorting.
    List<Individual> survivors = new ArrayList<>(places);
    for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
      survivors.add(members.get(i));
    }
    return new Population(survivors);
  }

  private static int preferredFirst(Priority one, Priority other) {
    return one.copy() != other.copy()
        ? Integer.compare(one.copy(), other.copy())
        : Double.compare(other.distance(), one.distance());
  }

  /** The paper's crowding distance: the rectangle between two neighbours; infinite at the ends. */
  private static double distance(List<Individual> front, int before, int after) {
    if (before < 0 || after >= front.size()) {
      return Double.POSITIVE_INFINITY;
    }
    int width = front.get(before).assemblies() - front.get(after).assemblies();
    return width == 0 ? 0 : width * (front.get(before).cost() - front.get(after).cost());
  }
}

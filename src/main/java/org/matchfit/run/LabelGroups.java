package org.matchfit.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Slot;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.selection.Candidate;
import org.matchfit.selection.Pool;

/** Counts the stock by label, for a fit whose labels must be the same. */
final class LabelGroups {

  /** The labels that a fit reads from one part of a component. */
  private record Need(int component, Set<String> labels) {}

  private LabelGroups() {}

  /** False only when no label can make one assembly. Components that share a lot count it each. */
  static boolean anyIsEnough(Pool pool, Fit fit) {
    Specification specification = pool.specification();
    Map<Integer, Set<String>> bySlot = new HashMap<>();
    for (int position : specification.positionsOf(fit)) {
      for (Term term : fit.terms()) {
        bySlot
            .computeIfAbsent(specification.slotOf(term, position), any -> new HashSet<>())
            .add(term.characteristicAt(position));
      }
    }
    List<Slot> slots = specification.slots();
    Map<Need, Integer> needs = new HashMap<>();
    bySlot.forEach(
        (slot, labels) -> {
          int component = specification.components().indexOf(slots.get(slot).component());
          needs.merge(new Need(component, labels), 1, Integer::sum);
        });
    return needs.entrySet().stream()
        .map(need -> enough(pool, need.getKey(), need.getValue()))
        .reduce(
            (common, own) -> {
              common.retainAll(own);
              return common;
            })
        .filter(common -> !common.isEmpty())
        .isPresent();
  }

  private static Set<String> enough(Pool pool, Need need, int pieces) {
    Map<String, Long> counts = new HashMap<>();
    String first = need.labels().iterator().next();
    for (Candidate part : pool.candidates().get(need.component())) {
      String label = part.label(first);
      if (need.labels().stream().allMatch(name -> part.label(name).equals(label))) {
        counts.merge(label, (long) (part.isOrderable() ? pieces : part.onHand()), Long::sum);
      }
    }
    counts.values().removeIf(count -> count < pieces);
    return counts.keySet();
  }
}

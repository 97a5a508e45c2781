package org.matchfit.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Slot;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;

/**
 * The order in which an assembly is put together, on its build sheet and at the station. Single
 * parts come first. Components that a fit joins position by position then go in together: cylinder
 * 1 and piston 1, cylinder 2 and piston 2, and so on.
 */
public final class BuildOrder {

  private BuildOrder() {}

  /** The stages in their order, each with its places in {@link Specification#slots}. */
  public static List<List<Integer>> of(Specification specification) {
    record Stage(int family, int position) {}
    Map<String, Integer> families = families(specification);
    List<Slot> slots = specification.slots();
    List<Integer> singles = new ArrayList<>();
    Map<Stage, List<Integer>> stages = new LinkedHashMap<>();
    for (int place = 0; place < slots.size(); place++) {
      Slot slot = slots.get(place);
      Integer family = families.get(slot.component());
      if (family == null) {
        singles.add(place);
      } else {
        stages
            .computeIfAbsent(new Stage(family, slot.position()), any -> new ArrayList<>())
            .add(place);
      }
    }
    List<List<Integer>> order = new ArrayList<>(List.of(singles));
    order.addAll(stages.values());
    return order.stream().filter(stage -> !stage.isEmpty()).map(List::copyOf).toList();
  }

  /** Gives the components of several positions a number, which those that fits join share. */
  private static Map<String, Integer> families(Specification specification) {
    Map<String, Integer> families = new HashMap<>();
    specification.quantities().keySet().forEach(name -> families.put(name, families.size()));
    for (Fit fit : specification.fits()) {
      List<Integer> joined =
          fit.terms().stream()
              .filter(term -> term.position() == null)
              .map(Term::component)
              .filter(families::containsKey)
              .map(families::get)
              .toList();
      families.replaceAll(
          (name, family) -> joined.contains(family) ? Collections.min(joined) : family);
    }
    return families;
  }
}

package org.matchfit.selection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.matching.model.Specification;
import org.matchfit.selection.Selection.Source;
import org.matchfit.selection.SelectionRequest.PartName;
import org.matchfit.stock.Stock;
import org.matchfit.text.Refusal;

/** Finds the parts and grades that a user pinned or excluded, in the lots that were picked. */
final class PartFinder {

  private final Selection lots;
  private final Specification specification;
  private final Parts parts;
  private final Stock stock;

  PartFinder(Selection lots, Parts parts, Stock stock) {
    this.lots = lots;
    this.specification = lots.spec().getSpecification();
    this.parts = parts;
    this.stock = stock;
  }

  List<Long> excluded(Map<String, List<PartName>> names) {
    requireKnown(specification, names.keySet());
    return new TreeMap<>(names)
        .entrySet().stream()
            .flatMap(own -> own.getValue().stream().map(name -> part(own.getKey(), name).id()))
            .distinct()
            .toList();
  }

  /** Each pinned assembly's part ids, by slot. */
  List<List<Long>> pinned(List<Map<String, List<PartName>>> pins, Set<Long> excluded) {
    Map<Long, Integer> taken = new HashMap<>();
    List<List<Long>> pinned = new ArrayList<>();
    for (Map<String, List<PartName>> pin : pins) {
      requireKnown(specification, pin.keySet());
      List<Long> ids = new ArrayList<>();
      for (String component : specification.components()) {
        for (PartName name : positions(component, pin.getOrDefault(component, List.of()))) {
          Part part = part(component, name);
          requireFree(part, taken.merge(part.id(), 1, Integer::sum), excluded);
          ids.add(part.id());
        }
      }
      pinned.add(ids);
    }
    return pinned;
  }

  static void requireKnown(Specification specification, Collection<String> components) {
    for (String component : components) {
      if (!specification.components().contains(component)) {
        throw Refusal.badInput(
            "selection.unknownComponent", component, String.join(", ", specification.components()));
      }
    }
  }

  private List<PartName> positions(String component, List<PartName> names) {
    int quantity = specification.quantityOf(component);
    if (names.isEmpty()) {
      throw Refusal.badInput("selection.pinIncomplete", component);
    }
    if (names.size() != quantity) {
      throw Refusal.badInput("selection.pinPositions", component, names.size(), quantity);
    }
    return names;
  }

  private void requireFree(Part part, int pieces, Set<Long> excluded) {
    if (!lots.couldUse(part.id())) {
      throw Refusal.conflict(
          "selection.pinUnavailable", part.serial(), stock.of(part.id()).state().label());
    }
    Source source = lots.sourceOf(part);
    if (excluded.contains(part.id()) || (pieces > 1 && !source.lot().isGraded())) {
      throw Refusal.badInput("selection.pinTwice", part.serial());
    }
    if (source.lot().isGraded()) {
      GradeSupply supply = source.supplyOf(part.stockId());
      if (pieces > supply.free() && !supply.orderable()) {
        throw Refusal.conflict("selection.pinShortOfGrade", part.serial(), supply.free());
      }
    }
  }

  private Part part(String component, PartName name) {
    Long lot = name.lot();
    List<Part> found =
        lots.sourcesOf(component).stream()
            .filter(source -> lot == null || lot == source.lot().getId())
            .flatMap(source -> parts.find(source.lot().getId(), name.serial()).stream())
            .toList();
    if (found.size() > 1) {
      throw Refusal.badInput("selection.serialInSeveralLots", name.serial(), component);
    }
    if (found.isEmpty()) {
      List<Source> sources = lots.sourcesOf(component);
      long graded = sources.stream().filter(source -> source.lot().isGraded()).count();
      throw Refusal.badInput(
          graded == 0
              ? "selection.noSuchPart"
              : graded == sources.size() ? "selection.noSuchGrade" : "selection.noSuchPartOrGrade",
          name.serial(),
          component);
    }
    return found.get(0);
  }
}

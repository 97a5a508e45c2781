package org.matchfit.selection;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.matchfit.lot.Lot;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Slot;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.selection.Selection.Source;
import org.matchfit.selection.SelectionRequest.Draw;
import org.matchfit.selection.SelectionRequest.PartName;
import org.matchfit.spec.Spec;
import org.matchfit.stock.GradeStock;
import org.matchfit.stock.Stock;
import org.matchfit.store.Records;
import org.matchfit.text.Refusal;

/** Checks what a user picked against the specification, the lots and the stock. */
@ApplicationScoped
public class Selector {

  // Together these keep the parts of one run within about 150 MB.
  private static final int MOST_PARTS = 600_000;
  private static final int MOST_READINGS = 1_200_000;
  private static final int MOST_LOTS = 200;

  @Inject private Records records;
  @Inject private Stock stock;
  @Inject private GradeStock grades;
  @Inject private Parts parts;

  public Selection select(SelectionRequest request) {
    Spec spec = records.named(Spec.class, request.spec());
    records.requireCurrent(spec);
    Specification specification = spec.getSpecification();
    List<Source> sources = sources(specification, request.draws());
    requireRoom(specification, sources);
    ColumnMapping.requireUnits(specification, sources);

    PartFinder finder =
        new PartFinder(new Selection(spec, sources, List.of(), List.of()), parts, stock);
    List<Long> excluded = finder.excluded(request.excluded());
    return new Selection(
        spec, sources, finder.pinned(request.pinned(), Set.copyOf(excluded)), excluded);
  }

  /** The reverse of {@link #select}. */
  public SelectionRequest named(Selection selection) {
    Map<Long, String> components = new HashMap<>();
    selection.sources().forEach(s -> components.putIfAbsent(s.lot().getId(), s.component()));
    Function<Long, String> component = id -> Objects.requireNonNull(components.get(Part.lotOf(id)));
    Function<Long, PartName> name = id -> new PartName(parts.get(id).serial(), Part.lotOf(id));
    List<Slot> slots = selection.spec().getSpecification().slots();
    List<Map<String, List<PartName>>> pinned = new ArrayList<>();
    for (List<Long> pin : selection.pinned()) {
      Map<String, List<PartName>> named = new LinkedHashMap<>();
      for (int slot = 0; slot < slots.size(); slot++) {
        named
            .computeIfAbsent(slots.get(slot).component(), any -> new ArrayList<>())
            .add(name.apply(pin.get(slot)));
      }
      pinned.add(named);
    }
    return new SelectionRequest(
        selection.spec().getId(),
        selection.sources().stream()
            .map(source -> new Draw(source.component(), source.lot().getId(), source.columns()))
            .toList(),
        pinned,
        selection.excluded().stream()
            .collect(
                Collectors.groupingBy(
                    component, TreeMap::new, Collectors.mapping(name, Collectors.toList()))));
  }

  /** The same choice of lots and exclusions, on the newest revisions. */
  public SelectionRequest renewed(Selection old) {
    Spec spec = records.newest(Spec.class, old.spec());
    Specification specification = spec.getSpecification();
    List<Draw> draws = new ArrayList<>();
    Map<String, List<PartName>> excluded = new TreeMap<>();
    for (Source source : old.sources()) {
      long lot = records.newest(Lot.class, source.lot()).getId();
      Map<String, String> columns = new TreeMap<>(source.columns());
      Set<String> needed = new HashSet<>(specification.characteristicsOf(source.component()));
      needed.addAll(specification.labelsOf(source.component()));
      columns.keySet().retainAll(needed);
      draws.add(new Draw(source.component(), lot, columns));
      old.excluded().stream()
          .filter(id -> Part.lotOf(id) == source.lot().getId())
          .flatMap(id -> parts.find(lot, parts.get(id).serial()).stream())
          .forEach(
              part ->
                  excluded
                      .computeIfAbsent(source.component(), any -> new ArrayList<>())
                      .add(new PartName(part.serial(), lot)));
    }
    return new SelectionRequest(spec.getId(), draws, List.of(), excluded);
  }

  private List<Source> sources(Specification specification, List<Draw> draws) {
    if (draws.size() > MOST_LOTS) {
      throw Refusal.tooLarge("selection.tooManyLots", draws.size(), MOST_LOTS);
    }
    PartFinder.requireKnown(specification, draws.stream().map(Draw::component).toList());
    for (String component : specification.components()) {
      if (draws.stream().noneMatch(draw -> draw.component().equals(component))) {
        throw Refusal.badInput("selection.noLot", component);
      }
    }
    List<Source> sources = new ArrayList<>();
    for (Draw draw : draws) {
      Lot lot = records.named(Lot.class, draw.lot());
      records.requireCurrent(lot);
      String component = draw.component();
      List<Source> sameLot = sources.stream().filter(s -> s.lot().getId() == draw.lot()).toList();
      if (sameLot.stream().anyMatch(source -> source.component().equals(component))) {
        throw Refusal.badInput("selection.lotTwice", lot.getName(), component);
      }
      Map<String, String> columns = ColumnMapping.of(specification, component, lot, draw.columns());
      // The stock is read once, or two components could see it at different moments.
      sources.add(
          sameLot.isEmpty()
              ? new Source(component, lot, columns, stock.available(lot.getId()), supplies(lot))
              : new Source(
                  component, lot, columns, sameLot.get(0).available(), sameLot.get(0).supplies()));
    }
    sources.sort(inSolvingOrder(specification));
    return sources;
  }

  static Comparator<Source> inSolvingOrder(Specification specification) {
    return Comparator.<Source>comparingInt(s -> specification.components().indexOf(s.component()))
        .thenComparingLong(source -> source.lot().getFirstId());
  }

  private Map<Long, GradeSupply> supplies(Lot lot) {
    Map<Long, GradeSupply> supplies = new HashMap<>();
    if (lot.isGraded()) {
      grades
          .supplies(lot.getId())
          .forEach((id, now) -> supplies.put(id, new GradeSupply(now.free(), now.orderable())));
    }
    return supplies;
  }

  private static void requireRoom(Specification specification, List<Source> sources) {
    long partCount = 0;
    long readings = 0;
    for (Source source : sources) {
      long size = source.available().cardinality();
      partCount += size;
      for (Fit fit : specification.fits()) {
        for (Term term : fit.terms()) {
          if (term.component().equals(source.component())) {
            readings += size * (term.indexed() ? specification.positionsOf(fit).size() : 1);
          }
        }
      }
    }
    if (partCount > MOST_PARTS || readings > MOST_READINGS) {
      throw Refusal.tooLarge("selection.tooLarge", partCount, readings, MOST_PARTS, MOST_READINGS);
    }
  }
}

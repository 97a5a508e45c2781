package org.matchfit.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchfit.export.BuildSheet.Piece;
import org.matchfit.export.BuildSheet.Step;
import org.matchfit.export.BuildSheet.Value;
import org.matchfit.export.PlanDocument.Grade;
import org.matchfit.export.PlanDocument.Part;
import org.matchfit.export.PlanDocument.Row;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.FitColumn;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Slot;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.text.Message;

/** Arranges a plan's assemblies in steps. A chain's value stands where its last part goes in. */
final class SheetLayout {

  /** A term at one position, and the slot that it reads there. */
  private record Link(Term term, int position, int slot) {}

  /**
   * A line under a step's parts.
   *
   * @param column its place among an assembly's values; null for a fit that has none
   */
  private record Entry(
      Fit fit, String label, @Nullable Integer column, List<Link> links, Message limits) {}

  private final PlanDocument plan;
  private final Specification specification;
  private final List<Slot> slots;
  private final List<List<Integer>> order;
  private final LotNames lots;
  private final Set<Long> gradedLots;

  /** By step, and last those of the whole assembly. */
  private final List<List<Entry>> entries = new ArrayList<>();

  SheetLayout(PlanDocument plan) {
    this.plan = plan;
    specification = plan.specification();
    slots = specification.slots();
    order = BuildOrder.of(specification);
    lots = new LotNames(plan);
    gradedLots = plan.grades().stream().map(Grade::lotId).collect(Collectors.toSet());
    int[] stepOfSlot = new int[slots.size()];
    for (int step = 0; step < order.size(); step++) {
      for (int slot : order.get(step)) {
        stepOfSlot[slot] = step;
      }
      entries.add(new ArrayList<>());
    }
    List<Entry> whole = new ArrayList<>();
    entries.add(whole);
    for (Entry entry : allEntries()) {
      int last = entry.links().stream().mapToInt(link -> stepOfSlot[link.slot()]).max().orElse(0);
      (entry.fit().over() == Over.EACH ? entries.get(last) : whole).add(entry);
    }
  }

  BuildSheet sheet(Row row) {
    List<Step> steps = new ArrayList<>();
    for (int step = 0; step < order.size(); step++) {
      List<Integer> group = order.get(step);
      Slot first = slots.get(group.get(0));
      steps.add(
          new Step(
              first.quantity() == 1
                  ? Message.of("export.step.single")
                  : Message.of("export.step.position", first.position()),
              group.stream().map(slot -> piece(row, slot)).toList(),
              values(row, step)));
    }
    List<Value> whole = values(row, order.size());
    if (!whole.isEmpty()) {
      steps.add(new Step(Message.of("export.step.whole"), List.of(), whole));
    }
    List<Fit> marked =
        entries.stream()
            .flatMap(List::stream)
            .filter(entry -> restsOnRange(entry, row))
            .map(Entry::fit)
            .toList();
    String code = new AssemblyCode(plan.id(), row.number()).text();
    return new BuildSheet(row.number(), code, steps, RangedSizes.notes(marked), row.loss());
  }

  private List<Entry> allEntries() {
    List<Entry> all = new ArrayList<>();
    List<FitColumn> columns = specification.fitColumns();
    int column = 0;
    for (int index = 0; index < specification.fits().size(); index++) {
      Fit fit = specification.fits().get(index);
      Message limits = FitLimits.of(fit, plan.fitDecimals().get(index));
      if (fit.over() == Over.SAME) {
        all.add(new Entry(fit, fit.name(), null, List.of(), limits));
      }
      for (; column < columns.size() && columns.get(column).fit().equals(fit); column++) {
        FitColumn own = columns.get(column);
        all.add(new Entry(fit, own.label(), column, links(own), limits));
      }
    }
    return all;
  }

  private List<Link> links(FitColumn column) {
    Integer only = column.position();
    List<Link> links = new ArrayList<>();
    for (int position : only == null ? specification.positionsOf(column.fit()) : List.of(only)) {
      for (Term term : column.fit().terms()) {
        links.add(new Link(term, position, specification.slotOf(term, position)));
      }
    }
    return links;
  }

  private Piece piece(Row row, int slot) {
    Part part = row.parts().get(slot);
    long lot = part.lotId();
    Slot place = slots.get(slot);
    return new Piece(
        slot,
        place.component(),
        place.label(),
        part.serial(),
        lot,
        lots.of(lot),
        gradedLots.contains(lot));
  }

  private List<Value> values(Row row, int step) {
    return entries.get(step).stream()
        .map(entry -> new Value(entry.label(), value(entry, row), entry.limits()))
        .toList();
  }

  private Message value(Entry entry, Row row) {
    Integer column = entry.column();
    if (column == null) {
      return Message.of("export.value.same");
    }
    BigDecimal value = row.fits().get(column);
    String mark = restsOnRange(entry, row) ? RangedSizes.MARK : "";
    return Message.of("export.value", value, entry.fit().measure().symbol(), mark);
  }

  private boolean restsOnRange(Entry entry, Row row) {
    return entry.links().stream()
        .anyMatch(
            link ->
                plan.ranges()
                    .has(link.term(), link.position(), row.parts().get(link.slot()).lotId()));
  }
}

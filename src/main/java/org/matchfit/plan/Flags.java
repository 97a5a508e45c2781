package org.matchfit.plan;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.matchfit.spec.Spec;
import org.matchfit.stock.GradeStock;
import org.matchfit.stock.Stock;
import org.matchfit.stock.StockedPart;
import org.matchfit.store.Sql;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;

/** What has happened since a plan was made that puts it in doubt. Worked out anew each time. */
@ApplicationScoped
class Flags {

  private static final int MOST_NAMED = Texts.MOST_NAMED;
  private static final int MOST_SERIALS = 6;

  @Inject private Sql sql;
  @Inject private AssemblyParts assemblyParts;
  @Inject private Breaches breaches;
  @Inject private PlanRows rows;
  @Inject private PlanGrades grades;
  @Inject private Stock stock;
  @Inject private GradeStock gradeStock;

  List<Message> of(Plan plan) {
    List<Message> flags = new ArrayList<>(replacedRecords(plan));
    flags.addAll(outsideNewestLimits(plan));
    flags.addAll(heldParts(plan));
    if (plan.getStatus().isBeforeApproval()) {
      flags.addAll(partsPromisedElsewhere(plan));
      flags.addAll(heldGrades(plan));
      flags.addAll(gradeStock.shortfalls(grades.pieces(plan.getId())));
    } else {
      flags.addAll(heldGrades(plan));
      flags.addAll(gradeStock.shortOfReserved(plan.getId()));
    }
    return flags;
  }

  /** Why an assembly's pieces are on hold or scrapped, by slot. */
  Map<Integer, Message> outOfUse(Assembly assembly) {
    Map<Integer, Message> reasons = new HashMap<>();
    for (int slot = 0; slot < assembly.partIds().size(); slot++) {
      StockedPart piece = stock.of(assembly.partIds().get(slot));
      String reason = piece.reason();
      if (reason != null) {
        reasons.put(slot, Message.of("plan.outOfUse", piece.state().label(), reason));
      }
    }
    return reasons;
  }

  /** The plans with any flag that needs action, but for that of parts promised elsewhere. */
  List<Long> flaggedPlans() {
    return Stream.of(
            assemblyParts.livePlansWithHeldPieces(),
            grades.livePlansWithHeldGrades(),
            gradeStock.plansShortOfReserved(),
            withReplacedRecords(),
            breaches.breachedPlans())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  // Outer joins make H2 start from the few revisions.
  private List<Long> withReplacedRecords() {
    return sql.numbers(
        "SELECT p.id FROM lot l LEFT JOIN selection_lot s ON s.lot_id = l.id"
            + " LEFT JOIN run r ON r.selection_id = s.selection_id"
            + " LEFT JOIN plan p ON p.run_id = r.id WHERE l.replaced_by > 0 AND p.status IN "
            + PlanStatus.in(PlanStatus::isLive)
            + " UNION SELECT p.id FROM spec s LEFT JOIN run r ON r.spec_id = s.id"
            + " LEFT JOIN plan p ON p.run_id = r.id"
            + " WHERE s.replaced_by > 0 AND p.status = 'SUBMITTED'");
  }

  private List<Message> replacedRecords(Plan plan) {
    List<Message> flags =
        sql.list(
            "SELECT DISTINCT l.name, l.replaced_by, l.id FROM selection_lot s JOIN lot l ON l.id = s.lot_id"
                + " WHERE s.selection_id = ? AND l.replaced_by IS NOT NULL ORDER BY l.id",
            row -> Message.of("plan.flag.remeasured", row.getString(1), row.getLong(2)),
            plan.getRun().getSelectionId());
    // An approved plan is flagged only for the assemblies that break the revision.
    if (plan.getStatus().isBeforeApproval()) {
      // In SQL, because the entity may have been read before an approval took the lock.
      flags.addAll(
          sql.list(
              "SELECT name, replaced_by FROM spec WHERE id = ? AND replaced_by IS NOT NULL",
              row -> Message.of("plan.flag.specRevised", row.getString(1), row.getLong(2)),
              plan.getRun().getSpec().getId()));
    }
    return flags;
  }

  private List<Message> outsideNewestLimits(Plan plan) {
    Breaches.Numbers outside = breaches.now(plan);
    if (outside.isEmpty()) {
      return List.of();
    }
    List<Spec> later = breaches.laterRevisions(plan);
    Spec newest = later.get(later.size() - 1);
    BitSet stopped = new BitSet();
    later.stream()
        .filter(Spec::isStopsPlans)
        .forEach(spec -> stopped.or(breaches.under(plan, spec).unbuilt()));
    stopped.and(outside.unbuilt());
    BitSet asked = (BitSet) outside.unbuilt().clone();
    asked.andNot(stopped);
    List<Message> flags = new ArrayList<>();
    BiConsumer<String, BitSet> flag =
        (key, numbers) -> {
          if (!numbers.isEmpty()) {
            String some = Texts.some(numbers.stream().boxed().map(number -> line(plan, number)));
            flags.add(
                Message.of(
                    key, numbers.cardinality(), newest.getName(), newest.getRevision(), some));
          }
        };
    flag.accept("plan.flag.outsideBuilt", outside.built());
    flag.accept("plan.flag.outsideStopped", stopped);
    flag.accept("plan.flag.outside", asked);
    return flags;
  }

  private String line(Plan plan, int number) {
    List<String> serials = rows.assembly(plan.getId(), number).orElseThrow().serials();
    String first = String.join(" + ", serials.subList(0, Math.min(serials.size(), MOST_SERIALS)));
    return number + " (" + first + (serials.size() > MOST_SERIALS ? " + …)" : ")");
  }

  private List<Message> heldGrades(Plan plan) {
    List<Message> flags = new ArrayList<>();
    for (GradeLine line : grades.of(plan.getId())) {
      StockedPart grade = stock.of(line.partId());
      String reason = grade.reason();
      if (reason != null) {
        flags.add(
            Message.of(
                "plan.flag.gradeHeld",
                line.grade(),
                line.lotName(),
                grade.state().label(),
                reason));
      }
    }
    return flags;
  }

  private List<Message> heldParts(Plan plan) {
    List<Message> held =
        assemblyParts.held(plan.getId()).stream()
            .map(
                h ->
                    Message.of(
                        "plan.flag.held", h.serial(), h.number(), h.state().label(), h.reason()))
            .toList();
    List<Message> named = new ArrayList<>(held.subList(0, Math.min(held.size(), MOST_NAMED)));
    if (held.size() > MOST_NAMED) {
      named.add(Message.of("plan.flag.moreHeld", held.size() - MOST_NAMED));
    }
    return named;
  }

  private List<Message> partsPromisedElsewhere(Plan plan) {
    List<Message> flags = new ArrayList<>();
    for (AssemblyParts.Clash clash : assemblyParts.clashes(plan.getId())) {
      List<String> some =
          assemblyParts.serialsReservedBy(clash.otherPlan(), plan.getId(), MOST_NAMED + 1);
      flags.add(
          Message.of(
              "plan.flag.promised", clash.otherPlan(), clash.pieces(), Texts.some(some.stream())));
    }
    return flags;
  }
}

package org.matchfit.floor;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.Lot;
import org.matchfit.lot.Part;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.FitColumn;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Slot;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.plan.Assembly;
import org.matchfit.plan.Breach;
import org.matchfit.plan.Breaches;
import org.matchfit.plan.Plan;
import org.matchfit.plan.PlanRows;
import org.matchfit.plan.PlanStatus;
import org.matchfit.selection.Selection;
import org.matchfit.selection.Selections;
import org.matchfit.stock.CopyDoubts;
import org.matchfit.stock.GradeStock;
import org.matchfit.stock.Stock;
import org.matchfit.stock.StockState;
import org.matchfit.stock.StockedPart;
import org.matchfit.store.Records;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Puts together what the floor needs to know about one assembly. */
@ApplicationScoped
public class Kits {

  @Inject private Records records;
  @Inject private PlanRows rows;
  @Inject private Builds builds;
  @Inject private Stock stock;
  @Inject private GradeStock gradeStock;
  @Inject private Selections selections;
  @Inject private Remeasuring remeasuring;
  @Inject private Breaches breaches;
  @Inject private CopyDoubts copies;

  public Kit of(long planId, int number) {
    Plan plan = records.get(Plan.class, planId);
    Assembly assembly =
        rows.assembly(planId, number)
            .orElseThrow(() -> Refusal.notFound("floor.noSuchAssembly", planId, number));
    Specification specification = plan.getRun().getSpec().getSpecification();
    Build build = builds.of(planId, number).orElse(null);
    List<Message> obstacles = new ArrayList<>();
    if (build != null) {
      obstacles.add(Message.of("floor.builtAlready", number, planId, build.getCreatedBy()));
    } else if (plan.getStatus() != PlanStatus.APPROVED) {
      obstacles.add(Message.of("floor.notApproved", planId, plan.getStatus().label()));
    }
    boolean awaited = obstacles.isEmpty();
    List<Message> doubts = new ArrayList<>();
    Breach breach = build != null || awaited ? breaches.of(plan, assembly).orElse(null) : null;
    if (breach != null) {
      List<Message> findings = awaited && breach.stopped() ? obstacles : doubts;
      findings.addAll(breach.reasons());
      if (awaited) {
        findings.add(
            Message.of(
                breach.stopped() ? "floor.limitsStopped" : "floor.limitsRevised", number, planId));
      }
    }
    List<Slot> slots = specification.slots();
    // Most assemblies need no selection, which has a bit for every part of the run.
    Supplier<Selection> planned = once(() -> selections.get(plan.getRun().getSelectionId()));
    Map<Long, StockedPart> stockedParts = new HashMap<>();
    List<Part> parts = new ArrayList<>();
    List<Kit.Piece> pieces = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      StockedPart stocked = stockedParts.computeIfAbsent(assembly.partIds().get(i), stock::of);
      Part part = stocked.part();
      Lot lot = records.get(Lot.class, part.lotId());
      String serial = assembly.serials().get(i);
      boolean graded = lot.isGraded();
      parts.add(part);
      pieces.add(
          new Kit.Piece(
              i,
              slots.get(i),
              part.id(),
              part.stockId(),
              serial,
              lot.getId(),
              lot.getName(),
              graded,
              !graded && stock.hasNamesake(part)));
      String reason = stocked.reason();
      if (reason != null) {
        String key = graded ? "floor.gradeOutOfUse" : "floor.outOfUse";
        obstacles.add(Message.of(key, serial, stocked.state().label(), reason));
      }
      if (awaited && !graded) {
        copies.ofPart(part, lot).ifPresent(doubts::add);
      }
      if (!serial.equals(part.serial())) {
        obstacles.add(Message.of("audit.altered", plan.subject().label()));
      }
      if (lot.getReplacedBy() != null
          && !remeasuring.leftUnchanged(planned.get(), slots.get(i).component(), part)) {
        obstacles.add(Message.of("floor.remeasured", serial, lot.getName()));
        if (build != null) {
          doubts.add(Message.of("floor.builtRemeasured", serial, lot.getName()));
        }
      }
    }
    if (awaited) {
      List<StockState> states = stockedParts.values().stream().map(StockedPart::state).toList();
      if (states.contains(StockState.SCRAPPED)) {
        obstacles.add(Message.of("floor.lacksScrapped", number, planId));
      } else if (states.contains(StockState.HELD)) {
        obstacles.add(Message.of(Kit.AWAITS_RELEASE, number, planId));
      }
    }
    Map<Long, Integer> grades = Kit.grades(pieces);
    if (awaited && !grades.isEmpty()) {
      obstacles.addAll(gradeStock.obstaclesToUse(planId, grades));
      doubts.addAll(gradeStock.doubtsOfUse(planId, grades));
    }
    return new Kit(
        planId,
        plan.getStatus(),
        specification,
        assembly,
        pieces,
        results(specification, assembly, parts, planned),
        build,
        // One grade may stand at many positions.
        obstacles.stream().distinct().toList(),
        doubts.stream().distinct().toList());
  }

  /** Empty if there is no such plan, or it has no such assembly. */
  public Optional<Kit> find(long planId, int number) {
    return rows.assembly(planId, number).map(assembly -> of(planId, number));
  }

  private static List<Kit.FitResult> results(
      Specification specification,
      Assembly assembly,
      List<Part> parts,
      Supplier<Selection> planned) {
    Map<String, List<Kit.FitValue>> values = new HashMap<>();
    List<FitColumn> columns = specification.fitColumns();
    for (int i = 0; i < columns.size(); i++) {
      values
          .computeIfAbsent(columns.get(i).fit().name(), any -> new ArrayList<>())
          .add(new Kit.FitValue(columns.get(i).position(), assembly.fits().get(i)));
    }
    return specification.fits().stream()
        .map(
            fit ->
                new Kit.FitResult(
                    fit,
                    values.getOrDefault(fit.name(), List.of()),
                    fit.over() == Over.SAME ? sharedLabel(fit, parts, planned.get()) : null))
        .toList();
  }

  /** The plan was checked, so the first label that the fit reads stands for all. */
  private static @Nullable String sharedLabel(Fit fit, List<Part> parts, Selection planned) {
    Specification specification = planned.spec().getSpecification();
    Term term = fit.terms().get(0);
    int position = specification.positionsOf(fit).get(0);
    Part part = parts.get(specification.slotOf(term, position));
    return Remeasuring.sourceOf(planned, term.component(), part)
        .label(term.characteristicAt(position))
        .map(column -> column.of(part))
        .orElse(null);
  }

  private static <T> Supplier<T> once(Supplier<T> costly) {
    List<T> kept = new ArrayList<>();
    return () -> {
      if (kept.isEmpty()) {
        kept.add(costly.get());
      }
      return kept.get(0);
    };
  }
}

package org.matchfit.floor;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.Lot;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.Assembly;
import org.matchfit.plan.Plan;
import org.matchfit.plan.PlanRows;
import org.matchfit.plan.PlanStatus;
import org.matchfit.stock.Stock;
import org.matchfit.stock.StockedPart;
import org.matchfit.store.Records;
import org.matchfit.store.Sql;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Puts together what the floor needs to know about one assembly. */
@ApplicationScoped
public class Kits {

  private static final Comparator<@Nullable BigDecimal> BY_VALUE =
      Comparator.nullsFirst(Comparator.naturalOrder());

  @Inject private Sql sql;
  @Inject private Records records;
  @Inject private PlanRows rows;
  @Inject private Builds builds;
  @Inject private Stock stock;
  @Inject private Parts parts;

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
    List<Kit.Piece> pieces = new ArrayList<>();
    for (int i = 0; i < assembly.partIds().size(); i++) {
      StockedPart stocked = stock.of(assembly.partIds().get(i));
      Part part = stocked.part();
      Lot lot = records.get(Lot.class, part.lotId());
      String serial = assembly.serials().get(i);
      pieces.add(
          new Kit.Piece(
              specification.components().get(i),
              serial,
              lot.getId(),
              lot.getName(),
              stock.hasNamesake(part)));
      String reason = stocked.reason();
      if (reason != null) {
        obstacles.add(Message.of("floor.outOfUse", serial, stocked.state().label(), reason));
      }
      if (!serial.equals(part.serial())) {
        obstacles.add(Message.of("audit.altered", plan.subject().label()));
      }
      if (!readsTheSameNow(part, lot)) {
        obstacles.add(Message.of("floor.remeasured", serial, lot.getName()));
      }
    }
    return new Kit(planId, plan.getStatus(), specification, assembly, pieces, build, obstacles);
  }

  /** The assemblies that a query finds, given as its first two columns: plan and number. */
  public List<Kit> matching(String query, Object... arguments) {
    record Place(long plan, int number) {}
    return sql.list(query, row -> new Place(row.getLong(1), row.getInt(2)), arguments).stream()
        .map(place -> of(place.plan(), place.number()))
        .toList();
  }

  /** Whether the newest revision of the part's lot still has it, with the same readings. */
  private boolean readsTheSameNow(Part part, Lot lot) {
    if (lot.getReplacedBy() == null) {
      return true;
    }
    Lot newest = records.get(Lot.class, stock.currentRevision(lot.getId()));
    Optional<Part> now = parts.find(newest.getId(), part.serial());
    List<Characteristic> before = lot.getCharacteristics();
    List<Characteristic> after = newest.getCharacteristics();
    List<String> names = after.stream().map(Characteristic::name).toList();
    for (int i = 0; i < before.size(); i++) {
      int place = names.indexOf(before.get(i).name());
      if (now.isEmpty()
          || place < 0
          || !Objects.equals(before.get(i).unit(), after.get(place).unit())
          || BY_VALUE.compare(part.readings().get(i), now.get().readings().get(place)) != 0) {
        return false;
      }
    }
    return true;
  }
}

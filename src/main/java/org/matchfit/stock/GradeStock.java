package org.matchfit.stock;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.matchfit.access.Caller;
import org.matchfit.audit.Action;
import org.matchfit.audit.Seals;
import org.matchfit.audit.Subject;
import org.matchfit.lot.Lot;
import org.matchfit.store.Records;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/**
 * Graded stock as runs, plans and the station use it. Grades are known by their stock ids. Whatever
 * writes does so inside the caller's change, and refuses stock that was altered in the database.
 */
@ApplicationScoped
public class GradeStock {

  private static final String SHORTFALL = "stock.grade.tooFewFree";

  /** What a new plan can draw on. */
  public record Supply(int free, boolean orderable) implements Serializable {}

  /**
   * A plan's share of a grade.
   *
   * @param reserved not yet built
   */
  public record Claim(int reserved, int used) implements Serializable {}

  /** Some pieces of a grade. */
  private record Demand(GradeBalance grade, int pieces) {

    int notOnHand() {
      return Math.max(0, pieces - grade.onHand());
    }
  }

  @Inject private Caller caller;
  @Inject private Records records;
  @Inject private Seals seals;
  @Inject private GradeBalances balances;
  @Inject private GradeMovements movements;
  @Inject private Postings postings;

  /** What the audit events of a graded lot's stock are about. */
  public static Subject subject(Lot lot) {
    return GradeSeal.subject(lot.getFirstId());
  }

  /** In file order, held grades included. It refuses stock that was altered in the database. */
  public Map<Long, Supply> supplies(long lotId) {
    Map<Long, Supply> supplies = new LinkedHashMap<>();
    Lot lot = records.get(Lot.class, lotId);
    if (lot.isGraded()) {
      seals.requireUnchanged(subject(lot));
      balances
          .ofRevision(lotId)
          .forEach((id, grade) -> supplies.put(id, new Supply(grade.free(), grade.orderable())));
    }
    return supplies;
  }

  /** Of all the lot's revisions, oldest first. */
  public List<GradeMovement> movements(Lot lot) {
    return movements.all(lot.getFirstId());
  }

  /** The grades that cannot be ordered and have fewer pieces free than these. */
  public List<Message> shortfalls(Map<Long, Integer> pieces) {
    return about(
        pieces,
        demand -> !demand.grade.orderable() && demand.pieces > demand.grade.free(),
        demand -> message(SHORTFALL, demand, demand.grade.free()));
  }

  /** Whether this is one of the {@link #shortfalls}, which a receipt makes good. */
  public static boolean isShortfall(Message message) {
    return message.key().equals(SHORTFALL);
  }

  /** Refuses a shortfall. What can be ordered may be reserved past what is on hand. */
  public void reserve(long planId, Map<Long, Integer> pieces) {
    requireUnchanged(pieces);
    refuse(shortfalls(pieces));
    post(
        Action.STOCK_RESERVED,
        Posting.Cause.plan(caller.username(), planId, null),
        pieces,
        demand -> Stream.of(reserving(MovementKind.RESERVATION, demand.grade, demand.pieces)));
  }

  public void releaseUnbuilt(long planId) {
    Map<Long, Integer> pieces = balances.reservedBy(planId);
    requireUnchanged(pieces);
    post(
        Action.STOCK_RELEASED,
        Posting.Cause.plan(caller.username(), planId, null),
        pieces,
        demand -> Stream.of(reserving(MovementKind.RELEASE, demand.grade, -demand.pieces)));
  }

  /** Ordered pieces whose receipt is not recorded. Using them records them as received. */
  public List<Message> doubtsOfUse(long planId, Map<Long, Integer> pieces) {
    return about(
        stillReserved(planId, pieces),
        demand -> demand.grade.orderable() && demand.notOnHand() > 0,
        demand -> message("stock.grade.notReceived", demand, demand.grade.onHand()));
  }

  /** Counted grades of which a stocktake left fewer than these. */
  public List<Message> obstaclesToUse(long planId, Map<Long, Integer> pieces) {
    return about(
        stillReserved(planId, pieces),
        demand -> !demand.grade.orderable() && demand.notOnHand() > 0,
        demand -> message("stock.grade.tooFewOnHand", demand, demand.grade.onHand()));
  }

  /** Takes the pieces of one assembly out of the stock, and out of its plan's reservation. */
  public void use(long planId, int number, Map<Long, Integer> pieces, String username) {
    requireUnchanged(pieces);
    if (!stillReserved(planId, pieces).equals(pieces)) {
      throw Refusal.conflict("stock.notReserved", planId);
    }
    refuse(obstaclesToUse(planId, pieces));
    post(
        Action.STOCK_USED, Posting.Cause.plan(username, planId, number), pieces, GradeStock::using);
  }

  /** A grade of which the plan has nothing reserved or used is left out. */
  public Map<Long, Claim> claims(long planId) {
    Map<Long, Integer> used = movements.usedBy(planId);
    Map<Long, Claim> claims = new TreeMap<>();
    used.forEach((id, pieces) -> claims.put(id, new Claim(0, pieces)));
    balances
        .reservedBy(planId)
        .forEach((id, pieces) -> claims.put(id, new Claim(pieces, used.getOrDefault(id, 0))));
    return claims;
  }

  /** The plan's grades of which a stocktake found fewer than all plans have reserved. */
  public List<Message> shortOfReserved(long planId) {
    return about(
        balances.reservedBy(planId),
        demand -> demand.grade.missing() > 0,
        demand ->
            Message.of(
                "stock.grade.shortOfReserved",
                label(demand.grade),
                demand.grade.onHand(),
                demand.grade.reserved(),
                demand.pieces));
  }

  public List<Long> plansShortOfReserved() {
    return balances.plansMissingPieces();
  }

  private static Posting reserving(MovementKind kind, GradeBalance grade, int pieces) {
    return new Posting(kind, grade, grade.reserving(pieces));
  }

  private static Stream<Posting> using(Demand demand) {
    GradeBalance received = demand.grade.receiving(demand.notOnHand());
    Posting use = new Posting(MovementKind.USE, received, received.using(demand.pieces));
    return demand.notOnHand() == 0
        ? Stream.of(use)
        : Stream.of(new Posting(MovementKind.IMPLIED_RECEIPT, demand.grade, received), use);
  }

  /** Leaves out the grades of which the plan no longer holds so many. */
  private Map<Long, Integer> stillReserved(long planId, Map<Long, Integer> pieces) {
    Map<Long, Integer> held = new TreeMap<>(pieces);
    if (!held.isEmpty()) {
      Map<Long, Integer> reserved = balances.reservedBy(planId);
      held.entrySet()
          .removeIf(grade -> grade.getValue() > reserved.getOrDefault(grade.getKey(), 0));
    }
    return held;
  }

  private void requireUnchanged(Map<Long, Integer> pieces) {
    balances
        .firstLotIds(pieces.keySet())
        .forEach(lot -> seals.requireUnchanged(GradeSeal.subject(lot)));
  }

  private void post(
      Action action,
      Posting.Cause cause,
      Map<Long, Integer> pieces,
      Function<Demand, Stream<Posting>> effect) {
    for (List<Demand> ofLot : demandsByLot(pieces)) {
      postings.postAsConsequence(action, cause, ofLot.stream().flatMap(effect).toList());
    }
  }

  private List<Message> about(
      Map<Long, Integer> pieces, Predicate<Demand> concerned, Function<Demand, Message> words) {
    return demandsByLot(pieces).stream()
        .flatMap(List::stream)
        .filter(concerned)
        .map(words)
        .toList();
  }

  private List<List<Demand>> demandsByLot(Map<Long, Integer> pieces) {
    List<List<Demand>> byLot = new ArrayList<>();
    for (long lot : balances.firstLotIds(pieces.keySet())) {
      byLot.add(
          balances.ofAllRevisions(lot).values().stream()
              .map(grade -> new Demand(grade, pieces.getOrDefault(grade.stockId(), 0)))
              .filter(demand -> demand.pieces > 0)
              .toList());
    }
    return byLot;
  }

  private Message message(String key, Demand demand, int there) {
    return Message.of(key, label(demand.grade), demand.pieces, there);
  }

  private Message label(GradeBalance grade) {
    Lot lot = records.newest(Lot.class, records.get(Lot.class, grade.firstLotId()));
    return Message.of("stock.grade.named", grade.name(), lot.getName());
  }

  private static void refuse(List<Message> reasons) {
    if (!reasons.isEmpty()) {
      throw new Refusal(Refusal.Kind.CONFLICT, reasons);
    }
  }
}

package org.matchfit.stock;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.audit.Action;
import org.matchfit.audit.Change;
import org.matchfit.audit.Changes;
import org.matchfit.lot.Lot;
import org.matchfit.store.Consent;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Records;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Shows the stock of graded lots, and records their receipts and stocktakes. */
@Stateless
@Requires
public class GradeService {

  private static final int MOST_PIECES = 100_000_000;

  /**
   * A receipt or stocktake that was stored.
   *
   * @param warnings the doubts that it was stored in spite of
   */
  public record Recorded(List<GradeMovement> movements, List<Message> warnings) {}

  @Inject private Caller caller;
  @Inject private Records records;
  @Inject private Stock stock;
  @Inject private GradeBalances balances;
  @Inject private GradeMovements movements;
  @Inject private QuantityDoubts doubts;
  @Inject private Postings postings;
  @Inject private GradeSeal seal;
  @Inject private Changes changes;

  /** In file order. */
  public List<StockedGrade> grades(long lotId) {
    Lot lot = graded(lotId);
    Map<Long, GradeBalance> quantities = balances.ofRevision(lotId);
    Map<Long, List<StockedGrade.Reservation>> reservations =
        balances.reservationsIn(lot.getFirstId());
    List<StockedGrade> grades = new ArrayList<>();
    stock.each(
        lot,
        "TRUE",
        stocked -> {
          long stockId = stocked.part().stockId();
          GradeBalance balance = quantities.get(stockId);
          if (balance == null) {
            throw Refusal.conflict("audit.altered", GradeStock.subject(lot).label());
          }
          grades.add(
              new StockedGrade(stocked, balance, reservations.getOrDefault(stockId, List.of())));
        });
    return grades;
  }

  /** Of all the lot's revisions, newest first. */
  public Page<GradeMovement> movements(long lotId, PageRequest request) {
    return movements.page(graded(lotId).getFirstId(), request);
  }

  /** Adds pieces, which are given by their grades' names. */
  @Requires({Role.QUALITY, Role.SUPERVISOR})
  public Recorded receive(
      long lotId, Map<String, Integer> pieces, @Nullable String reason, Consent consent) {
    Posting.Cause cause = Posting.Cause.given(caller.username(), Texts.reason(reason));
    return alter(
        lotId,
        lot -> {
          List<Posting> receipts =
              entered(lot, pieces).entrySet().stream()
                  .filter(entry -> entry.getValue() > 0)
                  .map(entry -> receipt(entry.getKey(), entry.getValue()))
                  .toList();
          List<Message> found = doubts.ofReceipts(lot.getFirstId(), receipts, cause.reason());
          return post(Action.STOCK_RECEIVED, cause, receipts, consent.require(found));
        });
  }

  /**
   * Sets what is on hand, reserved pieces included. Grades that are not named stay as they are.
   *
   * @param expected what the author took to be on hand, for any of the grades
   * @throws StaleStocktake if a counted grade has another quantity by now
   */
  @Requires({Role.QUALITY, Role.SUPERVISOR})
  public Recorded count(
      long lotId,
      Map<String, Integer> pieces,
      Map<String, Integer> expected,
      @Nullable String reason,
      Consent consent) {
    Posting.Cause cause = Posting.Cause.given(caller.username(), Texts.reason(reason));
    return alter(
        lotId,
        lot -> {
          List<Posting> counts = new ArrayList<>();
          entered(lot, pieces)
              .forEach(
                  (grade, found) ->
                      counts.add(new Posting(MovementKind.STOCKTAKE, grade, grade.counted(found))));
          requireUpToDate(counts, entered(lot, expected));
          List<Message> found = doubts.ofCounts(lot.getFirstId(), counts);
          return post(Action.STOCK_COUNTED, cause, counts, consent.require(found));
        });
  }

  private Recorded alter(long lotId, Function<Lot, Change<Recorded>> work) {
    return changes.alter(
        caller.username(),
        seal.prepare(graded(lotId).getFirstId()),
        () -> {
          Lot lot = records.fresh(Lot.class, lotId);
          records.requireCurrent(lot);
          return work.apply(lot);
        });
  }

  private Change<Recorded> post(
      Action action, Posting.Cause cause, List<Posting> entries, List<Message> warnings) {
    if (entries.isEmpty()) {
      throw Refusal.badInput("stock.grade.noQuantities");
    }
    return postings.post(action, cause, entries, warnings).map(all -> new Recorded(all, warnings));
  }

  /** The quantities by grade, in file order. */
  private Map<GradeBalance, Integer> entered(Lot lot, Map<String, Integer> pieces) {
    List<GradeBalance> grades = List.copyOf(balances.ofRevision(lot.getId()).values());
    Map<String, Integer> unknown = new LinkedHashMap<>(pieces);
    Map<GradeBalance, Integer> entered = new LinkedHashMap<>();
    for (GradeBalance grade : grades) {
      Integer quantity = unknown.remove(grade.name());
      if (quantity != null) {
        if (quantity < 0 || quantity > MOST_PIECES) {
          throw Refusal.badInput("stock.grade.badQuantity", grade.name(), quantity, MOST_PIECES);
        }
        entered.put(grade, quantity);
      }
    }
    if (!unknown.isEmpty()) {
      throw Refusal.badInput(
          "stock.grade.unknown",
          Texts.harmless(Texts.some(unknown.keySet().stream())),
          lot.getName(),
          Texts.some(grades.stream().map(GradeBalance::name)));
    }
    return entered;
  }

  private static Posting receipt(GradeBalance grade, int pieces) {
    GradeBalance after = grade.receiving(pieces);
    if (after.onHand() > MOST_PIECES) {
      throw Refusal.badInput("stock.grade.tooMany", grade.name(), after.onHand(), MOST_PIECES);
    }
    return new Posting(MovementKind.RECEIPT, grade, after);
  }

  private static void requireUpToDate(List<Posting> counts, Map<GradeBalance, Integer> expected) {
    List<Message> stale = counts.stream().flatMap(count -> staleness(count, expected)).toList();
    if (!stale.isEmpty()) {
      throw new StaleStocktake(stale);
    }
  }

  /** A count that agrees with the stock as it is now undoes nothing. */
  private static Stream<Message> staleness(Posting count, Map<GradeBalance, Integer> expected) {
    GradeBalance grade = count.before();
    int seen = expected.getOrDefault(grade, grade.onHand());
    return seen == grade.onHand() || count.onHandChange() == 0
        ? Stream.empty()
        : Stream.of(Message.of("stock.grade.stale", grade.name(), seen, grade.onHand()));
  }

  private Lot graded(long lotId) {
    Lot lot = records.get(Lot.class, lotId);
    if (!lot.isGraded()) {
      throw Refusal.notFound("stock.grade.notGraded", lotId, lot.getName());
    }
    return lot;
  }
}

package org.matchfit.stock;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.matchfit.text.Message;

/** Looks for slips in receipts and stocktakes. */
@ApplicationScoped
class QuantityDoubts {

  /** Half of ten, so that a digit too many or too few shows beside an ordinary difference. */
  private static final int SUSPICIOUS_RATIO = 5;

  /** Between small numbers, any ratio is ordinary. */
  private static final int LEAST_DIFFERENCE = 10;

  private static final Duration LATELY = Duration.ofHours(1);

  @Inject private GradeMovements movements;

  /** The receipts are of one lot. */
  List<Message> ofReceipts(long firstLotId, List<Posting> receipts, String reason) {
    Map<Long, Integer> peaks = movements.peaks(firstLotId);
    List<Message> doubts = new ArrayList<>();
    for (Posting receipt : receipts) {
      GradeBalance grade = receipt.before();
      int pieces = receipt.onHandChange();
      int usual = usual(grade, peaks);
      if (usual > 0 && isFarAbove(pieces, usual)) {
        doubts.add(Message.of("stock.doubt.largeReceipt", grade.name(), pieces, usual));
      }
      movements
          .last(grade.stockId(), MovementKind.RECEIPT)
          .filter(last -> last.onHandChange() == pieces)
          .filter(last -> last.reason().equalsIgnoreCase(reason) || isRecent(last))
          .map(
              last ->
                  Message.of(
                      "stock.doubt.receivedTwice",
                      grade.name(),
                      pieces,
                      last.createdBy(),
                      last.reason()))
          .ifPresent(doubts::add);
      long implied = movements.impliedLately(grade.stockId());
      if (implied > 0) {
        doubts.add(Message.of("stock.doubt.alreadyBuiltIn", grade.name(), pieces, implied));
      }
    }
    return doubts;
  }

  /** The counts are of one lot. */
  List<Message> ofCounts(long firstLotId, List<Posting> counts) {
    Map<Long, Integer> peaks = movements.peaks(firstLotId);
    List<Message> doubts = new ArrayList<>();
    for (Posting count : counts) {
      GradeBalance grade = count.before();
      int found = count.after().onHand();
      // An empty bin says nothing of how many is many.
      int expected = grade.onHand() > 0 ? grade.onHand() : usual(grade, peaks);
      if ((expected > 0 && isFarAbove(found, expected)) || isFarAbove(grade.onHand(), found)) {
        doubts.add(Message.of("stock.doubt.countFarOff", grade.name(), found, grade.onHand()));
      }
      if (count.after().missing() > grade.missing()) {
        doubts.add(Message.of("stock.doubt.belowReserved", grade.name(), found, grade.reserved()));
      }
    }
    return doubts;
  }

  /** The most that the grade has had, or else that any grade beside it has; 0 if none has any. */
  private static int usual(GradeBalance grade, Map<Long, Integer> peaks) {
    int own = peaks.getOrDefault(grade.stockId(), 0);
    return own > 0 ? own : peaks.values().stream().reduce(0, Math::max);
  }

  private static boolean isFarAbove(long larger, long smaller) {
    return larger >= SUSPICIOUS_RATIO * smaller && larger - smaller >= LEAST_DIFFERENCE;
  }

  private static boolean isRecent(GradeMovement movement) {
    return movement.createdAt().isAfter(Instant.now().minus(LATELY));
  }
}

package org.matchfit.stock;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchfit.audit.Action;
import org.matchfit.audit.Seals;
import org.matchfit.lot.GradesRead;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/**
 * Takes the quantities of a graded lot's file into stock.
 *
 * <p>A revision is mostly the old file with a size corrected, whose quantities are long out of
 * date. So only a quantity that differs from the last file's counts as a stocktake. A dropped grade
 * keeps its stock, in case a later revision brings it back.
 */
@ApplicationScoped
class GradeUploads {

  @Inject private Parts parts;
  @Inject private Seals seals;
  @Inject private GradeBalances balances;
  @Inject private Postings postings;

  /** What a file's quantity does to a grade that an earlier file had. */
  static Optional<Posting> refiling(GradeBalance grade, @Nullable Integer quantity) {
    return Objects.equals(grade.filed(), quantity)
        ? Optional.empty()
        : Optional.of(filing(MovementKind.STOCKTAKE, grade, quantity));
  }

  /** Why a revision cannot leave these grades out, if it cannot. */
  static Optional<Message> objectionToDropping(Collection<GradeBalance> dropped) {
    List<String> reserved =
        dropped.stream().filter(grade -> grade.reserved() > 0).map(GradeBalance::name).toList();
    return reserved.isEmpty()
        ? Optional.empty()
        : Optional.of(Message.of("stock.grade.droppedReserved", Texts.some(reserved.stream())));
  }

  void takeIn(@Observes GradesRead file) {
    long firstLotId = balances.firstLotId(file.lotId());
    if (file.previousLotId() != null) {
      seals.requireUnchanged(GradeSeal.subject(firstLotId));
    }
    Map<Long, GradeBalance> unseen = new HashMap<>(balances.ofAllRevisions(firstLotId));
    List<Part> grades = new ArrayList<>();
    parts.each(file.lotId(), Part.COLUMNS.replace("p.", ""), row -> grades.add(Part.read(row)));
    List<Posting> changes = new ArrayList<>();
    for (Part grade : grades) {
      Integer quantity = file.quantities().get(Part.placeOf(grade.id()));
      GradeBalance known = unseen.remove(grade.stockId());
      if (known == null) {
        GradeBalance empty = balances.open(firstLotId, grade.stockId(), grade.serial());
        changes.add(filing(MovementKind.OPENING, empty, quantity));
      } else {
        refiling(known, quantity).ifPresent(changes::add);
      }
    }
    Message objection = objectionToDropping(unseen.values()).orElse(null);
    if (objection != null) {
      throw new Refusal(Refusal.Kind.CONFLICT, List.of(objection));
    }
    postings.postAsConsequence(
        Action.STOCK_UPLOADED, Posting.Cause.given(file.username(), file.reason()), changes);
  }

  private static Posting filing(
      MovementKind counted, GradeBalance grade, @Nullable Integer quantity) {
    return new Posting(
        quantity == null ? MovementKind.ORDERABLE : counted, grade, grade.filedAs(quantity));
  }
}

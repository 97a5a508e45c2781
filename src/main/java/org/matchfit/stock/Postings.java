package org.matchfit.stock;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.matchfit.audit.Action;
import org.matchfit.audit.Change;
import org.matchfit.audit.Consequences;
import org.matchfit.audit.Details;
import org.matchfit.text.Message;

/** The one way to change graded stock: quantities, movements, the lot's count and the event. */
@ApplicationScoped
class Postings {

  @Inject private GradeBalances balances;
  @Inject private GradeMovements movements;
  @Inject private GradeSeal seal;
  @Inject private Stock stock;
  @Inject private Consequences consequences;

  /** As the work of a change that alters this stock. The postings are of one lot. */
  Change<List<GradeMovement>> post(
      Action action, Posting.Cause cause, List<Posting> postings, List<Message> doubts) {
    List<GradeMovement> stored = new ArrayList<>();
    for (Posting posting : postings) {
      balances.apply(posting, cause);
      stored.add(movements.append(posting, cause));
    }
    long lot = firstLotId(postings);
    stock.recount(lot);
    String why = cause.describe();
    String detail =
        postings.stream()
            .map(Posting::describe)
            .collect(joining(", ", why.isEmpty() ? "" : why + ": ", ""));
    return Change.of(stored, action, GradeSeal.subject(lot), Details.despite(detail, doubts));
  }

  /** Within another record's change, which has held this stock against its seal. */
  void postAsConsequence(Action action, Posting.Cause cause, List<Posting> postings) {
    if (!postings.isEmpty()) {
      consequences.record(
          cause.username(),
          seal.prepare(firstLotId(postings)),
          post(action, cause, postings, List.of()));
    }
  }

  private static long firstLotId(List<Posting> postings) {
    return postings.get(0).after().firstLotId();
  }
}

package org.matchfit.web.floor;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.matchfit.floor.Checklist;
import org.matchfit.floor.Kit;
import org.matchfit.store.Consent;
import org.matchfit.text.Message;

/** The assembly in hand at the station: what has been scanned of it, and the doubts accepted. */
final class OpenKit implements Serializable {

  private final Checklist checklist;
  private final List<Message> accepted = new ArrayList<>();

  OpenKit(Checklist checklist) {
    this.checklist = checklist;
  }

  Checklist checklist() {
    return checklist;
  }

  Kit kit() {
    return checklist.kit();
  }

  void accept(List<Message> doubts) {
    accepted.addAll(doubts);
  }

  List<Message> notYetAccepted(List<Message> doubts) {
    return doubts.stream().filter(doubt -> !accepted.contains(doubt)).toList();
  }

  Consent consent() {
    return Consent.to(accepted);
  }
}

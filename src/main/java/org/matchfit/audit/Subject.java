package org.matchfit.audit;

import java.io.Serializable;
import org.matchfit.text.Message;

/** The record an event is about, stored as {@code plan/12}. */
public record Subject(String kind, long id) implements Serializable {

  static Subject parse(String stored) {
    int slash = stored.indexOf('/');
    return new Subject(stored.substring(0, slash), Long.parseLong(stored.substring(slash + 1)));
  }

  public Message label() {
    return Message.of("audit.subject", Message.of("kind." + kind), id);
  }

  @Override
  public String toString() {
    return kind + "/" + id;
  }
}

package org.matchfit.audit;

import java.io.Serializable;
import java.util.Optional;
import org.matchfit.text.Message;

/** The record an event is about, stored as {@code plan/12}. */
public record Subject(String kind, long id) implements Serializable {

  private static Subject parse(String stored) {
    int slash = stored.indexOf('/');
    return new Subject(stored.substring(0, slash), Long.parseLong(stored.substring(slash + 1)));
  }

  /** Empty for text that only tampering could have stored; the chain's check reports that. */
  public static Optional<Subject> ifValid(String stored) {
    return stored.matches("[a-z]+/\\d{1,18}") ? Optional.of(parse(stored)) : Optional.empty();
  }

  public Message label() {
    return Message.of("audit.subject", Message.of("kind." + kind), id);
  }

  @Override
  public String toString() {
    return kind + "/" + id;
  }
}

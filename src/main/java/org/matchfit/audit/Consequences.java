package org.matchfit.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/**
 * Records what a change does to a second sealed record, as an approval does to graded stock. That
 * record gets an event and a seal of its own, just before those of the change.
 */
@ApplicationScoped
public class Consequences {

  @Inject private AuditTrail trail;

  /**
   * For use in the work of a change. It seals the record as it stands, so hold that against its
   * last seal before writing to it.
   */
  public <T> T record(String username, PreparedSeal seal, Change<T> change) {
    Change.Event event = change.event;
    if (event != null) {
      trail.append(username, event, seal.finishFor(event.subject()));
    }
    return change.result;
  }
}

package org.matchfit.audit;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.store.Listing;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Records;
import org.matchfit.store.Texts;

/** Reads and checks the audit trail. */
@Stateless
@Requires({Role.SUPERVISOR, Role.AUDITOR, Role.ADMIN})
public class AuditService {

  @Inject private Records records;
  @Inject private Verification verification;

  public Page<AuditEvent> list(PageRequest request) {
    Listing listing =
        new Listing("AuditEvent e", "e.id DESC", request)
            .search("e.username", "e.subject", "e.detail")
            .filter(
                "action", "e.action = ?", text -> Texts.choice(Action.class, "action", text).name())
            .filter("subject", "e.subject = ?", text -> text)
            .filter("user", "e.username = ?", text -> text)
            .dated("e.at")
            .sortable("user", "e.username")
            .sortableFields("e", "id", "at", "action", "subject");
    return records.page(listing, "e", AuditEvent.class);
  }

  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public Verdict verify() {
    return verification.run();
  }
}

package org.matchfit.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.matchfit.audit.Action;
import org.matchfit.audit.AuditEvent;
import org.matchfit.audit.AuditService;
import org.matchfit.audit.Subject;
import org.matchfit.audit.Verdict;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.PagedTable;
import org.matchfit.web.support.Words;

/** Lists and verifies the audit trail. An event that was tampered with is shown as it is stored. */
@Named
@ViewScoped
public class AuditPage implements Serializable {

  @Inject private AuditService audit;
  @Inject private Words words;

  private PagedTable<AuditEvent> table;
  private @Nullable Verdict verdict;

  @Opens
  public void load() {
    table = new PagedTable<>(audit::list);
    table.filterByAddress("search", "action", "subject", "user", "from", "to");
  }

  public void verify() {
    verdict = audit.verify();
  }

  public String action(AuditEvent event) {
    return event.knownAction().map(Action::label).map(words::say).orElse(event.getAction());
  }

  public String subject(AuditEvent event) {
    return event.knownSubject().map(Subject::label).map(words::say).orElse(event.getSubject());
  }

  /** Empty for a record that has no page. */
  public String address(AuditEvent event) {
    return event
        .knownSubject()
        .map(
            subject ->
                switch (subject.kind()) {
                  case "lot", "spec", "run", "plan", "study" ->
                      "/" + subject.kind() + "?id=" + subject.id();
                  case "part" -> "/search?part=" + subject.id();
                  case "stock" -> "/grades?id=" + subject.id();
                  case "stop" -> "/stops";
                  default -> "";
                })
        .orElse("");
  }

  public PagedTable<AuditEvent> getTable() {
    return table;
  }

  public @Nullable Verdict getVerdict() {
    return verdict;
  }
}

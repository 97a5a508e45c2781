package org.matchfit.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.audit.AuditService;
import org.matchfit.audit.Verdict;
import org.matchfit.store.Page;

/** The audit trail. */
@Path("audit")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class AuditResource extends Resource {

  public record EventJson(
      long id,
      Instant at,
      String user,
      String action,
      String subject,
      String detail,
      String hash) {}

  public record VerdictJson(
      boolean intact, long events, long records, String lastHash, List<String> findings) {}

  @Inject private AuditService audit;

  @GET
  @Requires({Role.SUPERVISOR, Role.AUDITOR, Role.ADMIN})
  @Route(
      summary = "List events, newest first",
      query = {"search", "user", "action", "subject", "from", "to"})
  public Page<EventJson> list() {
    return audit
        .list(page())
        .map(
            e ->
                new EventJson(
                    e.getId(),
                    e.getAt(),
                    e.getUsername(),
                    e.getAction(),
                    e.getSubject(),
                    e.getDetail(),
                    e.getHash()));
  }

  @GET
  @Path("verify")
  @Requires({Role.SUPERVISOR, Role.AUDITOR, Role.ADMIN})
  @Route(summary = "Check the chain of events and every sealed record")
  public VerdictJson verify() {
    Verdict verdict = audit.verify();
    return new VerdictJson(
        verdict.intact(),
        verdict.events(),
        verdict.records(),
        verdict.lastHash(),
        words(verdict.findings()));
  }
}

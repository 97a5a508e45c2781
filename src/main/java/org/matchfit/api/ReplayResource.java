package org.matchfit.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.job.JobStatus;
import org.matchfit.run.Replay;
import org.matchfit.run.ReplayService;

/** Replays of runs. */
@Path("replays")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class ReplayResource extends Resource {

  public record ReplayJson(
      long id,
      long run,
      JobStatus status,
      @Nullable Boolean identical,
      @Nullable String error,
      String programVersion,
      String createdBy,
      Instant createdAt) {

    static ReplayJson of(Replay replay, Locale locale) {
      return new ReplayJson(
          replay.getId(),
          replay.getRunId(),
          replay.getStatus(),
          replay.getIdentical(),
          paragraph(replay.getError(), locale),
          replay.getProgramVersion(),
          replay.getCreatedBy(),
          replay.getCreatedAt());
    }
  }

  @Inject private ReplayService replays;

  @GET
  @Path("{id}")
  @Requires({Role.SUPERVISOR, Role.AUDITOR, Role.ADMIN})
  @Route(summary = "Read a replay, and whether its result was identical")
  public ReplayJson get(@PathParam("id") long id) {
    return ReplayJson.of(replays.get(id), locale());
  }

  @POST
  @Path("{id}/cancel")
  @Requires({Role.SUPERVISOR, Role.AUDITOR, Role.ADMIN})
  @Route(summary = "Cancel a queued or running replay")
  public ReplayJson cancel(@PathParam("id") long id) {
    return ReplayJson.of(replays.cancel(id), locale());
  }
}

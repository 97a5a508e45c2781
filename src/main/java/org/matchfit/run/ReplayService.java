package org.matchfit.run;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.matchfit.access.Caller;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.job.JobQueue;
import org.matchfit.store.Listing;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Records;

/** Lets those who read the audit trail solve a finished run again. */
@Stateless
@Requires({Role.SUPERVISOR, Role.AUDITOR, Role.ADMIN})
public class ReplayService {

  @Inject private Caller caller;
  @Inject private Records records;
  @Inject private JobQueue queue;

  public Replay start(long runId) {
    Run run = records.get(Run.class, runId);
    Results.requireDone(run);
    return queue.add(
        new Replay(records.nextId("replay"), caller.username(), runId), run.subject().toString());
  }

  public Replay cancel(long id) {
    return queue.cancel(Replay.class, id, caller.username());
  }

  public Replay get(long id) {
    return records.get(Replay.class, id);
  }

  /** Newest first. */
  public Page<Replay> ofRun(long runId, PageRequest request) {
    Run run = records.get(Run.class, runId);
    Listing listing =
        new Listing("Replay r", "r.id DESC", request).where("r.runId = ?", run.getId());
    return records.page(listing, "r", Replay.class);
  }
}

package org.matchfit.job;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Identity;
import org.matchfit.audit.Action;
import org.matchfit.audit.AuditTrail;
import org.matchfit.audit.Subject;
import org.matchfit.store.Records;
import org.matchfit.store.Sql;
import org.matchfit.store.StoredJson;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/**
 * The queue that all nodes share. Every step is an update with the expected state in its condition,
 * so a job finishes once, however many nodes try.
 */
@Stateless
public class JobQueue {

  static final int MOST_WAITING = 100;
  static final int MOST_ATTEMPTS = 3;

  private static final String QUEUE_AGAIN = " SET status = 'QUEUED', progress = 0, preview = NULL";
  private static final String CLAIMED = " WHERE id = ? AND attempts = ? AND status = 'RUNNING'";

  private static final String NODE = UUID.randomUUID().toString();

  @Inject private Sql sql;
  @Inject private Records records;
  @Inject private AuditTrail audit;
  @Inject private Event<JobQueued> queued;

  public <J extends Job> J add(J job, String detail) {
    audit.lock();
    String table = job.subject().kind();
    if (sql.number("SELECT COUNT(*) FROM " + table + " WHERE status = 'QUEUED'") >= MOST_WAITING) {
      throw Refusal.of(Refusal.Kind.BUSY, "job.queueFull", MOST_WAITING);
    }
    records.add(job);
    audit.record(job.getCreatedBy(), action(job.subject(), "STARTED"), job.subject(), detail);
    queued.fire(new JobQueued());
    return job;
  }

  /** The worker notices at its next heartbeat. */
  public <J extends Job> J cancel(Class<J> type, long id, String username) {
    audit.lock();
    J job = records.fresh(type, id);
    if (!job.isUnderWay()) {
      throw Refusal.conflict("job.alreadyEnded", job.subject().label(), job.getStatus().label());
    }
    sql.update(
        "UPDATE "
            + Job.kindOf(type)
            + " SET status = 'CANCELLED', preview = NULL, finished_at = ? WHERE id = ?",
        System.currentTimeMillis(),
        id);
    audit.record(username, action(job.subject(), "CANCELLED"), job.subject(), "");
    return records.fresh(type, id);
  }

  /** Takes the oldest waiting job, unless another node is quicker. */
  public Optional<Claim> claim(JobKind kind) {
    String table = Job.kindOf(kind.type());
    return sql.first(
            "SELECT id, attempts FROM " + table + " WHERE status = 'QUEUED' ORDER BY id LIMIT 1",
            row -> new Claim(kind, row.getLong(1), row.getInt(2) + 1))
        .filter(
            claim ->
                sql.update(
                        "UPDATE "
                            + table
                            + " SET status = 'RUNNING', attempts = ?, node = ?, heartbeat_at = ?"
                            + " WHERE id = ? AND attempts = ? AND status = 'QUEUED'",
                        claim.attempt(),
                        NODE,
                        databaseTime(),
                        claim.id(),
                        claim.attempt() - 1)
                    == 1);
  }

  /** Shows that the worker lives. False means the job was cancelled or taken over. */
  public boolean beat(Claim claim, double progress, @Nullable String preview) {
    return sql.update(
            "UPDATE "
                + claim.table()
                + " SET heartbeat_at = ?, progress = ?, preview = ?"
                + CLAIMED,
            databaseTime(),
            progress,
            preview,
            claim.id(),
            claim.attempt())
        == 1;
  }

  /** Running jobs whose worker has been silent for this long. */
  public List<Claim> silent(JobKind kind, Duration silence) {
    return sql.list(
        "SELECT id, attempts FROM "
            + Job.kindOf(kind.type())
            + " WHERE status = 'RUNNING' AND heartbeat_at <= ?",
        row -> new Claim(kind, row.getLong(1), row.getInt(2)),
        databaseTime() - silence.toMillis());
  }

  public void finish(Claim claim, JobKind.Result result) {
    if (end(claim, JobStatus.DONE, null)) {
      sql.update("UPDATE " + claim.table() + " SET progress = 1 WHERE id = ?", claim.id());
      String detail = result.store();
      records.flush();
      Action action = action(claim.subject(), "FINISHED");
      audit.record(
          Identity.SYSTEM, action, claim.subject(), detail, claim.kind().seal().seal(claim.id()));
    }
  }

  public void fail(Claim claim, List<Message> reasons) {
    if (end(claim, JobStatus.FAILED, StoredJson.write(reasons))) {
      audit.record(
          Identity.SYSTEM,
          action(claim.subject(), "FAILED"),
          claim.subject(),
          reasons.get(0).toString());
    }
  }

  public void retryOrFail(Claim claim, Message cause) {
    if (claim.attempt() >= MOST_ATTEMPTS) {
      fail(claim, List.of(Message.of("job.keptFailing", claim.attempt(), cause)));
    } else {
      audit.lock();
      sql.update("UPDATE " + claim.table() + QUEUE_AGAIN + CLAIMED, claim.id(), claim.attempt());
    }
  }

  /** For an orderly stop, which is not the job's fault and so costs it no attempt. */
  static void handBack(Claim claim, Connection connection) throws SQLException {
    try (PreparedStatement update =
        connection.prepareStatement(
            "UPDATE " + claim.table() + QUEUE_AGAIN + ", attempts = attempts - 1" + CLAIMED)) {
      update.setLong(1, claim.id());
      update.setInt(2, claim.attempt());
      update.executeUpdate();
    }
  }

  private boolean end(Claim claim, JobStatus status, @Nullable String error) {
    audit.lock();
    return sql.update(
            "UPDATE "
                + claim.table()
                + " SET status = ?, error = ?, preview = NULL, finished_at = ?"
                + CLAIMED,
            status,
            error,
            System.currentTimeMillis(),
            claim.id(),
            claim.attempt())
        == 1;
  }

  /** One clock for all nodes. */
  private long databaseTime() {
    return sql.first("SELECT CURRENT_TIMESTAMP", row -> row.getObject(1, OffsetDateTime.class))
        .orElseThrow()
        .toInstant()
        .toEpochMilli();
  }

  private static Action action(Subject job, String what) {
    return Action.valueOf(job.kind().toUpperCase(Locale.ROOT) + "_" + what);
  }
}

package org.matchfit.job;

import jakarta.persistence.Column;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.matchfit.audit.Subject;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.store.Authored;
import org.matchfit.store.StoredJson;
import org.matchfit.text.Message;

/** Work that waits in the database. Only {@link JobQueue} changes these columns, in SQL. */
@MappedSuperclass
public abstract class Job extends Authored {

  @Id private long id;

  @Enumerated(EnumType.STRING)
  private JobStatus status;

  @SuppressWarnings("UnusedVariable") // Mapped so that a new job's row starts at 0.
  private int attempts;

  private double progress;
  private @Nullable String preview;
  private @Nullable String error;

  @Column(name = "finished_at")
  private @Nullable Instant finishedAt;

  protected Job() {}

  protected Job(long id, String author) {
    super(author);
    this.id = id;
    this.status = JobStatus.QUEUED;
  }

  /** A kind of job has one name for its table and its audit subjects. */
  static String kindOf(Class<? extends Job> type) {
    return type.getSimpleName().toLowerCase(Locale.ROOT);
  }

  public Subject subject() {
    return new Subject(kindOf(getClass()), id);
  }

  @Override
  public long getId() {
    return id;
  }

  public JobStatus getStatus() {
    return status;
  }

  public boolean isUnderWay() {
    return status == JobStatus.QUEUED || status == JobStatus.RUNNING;
  }

  public boolean isDone() {
    return status == JobStatus.DONE;
  }

  public int getPercent() {
    return (int) (progress * 100);
  }

  /** A sample of the front so far, while the job runs. */
  public List<FrontPoint> getPreview() {
    return preview == null ? List.of() : StoredJson.list(preview, FrontPoint.class);
  }

  /** Why it failed; empty otherwise. */
  public List<Message> getError() {
    return error == null ? List.of() : StoredJson.messages(error);
  }

  public @Nullable Instant getFinishedAt() {
    return finishedAt;
  }
}

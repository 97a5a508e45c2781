package org.matchfit.store;

import jakarta.persistence.Column;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import org.jspecify.annotations.Nullable;

/** A named record that never changes: a correction is a new revision, with a reason. */
@MappedSuperclass
public abstract class Revised extends Authored {

  /** Why a record takes the place of another. */
  public record Correction(Revised previous, String reason) {}

  @Id private long id;

  private String name;

  @Column(name = "first_id")
  private long firstId;

  private int revision;

  private @Nullable String reason;

  @Column(name = "replaced_by")
  private @Nullable Long replacedBy;

  protected Revised() {}

  protected Revised(long id, String name, String author, @Nullable Correction correction) {
    super(author);
    this.id = id;
    this.name = name;
    firstId = correction == null ? id : correction.previous().firstId;
    revision = correction == null ? 1 : correction.previous().revision + 1;
    reason = correction == null ? null : correction.reason();
  }

  public void replaceWith(Revised next) {
    replacedBy = next.id;
  }

  @Override
  public long getId() {
    return id;
  }

  public String getName() {
    return name;
  }

  /** The id of revision 1, which all revisions share. */
  public long getFirstId() {
    return firstId;
  }

  public int getRevision() {
    return revision;
  }

  public @Nullable String getReason() {
    return reason;
  }

  public @Nullable Long getReplacedBy() {
    return replacedBy;
  }
}

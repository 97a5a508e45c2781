package org.matchfit.store;

import jakarta.persistence.Column;
import jakarta.persistence.MappedSuperclass;
import java.io.Serializable;
import java.time.Instant;

/** A record that says who made it and when. */
@MappedSuperclass
public abstract class Authored implements Serializable {

  @Column(name = "created_by")
  private String createdBy;

  @Column(name = "created_at")
  private Instant createdAt;

  protected Authored() {}

  protected Authored(String author) {
    createdBy = author;
    createdAt = EpochMillis.now();
  }

  public abstract long getId();

  public String getCreatedBy() {
    return createdBy;
  }

  public Instant getCreatedAt() {
    return createdAt;
  }
}

package org.matchfit.account;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.matchfit.store.Digest;
import org.matchfit.store.EpochMillis;

/** Lets a program act as an account. Only a hash is kept; 256 random bits need no slow one. */
@Entity
@Table(name = "api_token")
public class ApiToken implements Serializable {

  @Id private long id;

  @Column(name = "account_id")
  private long accountId;

  private String name;

  @Column(name = "token_hash")
  @SuppressWarnings("UnusedVariable") // Read by queries.
  private String tokenHash;

  @Column(name = "created_at")
  private Instant createdAt;

  @Column(name = "revoked_at")
  private @Nullable Instant revokedAt;

  protected ApiToken() {}

  ApiToken(long id, long accountId, String name, String secret) {
    this.id = id;
    this.accountId = accountId;
    this.name = name;
    this.tokenHash = Digest.of(secret);
    this.createdAt = EpochMillis.now();
  }

  void revoke() {
    revokedAt = EpochMillis.now();
  }

  long accountId() {
    return accountId;
  }

  public long getId() {
    return id;
  }

  public String getName() {
    return name;
  }

  public Instant getCreatedAt() {
    return createdAt;
  }

  public @Nullable Instant getRevokedAt() {
    return revokedAt;
  }
}

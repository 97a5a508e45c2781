package org.matchfit.plan;

import java.io.Serializable;
import java.time.Instant;
import org.matchfit.text.Message;

/** Who moved a plan on, when, and what they meant by it. The name is as it stood then. */
public record Signature(
    Meaning meaning, String username, String displayName, Instant at, String comment)
    implements Serializable {

  /** What was signed. */
  public enum Meaning {
    CREATED,
    SUBMITTED,
    APPROVED,
    REJECTED,
    WITHDRAWN;

    public Message label() {
      return Message.of("plan.meaning." + name());
    }
  }
}

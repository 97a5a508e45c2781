package org.matchfit.audit;

import java.io.Serializable;
import java.util.List;
import org.matchfit.text.Message;

/**
 * The result of checking the audit trail.
 *
 * @param lastHash the newest event's hash; kept elsewhere, it later shows that the past stood still
 * @param findings the first few alterations found
 */
public record Verdict(long events, long records, String lastHash, List<Message> findings)
    implements Serializable {

  public boolean intact() {
    return findings.isEmpty();
  }
}

package org.matchfit.access;

import java.util.Set;

/**
 * A signed-in user, as their account stood when the request began.
 *
 * @param sessionEpoch a session lives only while the account still has the epoch it began with
 */
public record Identity(
    long accountId, String username, String displayName, Set<Role> roles, int sessionEpoch) {

  /** Stands for Matchfit itself in the audit trail. No username can have brackets. */
  public static final String SYSTEM = "(system)";

  public Identity {
    roles = Set.copyOf(roles);
  }
}

package org.matchfit.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.Optional;
import org.matchfit.access.Identity;

/** What a browser's session remembers of its user. Roles are read afresh for every request. */
public record BrowserSession(long accountId, int epoch) implements Serializable {

  private static final String ATTRIBUTE = BrowserSession.class.getName();

  /** Starts a new session, so that an id known before sign-in is worth nothing after it. */
  public static void begin(HttpServletRequest request, Identity user) {
    end(request);
    renew(request, user);
  }

  /** Keeps this session alive when its user has just ended all their others. */
  public static void renew(HttpServletRequest request, Identity user) {
    request
        .getSession()
        .setAttribute(ATTRIBUTE, new BrowserSession(user.accountId(), user.sessionEpoch()));
  }

  public static void end(HttpServletRequest request) {
    HttpSession session = request.getSession(false);
    if (session != null) {
      session.invalidate();
    }
  }

  public static Optional<BrowserSession> of(HttpServletRequest request) {
    return Optional.ofNullable(request.getSession(false))
        .map(session -> (BrowserSession) session.getAttribute(ATTRIBUTE));
  }
}

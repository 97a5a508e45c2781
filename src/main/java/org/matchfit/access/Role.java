package org.matchfit.access;

import java.util.Locale;
import org.matchfit.text.Message;

/** A job that a user does. A user may hold several. */
public enum Role {
  QUALITY,
  SUPERVISOR,
  AUDITOR,
  ADMIN;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Message label() {
    return Message.of("access.role." + name());
  }
}

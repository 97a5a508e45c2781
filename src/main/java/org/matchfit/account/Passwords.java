package org.matchfit.account;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.identitystore.Pbkdf2PasswordHash;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.matchfit.store.Digest;
import org.matchfit.text.Refusal;

/** Hashes passwords with PBKDF2-HMAC-SHA256 at the 600,000 iterations that OWASP asks for. */
@ApplicationScoped
class Passwords {

  private static final int SHORTEST = 8;
  private static final int LONGEST = 256;

  @Inject private Pbkdf2PasswordHash pbkdf2;

  /**
   * HTTP Basic sends the password with every call, and a check takes a fifth of a second. So the
   * last right password of each account is remembered in memory, as a digest under a random key.
   */
  private final Map<Long, String> accepted = new ConcurrentHashMap<>();

  private final String memoryKey = Secrets.ofBytes(32);

  @PostConstruct
  void configure() {
    pbkdf2.initialize(
        Map.of(
            "Pbkdf2PasswordHash.Algorithm", "PBKDF2WithHmacSHA256",
            "Pbkdf2PasswordHash.Iterations", "600000"));
  }

  String hashNew(@Nullable String password) {
    if (password == null || password.length() < SHORTEST || password.length() > LONGEST) {
      throw Refusal.badInput("account.weakPassword", SHORTEST, LONGEST);
    }
    return pbkdf2.generate(password.toCharArray());
  }

  /** Takes as long for an unknown account as for a wrong password. */
  boolean matches(@Nullable Account account, String password) {
    if (password.isEmpty() || password.length() > LONGEST) {
      return false;
    }
    if (account == null) {
      pbkdf2.generate(password.toCharArray());
      return false;
    }
    String remembered = Digest.of(memoryKey, account.passwordHash(), password);
    if (remembered.equals(accepted.get(account.getId()))) {
      return true;
    }
    boolean right = pbkdf2.verify(password.toCharArray(), account.passwordHash());
    if (right) {
      accepted.put(account.getId(), remembered);
    }
    return right;
  }
}

package org.matchfit.access;

import jakarta.enterprise.context.RequestScoped;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** The user behind this request. */
@RequestScoped
public class Caller {

  private @Nullable Identity identity;

  /** For the code that has checked the user's credentials. */
  public void admit(Identity checked) {
    identity = checked;
  }

  public Optional<Identity> signedIn() {
    return Optional.ofNullable(identity);
  }

  public Identity identity() {
    return signedIn()
        .orElseThrow(() -> Refusal.of(Refusal.Kind.NOT_SIGNED_IN, "access.notSignedIn"));
  }

  public String username() {
    return identity().username();
  }

  public boolean has(Role role) {
    return signedIn().filter(user -> user.roles().contains(role)).isPresent();
  }

  /** Refuses unless the caller holds one of the roles; with none listed, any user will do. */
  public void require(Role... roles) {
    Identity user = identity();
    if (roles.length > 0 && Arrays.stream(roles).noneMatch(user.roles()::contains)) {
      throw Refusal.forbidden(
          "access.needsRole",
          Arrays.stream(roles)
              .map(Role::label)
              .reduce((first, second) -> Message.of("access.either", first, second))
              .orElseThrow());
    }
  }
}

package org.matchfit.platform;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import org.matchfit.access.Caller;
import org.matchfit.access.Identity;
import org.matchfit.access.Role;
import org.matchfit.account.AccountService;
import org.matchfit.account.FirstAdmin;
import org.matchfit.account.PasswordOrigin;
import org.matchfit.lot.LotService;
import org.matchfit.spec.SpecDraft;
import org.matchfit.spec.SpecService;
import org.matchfit.spec.SpecTemplate;
import org.matchfit.store.Consent;
import org.matchfit.store.StoredJson;

/** Fills an empty database with an account for each role, synthetic lots and specifications. */
@ApplicationScoped
class Demo {

  /** Its value is the demo's address. */
  private static final String PROPERTY = "matchfit.demo";

  private static final String PASSWORD = "matchfit-demo";

  @Inject private Caller caller;
  @Inject private FirstAdmin firstAdmin;
  @Inject private AccountService accounts;
  @Inject private LotService lots;
  @Inject private SpecService specs;

  static boolean isOn() {
    return System.getProperty(PROPERTY) != null;
  }

  void start() {
    if (firstAdmin.createIfNone(PASSWORD, PasswordOrigin.CHOSEN)) {
      fill();
    }
    // Only the launcher says so, and live editing does without it.
    String when =
        Boolean.getBoolean("matchfit.live")
            ? "in a few seconds"
            : "once the log says that Matchfit is ready";
    Console.tell(
        """
        The Matchfit demo is at %s
        Sign in as quality, supervisor, auditor or admin, with the password %s
        Open it %s. Stop it with Ctrl+C."""
            .formatted(System.getProperty(PROPERTY), PASSWORD, when));
    // Maven does not pass on the signal that ends it.
    var unused =
        ProcessHandle.current()
            .parent()
            .map(maven -> maven.onExit().thenRun(() -> Runtime.getRuntime().exit(0)));
  }

  private void fill() {
    caller.admit(new Identity(0, Identity.SYSTEM, Identity.SYSTEM, Set.of(Role.values()), 0));
    accounts.create("quality", "Demo quality", PASSWORD, Set.of(Role.QUALITY));
    accounts.create("supervisor", "Demo supervisor", PASSWORD, Set.of(Role.SUPERVISOR));
    accounts.create("auditor", "Demo auditor", PASSWORD, Set.of(Role.AUDITOR));
    DemoLots.ofEngine().forEach(lot -> lots.upload(lot, Consent.ANY));
    DemoLots.ofSingleParts().forEach(lot -> lots.upload(lot, Consent.ANY));
    specs.create(SpecTemplate.PLAIN_BEARING.draft("Plain bearing (three lots)"));
    specs.create(SpecTemplate.PISTON_AND_CYLINDER.draft("Piston and cylinder"));
    // Last, because the form of a new run opens on the newest.
    specs.create(engine());
  }

  private static SpecDraft engine() {
    try (InputStream in = Demo.class.getResourceAsStream("/demo/inline-four.json")) {
      byte[] json = Objects.requireNonNull(in).readAllBytes();
      return StoredJson.read(new String(json, StandardCharsets.UTF_8), SpecDraft.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

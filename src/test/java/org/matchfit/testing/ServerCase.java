package org.matchfit.testing;

import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * The base of every test on the shared server. A subclass runs inside the server and can inject its
 * beans, unless it extends {@link ClientCase}. The server starts as the demo. Tests make the
 * records they need, and must not mind those of others.
 */
@ExtendWith(ArquillianExtension.class)
public abstract class ServerCase {

  /** The password of the demo's accounts: admin, quality, supervisor and auditor. */
  public static final String DEMO_PASSWORD = "matchfit-demo";

  /** Holds the server's address, both inside it and outside. */
  public static final String ADDRESS_PROPERTY = "matchfit.test.address";

  private static final Map<String, ApiClient> STAFF = new ConcurrentHashMap<>();

  /** Arquillian adds its runner to this, and the shared server merges it with the built WAR. */
  @Deployment
  public static WebArchive additions() {
    return ShrinkWrap.create(WebArchive.class, "additions.war");
  }

  /** The server's root, with a closing slash. */
  public static URI server() {
    return URI.create(System.getProperty(ADDRESS_PROPERTY));
  }

  public static ApiClient nobody() {
    return ApiClient.of(server());
  }

  public static ApiClient admin() {
    return nobody().basic("admin", DEMO_PASSWORD);
  }

  public static ApiClient quality() {
    return staff("quality");
  }

  public static ApiClient supervisor() {
    return staff("supervisor");
  }

  public static ApiClient auditor() {
    return staff("auditor");
  }

  /** Shared, because hashing a password is slow. A test that changes an account makes its own. */
  private static ApiClient staff(String role) {
    return STAFF.computeIfAbsent(role, admin()::newUser);
  }
}

package org.matchfit.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.ApiClient.PASSWORD;
import static org.matchfit.testing.Fields.row;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Reply;

class UserIT extends ClientCase {

  @Test
  void anAccountHasItsRolesAtOnceAndLosesThemAtOnce() {
    String name = ApiClient.unique("both");
    Reply created = create(name, PASSWORD, "quality", "auditor").expect(201);
    ApiClient user = nobody().basic(name, PASSWORD);

    assertThat(row(created.json(), "displayName", "roles", "enabled"))
        .isEqualTo("Li Wei [\"quality\",\"auditor\"] true");
    assertThat(created.text()).doesNotContainIgnoringCase("password");
    user.get("audit?limit=1").expect(200);

    Map<String, Object> change = Map.of("displayName", "Li", "roles", List.of("quality"));
    admin().send("PUT", "users/" + created.id(), change).expect(200);
    user.get("audit?limit=1").problem(403);
  }

  @Test
  void badAccountsAreRefusedWithTheCause() {
    String name = ApiClient.unique("bad");
    String taken = quality().read("users/me").getString("username").toUpperCase(Locale.ROOT);

    assertThat(create(name, "short", "quality").problem(422)).contains("8 to 256");
    assertThat(create(name, PASSWORD, "boss").problem(422)).contains("boss", "supervisor");
    assertThat(create(name, PASSWORD).problem(422)).contains("at least one");
    assertThat(create("a:b", PASSWORD, "quality").problem(422)).contains("a:b");
    assertThat(create("(system)", PASSWORD, "quality").problem(422)).contains("(system)");
    assertThat(create(taken, PASSWORD, "quality").problem(409)).contains(taken);
    assertThat(admin().list("users?search=" + name)).isEmpty();
  }

  @Test
  void usersChangeTheirOwnPasswordByGivingTheOldOne() {
    String name = ApiClient.unique("changer");
    admin().createUser(name, PASSWORD, "auditor");
    ApiClient user = nobody().basic(name, PASSWORD);

    user.post("users/me/password", Map.of("password", "the next one")).problem(403);
    user.post("users/me/password", Map.of("current", PASSWORD, "password", "the next one"))
        .expect(204);

    user.get("users/me").problem(401);
    nobody().basic(name, "the next one").get("users/me").expect(200);
  }

  private static Reply create(String username, String password, String... roles) {
    return admin()
        .post(
            "users",
            Map.of(
                "username",
                username,
                "displayName",
                "Li Wei",
                "password",
                password,
                "roles",
                List.of(roles)));
  }
}

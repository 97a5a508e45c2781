package org.matchfit.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Reply;

class TokenIT extends ClientCase {

  @Test
  void aTokenActsAsItsOwnerUntilItIsRevoked() {
    Reply issued = quality().post("tokens", Map.of("name", "gauge 3")).expect(201);
    ApiClient program = nobody().bearer(issued.json().getString("token"));

    assertThat(program.read("users/me")).isEqualTo(quality().read("users/me"));
    program.get("audit").problem(403);

    quality().send("DELETE", "tokens/" + issued.id(), null).expect(204);
    program.get("users/me").problem(401);
  }

  @Test
  void theSecretIsShownOnlyOnce() {
    String token = quality().newToken();

    assertThat(quality().get("tokens").expect(200).text()).contains("test").doesNotContain(token);
    assertThat(auditor().get("audit?limit=20").expect(200).text()).doesNotContain(token);
  }

  @Test
  void nobodyElseSeesOrRevokesIt() {
    String name = ApiClient.unique("own");
    Reply issued = quality().post("tokens", Map.of("name", name)).expect(201);

    assertThat(supervisor().get("tokens").expect(200).text()).doesNotContain(name);
    supervisor().send("DELETE", "tokens/" + issued.id(), null).problem(404);
    nobody().bearer(issued.json().getString("token")).get("lots?limit=1").expect(200);
  }

  @Test
  void aPasswordResetEndsTheAccountsTokens() {
    ApiClient program = nobody().bearer(admin().newUser("quality").newToken());
    long id = program.get("users/me").expect(200).id();

    admin()
        .post("users/" + id + "/password", java.util.Map.of("password", "a new password"))
        .expect(200);

    program.get("users/me").problem(401);
  }

  @Test
  void disablingAnAccountEndsItsTokensForGood() {
    ApiClient user = admin().newUser("quality");
    ApiClient program = nobody().bearer(user.newToken());
    long id = program.get("users/me").expect(200).id();

    admin().post("users/" + id + "/disable").expect(200);
    program.get("users/me").problem(401);
    user.get("users/me").problem(401);

    admin().post("users/" + id + "/enable").expect(200);
    user.get("users/me").expect(200);
    program.get("users/me").problem(401);
  }
}

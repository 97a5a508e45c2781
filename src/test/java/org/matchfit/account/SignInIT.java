package org.matchfit.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.ApiClient.PASSWORD;
import static org.matchfit.testing.Fields.each;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Reply;
import org.matchfit.testing.Shop;

class SignInIT extends ClientCase {

  private static final int FREE_TRIES = 10;

  /** Counts as a wrong password without the fifth of a second that hashing takes. */
  private static final String OVERLONG = "x".repeat(300);

  @ParameterizedTest
  @ValueSource(
      strings = {"Basic", "Basic !!!", "Basic YWRtaW4=", "Bearer", "Bearer mf_x", "NTLM x"})
  void malformedCredentialsAreAskedForAgain(String header) {
    Reply reply = nobody().with("Authorization", header).get("lots");

    reply.problem(401);
    assertThat(reply.header("WWW-Authenticate")).startsWith("Basic");
  }

  @Test
  void aWrongPasswordAndAnUnknownNameGetTheSameAnswer() {
    String name = quality().read("users/me").getString("username");

    assertThat(nobody().basic(name, "a wrong password").get("lots").problem(401))
        .isEqualTo(nobody().basic(ApiClient.unique("no"), PASSWORD).get("lots").problem(401));
  }

  @Test
  void namesIgnoreCaseAndPasswordsMayHoldAnyCharacter() {
    String name = ApiClient.unique("Jürgen.王");
    admin().createUser(name, "密码: ä &%+ long", "auditor");

    ApiClient user = nobody().basic(name.replace("Jü", "jÜ"), "密码: ä &%+ long");

    assertThat(user.read("users/me").getString("username")).isEqualTo(name);
  }

  @Test
  void guessingIsThrottledUntilAnAdminSetsANewPassword() {
    String name = ApiClient.unique("guessed");
    long id = admin().createUser(name, PASSWORD, "quality");
    for (int guess = 0; guess < FREE_TRIES; guess++) {
      nobody().basic(name, OVERLONG).get("lots").problem(401);
    }

    Reply throttled = nobody().basic(name, PASSWORD).get("lots");

    assertThat(throttled.problem(429)).contains("seconds");
    assertThat(throttled.header("Retry-After")).matches("\\d+");
    assertThat(each(auditor().list("audit?subject=account/" + id), "action"))
        .contains("PASSWORD_THROTTLED");
    admin().post("users/" + id + "/password", Map.of("password", "a new password")).expect(200);
    nobody().basic(name, "a new password").get("users/me").expect(200);
  }

  @Test
  void guessingAtASignatureIsThrottledToo() {
    ApiClient signer = nobody().bearer(admin().newUser("supervisor").newToken());
    long plan = quality().submit(Shop.ofThreePairs().plan());
    for (int guess = 0; guess < FREE_TRIES; guess++) {
      signer.post("plans/" + plan + "/approve", Map.of("password", OVERLONG)).problem(403);
    }

    signer.post("plans/" + plan + "/approve", Map.of("password", PASSWORD)).problem(429);

    assertThat(signer.read("plans/" + plan).getString("status")).isEqualTo("SUBMITTED");
  }

  @Test
  void anotherSiteCannotWriteWithABrowsersCredentials() {
    Map<String, String> token = Map.of("name", "x");

    quality().with("Sec-Fetch-Site", "cross-site").post("tokens", token).problem(403);
    quality().with("Origin", "https://other.invalid").post("tokens", token).problem(403);
    quality().with("Sec-Fetch-Site", "same-origin").post("tokens", token).expect(201);
  }
}

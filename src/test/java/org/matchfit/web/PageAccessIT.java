package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.PageClient;

/** Who gets which page, and what guards a session. */
class PageAccessIT extends ClientCase {

  @Test
  void everyPageIsOpenToItsRolesAlone() throws IOException {
    List<SitePages.Page> pages = SitePages.withRecords();
    List<String> covered = new ArrayList<>(List.of("login"));
    pages.forEach(page -> covered.add(page.name()));
    assertThat(covered)
        .as("Add each new page to SitePages")
        .containsExactlyInAnyOrderElementsOf(SitePages.inTheSource());

    for (String role : SitePages.ALL_ROLES) {
      PageClient user = new PageClient(server()).signedIn(role, DEMO_PASSWORD);
      for (SitePages.Page page : pages) {
        HttpResponse<String> answer = user.get(page.address());
        assertThat(answer.statusCode())
            .as("%s on %s", role, page.name())
            .isEqualTo(page.roles().contains(role) ? 200 : 403);
        assertThat(answer.headers().firstValue("Content-Security-Policy").orElseThrow())
            .contains("default-src 'self'", "script-src 'self' 'nonce-");
        assertThat(answer.body()).doesNotContain("Exception");
      }
    }
    for (SitePages.Page page : pages) {
      for (String address : List.of(page.address(), "/" + page.name() + ".xhtml" + page.query())) {
        assertSentToSignIn(new PageClient(server()).get(address));
      }
    }
  }

  @Test
  void aBadAddressGetsWordsAndNoStackTrace() {
    PageClient user = new PageClient(server()).signedIn("auditor", DEMO_PASSWORD);
    Map.of(
            "/nowhere",
            404,
            "/nowhere.xhtml",
            404,
            "/plan",
            404,
            "/plan?id=x",
            404,
            "/lot?id=999999999",
            404,
            "/runs?status=lost",
            422,
            "/audit?from=yesterday",
            422)
        .forEach(
            (address, status) -> {
              HttpResponse<String> answer = user.get(address);
              assertThat(answer.statusCode()).as(address).isEqualTo(status);
              assertThat(answer.body())
                  .as(address)
                  .contains("That did not work")
                  .doesNotContain("Exception", "Payara");
            });
  }

  @Test
  void signingInGivesANewSessionAndLeadsOnlyToThisServer() {
    PageClient user = new PageClient(server());
    user.get("/login");
    String before = user.session();

    HttpResponse<String> answer =
        user.signIn("auditor", DEMO_PASSWORD, "//elsewhere.invalid/plans");

    assertThat(answer.headers().firstValue("Location")).hasValue(server().toString());
    assertThat(answer.headers().allValues("Set-Cookie"))
        .anyMatch(cookie -> cookie.contains("HttpOnly") && cookie.contains("SameSite=Lax"));
    assertThat(user.session()).isNotEmpty().isNotEqualTo(before);
    assertSentToSignIn(new PageClient(server()).withSession(before).get("/plans"));
    assertThat(
            user.signIn("auditor", DEMO_PASSWORD, "/plans?status=DRAFT")
                .headers()
                .firstValue("Location"))
        .hasValue(server() + "plans?status=DRAFT");
  }

  @Test
  void aFormIsTakenOnlyFromItsOwnPage() {
    String username = ApiClient.unique("forms");
    admin().createUser(username, ApiClient.PASSWORD, "auditor");
    PageClient user = new PageClient(server()).signedIn(username, ApiClient.PASSWORD);
    Map<String, String> form =
        new HashMap<>(
            Map.of(
                "tokens",
                "tokens",
                "tokens:name",
                "mine",
                "tokens:make",
                "",
                "jakarta.faces.ViewState",
                "1:2"));
    ApiClient api = nobody().basic(username, ApiClient.PASSWORD);

    user.post("/account", form);
    form.put("jakarta.faces.ViewState", "stateless");
    user.post("/account", form);
    form.put("jakarta.faces.ViewState", PageClient.viewState(user.get("/account")));
    assertThat(user.post("/account", form, "Origin", "https://elsewhere.invalid").statusCode())
        .isEqualTo(403);
    assertThat(user.post("/account", form, "Sec-Fetch-Site", "cross-site").statusCode())
        .isEqualTo(403);
    assertThat(user.post("/api/tokens", Map.of()).statusCode()).isEqualTo(401);
    assertThat(api.list("tokens")).isEmpty();

    user.post("/account", form, "Sec-Fetch-Site", "same-origin");
    assertThat(api.list("tokens")).hasSize(1);
  }

  @Test
  void disablingAUserEndsTheirSessionForGood() {
    String username = ApiClient.unique("leaver");
    long id = admin().createUser(username, ApiClient.PASSWORD, "quality");
    PageClient user = new PageClient(server()).signedIn(username, ApiClient.PASSWORD);
    assertThat(user.get("/lots").statusCode()).isEqualTo(200);

    admin().post("users/" + id + "/disable").expect(200);
    assertSentToSignIn(user.get("/lots"));
    admin().post("users/" + id + "/enable").expect(200);
    assertSentToSignIn(user.get("/lots"));
  }

  @Test
  void guessingOnTheSignInPageIsThrottled() {
    String username = ApiClient.unique("guessed");
    admin().createUser(username, ApiClient.PASSWORD, "quality");
    PageClient guesser = new PageClient(server());
    for (int guess = 0; guess < 10; guess++) {
      assertThat(guesser.signIn(username, "guess " + guess, "/").body())
          .contains("username or password is wrong");
    }

    assertThat(guesser.signIn(username, ApiClient.PASSWORD, "/").body())
        .contains("Too many wrong passwords");
  }

  private static void assertSentToSignIn(HttpResponse<String> answer) {
    assertThat(answer.statusCode()).as("%s", answer.uri()).isEqualTo(302);
    assertThat(answer.headers().firstValue("Location").orElseThrow()).startsWith("/login?next=");
  }
}

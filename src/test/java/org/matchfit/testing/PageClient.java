package org.matchfit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Fetches pages with a session cookie, where a test needs the headers rather than a browser. */
public final class PageClient {

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final Pattern VIEW_STATE =
      Pattern.compile("name=\"jakarta.faces.ViewState\"[^>]*value=\"([^\"]+)\"");

  private final URI server;
  private String session = "";
  private String nonce = "";

  public PageClient(URI server) {
    this.server = server;
  }

  public static String viewState(HttpResponse<String> page) {
    Matcher field = VIEW_STATE.matcher(page.body());
    assertThat(field.find()).as("%s has a form", page.uri()).isTrue();
    return field.group(1);
  }

  public PageClient signedIn(String username, String password) {
    assertThat(signIn(username, password, "/").statusCode()).isEqualTo(302);
    return this;
  }

  public HttpResponse<String> signIn(String username, String password, String next) {
    return post(
        "/login",
        Map.of(
            "login",
            "login",
            "login:username",
            username,
            "login:password",
            password,
            "login:signIn",
            "",
            "next",
            next,
            "jakarta.faces.ViewState",
            viewState(get("/login"))));
  }

  /** The session's cookie, as it is sent. */
  public String session() {
    return session;
  }

  public PageClient withSession(String cookie) {
    session = cookie;
    return this;
  }

  public HttpResponse<String> get(String address) {
    return send(HttpRequest.newBuilder(server.resolve(address)));
  }

  /** Further headers are given as name, value, name, value. */
  public HttpResponse<String> post(String address, Map<String, String> form, String... headers) {
    String body =
        form.entrySet().stream()
            .map(
                field ->
                    ApiClient.encode(field.getKey()) + "=" + ApiClient.encode(field.getValue()))
            // In a browser, PrimeFaces adds the page's nonce to every form.
            .collect(
                Collectors.joining("&", "primefaces.nonce=" + ApiClient.encode(nonce) + "&", ""));
    HttpRequest.Builder request =
        HttpRequest.newBuilder(server.resolve(address))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(body));
    return send(headers.length == 0 ? request : request.headers(headers));
  }

  private HttpResponse<String> send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> answer =
          HTTP.send(
              (session.isEmpty() ? request : request.header("Cookie", session)).build(),
              HttpResponse.BodyHandlers.ofString());
      answer.headers().allValues("Set-Cookie").stream()
          .filter(cookie -> cookie.startsWith("JSESSIONID="))
          .forEach(cookie -> session = cookie.split(";", 2)[0]);
      answer
          .headers()
          .firstValue("Content-Security-Policy")
          .filter(policy -> policy.contains("nonce-"))
          .ifPresent(policy -> nonce = policy.replaceFirst(".*'nonce-([^']+)'.*", "$1"));
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}

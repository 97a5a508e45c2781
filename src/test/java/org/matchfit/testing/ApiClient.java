package org.matchfit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Calls the API as an outside program would. It is immutable. A path that begins with a slash is
 * taken from the server's root, and any other from {@code /api/}. The steps of the main job fail
 * the test unless they succeed.
 */
public final class ApiClient {

  /** The password of every account that {@link #newUser} makes. */
  public static final String PASSWORD = "a test password";

  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final URI server;
  private final Map<String, String> headers;

  private ApiClient(URI server, Map<String, String> headers) {
    this.server = server;
    this.headers = headers;
  }

  /** A client that is not signed in. */
  public static ApiClient of(URI server) {
    return new ApiClient(server, Map.of());
  }

  public ApiClient basic(String username, String password) {
    byte[] pair = (username + ":" + password).getBytes(UTF_8);
    return with("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair));
  }

  public ApiClient bearer(String token) {
    return with("Authorization", "Bearer " + token);
  }

  public ApiClient with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new ApiClient(server, more);
  }

  public Reply get(String path) {
    return send("GET", path, null);
  }

  public Reply post(String path) {
    return send("POST", path, null);
  }

  public Reply post(String path, Object body) {
    return send("POST", path, body);
  }

  /** The body is a map or a JSON value, or else a string or bytes to be sent as they are. */
  public Reply send(String method, String path, @Nullable Object body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(server.resolve("/api/").resolve(path))
            .timeout(PATIENCE)
            .method(
                method,
                body == null ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(bytes(body)));
    if (body != null) {
      request.header(
          "Content-Type", body instanceof byte[] ? "application/octet-stream" : "application/json");
    }
    headers.forEach(request::setHeader);
    try {
      return new Reply(HTTP.send(request.build(), BodyHandlers.ofByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Every item of a list of up to 10,000. */
  public List<JsonObject> list(String path) {
    return get(path + (path.contains("?") ? "&" : "?") + "limit=10000").expect(200).items();
  }

  public JsonObject read(String path) {
    return get(path).expect(200).json();
  }

  public long createUser(String username, String password, String... roles) {
    Map<String, Object> user =
        Map.of(
            "username", username,
            "displayName", username,
            "password", password,
            "roles", List.of(roles));
    return post("users", user).expect(201).id();
  }

  /** Makes an account with a name of its own, and signs in to it. */
  public ApiClient newUser(String... roles) {
    String username = unique(roles[0]);
    createUser(username, PASSWORD, roles);
    return basic(username, PASSWORD);
  }

  public String newToken() {
    return post("tokens", Map.of("name", "test")).expect(201).json().getString("token");
  }

  /** Further parameters are given as name, value, name, value. */
  public Reply upload(String filename, byte[] file, String... parameters) {
    StringBuilder path = new StringBuilder("lots?filename=" + encode(filename));
    for (int i = 0; i < parameters.length; i += 2) {
      path.append('&').append(encode(parameters[i])).append('=').append(encode(parameters[i + 1]));
    }
    return post(path.toString(), file);
  }

  public long uploadLot(String filename, String text, String... parameters) {
    return upload(filename, text.getBytes(UTF_8), parameters).expect(201).id();
  }

  public long postSpec(Object specification) {
    return post("specs", specification).expect(201).id();
  }

  public long startRun(Map<String, ?> request) {
    return post("runs", request).expect(201).id();
  }

  /** Starts a run and waits until it is done. */
  public long run(Map<String, ?> request) {
    long id = startRun(request);
    JsonObject run = awaitEnd("runs/" + id);
    if (!run.getString("status").equals("DONE")) {
      throw new AssertionError("The run is not done: " + run);
    }
    return id;
  }

  /** Waits until a run, replay or study is done, failed or cancelled. */
  public JsonObject awaitEnd(String path) {
    return await(path, job -> !Set.of("QUEUED", "RUNNING").contains(job.getString("status")));
  }

  public JsonObject await(String path, Predicate<JsonObject> condition) {
    return Wait.until(path, PATIENCE, () -> read(path), condition);
  }

  public long makePlan(long run, int assemblies) {
    return post("plans", Map.of("run", run, "assemblies", assemblies)).expect(201).id();
  }

  /** Makes the plan with the most assemblies. */
  public long makePlan(long run) {
    return makePlan(
        run, get("runs/" + run + "/front?limit=1").expect(200).items().get(0).getInt("assemblies"));
  }

  public long submit(long plan) {
    return post("plans/" + plan + "/submit").expect(200).id();
  }

  public long approve(long plan, String password) {
    return post("plans/" + plan + "/approve", Map.of("password", password)).expect(200).id();
  }

  public static String unique(String stem) {
    return stem + "-" + UUID.randomUUID().toString().substring(0, 8);
  }

  public static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  private static byte[] bytes(Object body) {
    if (body instanceof byte[] bytes) {
      return bytes;
    }
    if (body instanceof Map<?, ?> map) {
      Map<String, Object> fields = new HashMap<>();
      map.forEach((name, value) -> fields.put(name.toString(), value));
      return Json.createObjectBuilder(fields).build().toString().getBytes(UTF_8);
    }
    return body.toString().getBytes(UTF_8);
  }
}

package org.matchfit.api;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Reply;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Who may call each route. A new route fails here until it has a line in the table. */
class RouteAccessIT extends ClientCase {

  private static final Map<String, String> ROLES =
      table(
          """
          GET /audit: supervisor auditor admin
          GET /audit/verify: supervisor auditor admin
          GET /backups: admin
          POST /backups: admin
          GET /backups/{name}: admin
          GET /lots: any
          POST /lots: quality
          POST /lots/preview: quality
          GET /lots/template.csv: any
          GET /lots/{id}: any
          GET /lots/{id}/files/{number}: any
          GET /lots/{id}/grades: any
          GET /lots/{id}/movements: any
          POST /lots/{id}/receipts: quality supervisor
          POST /lots/{id}/stocktakes: quality supervisor
          GET /lots/{id}/parts: any
          GET /lots/{id}/statistics: any
          GET /lots/{id}/revisions: any
          GET /overview/stock: any
          GET /overview/yield: any
          GET /parts: any
          GET /parts/{id}: any
          POST /parts/{id}/hold: quality supervisor
          POST /parts/{id}/release: quality supervisor
          POST /parts/{id}/scrap: quality supervisor
          GET /plans: any
          POST /plans: quality
          GET /plans/{id}: any
          POST /plans/{id}/approve: supervisor
          GET /plans/{id}/assemblies: any
          GET /plans/{id}/assemblies.csv: any
          GET /plans/{id}/assemblies/{number}: any
          GET /plans/{id}/assemblies/{number}/sheet.pdf: any
          GET /plans/{id}/grades: any
          GET /plans/{id}/grades.csv: any
          GET /plans/{id}/purchases: any
          GET /plans/{id}/purchases.csv: any
          GET /plans/{id}/builds: any
          GET /plans/{id}/cautions: any
          GET /plans/{id}/evidence.zip: supervisor auditor admin
          GET /plans/{id}/leftovers: any
          GET /plans/{id}/make-next: any
          GET /plans/{id}/outside-limits: any
          GET /plans/{id}/plan.pdf: any
          GET /plans/{id}/plan.xlsx: any
          POST /plans/{id}/reject: supervisor
          POST /plans/{id}/submit: quality
          POST /plans/{id}/withdraw: supervisor
          GET /replays/{id}: supervisor auditor admin
          POST /replays/{id}/cancel: supervisor auditor admin
          GET /runs: any
          POST /runs: quality
          GET /runs/{id}: any
          GET /runs/{id}/advice: any
          GET /runs/{id}/inputs: any
          POST /runs/{id}/cancel: quality
          GET /runs/{id}/exact-front: any
          GET /runs/{id}/front: any
          GET /runs/{id}/replays: supervisor auditor admin
          POST /runs/{id}/replays: supervisor auditor admin
          POST /runs/{id}/rerun: quality
          GET /specs: any
          POST /specs: quality
          POST /specs/preview: quality
          GET /specs/{id}: any
          POST /station/builds: quality supervisor
          GET /station/scan: quality supervisor
          GET /station/stops: supervisor auditor admin
          GET /studies: any
          POST /studies: quality
          GET /studies/{id}: any
          POST /studies/{id}/cancel: quality
          GET /studies/{id}/tables: any
          GET /studies/{id}/tables/{name}.csv: any
          GET /tokens: any
          POST /tokens: any
          DELETE /tokens/{id}: any
          GET /users: admin
          POST /users: admin
          GET /users/me: any
          POST /users/me/password: any
          GET /users/{id}: admin
          PUT /users/{id}: admin
          POST /users/{id}/disable: admin
          POST /users/{id}/enable: admin
          POST /users/{id}/password: admin
          """);

  @Test
  void theTableHasEveryRoute() {
    List<String> served = new ArrayList<>();
    for (Class<?> resource : new Api().getClasses()) {
      for (Method method : resource.getMethods()) {
        for (Annotation mark : method.getAnnotations()) {
          HttpMethod verb = mark.annotationType().getAnnotation(HttpMethod.class);
          if (verb != null) {
            served.add(
                verb.value()
                    + step(resource.getAnnotation(Path.class)).replaceFirst("^", " ")
                    + step(method.getAnnotation(Path.class)));
          }
        }
      }
    }

    assertThat(served).containsExactlyInAnyOrderElementsOf(ROLES.keySet());
  }

  @Test
  void openApiDescribesEveryRouteWithItsRoles() {
    JsonObject api = nobody().with("Accept", "application/json").read("/openapi");
    Map<String, String> described = new TreeMap<>();
    api.getJsonObject("paths")
        .forEach(
            (path, item) ->
                item.asJsonObject()
                    .forEach(
                        (verb, operation) ->
                            described.put(
                                verb.toUpperCase(Locale.ROOT) + path.replaceFirst("^/api", " "),
                                operation
                                    .asJsonObject()
                                    .getString("description")
                                    .replaceAll("^For( the role)? | signed-in user| or|\\.", ""))));

    assertThat(described).containsExactlyInAnyOrderEntriesOf(ROLES);
    assertThat(api.getJsonObject("components").getJsonObject("schemas").keySet())
        .containsAll(
            Pattern.compile("#/components/schemas/([^\"]+)")
                .matcher(api.toString())
                .results()
                .map(reference -> reference.group(1))
                .toList());
  }

  @Test
  void openApiIsYamlUnlessJsonIsAskedFor() {
    String yaml = nobody().with("Accept", "*/*").get("/openapi").expect(200).text();
    String json = nobody().get("/openapi?format=json").expect(200).text();

    assertThat(yaml).containsPattern("(?m)^openapi: .?3\\.0\\.3");
    assertThat(new YAMLMapper().readTree(yaml)).isEqualTo(new JsonMapper().readTree(json));
  }

  @Test
  void strictOpenApiLacksOnlyTheListOfEndpoints() {
    JsonObject whole = nobody().read("/openapi?format=json");
    JsonObject strict = nobody().read("/openapi?format=json&strict=true");

    assertThat(
            whole.getJsonObject("endpoints").getJsonArray("/").getValuesAs(JsonString::getString))
        .containsExactlyInAnyOrderElementsOf(whole.getJsonObject("paths").keySet());
    assertThat(strict).isEqualTo(Json.createObjectBuilder(whole).remove("endpoints").build());
  }

  @Test
  void eachRouteAdmitsItsRolesAndNoOther() {
    Map<String, ApiClient> users =
        Map.of(
            "quality",
            quality(),
            "supervisor",
            supervisor(),
            "auditor",
            auditor(),
            "admin",
            admin());
    SoftAssertions softly = new SoftAssertions();
    ROLES.forEach(
        (route, roles) -> {
          call(nobody(), route).problem(401);
          users.forEach(
              (role, user) -> {
                Reply reply = call(user, route);
                if (roles.equals("any") || roles.contains(role)) {
                  softly
                      .assertThat(reply.status())
                      .as("%s: %s", role, reply)
                      .isIn(200, 201, 404, 409, 422);
                  softly.assertThat(reply.text()).as(route).doesNotContain("No route");
                } else {
                  softly.assertThat(reply.status()).as("%s: %s", role, reply).isEqualTo(403);
                }
              });
        });
    softly.assertAll();
  }

  /** No record has the id 0 and no route takes a list, so the walk changes no record. */
  private static Reply call(ApiClient user, String route) {
    String[] words = route.replaceAll("\\{\\w+}", "0").split(" /", 2);
    return user.send(words[0], words[1], words[0].startsWith("P") ? "[]" : null);
  }

  private static String step(Path path) {
    return path == null ? "" : "/" + path.value();
  }

  private static Map<String, String> table(String text) {
    Map<String, String> roles = new TreeMap<>();
    text.lines().map(line -> line.split(": ", 2)).forEach(line -> roles.put(line[0], line[1]));
    return roles;
  }
}

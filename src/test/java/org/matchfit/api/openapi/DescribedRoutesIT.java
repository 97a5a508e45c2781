package org.matchfit.api.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.ApiClient.PASSWORD;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.EngineShop;
import org.matchfit.testing.Reply;
import org.matchfit.testing.Shop;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Takes a few parts from upload to build, through every route. A new route, schema or field of a
 * request fails here until a call has shown that its description is true.
 */
class DescribedRoutesIT extends ClientCase {

  private static final String REASON = "{\"reason\": \"A test\"}";
  private static final Pattern SORT_FIELD = Pattern.compile("`(\\w+)(\\.<\\w+>)?`");

  private final String mark = ApiClient.unique("S");
  private CheckedCalls calls;

  @Test
  void everyRouteAnswersAsDescribed() {
    calls =
        new CheckedCalls(
            JsonMapper.shared().readTree(nobody().get("/openapi?format=json").bytes()));

    long cylinders = lot("bore (mm)", "C1,80.120 C2,80.222 C3,80.325 C4,80.520 C5,", "");
    long pistons =
        lot("skirt", "P1,80.000 P2,80.100 P3,80.200", "&lower.skirt=80.05&decimal=point");
    long spec = post(quality(), "specs", Shop.clearance(Shop.LIMITS)).id();
    String inputs =
        "\"spec\": %d, \"lots\": {\"cylinder\": [%d], \"piston\": [%d]}"
            .formatted(spec, cylinders, pistons);
    long run = runs(inputs);
    studies(inputs);
    cancellations(inputs, run);
    String plan = plans(run);
    station(plan);
    parts(pistons);
    revisions(cylinders, spec, plan);
    post(supervisor(), plan + "/withdraw", REASON);
    engines();
    accounts();
    get("backups/" + post(admin(), "backups").json().getString("name"), admin());
    get("backups", admin());
    getAll("", "lots", "specs", "runs", "plans", "studies", "audit", "audit/verify");
    getAll("", "lots/template.csv", "overview/stock", "specs/" + spec);
    getAll("lots/" + cylinders, "", "/parts", "/statistics", "/revisions", "/files/1");
    calls.send(nobody(), "GET", "lots", null).expect(401);
    calls.send(quality(), "GET", "lots/0", null).expect(404);

    assertThat(calls.unproven()).isEmpty();
  }

  private long runs(String inputs) {
    String run = ended(post(quality(), "runs", "{" + inputs + "}"));
    String pinned =
        """
        {%s, "solver": "nsga2", "parameters": {"populationSize": 2},
         "pinned": [{"cylinder": {"serial": "%sC1"}, "piston": {"serial": "%sP1"}}]}"""
            .formatted(inputs, mark, mark);
    getAll(ended(post(quality(), "runs", pinned)), "", "/inputs");
    ended(post(quality(), run + "/rerun"));
    String replay = ended(post(auditor(), run + "/replays"));
    getAll(run, "", "/front", "/exact-front", "/advice", "/replays");
    getAll(replay, "");
    return Long.parseLong(run.replace("runs/", ""));
  }

  /** Two endless runs take both workers, so that the replay is sure to be waiting still. */
  private void cancellations(String inputs, long finished) {
    String endless =
        "{%s, \"solver\": \"nsga2\", \"parameters\": {\"generations\": 10000000}}"
            .formatted(inputs);
    List<String> runs =
        Stream.of(endless, endless).map(body -> address(post(quality(), "runs", body))).toList();
    try {
      runs.forEach(run -> quality().await(run, own -> own.getString("status").equals("RUNNING")));
      calls.send(quality(), "GET", runs.get(0) + "/front", null).expect(409);
      post(auditor(), address(post(auditor(), "runs/" + finished + "/replays")) + "/cancel");
    } finally {
      runs.forEach(run -> post(quality(), run + "/cancel"));
    }
  }

  private void studies(String inputs) {
    String brief =
        "{%s, \"parameters\": {\"generations\": 2, \"populationSize\": 4}}".formatted(inputs);
    getAll(ended(post(quality(), "studies", brief)), "", "/tables", "/tables/summary.csv");
    String endless = "{%s, \"seeds\": 500}".formatted(inputs);
    String study = address(post(quality(), "studies", endless));
    calls.send(quality(), "GET", study + "/tables", null).expect(409);
    post(quality(), study + "/cancel");
  }

  /** Gives the address of an approved plan. */
  private String plans(long run) {
    String point = "{\"run\": %d, \"assemblies\": 3}".formatted(run);
    String signature = "{\"password\": \"%s\"}".formatted(PASSWORD);
    String plan = address(post(quality(), "plans", point));
    String rival = address(post(quality(), "plans", point));
    post(quality(), plan + "/submit");
    post(quality(), rival + "/submit");
    post(supervisor(), plan + "/approve", signature);
    assertThat(calls.send(supervisor(), "POST", rival + "/approve", signature).expect(409).json())
        .containsKey("rerun");
    post(supervisor(), rival + "/reject", REASON);
    getAll(plan, "", "/assemblies", "/leftovers", "/cautions", "/make-next");
    getAll(plan, "/assemblies.csv", "/plan.xlsx", "/plan.pdf", "/evidence.zip");
    getAll("overview/yield", "");
    return plan;
  }

  private void build(String serial) {
    JsonObject line = get("station/scan?serial=" + serial, quality()).items().get(0);
    post(
        quality(),
        "station/builds",
        "{\"plan\": %s, \"number\": %s, \"parts\": %s}"
            .formatted(
                line.get("plan"),
                line.getValue("/assembly/number"),
                line.getValue("/assembly/parts")));
  }

  private void station(String plan) {
    build(mark + "C1");
    calls.send(quality(), "GET", "station/scan?serial=" + mark, null).expect(404);
    calls.send(quality(), "GET", "station/scan?serial=" + mark + "C4", null).expect(409);
    calls.send(quality(), "GET", "station/scan", null).expect(422);
    calls.send(quality(), "GET", "parts", null).expect(422);
    getAll("", plan + "/builds", "station/stops", "parts?serial=" + mark + "C1");
  }

  private void parts(long pistons) {
    String part = "parts/" + quality().list("lots/" + pistons + "/parts").get(2).get("id");
    List.of("/hold", "/release", "/scrap").forEach(step -> post(quality(), part + step, REASON));
    getAll(part, "");
  }

  private void revisions(long cylinders, long spec, String plan) {
    byte[] file = csv("bore (mm),ovality", "C1,80.121,0.002 C2,80.222,0.001 C6,80.1,0.003");
    calls.succeed(quality(), "POST", "lots/preview?replaces=" + cylinders, file);
    String narrower =
        Shop.clearance("\"lower\": 0.121, \"upper\": 0.123")
            .replaceFirst("\\{", "{\"replaces\": " + spec + ", \"reason\": \"Narrower\", ");
    post(quality(), "specs/preview", narrower);
    post(quality(), "specs", narrower);
    getAll(plan, "", "/outside-limits");
  }

  /** Too few shims of one grade, so that the advice has something to say. */
  private void engines() {
    long blocks = upload(EngineShop.BLOCKS.replace("\nB", "\n" + mark + "B"), "");
    long pistons = upload(EngineShop.PISTONS.replace("\nP", "\n" + mark + "W"), "");
    long shims = upload(EngineShop.shims("", "2"), "&graded=true");
    String request =
        """
        {"spec": %d, "lots": {"block": [%d], "piston": [%d], "shim": [%d]},
         "parameters": {"generations": 3}}"""
            .formatted(post(quality(), "specs", EngineShop.TWIN).id(), blocks, pistons, shims);
    String run = ended(post(quality(), "runs", request));
    getAll(run, "/front", "/advice", "/inputs");
    String plan =
        "plans/" + Shop.approved(quality().makePlan(Long.parseLong(run.replace("runs/", ""))));
    getAll(plan, "/assemblies", "/assemblies/1", "/assemblies/1/sheet.pdf");
    getAll(plan, "/grades", "/grades.csv", "/purchases", "/purchases.csv");
    String bin = "lots/" + shims;
    post(quality(), bin + "/receipts", "{\"quantities\": {\"thin\": 2}, \"reason\": \"A test\"}");
    post(quality(), bin + "/stocktakes", "{\"quantities\": {\"thin\": 3}, \"reason\": \"A test\"}");
    getAll(bin, "", "/grades", "/movements");
    build(mark + "B1");
  }

  private long upload(String csv, String query) {
    return calls.succeed(quality(), "POST", "lots?name=" + mark + query, csv.getBytes(UTF_8)).id();
  }

  private void accounts() {
    String account =
        "{\"username\": \"%s\", \"password\": \"%s\", \"roles\": [\"auditor\"]}"
            .formatted(mark, PASSWORD);
    String user = address(post(admin(), "users", account));
    ApiClient own = nobody().basic(mark, PASSWORD);
    String token = address(post(own, "tokens", "{\"name\": \"A test\"}"));
    calls.succeed(own, "DELETE", token, null);
    get("tokens", own);
    get("users/me", own);
    post(
        own,
        "users/me/password",
        "{\"current\": \"%s\", \"password\": \"another password\"}".formatted(PASSWORD));
    calls.succeed(admin(), "PUT", user, "{\"displayName\": \"A\", \"roles\": [\"quality\"]}");
    post(admin(), user + "/password", "{\"password\": \"a third password\"}");
    post(admin(), user + "/enable");
    post(admin(), user + "/disable");
    get(user, admin());
    get("users", admin());
  }

  private long lot(String heading, String rows, String query) {
    return calls.succeed(quality(), "POST", "lots?name=" + mark + query, csv(heading, rows)).id();
  }

  private byte[] csv(String heading, String rows) {
    return ("serial," + heading + (" " + rows).replace(" ", "\n" + mark) + "\n").getBytes(UTF_8);
  }

  private void getAll(String stem, String... ends) {
    List.of(ends).forEach(end -> get(stem + end, supervisor()));
  }

  private Reply get(String path, ApiClient user) {
    for (JsonNode parameter : calls.operation("GET", path).get("parameters")) {
      if (parameter.path("name").asString("").equals("sort")) {
        checkOrders(path, user, parameter.get("description").asString());
      }
    }
    return calls.succeed(user, "GET", path, null);
  }

  /** The refusal of an unknown order lists the known ones. */
  private void checkOrders(String list, ApiClient user, String description) {
    String refusal = calls.send(user, "GET", list + "?sort=x", null).problem(422);

    assertThat(SORT_FIELD.matcher(description).results().map(field -> field.group(1)))
        .as(list)
        .hasSameElementsAs(List.of(refusal.replaceAll(".*from: |\\.[^,]*", "").split(", ")));
  }

  private Reply post(ApiClient user, String path) {
    return calls.succeed(user, "POST", path, null);
  }

  private Reply post(ApiClient user, String path, String json) {
    return calls.succeed(user, "POST", path, json);
  }

  private static String ended(Reply started) {
    String job = address(started);
    assertThat(auditor().awaitEnd(job).getString("status")).isEqualTo("DONE");
    return job;
  }

  private static String address(Reply created) {
    return created.header("Location").replaceFirst(".*/api/", "");
  }
}

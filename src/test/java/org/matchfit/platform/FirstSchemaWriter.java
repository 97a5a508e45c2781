package org.matchfit.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.ApiClient.PASSWORD;

import jakarta.json.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchfit.backup.Dumps;
import org.matchfit.testing.ApiClient;

/**
 * Wrote {@link Databases#FIRST_SCHEMA}: a row in every table, and each stored JSON shape. Run it by
 * name only ({@code mvn verify -Dit.test=FirstSchemaWriter}), and never to mend a failing test: the
 * script stands for the databases that customers already have.
 */
class FirstSchemaWriter {

  private static final String BEARING =
      """
      {"name": "Bearing (synthetic)", "components": ["rod", "journal", "shell"],
       "fits": [{"name": "oil", "lower": 0.020, "upper": 0.040, "target": 0.031, "guardBand": 0.001,
         "terms": [{"component": "rod", "characteristic": "bore", "factor": 1},
           {"component": "journal", "characteristic": "diameter", "factor": -1},
           {"component": "shell", "characteristic": "wall", "factor": -2}]}]}""";

  private ApiClient quality;
  private ApiClient supervisor;

  @Test
  void write(@TempDir Path folder) throws Exception {
    try (Server server = new Server(folder.resolve("server")).quick().set("WORKERS", 1).start()) {
      long spec = Shop.open(server.as("admin"));
      quality = server.as("quality");
      supervisor = server.as("supervisor");
      quality.newToken();
      server.as("nobody").get("lots").expect(401);
      Map<String, Object> request = pistons(spec);
      bearings();
      endedAndUnfinishedRuns(server, request);
      Files.createDirectories(Databases.FIRST_SCHEMA.getParent());
      Database written = Databases.embedded(server.data());
      undoLaterMigrations(written, Databases.embedded(folder.resolve("first")));
      Files.writeString(Databases.FIRST_SCHEMA, script(written));
    }
  }

  /** Possible while they only add tables, which the last line checks. */
  private static void undoLaterMigrations(Database written, Database first) throws SQLException {
    first.migrateTo("1");
    List<String> later = new ArrayList<>(Dumps.tables(written::connect));
    later.removeAll(Dumps.tables(first::connect));
    for (String table : later) {
      Databases.execute(
          written, "DROP TABLE " + table + " CASCADE; DROP SEQUENCE IF EXISTS " + table + "_id");
    }
    Databases.execute(written, "DELETE FROM \"flyway_schema_history\" WHERE \"version\" <> '1'");
    String columns =
        "(SELECT table_name, column_name, data_type FROM information_schema.columns) ORDER BY 1, 2";
    assertThat(Databases.rows(written, columns)).isEqualTo(Databases.rows(first, columns));
  }

  private Map<String, Object> pistons(long spec) {
    String csv = Shop.cylinders(12, 1);
    long old = quality.uploadLot("缸体.csv", csv, "lower.bore", "83.96", "upper.bore", "84.05");
    long cylinders =
        quality.uploadLot(
            "缸体.csv", csv + "=1+1,\n", "replaces", String.valueOf(old), "reason", "Measured again");
    long pistons = quality.uploadLot("pistons.csv", Shop.pistons(12, 1).replace("skirt", "dia"));
    String revision = "{\"replaces\": " + spec + ", \"reason\": \"Wider\",";
    long revised = quality.postSpec(revision + Shop.SPEC.substring(1).replace("0.13", "0.131"));
    Map<String, Object> request =
        with(
            Shop.request(revised, cylinders, pistons),
            Map.of("seed", 1, "characteristics", Map.of("piston", Map.of("skirt", "dia"))));

    long exact = quality.run(request);
    long plan = quality.submit(quality.makePlan(exact, 4));
    JsonObject pair = quality.list("plans/" + plan + "/assemblies").get(0).getJsonObject("parts");
    Map<String, Object> search = Map.of("populationSize", 20, "generations", 10);
    long pinned =
        quality.run(
            with(
                request,
                Map.of(
                    "solver",
                    "nsga2-improved",
                    "parameters",
                    search,
                    "pinned",
                    List.of(Map.copyOf(pair)),
                    "excluded",
                    Map.of("piston", List.of("P1-1000012")),
                    "assemblies",
                    3)));
    long rejected = quality.submit(quality.makePlan(pinned));
    supervisor.post("plans/" + rejected + "/reject", Map.of("reason", "Too few")).expect(200);
    quality.run(with(request, Map.of("solver", "nsga2", "parameters", search)));

    supervisor.approve(plan, PASSWORD);
    quality
        .post(
            "station/builds",
            Map.of("plan", plan, "number", 1, "parts", pair, "productSerial", "ENGINE-1"))
        .expect(201);
    long part = quality.list("lots/" + pistons + "/parts?state=available").get(0).getInt("id");
    quality.post("parts/" + part + "/hold", Map.of("reason", "Scratched")).expect(200);
    supervisor.awaitEnd("replays/" + supervisor.post("runs/" + exact + "/replays").id());

    long giants = quality.uploadLot("nothing-fits.csv", "serial,dia\nG1,90.000\nG2,90.001\n");
    quality.run(with(request, Shop.request(revised, cylinders, giants)));
    return request;
  }

  private void bearings() {
    Map<String, Object> lots =
        Map.of(
            "rod", lot("serial,bore (mm)\nR1,55.012\nR2,55.020\nR3,55.005\n"),
            "journal", lot("serial,diameter (mm)\nJ1,51.991\nJ2,51.996\nJ3,51.985\n"),
            "shell", lot("serial,wall (µm)\nB1,1494\nB2,1497\nB3,1492\n"));
    quality.makePlan(
        quality.run(
            Map.of(
                "spec",
                quality.postSpec(BEARING),
                "lots",
                lots,
                "parameters",
                Map.of("generations", 5))));
  }

  /** Leaves one run cancelled, one failed, and one running with its preview. */
  private void endedAndUnfinishedRuns(Server server, Map<String, Object> request) throws Exception {
    long cancelled = quality.startRun(Shop.lasting(600, request));
    quality.post("runs/" + cancelled + "/cancel").expect(200);
    long failed = quality.startRun(Shop.lasting(600, request));
    Shop.awaitRunning(quality, failed);
    server.kill();
    Databases.execute(server.data(), "UPDATE run SET attempts = 3 WHERE id = " + failed);
    server.start();
    long running = quality.startRun(Shop.lasting(3, request));
    quality.await("runs/" + running, run -> run.getInt("percent") > 10);
    server.kill();
  }

  private long lot(String csv) {
    return quality.upload("bearing.csv", csv.getBytes(UTF_8)).expect(201).id();
  }

  private static String script(Database database) throws SQLException {
    StringBuilder script = new StringBuilder("-- Synthetic. Written by FirstSchemaWriter.\n");

    try (Connection connection = database.connect();
        Statement statement = connection.createStatement();
        ResultSet lines = statement.executeQuery("SCRIPT NOPASSWORDS NOSETTINGS NOVERSION")) {
      while (lines.next()) {
        script.append(lines.getString(1)).append('\n');
      }
    }
    return script.toString();
  }

  private static Map<String, Object> with(Map<String, Object> request, Map<String, ?> more) {
    Map<String, Object> whole = new HashMap<>(request);
    whole.putAll(more);
    return whole;
  }
}

package org.matchfit.drill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.matchfit.platform.Server;
import org.matchfit.platform.Shop;
import org.matchfit.testing.ApiClient;

/** Two nodes on one throwaway PostgreSQL. */
class TwoNodesDrill {

  private static final int SHORT_RUNS = 80;
  private static final int WORKERS_IN_ALL = 4;

  private final String cluster = "drill-" + ProcessHandle.current().pid();
  private final Figures figures = new Figures("Two nodes on one PostgreSQL");
  private String url;

  @BeforeEach
  void startPostgres() throws Exception {
    url = postgres("start");
  }

  @AfterEach
  void stopPostgres() throws Exception {
    postgres("stop");
  }

  @Test
  @Timeout(value = 15, unit = TimeUnit.MINUTES)
  void shareTheQueue(@TempDir Path folder) throws Exception {
    try (Server first = new Server(folder.resolve("first")).quick().set("DB_URL", url).launch();
        Server second = new Server(folder.resolve("second")).quick().set("DB_URL", url).launch()) {
      long spec = Shop.open(first.awaitReady().as("admin"));
      ApiClient survivor = second.awaitReady().as("quality");
      assertThat(Shop.count(second.as("admin"), "users"))
          .as("one admin and the staff")
          .isEqualTo(3);
      Map<String, Object> request = Shop.stock(survivor, spec, 151, 1);

      eachRunFinishesOnce(List.of(first.as("quality"), survivor), request);
      aKilledNodesRunsAreTakenOver(first, survivor, request);

      ApiClient admin = second.as("admin");
      assertThat(number("COUNT(DISTINCT subject) FROM audit_event WHERE action = 'RUN_FINISHED'"))
          .isEqualTo(Shop.count(admin, "audit?action=RUN_FINISHED"))
          .isEqualTo(SHORT_RUNS + WORKERS_IN_ALL);
      Shop.assertIntact(admin);
      figures.fact("Events in the intact chain", Shop.count(admin, "audit"));
      assertThat(first.output() + second.output()).doesNotContain("SEVERE");
      figures.report();
    }
  }

  private void eachRunFinishesOnce(List<ApiClient> nodes, Map<String, Object> request)
      throws SQLException {
    IntStream.range(0, SHORT_RUNS)
        .parallel()
        .mapToObj(run -> nodes.get(run % 2).startRun(Shop.lasting(0.1, request)))
        .toList()
        .forEach(run -> awaitDone(nodes.get(0), run));
    assertThat(number("MAX(attempts) FROM run")).isOne();
    assertThat(number("COUNT(DISTINCT node) FROM run")).isEqualTo(2);
    long most = number("MAX(runs) FROM (SELECT COUNT(*) runs FROM run GROUP BY node) shares");
    figures.fact("Runs done by each node", most + " / " + (SHORT_RUNS - most));
  }

  private void aKilledNodesRunsAreTakenOver(
      Server doomed, ApiClient survivor, Map<String, Object> request) throws SQLException {
    List<Long> runs =
        Stream.generate(() -> survivor.startRun(Shop.lasting(8, request)))
            .limit(WORKERS_IN_ALL)
            .toList();
    runs.forEach(run -> Shop.awaitRunning(survivor, run));
    doomed.kill();
    double millis = Figures.millis(() -> runs.forEach(run -> awaitDone(survivor, run)));
    long takenOver = number("COUNT(*) FROM run WHERE attempts = 2");
    assertThat(takenOver).isEqualTo(WORKERS_IN_ALL / 2);
    figures.fact("Runs of 8 s taken over from the killed node", takenOver);
    figures.fact("From the kill until they were done", Figures.amount(millis / 1000, "s"));
  }

  private static void awaitDone(ApiClient user, long run) {
    assertThat(user.awaitEnd("runs/" + run).getString("status")).isEqualTo("DONE");
  }

  private long number(String select) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery("SELECT " + select)) {
      assertThat(row.next()).isTrue();
      return row.getLong(1);
    }
  }

  private String postgres(String command) throws IOException, InterruptedException {
    Process script =
        new ProcessBuilder(".ci/postgres", command, cluster).redirectErrorStream(true).start();
    String output = new String(script.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(script.waitFor()).as(output).isZero();
    return output;
  }
}

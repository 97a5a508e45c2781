package org.matchfit.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.matchfit.platform.Server;
import org.matchfit.platform.Shop;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.Race;
import org.matchfit.testing.Reply;
import org.matchfit.testing.ShimBin;

/** Two nodes on one throwaway PostgreSQL. */
class TwoNodesDrill {

  private static final int SHORT_RUNS = 80;
  private static final int RACES = 20;
  private static final int WORKERS_IN_ALL = 4;

  @AutoClose private final PostgresCluster postgres = new PostgresCluster();
  private final Figures figures = new Figures("Two nodes on one PostgreSQL");

  @Test
  @Timeout(value = 15, unit = TimeUnit.MINUTES)
  void shareTheQueue(@TempDir Path folder) throws Exception {
    try (Server first =
            new Server(folder.resolve("first")).quick().set("DB_URL", postgres.url()).launch();
        Server second =
            new Server(folder.resolve("second")).quick().set("DB_URL", postgres.url()).launch()) {
      long spec = Shop.open(first.awaitReady().as("admin"));
      ApiClient survivor = second.awaitReady().as("quality");
      assertThat(Shop.count(second.as("admin"), "users"))
          .as("one admin and the staff")
          .isEqualTo(3);
      Map<String, Object> request = Shop.stock(survivor, spec, 151, 1);

      eachRunFinishesOnce(List.of(first.as("quality"), survivor), request);
      theLastPiecesGoToOnePlan(List.of(first, second));
      aKilledNodesRunsAreTakenOver(first, survivor, request);

      ApiClient admin = second.as("admin");
      assertThat(
              postgres.number(
                  "COUNT(DISTINCT subject) FROM audit_event WHERE action = 'RUN_FINISHED'"))
          .isEqualTo(Shop.count(admin, "audit?action=RUN_FINISHED"))
          .isEqualTo(SHORT_RUNS + 2 * RACES + WORKERS_IN_ALL);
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
    assertThat(postgres.number("MAX(attempts) FROM run")).isOne();
    assertThat(postgres.number("COUNT(DISTINCT node) FROM run")).isEqualTo(2);
    long most =
        postgres.number("MAX(runs) FROM (SELECT COUNT(*) runs FROM run GROUP BY node) shares");
    figures.fact("Runs done by each node", most + " / " + (SHORT_RUNS - most));
  }

  private void theLastPiecesGoToOnePlan(List<Server> nodes) {
    int wonByFirst = 0;
    for (int race = 0; race < RACES; race++) {
      ShimBin bin = ShimBin.of(nodes.get(race % 2).as("quality"), "9", "3");
      List<Long> plans = List.of(bin.plan(2), bin.plan(2));
      Map<String, String> signature = Map.of("password", ApiClient.PASSWORD);
      List<Reply> replies =
          Race.of(
              2,
              node ->
                  nodes
                      .get(node)
                      .as("supervisor")
                      .post("plans/" + plans.get(node) + "/approve", signature));
      assertThat(replies).map(Reply::status).containsExactlyInAnyOrder(200, 409);
      assertThat(bin.quantities()).containsExactly("thin 9 2 0 7 0", "thick 3 2 0 1 0");
      wonByFirst += replies.get(0).status() == 200 ? 1 : 0;
    }
    figures.fact(
        "Races for a grade's last pieces won by each node",
        wonByFirst + " / " + (RACES - wonByFirst));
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
    long takenOver = postgres.number("COUNT(*) FROM run WHERE attempts = 2");
    assertThat(takenOver).isEqualTo(WORKERS_IN_ALL / 2);
    figures.fact("Runs of 8 s taken over from the killed node", takenOver);
    figures.fact("From the kill until they were done", Figures.amount(millis / 1000, "s"));
  }

  private static void awaitDone(ApiClient user, long run) {
    assertThat(user.awaitEnd("runs/" + run).getString("status")).isEqualTo("DONE");
  }
}

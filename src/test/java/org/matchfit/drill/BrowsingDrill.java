package org.matchfit.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.matchfit.platform.Server;
import org.matchfit.platform.Shop;
import org.matchfit.testing.ApiClient;

/** Thirty users each open a page about every second, with the workers idle and busy in turn. */
class BrowsingDrill {

  private static final int USERS = 30;
  private static final int WORKERS = 2;
  private static final int MOST_WAITING = 100;
  private static final int SPELLS = 2;
  private static final Duration SPELL = Duration.ofSeconds(15);
  private static final List<String> PAGES = List.of("/", "/lots", "/runs", "/plans", "/audit");

  private final ExecutorService threads = Executors.newFixedThreadPool(USERS);
  private final Random seeds = new Random(30);

  @Test
  @Timeout(value = 15, unit = TimeUnit.MINUTES)
  void pagesStayQuickWhileRunsFillTheExecutor(@TempDir Path folder) throws Exception {
    try (Server server = new Server(folder).set("WORKERS", WORKERS).start()) {
      ApiClient quality = server.as("quality");
      Map<String, Object> request = Shop.stock(quality, Shop.open(server.as("admin")), 1000, 1);
      for (int plan = 0; plan < 25; plan++) {
        quality.submit(quality.makePlan(quality.run(request)));
      }
      List<ApiClient> users =
          Stream.generate(() -> Visitor.signedIn(server.address(), "supervisor"))
              .limit(USERS)
              .toList();
      for (int warmUp = 0; warmUp < 300; warmUp++) {
        PAGES.forEach(page -> users.get(0).get(page).expect(200));
      }
      browse(users);

      List<Double> idle = new ArrayList<>();
      List<Double> busy = new ArrayList<>();
      for (int spell = 0; spell < SPELLS; spell++) {
        List<Long> runs = fillTheQueue(quality, Shop.lasting(600, request));
        busy.addAll(browse(users));
        assertThat(Shop.count(quality, "runs?status=RUNNING")).isEqualTo(WORKERS);
        runs.stream()
            .sorted((a, b) -> Long.compare(b, a))
            .forEach(run -> quality.post("runs/" + run + "/cancel").expect(200));
        idle.addAll(browse(users));
      }
      assertThat(server.output()).doesNotContain("SEVERE");
      report(busy, idle);
    } finally {
      threads.shutdownNow();
    }
  }

  private static List<Long> fillTheQueue(ApiClient quality, Map<String, Object> request) {
    List<Long> runs = new ArrayList<>();
    while (runs.size() < WORKERS + MOST_WAITING) {
      runs.add(quality.startRun(request));
    }
    assertThat(quality.post("runs", request).problem(429)).contains("The queue is full");
    return runs;
  }

  /** Gives each page's time. Any answer but 200 fails the drill. */
  private List<Double> browse(List<ApiClient> users) throws Exception {
    List<Double> times = new ArrayList<>();
    for (Future<List<Double>> visit : threads.invokeAll(users.stream().map(this::visit).toList())) {
      times.addAll(visit.get());
    }
    return times;
  }

  private Callable<List<Double>> visit(ApiClient user) {
    Random random = new Random(seeds.nextLong());
    return () -> {
      List<Double> times = new ArrayList<>();
      long start = System.nanoTime();
      while (System.nanoTime() - start < SPELL.toNanos()) {
        Thread.sleep(random.nextInt(2000));
        String page = PAGES.get(random.nextInt(PAGES.size()));
        times.add(Figures.millis(() -> user.get(page).expect(200)));
      }
      return times;
    };
  }

  private static void report(List<Double> busy, List<Double> idle) {
    Figures figures = new Figures("30 users while runs fill the executor, beside the same idle");
    figures.fact("Pages served without an error, busy / idle", busy.size() + " / " + idle.size());
    figures.ratio("Median page time", Figures.median(busy), Figures.median(idle), "ms", 3);
    figures.ratio(
        "95th percentile", Figures.percentile(95, busy), Figures.percentile(95, idle), "ms", 3);
    figures.report();
  }
}

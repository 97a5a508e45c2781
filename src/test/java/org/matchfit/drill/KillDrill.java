package org.matchfit.drill;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.matchfit.platform.Server;
import org.matchfit.platform.Shop;
import org.matchfit.testing.ApiClient;

/** Two clerks do the main job over and over, while the server is killed under them. */
class KillDrill {

  private static final int KILLS = 20;
  private static final int PARTS = 3000;

  private enum Step {
    UPLOAD,
    RUN,
    PLAN,
    APPROVAL
  }

  private final AtomicLong seeds = new AtomicLong();
  private final BlockingQueue<Step> begun = new LinkedBlockingQueue<>();
  private final Map<Step, Long> lastMillis = new ConcurrentHashMap<>();
  private final Map<Step, Integer> cutOff = new ConcurrentHashMap<>();

  private final Set<Long> lots = ConcurrentHashMap.newKeySet();
  private final Set<Long> runs = ConcurrentHashMap.newKeySet();

  /** The last status acknowledged. A later one may have been stored without its answer. */
  private final Map<Long, String> plans = new ConcurrentHashMap<>();

  @Test
  @Timeout(value = 40, unit = TimeUnit.MINUTES)
  void nothingAcknowledgedIsLost(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
      throws Exception {
    Random random = new Random(7);
    ExecutorService clerks = Executors.newFixedThreadPool(2);
    try (Server server = new Server(folder).quick().start()) {
      long spec = Shop.open(server.as("admin"));
      doTheJob(server, spec);
      for (int kill = 0; kill < KILLS; kill++) {
        begun.clear();
        Runnable clerk = () -> workUntilKilled(server, spec);
        List<Future<?>> working = List.of(clerks.submit(clerk), clerks.submit(clerk));
        Step target = Step.values()[kill % Step.values().length];
        Step step;
        do {
          step = begun.poll(2, TimeUnit.MINUTES);
        } while (step != null && step != target);
        Thread.sleep(random.nextLong(lastMillis.get(target) + 1));
        server.kill();
        for (Future<?> done : working) {
          done.get();
        }
        check(server.start().as("supervisor"));
      }
      report(server.as("supervisor"));
    } finally {
      clerks.shutdownNow();
    }
  }

  private void workUntilKilled(Server server, long spec) {
    try {
      while (true) {
        doTheJob(server, spec);
      }
    } catch (UncheckedIOException killed) {
      // The check after the restart judges what was left.
    }
  }

  private void doTheJob(Server server, long spec) {
    ApiClient quality = server.as("quality");
    long seed = seeds.incrementAndGet();
    long cylinders = upload(quality, Shop.cylinders(PARTS, seed));
    long pistons = upload(quality, Shop.pistons(PARTS, seed));
    long run =
        during(
            Step.RUN,
            () -> {
              long id = quality.startRun(Shop.request(spec, cylinders, pistons));
              runs.add(id);
              quality.awaitEnd("runs/" + id);
              return id;
            });
    long plan = during(Step.PLAN, () -> quality.makePlan(run));
    plans.put(plan, "DRAFT");
    plans.put(quality.submit(plan), "SUBMITTED");
    ApiClient supervisor = server.as("supervisor");
    plans.put(
        during(Step.APPROVAL, () -> supervisor.approve(plan, ApiClient.PASSWORD)), "APPROVED");
  }

  private long upload(ApiClient quality, String csv) {
    long lot = during(Step.UPLOAD, () -> quality.uploadLot("lot.csv", csv));
    lots.add(lot);
    return lot;
  }

  private long during(Step step, LongSupplier work) {
    begun.add(step);
    long start = System.nanoTime();
    try {
      long id = work.getAsLong();
      lastMillis.put(step, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
      return id;
    } catch (UncheckedIOException killed) {
      cutOff.merge(step, 1, Integer::sum);
      throw killed;
    }
  }

  private void check(ApiClient user) {
    List<JsonObject> storedLots = user.list("lots");
    assertThat(storedLots).map(KillDrill::id).containsAll(lots);
    for (JsonObject lot : storedLots) {
      String tail = "lots/" + id(lot) + "/parts?offset=" + (PARTS - 1);
      assertThat(user.get(tail).expect(200).items()).as(tail).hasSize(1);
    }

    List<JsonObject> storedRuns = user.list("runs");
    assertThat(storedRuns).map(KillDrill::id).containsAll(runs);
    for (JsonObject run : storedRuns) {
      assertThat(user.awaitEnd("runs/" + id(run)).getString("status")).isEqualTo("DONE");
    }
    assertThat(Shop.count(user, "audit?action=RUN_FINISHED")).isEqualTo(storedRuns.size());

    List<String> order = List.of("DRAFT", "SUBMITTED", "APPROVED");
    plans.forEach(
        (plan, status) ->
            assertThat(user.read("plans/" + plan).getString("status"))
                .isIn(order.subList(order.indexOf(status), order.size())));
    int approved =
        user.list("plans?status=APPROVED").stream().mapToInt(p -> p.getInt("assemblies")).sum();
    assertThat(storedLots.stream().mapToInt(lot -> PARTS - lot.getInt("availableCount")).sum())
        .as("reserved parts")
        .isEqualTo(2 * approved);
    Shop.assertIntact(user);
  }

  private void report(ApiClient user) {
    Figures figures = new Figures("After each kill -9: nothing lost, no half lot, chain intact");
    figures.fact("Kills", KILLS);
    for (Step step : Step.values()) {
      figures.fact("Steps cut off: " + step, cutOff.getOrDefault(step, 0));
    }
    figures.fact("Lots acknowledged / stored", lots.size() + " / " + Shop.count(user, "lots"));
    figures.fact("Runs acknowledged / stored", runs.size() + " / " + Shop.count(user, "runs"));
    figures.fact("Plans acknowledged / stored", plans.size() + " / " + Shop.count(user, "plans"));
    figures.report();
  }

  private static long id(JsonObject record) {
    return record.getJsonNumber("id").longValue();
  }
}

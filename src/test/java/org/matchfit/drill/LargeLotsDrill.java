package org.matchfit.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.matchfit.platform.Server;
import org.matchfit.platform.Shop;
import org.matchfit.testing.ApiClient;

/** From two files to a submitted plan with the most assemblies, in a 1 GB heap. */
class LargeLotsDrill {

  private static final int ROUNDS = 3;

  private ApiClient quality;
  private long spec;
  private long seed;

  @Test
  @Timeout(value = 30, unit = TimeUnit.MINUTES)
  void timeGrowsWithTheLot(@TempDir Path folder) throws IOException {
    try (Server server = new Server(folder).start()) {
      spec = Shop.open(server.as("admin"));
      quality = server.as("quality");
      List<Double> small = new ArrayList<>();
      List<Double> large = new ArrayList<>();
      for (int warmUp = 0; warmUp < 5; warmUp++) {
        toSubmittedPlan(10_000);
      }
      for (int round = 0; round < ROUNDS; round++) {
        small.add(toSubmittedPlan(10_000));
        large.add(toSubmittedPlan(100_000));
        small.add(toSubmittedPlan(10_000));
      }
      Figures figures = new Figures("Upload to submitted plan, medians");
      figures.ratio(
          "100,000 parts a lot, beside 10,000",
          Figures.median(large),
          Figures.median(small),
          "ms",
          12);
      figures.fact("250,000 parts a lot", Figures.amount(toSubmittedPlan(250_000), "ms"));

      ApiClient supervisor = server.as("supervisor");
      long plan = supervisor.get("plans?limit=1").items().get(0).getInt("id");
      figures.fact("Its approval", timed(() -> supervisor.approve(plan, ApiClient.PASSWORD)));
      figures.fact("Checking the audit trail", timed(() -> Shop.assertIntact(supervisor)));
      figures.fact("A backup", timed(() -> server.as("admin").post("backups").expect(201)));
      figures.fact("H2’s file", Figures.amount(server.databaseMegabytes(), "MB"));
      assertThat(server.output()).doesNotContain("OutOfMemoryError", "SEVERE");
      figures.report();
    }
  }

  private double toSubmittedPlan(int parts) {
    seed++;
    String cylinders = Shop.cylinders(parts, seed);
    String pistons = Shop.pistons(parts, seed);
    return Figures.millis(
        () -> {
          long first = quality.uploadLot("cylinders.csv", cylinders);
          long second = quality.uploadLot("pistons.csv", pistons);
          quality.submit(quality.makePlan(quality.run(Shop.request(spec, first, second))));
        });
  }

  private static String timed(Runnable work) {
    return Figures.amount(Figures.millis(work), "ms");
  }
}

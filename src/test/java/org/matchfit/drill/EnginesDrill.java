package org.matchfit.drill;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.matchfit.Cases;
import org.matchfit.platform.Server;
import org.matchfit.platform.Shop;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.EngineFiles;
import org.matchfit.testing.SyntheticEngines;

/** Whole engines from their files to an approved plan, in a 1 GB heap. */
@Timeout(value = 30, unit = TimeUnit.MINUTES)
class EnginesDrill {

  private static final int ROUNDS = 3;
  private static final double SEARCH_MILLIS_AN_ENGINE = 2;

  private static Server server;
  private static ApiClient quality;
  private static ApiClient supervisor;
  private static long seed;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    server = new Server(folder).start();
    Shop.open(server.as("admin"));
    quality = server.as("quality");
    supervisor = server.as("supervisor");
  }

  @AfterAll
  static void stop() {
    try {
      Shop.assertIntact(supervisor);
      assertThat(server.output()).doesNotContain("OutOfMemoryError", "SEVERE");
    } finally {
      server.close();
    }
  }

  @Test
  void everyCaseGetsNineTenthsOfItsMostAtTheDefaultLimit() throws IOException {
    Figures figures = new Figures("The shared cases: the most assemblies, beside those found");
    try (Stream<Path> folders = Files.list(Cases.shared("engines"))) {
      for (String name : folders.map(folder -> folder.getFileName().toString()).sorted().toList()) {
        JsonObject run = checked(EngineFiles.ofCase(name));
        int most = EngineFiles.mostAssemblies(name);
        assertThat(run.getInt("upperBound")).as(name).isGreaterThanOrEqualTo(most);
        figures.ratio(name, most, run.getInt("mostAssemblies"), "", 1.11);
        figures.fact(
            "  its solver and bound", run.getString("solver") + " " + run.getInt("upperBound"));
      }
    }
    figures.report();
  }

  @Test
  void aSpecificationAtTheLimitsRuns() {
    JsonObject run = checked(SyntheticEngines.of(12, 128, 100, 50, ++seed));
    Figures figures = new Figures("12 components, 128 parts and 100 fits");
    figures.fact("Assemblies, of 50", run.getInt("mostAssemblies"));
    figures.report();
  }

  /** The search's time limit is taken off the whole; whatever it overruns is counted in. */
  @Test
  void timeOutsideTheSearchGrowsWithTheParts() {
    List<Double> small = new ArrayList<>();
    List<Double> large = new ArrayList<>();
    for (int warmUp = 0; warmUp < 3; warmUp++) {
      timed(500);
    }
    for (int round = 0; round < ROUNDS; round++) {
      small.add(timed(500));
      large.add(timed(5_000));
      small.add(timed(500));
    }
    Figures figures = new Figures("Upload to approved plan, engines of 18 parts, medians");
    figures.ratio(
        "5,000 engines, beside 500", Figures.median(large), Figures.median(small), "ms", 12);
    figures.report();
  }

  private static double timed(int engines) {
    EngineFiles files = SyntheticEngines.of(5, 18, 7, engines, ++seed);
    double searchMillis = engines * SEARCH_MILLIS_AN_ENGINE;
    return Figures.millis(
            () -> {
              Map<String, Object> request = files.upload(quality);
              request.put("parameters", Map.of("timeLimitSeconds", searchMillis / 1000));
              long run = quality.startRun(request);
              // A search that ended early, or a plan that shrank, would flatter the ratio.
              assertThat(Figures.millis(() -> quality.awaitEnd("runs/" + run)))
                  .isGreaterThan(searchMillis);
              assertThat(approved(run).getInt("assemblies")).isGreaterThan(engines * 9 / 10);
            })
        - searchMillis;
  }

  private static JsonObject checked(EngineFiles files) {
    long run = quality.run(files.upload(quality));
    files.check(quality.list("plans/" + approved(run).getInt("id") + "/assemblies"));
    return quality.read("runs/" + run);
  }

  private static JsonObject approved(long run) {
    long plan = supervisor.approve(quality.submit(quality.makePlan(run)), ApiClient.PASSWORD);
    return quality.read("plans/" + plan);
  }
}

package org.matchfit.benchmark;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Times JMH classes, and gathers the lines printed when every section is done. */
final class Report {

  private final List<String> lines = new ArrayList<>();

  /** Runs a class's benchmark methods, and gives each one's median milliseconds by its name. */
  Map<String, Double> milliseconds(Class<?> benchmarks) throws RunnerException {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(Pattern.quote(benchmarks.getCanonicalName() + "."))
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.MILLISECONDS)
                    .shouldFailOnError(true)
                    .build())
            .run();
    Map<String, Double> medians = new TreeMap<>();
    for (RunResult result : results) {
      medians.put(
          result.getPrimaryResult().getLabel(),
          result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    return medians;
  }

  /** A row of the closing table. */
  void add(String work, String measured, String target, boolean met) {
    lines.add(
        String.format(
            Locale.ROOT, "| %s | %s | %s | %s |", work, measured, target, met ? "yes" : "no"));
  }

  void print() {
    System.out.println("| Work | Measured | Target | Met |");
    System.out.println("|---|---|---|---|");
    lines.forEach(System.out::println);
  }
}

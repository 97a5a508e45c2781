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

/**
 * A class's JMH benchmarks, run several times over. A shared machine's speed drifts, so only times
 * of one round are compared. JMH runs the methods by name: give a pair names that sort together.
 */
final class Rounds {

  private static final int COUNT = 5;

  /** One time over another: the median of the rounds, and their range. */
  record Ratio(double median, double least, double most) {

    String shown(int decimals, String words) {
      String factor = "%,." + decimals + "f×";
      return String.format(
          Locale.ROOT,
          factor + " %s (" + factor + " to " + factor + ")",
          median,
          words,
          least,
          most);
    }
  }

  private final List<Map<String, Double>> times = new ArrayList<>();

  Rounds(Class<?> benchmarks) throws RunnerException {
    for (int round = 0; round < COUNT; round++) {
      times.add(medians(benchmarks));
    }
  }

  Ratio ratio(String method, String beside) {
    double[] ratios =
        times.stream()
            .mapToDouble(round -> round.get(method) / round.get(beside))
            .sorted()
            .toArray();
    return new Ratio(ratios[COUNT / 2], ratios[0], ratios[COUNT - 1]);
  }

  private static Map<String, Double> medians(Class<?> benchmarks) throws RunnerException {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(Pattern.quote(benchmarks.getCanonicalName() + "."))
                    .forks(1)
                    // So that no method pays for fresh pages of memory.
                    .jvmArgsAppend("-Xms1g", "-XX:+AlwaysPreTouch")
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
}

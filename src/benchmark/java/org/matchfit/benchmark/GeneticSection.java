package org.matchfit.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.matchfit.matching.analysis.Hypervolume;
import org.matchfit.matching.comparison.Spread;
import org.matchfit.matching.genetic.Nsga2;
import org.matchfit.matching.genetic.Variant;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.SearchSettings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Matchfit's NSGA-II beside MOEA Framework's, on 151 parts with the default settings. */
public final class GeneticSection implements Section {

  private static final int SEEDS = 100;

  /** One whole search each, from a new seed every time. */
  @State(Scope.Thread)
  @Warmup(iterations = 4, time = 1)
  @Measurement(iterations = 3, time = 1)
  public static class Searches {
    private Problem problem;
    private long seed;

    @Setup
    public void read() throws IOException {
      problem = AeroCase.read().problem();
    }

    @Benchmark
    public List<FrontPoint> improved() {
      return front(Variant.IMPROVED, problem, ++seed);
    }

    @Benchmark
    public List<FrontPoint> moea() {
      return new MoeaPeer(problem).front(SearchSettings.PAPER, ++seed);
    }
  }

  @Override
  public void measure(Report report) throws Exception {
    Rounds.Ratio faster = new Rounds(Searches.class).ratio("moea", "improved");
    report.add(
        "`nsga2-improved`, 151 parts, beside MOEA Framework's NSGA-II: time",
        faster.shown(1, "faster"),
        "5× faster",
        faster.median() >= 5);

    AeroCase aero = AeroCase.read();
    Problem problem = aero.problem();
    double moea = median(aero, seed -> new MoeaPeer(problem).front(SearchSettings.PAPER, seed));
    double improved = median(aero, seed -> front(Variant.IMPROVED, problem, seed));
    double standard = median(aero, seed -> front(Variant.STANDARD, problem, seed));
    report.add(
        "The same: median hypervolume share over " + SEEDS + " seeds",
        String.format(Locale.ROOT, "%.3f against %.3f", improved, moea),
        "higher",
        improved > moea);
    report.add(
        "`nsga2` beside MOEA Framework's at equal evaluations: the same share",
        String.format(Locale.ROOT, "%.3f against %.3f", standard, moea),
        "at most 2% lower",
        standard >= 0.98 * moea);
  }

  private static List<FrontPoint> front(Variant variant, Problem problem, long seed) {
    return new Nsga2(variant, new Search(SearchSettings.PAPER, seed))
        .solve(problem, Progress.UNWATCHED)
        .curve()
        .front();
  }

  private static double median(AeroCase aero, LongFunction<List<FrontPoint>> search) {
    Hypervolume hypervolume = Hypervolume.of(aero.problem());
    double best = hypervolume.area(aero.optimum().front());
    return Spread.of(
            LongStream.rangeClosed(1, SEEDS)
                .mapToDouble(seed -> Hypervolume.share(hypervolume.area(search.apply(seed)), best)))
        .median();
  }
}

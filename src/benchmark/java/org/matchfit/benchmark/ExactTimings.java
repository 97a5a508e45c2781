package org.matchfit.benchmark;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.exact.ExactSolver;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What {@link ExactSection} times. Matchfit starts from the unsorted sizes each time. OR-Tools'
 * graph is built once, while warming up, so its time is that of solving alone.
 */
@State(Scope.Benchmark)
@Warmup(iterations = 3, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class ExactTimings {

  private final Problem million = NormalLots.of(1_000_000, 1, 1);
  private final Problem small = NormalLots.of(2000, 1, 1);
  private final Problem fine = NormalLots.of(100_000, 1, 10);
  private final Problem distinctFew = NormalLots.of(10_000, 1, 1_000_000);
  private final Problem distinctMany = NormalLots.of(100_000, 1, 1_000_000);
  private final Problem twoFits = NormalLots.of(2000, 2, 1);
  private final Problem twoFineFits = NormalLots.of(2000, 2, 10);
  private @Nullable OrToolsFlow peer;

  @Benchmark
  public LossCurve million() {
    return curve(million);
  }

  @Benchmark
  public long[][] millionSorted() {
    long[] cylinders = million.fits().get(0).offsets(0).clone();
    long[] pistons = million.fits().get(0).offsets(1).clone();
    Arrays.sort(cylinders);
    Arrays.sort(pistons);
    return new long[][] {cylinders, pistons};
  }

  @Benchmark
  public LossCurve small() {
    return curve(small);
  }

  @Benchmark
  public FrontPoint smallByOrTools() {
    return byOrTools(small, false);
  }

  @Benchmark
  public LossCurve fine() {
    return curve(fine);
  }

  @Benchmark
  public FrontPoint fineByOrTools() {
    return byOrTools(fine, true);
  }

  @Benchmark
  public LossCurve distinctFew() {
    return curve(distinctFew);
  }

  @Benchmark
  public LossCurve distinctMany() {
    return curve(distinctMany);
  }

  @Benchmark
  public LossCurve twoFits() {
    return curve(twoFits);
  }

  @Benchmark
  public FrontPoint twoFitsByOrTools() {
    return byOrTools(twoFits, false);
  }

  @Benchmark
  public LossCurve twoFineFits() {
    return curve(twoFineFits);
  }

  @Benchmark
  public FrontPoint twoFineFitsByOrTools() {
    return byOrTools(twoFineFits, false);
  }

  private static LossCurve curve(Problem problem) {
    return new ExactSolver().solve(problem, Progress.UNWATCHED).curve();
  }

  private FrontPoint byOrTools(Problem problem, boolean grouped) {
    if (peer == null) {
      peer = new OrToolsFlow(problem, grouped);
      FrontPoint theirs = peer.solve();
      FrontPoint ours = curve(problem).front().get(0);
      if (ours.assemblies() != theirs.assemblies()
          || ours.dominates(theirs)
          || theirs.dominates(ours)) {
        throw new IllegalStateException("Matchfit found " + ours + " and OR-Tools " + theirs);
      }
    }
    return peer.solve();
  }

  @TearDown
  public void freeNativeMemory() {
    if (peer != null) {
      peer.close();
    }
  }
}

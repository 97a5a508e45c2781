package org.matchfit.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.matchfit.matching.hybrid.HybridSolver;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.Solution;
import org.matchfit.matching.model.Solver;

/** The hybrid solver with its defaults: its quality beside proven optima, and large lots. */
final class HybridSection implements Section {

  private static final Solver SOLVER = new HybridSolver(new Search(HybridSolver.DEFAULTS, 1));
  private static final double[] SHARES_OF_MAXIMUM = {0.5, 0.75, 0.9};
  private static final double MOST_EXCESS_LOSS = 0.02;
  private static final double MOST_SECONDS = 10.5;

  /** SCIP's own tolerance on a mean loss. */
  private static final double PEER_ROUNDING = 1e-8;

  @Override
  public void measure(Report report) throws IOException {
    quality(report, "`bearing-stack`", ManyLots.bearingStackCase());
    quality(report, "`three-way`", ManyLots.threeWayCase());
    for (int parts : new int[] {100, 151, 300}) {
      quality(report, "fresh bearing lots of " + parts, new ManyLots(parts, parts).bearingStack());
    }
    for (int parts : new int[] {40, 60, 80}) {
      quality(report, "fresh three-way lots of " + parts, new ManyLots(parts, parts).threeWay());
    }
    size(report, "four fits", new ManyLots(1, 1000).crankTrain());
    size(report, "one chain", new ManyLots(1, 1000).twoShellBearing());
  }

  private static void quality(Report report, String lots, Problem problem) {
    long start = System.nanoTime();
    Solution solution = SOLVER.solve(problem, Progress.UNWATCHED);
    double seconds = secondsSince(start);
    int found = solution.curve().mostAssemblies();

    start = System.nanoTime();
    OrToolsMip peer = new OrToolsMip(problem);
    int most = peer.mostAssemblies();
    if (found > most || solution.upperBound() < most) {
      throw new IllegalStateException(lots + ": SCIP makes " + most + " assemblies");
    }
    double excess =
        Arrays.stream(SHARES_OF_MAXIMUM)
            .map(share -> excessLoss(solution.curve(), peer, (int) (share * most)))
            .max()
            .orElseThrow();
    report.add(
        "`nsga2-hybrid`, " + lots,
        String.format(
            Locale.ROOT,
            "%d of %d assemblies, loss %.2f%% above the least, %d counts proven, in %.1f s"
                + " (SCIP, 4 points: %.1f s)",
            found,
            most,
            100 * excess,
            proven(solution),
            seconds,
            secondsSince(start)),
        "within 1 assembly and 2%",
        found >= most - 1 && excess <= MOST_EXCESS_LOSS);
  }

  private static double excessLoss(LossCurve curve, OrToolsMip peer, int count) {
    double least = peer.leastMeanLoss(count);
    FrontPoint point = curve.at(count).orElseThrow();
    double excess = point.meanLoss() - least;
    if (excess < -PEER_ROUNDING || (point.proven() && excess > PEER_ROUNDING)) {
      throw new IllegalStateException("SCIP has " + least + " against " + point);
    }
    return excess <= PEER_ROUNDING ? 0 : excess / least;
  }

  private static void size(Report report, String shape, Problem problem) {
    HeapWatcher heap = new HeapWatcher();
    long start = System.nanoTime();
    Solution solution = SOLVER.solve(problem, heap);
    double seconds = secondsSince(start);
    int found = solution.curve().mostAssemblies();
    report.add(
        "`nsga2-hybrid`, four lots of 1,000, " + shape,
        String.format(
            Locale.ROOT,
            "%d found, at most %d possible, %d counts proven, in %.1f s and %d MB",
            found,
            solution.upperBound(),
            proven(solution),
            seconds,
            heap.mostBytes >> 20),
        "a valid plan and a bound in the 10 s limit and a 1 GB heap",
        isValid(problem, solution.plan(found))
            && seconds <= MOST_SECONDS
            && heap.mostBytes <= Solver.MEMORY_BUDGET_BYTES);
  }

  private static boolean isValid(Problem problem, Pairing plan) {
    return Double.isFinite(plan.totalLoss(problem))
        && IntStream.range(0, problem.componentCount())
            .allMatch(
                lot ->
                    IntStream.range(0, plan.size()).map(i -> plan.part(i, lot)).distinct().count()
                        == plan.size());
  }

  private static long proven(Solution solution) {
    return solution.curve().steps().stream().filter(LossCurve.Step::proven).count();
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  /** The whole live heap during a run, after a full collection at each tenth of its progress. */
  private static final class HeapWatcher implements Progress {

    private double nextLook;
    long mostBytes;

    @Override
    public boolean cancelled() {
      return false;
    }

    @Override
    public void report(double fraction, Supplier<LossCurve> bestSoFar) {
      if (fraction >= nextLook) {
        nextLook = fraction + 0.1;
        mostBytes = Math.max(mostBytes, liveBytes());
      }
    }

    private static long liveBytes() {
      ManagementFactory.getMemoryMXBean().gc();
      return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
  }
}

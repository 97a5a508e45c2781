package org.matchfit.matching.hybrid;

import java.util.List;
import java.util.Optional;
import org.matchfit.matching.analysis.Baselines;
import org.matchfit.matching.genetic.Checkpoint;
import org.matchfit.matching.genetic.Encoding;
import org.matchfit.matching.genetic.Evolution;
import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.genetic.Survival;
import org.matchfit.matching.hybrid.internal.IncumbentArchive;
import org.matchfit.matching.hybrid.internal.PartGroups;
import org.matchfit.matching.hybrid.internal.SearchContext;
import org.matchfit.matching.hybrid.internal.SortedPlan;
import org.matchfit.matching.hybrid.internal.WorkCounter;
import org.matchfit.matching.hybrid.internal.search.MemeticStep;
import org.matchfit.matching.internal.ProblemShape;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.matching.model.Solution;
import org.matchfit.matching.model.Solver;
import org.matchfit.text.Refusal;

/**
 * Takes any simple problem, which makes each count a multidimensional assignment problem. It is a
 * memetic algorithm: the improved NSGA-II of Li, Pang and Zhang (2022), with optimal re-assignment
 * of one lot as its local search, and linear relaxations for starting plans and bounds. The classes
 * of each step name their sources.
 *
 * <p>The curve has the best plan found at every count, but is thinned for very large lots. The
 * upper bound always holds, and a point is proven only when a bound meets it. The result depends
 * only on the problem, the settings, the seed and the number of generations completed.
 *
 * <p>A generation takes a counted amount of work, some milliseconds on small lots. A proof may take
 * exponential time, so the search ends at its limit, or early once everything is proven.
 */
public final class HybridSolver implements Solver {

  /** Ten seconds, however many generations that allows. */
  public static final SearchSettings DEFAULTS =
      new SearchSettings(12, SearchSettings.MOST_GENERATIONS, 0.9, 0.1, 2, 10.0, null);

  private static final int MOST_PARTS = 300_000;
  private static final int MOST_PARTS_TIMES_FITS = 1_200_000;

  /** A population's parts; three populations are alive at once, at four bytes a part. */
  private static final long MOST_GENES = 3_600_000;

  /** Some hours of work. */
  private static final int MOST_UNTIMED_GENERATIONS = 1_000_000;

  private final Search search;

  public HybridSolver(Search search) {
    this.search = search;
  }

  @Override
  public Optional<Refusal> objection(Problem problem) {
    if (!problem.isSimple()) {
      return Optional.of(Refusal.badInput("solver.notSimple", "nsga2-hybrid"));
    }
    if (problem.smallestSize() == 0) {
      return Optional.empty();
    }
    SearchSettings settings = search.settings();
    long parts = ProblemShape.parts(problem);
    long mostParts =
        Math.min(MOST_PARTS, MOST_PARTS_TIMES_FITS / Math.max(1, problem.fits().size()));
    if (parts > mostParts) {
      return Optional.of(Refusal.tooLarge("hybrid.tooManyParts", parts, mostParts));
    }
    if (settings.populationSize() > MOST_GENES / parts) {
      return Optional.of(
          Refusal.tooLarge(
              "hybrid.populationTooLarge",
              settings.populationSize(),
              MEMORY_BUDGET_BYTES >> 20,
              MOST_GENES / parts));
    }
    if (settings.timeLimitSeconds() == null && settings.generations() > MOST_UNTIMED_GENERATIONS) {
      return Optional.of(
          Refusal.tooLarge("hybrid.tooLong", settings.generations(), MOST_UNTIMED_GENERATIONS));
    }
    return Optional.empty();
  }

  @Override
  public Solution solve(Problem problem, Progress progress) {
    progress.stopIfCancelled();
    if (problem.smallestSize() == 0) {
      return new Solution(
          LossCurve.EMPTY, count -> Pairing.of(problem.componentCount(), List.of()), 0, 0);
    }
    Encoding encoding = new Encoding(problem);
    IncumbentArchive archive = new IncumbentArchive(problem);
    ArchiveSnapshots snapshots =
        new ArchiveSnapshots(problem, encoding, archive, search.settings().stallGenerations());
    Checkpoint checkpoint =
        new Checkpoint(search, progress.showing(ofPopulation -> snapshots.latest().curve()));
    PartGroups groups = new PartGroups(problem);
    if (MemeticStep.needsStartingPlans(problem)) {
      Baselines.sets(problem, progress)
          .forEach(sets -> archive.offer(SortedPlan.of(problem, sets)));
    }
    SearchContext context =
        new SearchContext(
            problem, archive, new RandomStream(~search.seed()), new WorkCounter(checkpoint));
    int generations =
        new Evolution(
                encoding, withoutStallRule(), Survival.EVENNESS, new MemeticStep(context, encoding))
            .run(List.of(), snapshots, checkpoint)
            .generations();
    IncumbentArchive result = snapshots.latest();
    return new Solution(
        result.curve(),
        new ArchivedPairings(result, groups, problem.componentCount()),
        result.upperBound(),
        generations);
  }

  /** The loop would judge a stall by its population; the snapshots judge it by the archive. */
  private Search withoutStallRule() {
    SearchSettings given = search.settings();
    return new Search(
        new SearchSettings(
            given.populationSize(),
            given.generations(),
            given.crossoverProbability(),
            given.mutationProbability(),
            given.selectionBase(),
            given.timeLimitSeconds(),
            null),
        search.seed(),
        search.replayUntil());
  }
}

package org.matchfit.matching.sets;

import java.util.Optional;
import java.util.function.Predicate;
import org.matchfit.matching.genetic.Checkpoint;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.matching.model.Solution;
import org.matchfit.matching.model.Solver;
import org.matchfit.matching.model.internal.Supplies;
import org.matchfit.matching.sets.internal.SetsMemory;
import org.matchfit.matching.sets.internal.SetsSearch;
import org.matchfit.text.Refusal;

/**
 * Takes any problem: positions, every kind of fit, shared lots and graded stock. It anneals whole
 * assemblies one swap at a time, and lets rules break on the way at a rising price.
 *
 * <p>At each count it seeks the fewest ordered pieces, and then the least loss. The curve is
 * thinned for large problems. The upper bound always holds, and a point is proven only by an
 * exhaustive search, or by having no loss and nothing to order. Among items that no fit tells
 * apart, the oldest are used first.
 *
 * <p>A generation is a counted amount of work, in the order of ten milliseconds. The result depends
 * only on the problem, the seed and the number of generations completed. Of the settings it reads
 * the three that stop a search.
 */
public final class SetsSolver implements Solver {

  /** Ten seconds, however many generations that allows. */
  public static final SearchSettings DEFAULTS =
      new SearchSettings(12, SearchSettings.MOST_GENERATIONS, 0.9, 0.1, 2, 10.0, null);

  /** Some hours of work. */
  private static final int MOST_UNTIMED_GENERATIONS = 1_000_000;

  private final Search search;

  public SetsSolver(Search search) {
    this.search = search;
  }

  @Override
  public Optional<Refusal> objection(Problem problem) {
    int possible = problem.smallestSize();
    if (possible == Supplies.UNLIMITED) {
      return Optional.of(Refusal.badInput("sets.unlimited"));
    }
    int room = SetsMemory.mostAssemblies(problem.model());
    if (possible > room) {
      return Optional.of(
          Refusal.tooLarge("sets.tooMuchMemory", possible, MEMORY_BUDGET_BYTES >> 20, room));
    }
    SearchSettings settings = search.settings();
    if (settings.timeLimitSeconds() == null && settings.generations() > MOST_UNTIMED_GENERATIONS) {
      return Optional.of(
          Refusal.tooLarge("sets.tooLong", settings.generations(), MOST_UNTIMED_GENERATIONS));
    }
    return Optional.empty();
  }

  @Override
  public Solution solve(Problem problem, Progress progress) {
    progress.stopIfCancelled();
    Solution solution =
        new SetsSearch(problem.model(), search.seed(), new StoppingRules(progress)).solve();
    progress.report(1, solution::curve);
    return solution;
  }

  /** Reports each generation, and says whether there is to be another. */
  private final class StoppingRules implements Predicate<SetsSearch> {
    private final Progress progress;
    private final Checkpoint clock;
    private long gains;
    private int lastGain;

    StoppingRules(Progress progress) {
      this.progress = progress;
      clock = new Checkpoint(search, progress);
    }

    @Override
    public boolean test(SetsSearch running) {
      progress.stopIfCancelled();
      int generation = running.generations();
      int last = search.replayUntil().orElse(search.settings().generations());
      double done = Math.max((double) generation / Math.max(1, last), clock.timeUsed());
      progress.report(Math.min(1, done), running::curve);
      if (running.isPreparing() || running.gains() > gains) {
        gains = running.gains();
        lastGain = generation;
      }
      Integer patience = search.settings().stallGenerations();
      return done < 1 && (patience == null || generation - lastGain < patience);
    }
  }
}

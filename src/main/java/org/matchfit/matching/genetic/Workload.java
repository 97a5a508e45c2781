package org.matchfit.matching.genetic;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import org.matchfit.matching.internal.ProblemShape;
import org.matchfit.matching.internal.slots.CompletionSearch;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.matching.model.Solver;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Supplies;
import org.matchfit.text.Refusal;

/** What a genetic search will cost, known before it starts. A step is about one gene's handling. */
public final class Workload {

  /** In the order of an hour on one core. */
  public static final long MOST_STEPS = 1_000_000_000_000L;

  private static final long MEGABYTE = 1 << 20;
  private static final long STEPS_TO_RANK = 200;
  private static final long BYTES_BESIDE_GENES = 300;

  /** The parents, their offspring, and what the local search makes of the survivors. */
  private static final int POPULATIONS_ALIVE = 3;

  /** The anchor's parts, the crossover's index and a child in the making. */
  private static final int SPARE_INDIVIDUALS = 4;

  private Workload() {}

  /** The steps of a search that runs to its last generation or its time limit. */
  public static double steps(Problem problem, SearchSettings settings) {
    double perGeneration = (double) settings.populationSize() * stepsPerIndividual(problem);
    double all = settings.generations() * perGeneration;
    Double seconds = settings.timeLimitSeconds();
    return perGeneration + (seconds == null ? all : Math.min(all, seconds * MOST_STEPS / 3600));
  }

  static Optional<Refusal> objection(Problem problem, SearchSettings settings) {
    if (problem.smallestSize() == 0) {
      return Optional.empty();
    }
    if (problem.smallestSize() == Supplies.UNLIMITED) {
      return Optional.of(Refusal.badInput("sets.unlimited"));
    }
    long individuals = Solver.MEMORY_BUDGET_BYTES / bytesPerIndividual(problem);
    // A layout has an array like a permutation for each component, and a repair needs two more.
    int spare = SPARE_INDIVIDUALS + (problem.isSimple() ? 0 : problem.componentCount() + 2);
    long largestPopulation = (individuals - spare) / POPULATIONS_ALIVE;
    long megabytes = Solver.MEMORY_BUDGET_BYTES / MEGABYTE;
    if (largestPopulation < 2) {
      return Optional.of(
          problem.isSimple()
              ? Refusal.tooLarge("genetic.lotsTooLarge", megabytes)
              : Refusal.tooLarge("genetic.stockTooLarge", megabytes));
    }
    int population = settings.populationSize();
    if (population > largestPopulation) {
      return Optional.of(
          Refusal.tooLarge("genetic.populationTooLarge", population, megabytes, largestPopulation));
    }
    long mostGenerations = MOST_STEPS / (population * stepsPerIndividual(problem));
    if (settings.timeLimitSeconds() == null && settings.generations() > mostGenerations) {
      return Optional.of(
          Refusal.tooLarge("genetic.tooLong", settings.generations(), population, mostGenerations));
    }
    return Optional.empty();
  }

  static long stepsPerIndividual(Problem problem) {
    long steps = STEPS_TO_RANK + ProblemShape.parts(problem);
    if (!problem.isSimple()) {
      AssemblyModel model = problem.model();
      return steps
          + Arrays.stream(PieceLayout.lengths(model)).sum()
          + CompletionSearch.linkCount(model) * model.mostAssemblies()
          + Repair.mostSteps(model);
    }
    for (ScaledFit fit : problem.fits()) {
      steps += (long) ProblemShape.componentsOf(problem, fit).length * problem.smallestSize();
    }
    return steps;
  }

  private static long bytesPerIndividual(Problem problem) {
    LongStream lengths =
        problem.isSimple()
            ? ProblemShape.sizes(problem).sorted().skip(1).asLongStream()
            : Arrays.stream(PieceLayout.lengths(problem.model()));
    return BYTES_BESIDE_GENES + lengths.map(Workload::bytesOfPermutation).sum();
  }

  /** The default collector fits whole arrays into regions, or gives one whole regions. */
  private static long bytesOfPermutation(long parts) {
    long bytes = 16 + Integer.BYTES * parts;
    return bytes < MEGABYTE / 2
        ? MEGABYTE / (MEGABYTE / bytes)
        : (bytes + MEGABYTE - 1) / MEGABYTE * MEGABYTE;
  }
}

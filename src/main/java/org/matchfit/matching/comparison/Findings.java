package org.matchfit.matching.comparison;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.FrontPoint;

/**
 * All that a study found, as plain records to store. Every number is finite, and every front has
 * the most assemblies first. {@link Tables} lays it out.
 *
 * @param exactReference whether hypervolumes are shares of the exact front's, not the merged one's
 * @param referenceLoss the hypervolume's reference point has this loss and no assemblies
 * @param exactFront evenly thinned if long; empty without an exact reference
 * @param mergedFront the non-dominated points of all runs; evenly thinned if long
 * @param contrasts each two variants at each value, then each later value against the first
 */
public record Findings(
    Design design,
    boolean exactReference,
    double referenceLoss,
    List<FrontPoint> exactFront,
    List<FrontPoint> mergedFront,
    List<Outcome> outcomes,
    List<Contrast> contrasts)
    implements Serializable {

  public Findings {
    exactFront = List.copyOf(exactFront);
    mergedFront = List.copyOf(mergedFront);
    outcomes = List.copyOf(outcomes);
    contrasts = List.copyOf(contrasts);
  }

  /**
   * What one arm did.
   *
   * @param runs one for each seed, in order
   * @param firstSeedFront the first run's distinct solutions
   * @param copies of each of those in that run's last population
   * @param bestFront the non-dominated points of all its runs; evenly thinned if long
   */
  public record Outcome(
      Arm arm,
      List<Run> runs,
      List<FrontPoint> firstSeedFront,
      List<Integer> copies,
      List<FrontPoint> bestFront,
      List<Stage> convergence)
      implements Serializable {

    public Outcome {
      runs = List.copyOf(runs);
      firstSeedFront = List.copyOf(firstSeedFront);
      copies = List.copyOf(copies);
      bestFront = List.copyOf(bestFront);
      convergence = List.copyOf(convergence);
    }

    public Spread spread(Measure measure) {
      return Spread.of(runs.stream().mapToDouble(measure::of));
    }
  }

  /** One search's {@link Measure}s, taken on its last first front. */
  public record Run(
      long seed,
      double hypervolume,
      int mostAssemblies,
      int richness,
      double evenness,
      int generations)
      implements Serializable {}

  /** The seeds at one generation. A run that has ended counts with its last front. */
  public record Stage(int generation, Spread hypervolume, double medianAssemblies)
      implements Serializable {}

  /**
   * An arm against a baseline that had the same seeds.
   *
   * @param covers the share of the baseline's front that the arm's dominates
   * @param covered the share of the arm's front that the baseline's dominates
   * @param coverage {@code covers} against {@code covered}
   * @param percentGained over the seeds, of each one's median gain at equal counts; null if no seed
   *     has a count to compare
   */
  public record Contrast(
      Arm baseline,
      Arm arm,
      Spread covers,
      Spread covered,
      Difference coverage,
      List<Tested> tests,
      @Nullable Spread percentGained,
      List<EqualCount> equalCounts)
      implements Serializable {

    public Contrast {
      tests = List.copyOf(tests);
      equalCounts = List.copyOf(equalCounts);
    }

    public Difference difference(Measure measure) {
      return tests.stream()
          .filter(t -> t.measure() == measure)
          .findAny()
          .orElseThrow()
          .difference();
    }
  }

  /** The rank test of one measure. */
  public record Tested(Measure measure, Difference difference) implements Serializable {}

  /**
   * Mean losses at one count, as medians over the seeds at which it is on both fronts.
   *
   * @param percentGained how much less the arm loses than the baseline; null if that loses nothing
   *     and the arm does
   * @param exactLoss null without an exact reference
   */
  public record EqualCount(
      int assemblies,
      int seeds,
      double baselineLoss,
      double loss,
      @Nullable Double percentGained,
      @Nullable Double exactLoss)
      implements Serializable {}
}

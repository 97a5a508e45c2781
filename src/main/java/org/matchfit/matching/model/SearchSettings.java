package org.matchfit.matching.model;

import java.io.Serializable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.matchfit.text.Refusal;

/**
 * The parameters of a genetic search.
 *
 * @param selectionBase the paper's {@code a}
 * @param timeLimitSeconds null for no limit
 * @param stallGenerations stop after this many generations without a better front; null for never
 */
public record SearchSettings(
    int populationSize,
    int generations,
    double crossoverProbability,
    double mutationProbability,
    int selectionBase,
    @Nullable Double timeLimitSeconds,
    @Nullable Integer stallGenerations)
    implements Serializable {

  public static final int MOST_GENERATIONS = 100_000_000;

  /** The paper's population and base, with usual values where it names none. */
  public static final SearchSettings PAPER = new SearchSettings(50, 500, 0.9, 0.1, 2, null, null);

  public SearchSettings {
    require("populationSize", populationSize, 2, 10_000);
    require("generations", generations, 1, MOST_GENERATIONS);
    require("crossoverProbability", crossoverProbability, 0, 1);
    require("mutationProbability", mutationProbability, 0, 1);
    require("selectionBase", selectionBase, 2, 1000);
    if (timeLimitSeconds != null) {
      require("timeLimitSeconds", timeLimitSeconds, 0.1, 86_400);
    }
    if (stallGenerations != null) {
      require("stallGenerations", stallGenerations, 1, MOST_GENERATIONS);
    }
  }

  private static void require(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw Refusal.badInput("model.outOfRange", name, plain(value), plain(least), plain(most));
    }
  }

  private static Object plain(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).stripTrailingZeros() : value;
  }
}

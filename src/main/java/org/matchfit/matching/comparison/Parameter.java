package org.matchfit.matching.comparison;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.text.Refusal;

/** A setting that a study can vary. */
public enum Parameter {
  POPULATION_SIZE("comparison.parameter.populationSize"),
  GENERATIONS("comparison.parameter.generations"),
  CROSSOVER_PROBABILITY("comparison.parameter.crossoverProbability"),
  MUTATION_PROBABILITY("comparison.parameter.mutationProbability"),
  SELECTION_BASE("comparison.parameter.selectionBase"),
  TIME_LIMIT_SECONDS("comparison.parameter.timeLimitSeconds"),
  STALL_GENERATIONS("comparison.parameter.stallGenerations");

  private final String key;

  Parameter(String key) {
    this.key = key;
  }

  public static Optional<Parameter> withId(String id) {
    return Arrays.stream(values()).filter(parameter -> parameter.id().equals(id)).findFirst();
  }

  /** The setting's name in the API. */
  public String id() {
    return label().id();
  }

  public Label label() {
    return Label.of(key);
  }

  SearchSettings applied(SearchSettings base, double value) {
    return new SearchSettings(
        this == POPULATION_SIZE ? whole(value) : base.populationSize(),
        this == GENERATIONS ? whole(value) : base.generations(),
        this == CROSSOVER_PROBABILITY ? value : base.crossoverProbability(),
        this == MUTATION_PROBABILITY ? value : base.mutationProbability(),
        this == SELECTION_BASE ? whole(value) : base.selectionBase(),
        this == TIME_LIMIT_SECONDS ? Double.valueOf(value) : base.timeLimitSeconds(),
        this == STALL_GENERATIONS ? Integer.valueOf(whole(value)) : base.stallGenerations());
  }

  /** A value as people write it: 2, not 2.0. */
  static String written(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  private int whole(double value) {
    if ((int) value != value) {
      throw Refusal.badInput("comparison.notWhole", id(), written(value));
    }
    return (int) value;
  }
}

package org.matchfit.matching;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.SearchSettings;

/** The genetic parameters that a user gave; the solver's defaults stand in for the rest. */
public record Parameters(
    @Nullable Integer populationSize,
    @Nullable Integer generations,
    @Nullable Double crossoverProbability,
    @Nullable Double mutationProbability,
    @Nullable Integer selectionBase,
    @Nullable Double timeLimitSeconds,
    @Nullable Integer stallGenerations) {

  public static final Parameters NONE = new Parameters(null, null, null, null, null, null, null);

  /** All of a search's settings; none for a solver that has none. */
  public static Parameters of(@Nullable SearchSettings settings) {
    return settings == null
        ? NONE
        : new Parameters(
            settings.populationSize(),
            settings.generations(),
            settings.crossoverProbability(),
            settings.mutationProbability(),
            settings.selectionBase(),
            settings.timeLimitSeconds(),
            settings.stallGenerations());
  }

  public SearchSettings over(SearchSettings defaults) {
    return new SearchSettings(
        Objects.requireNonNullElse(populationSize, defaults.populationSize()),
        Objects.requireNonNullElse(generations, defaults.generations()),
        Objects.requireNonNullElse(crossoverProbability, defaults.crossoverProbability()),
        Objects.requireNonNullElse(mutationProbability, defaults.mutationProbability()),
        Objects.requireNonNullElse(selectionBase, defaults.selectionBase()),
        timeLimitSeconds != null ? timeLimitSeconds : defaults.timeLimitSeconds(),
        stallGenerations != null ? stallGenerations : defaults.stallGenerations());
  }
}

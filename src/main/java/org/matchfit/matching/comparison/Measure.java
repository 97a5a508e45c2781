package org.matchfit.matching.comparison;

/** A figure that every run of a study has. */
public enum Measure {
  /** As a share of the reference front's. */
  HYPERVOLUME("comparison.measure.hypervolume"),
  MOST_ASSEMBLIES("comparison.measure.mostAssemblies"),
  RICHNESS("comparison.measure.richness"),
  EVENNESS("comparison.measure.evenness"),
  GENERATIONS("comparison.measure.generationsRun");

  private final String key;

  Measure(String key) {
    this.key = key;
  }

  public Label label() {
    return Label.of(key);
  }

  double of(Findings.Run run) {
    return switch (this) {
      case HYPERVOLUME -> run.hypervolume();
      case MOST_ASSEMBLIES -> run.mostAssemblies();
      case RICHNESS -> run.richness();
      case EVENNESS -> run.evenness();
      case GENERATIONS -> run.generations();
    };
  }
}

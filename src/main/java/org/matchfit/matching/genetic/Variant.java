package org.matchfit.matching.genetic;

import java.util.Arrays;
import java.util.Optional;

/** Standard NSGA-II, and the paper's two improvements alone and together. */
public enum Variant {
  STANDARD("nsga2"),
  EVENNESS("nsga2-evenness"),
  NEIGHBOURHOOD("nsga2-neighbourhood"),
  IMPROVED("nsga2-improved");

  private final String id;

  Variant(String id) {
    this.id = id;
  }

  public static Optional<Variant> withId(String id) {
    return Arrays.stream(values()).filter(variant -> variant.id.equals(id)).findFirst();
  }

  /** The solver's name in the API. */
  public String id() {
    return id;
  }

  Survival survival() {
    return this == EVENNESS || this == IMPROVED ? Survival.EVENNESS : Survival.STANDARD;
  }

  LocalSearch localSearch(Representation encoding) {
    return this == NEIGHBOURHOOD || this == IMPROVED ? new RingSearch(encoding) : LocalSearch.NONE;
  }
}

package org.matchfit.matching.model;

import java.util.function.IntFunction;

/**
 * What a solver found.
 *
 * @param plans gives the plan of any count on the curve, with the loss the curve states
 * @param upperBound no plan has more assemblies than this
 * @param generations how many a search completed; 0 for an exact solver
 */
public record Solution(
    LossCurve curve, IntFunction<Pairing> plans, int upperBound, int generations) {

  public Pairing plan(int assemblies) {
    if (curve.at(assemblies).isEmpty()) {
      throw new IllegalArgumentException("No plan of " + assemblies + " assemblies was found");
    }
    return plans.apply(assemblies);
  }
}

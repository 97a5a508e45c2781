package org.matchfit.matching.internal.slots;

import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Rule;

/** The loss of an assembly that lies on the farther limit of every rule. None is greater. */
public final class WorstLoss {

  private WorstLoss() {}

  public static double of(AssemblyModel model) {
    return model.rules().stream().mapToDouble(WorstLoss::of).sum();
  }

  private static double of(Rule rule) {
    double reach = (double) Math.max(rule.target() - rule.lower(), rule.upper() - rule.target());
    return rule.lossFactor() * reach * reach;
  }
}

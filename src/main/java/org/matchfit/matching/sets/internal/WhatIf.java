package org.matchfit.matching.sets.internal;

import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Solution;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Supplies;

/**
 * Carries a plan on under easier terms, with a fixed amount of work and no clock. The result is a
 * valid plan under those terms, with no fewer assemblies; a longer search might find more.
 */
public final class WhatIf {

  private static final int GENERATIONS = 15;

  private WhatIf() {}

  /** Under the same terms: what the search adds by itself. */
  public static Pairing unchanged(Problem problem, Pairing plan, Progress progress) {
    return extend(problem.model(), plan, progress);
  }

  public static Pairing withoutFit(Problem problem, Pairing plan, int fit, Progress progress) {
    return extend(problem.model().withoutFit(fit), plan, progress);
  }

  /** With any number of pieces of one grade, of which it takes as few as it can. */
  public static Pairing withUnlimited(
      Problem problem, Pairing plan, int component, int item, Progress progress) {
    AssemblyModel model = problem.model();
    return extend(model.withOrderable(model.supplies().stockOf(component, item)), plan, progress);
  }

  private static Pairing extend(AssemblyModel model, Pairing plan, Progress progress) {
    progress.stopIfCancelled();
    // One more orderable grade may leave nothing to limit the count.
    int most = Math.min(SetsMemory.mostAssemblies(model), model.mostAssemblies());
    int wanted = model.mostAssemblies() == Supplies.UNLIMITED ? 2 * plan.size() + 1 : most;
    if (Math.min(most, wanted) <= plan.size()) {
      return plan;
    }
    Solution solution =
        new SetsSearch(
                model,
                0,
                search -> {
                  progress.stopIfCancelled();
                  return search.generations() < GENERATIONS;
                })
            .extend(plan, Math.min(most, wanted));
    int found = solution.curve().mostAssemblies();
    return found > plan.size() ? solution.plan(found) : plan;
  }
}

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

  private static final double USUAL_EFFORT = 0.2;
  private static final int GENERATIONS_IN_A_SECOND = 60;

  private WhatIf() {}

  /** Under the same terms: what the search adds by itself. */
  public static Pairing unchanged(Problem problem, Pairing plan, Progress progress) {
    return extend(problem.model(), plan, USUAL_EFFORT, progress);
  }

  public static Pairing withoutFit(Problem problem, Pairing plan, int fit, Progress progress) {
    return extend(problem.model().withoutFit(fit), plan, USUAL_EFFORT, progress);
  }

  /** With any number of pieces of one grade, of which it takes as few as it can. */
  public static Pairing withUnlimited(
      Problem problem, Pairing plan, int component, int item, Progress progress) {
    AssemblyModel model = problem.model();
    return extend(
        model.withOrderable(model.supplies().stockOf(component, item)),
        plan,
        USUAL_EFFORT,
        progress);
  }

  /** Under any terms that the plan keeps. An effort of 1 is about a second's work at most. */
  public static Pairing extend(
      AssemblyModel model, Pairing plan, double effort, Progress progress) {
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
                  return search.generations() < effort * GENERATIONS_IN_A_SECOND;
                })
            .extend(plan, Math.min(most, wanted));
    int found = solution.curve().mostAssemblies();
    return found > plan.size() ? solution.plan(found) : plan;
  }
}

package org.matchfit.matching.sets;

import java.util.List;
import java.util.Optional;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.matching.model.Solution;
import org.matchfit.matching.model.Solver;
import org.matchfit.matching.sets.internal.WhatIf;
import org.matchfit.text.Refusal;

/** Takes any problem, and fills one assembly after another with the oldest items that fit. */
public final class SetsSolver implements Solver {

  /** Ten seconds, however many generations that allows. */
  public static final SearchSettings DEFAULTS =
      new SearchSettings(12, SearchSettings.MOST_GENERATIONS, 0.9, 0.1, 2, 10.0, null);

  public SetsSolver(Search search) {}

  @Override
  public Optional<Refusal> objection(Problem problem) {
    return problem.smallestSize() == Integer.MAX_VALUE
        ? Optional.of(Refusal.badInput("sets.unlimited"))
        : Optional.empty();
  }

  @Override
  public Solution solve(Problem problem, Progress progress) {
    Pairing plan = WhatIf.unchanged(problem, Pairing.of(problem.slotCount(), List.of()), progress);
    LossCurve curve =
        plan.size() == 0
            ? LossCurve.EMPTY
            : new LossCurve(
                List.of(LossCurve.Step.single(plan.size(), plan.totalLoss(problem), false)));
    return new Solution(curve, count -> plan, problem.smallestSize(), 0);
  }
}

package org.matchfit.matching.exact;

import java.util.List;
import java.util.Optional;
import org.matchfit.matching.exact.internal.flow.MinimumCostFlowSolver;
import org.matchfit.matching.exact.internal.transport.PartialTransportSolver;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Solution;
import org.matchfit.matching.model.Solver;
import org.matchfit.text.Refusal;

/**
 * Finds the least loss at every count of assemblies, when each fit joins at most two components and
 * the fits link the components in a path.
 *
 * <p>Every point is proven, and the same problem always gives the same plans. Among equal parts,
 * the oldest are used first.
 *
 * <p>One fit between two lots takes O(n log² n) for n parts, by {@link PartialTransportSolver}
 * (after Chapel and Tavenard, 2025). Any other path takes at worst one shortest-path search for
 * each assembly, by {@link MinimumCostFlowSolver} (Ahuja, Magnanti and Orlin, 1993).
 */
public final class ExactSolver implements Solver {

  private static final PartialTransportSolver TRANSPORT = new PartialTransportSolver();
  private static final MinimumCostFlowSolver FLOW = new MinimumCostFlowSolver();

  /** The proven solution, where the problem's shape and size allow one. */
  public static Optional<Solution> proof(Problem problem, Progress progress) {
    return objection(problem, progress).isPresent()
        ? Optional.empty()
        : Optional.of(new ExactSolver().solve(problem, progress));
  }

  @Override
  public Optional<Refusal> objection(Problem problem) {
    return objection(problem, Progress.UNWATCHED);
  }

  private static Optional<Refusal> objection(Problem problem, Progress progress) {
    if (!problem.isSimple()) {
      return Optional.of(Refusal.badInput("solver.notSimple", "exact"));
    }
    if (problem.smallestSize() == 0) {
      return Optional.empty();
    }
    return isOneFitOfTwoLots(problem)
        ? TRANSPORT.objection(problem)
        : FLOW.objection(problem, progress);
  }

  @Override
  public Solution solve(Problem problem, Progress progress) {
    progress.stopIfCancelled();
    Solution solution = dispatch(problem, progress);
    progress.report(1, solution::curve);
    return solution;
  }

  private static Solution dispatch(Problem problem, Progress progress) {
    if (problem.smallestSize() == 0) {
      return new Solution(
          LossCurve.EMPTY, count -> Pairing.of(problem.componentCount(), List.of()), 0, 0);
    }
    return isOneFitOfTwoLots(problem)
        ? TRANSPORT.solve(problem, progress)
        : FLOW.solve(problem, progress);
  }

  private static boolean isOneFitOfTwoLots(Problem problem) {
    return problem.componentCount() == 2
        && problem.fits().size() == 1
        && problem.fits().get(0).involves(0)
        && problem.fits().get(0).involves(1);
  }
}

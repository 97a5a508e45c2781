package org.matchfit.matching.exact;

import java.util.List;
import java.util.Optional;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Solution;
import org.matchfit.matching.model.Solver;
import org.matchfit.text.Refusal;

/**
 * Proves the least loss for every count of assemblies, when each fit joins at most two components
 * and the components can be put in a row in which only neighbours are joined.
 *
 * <p>The same problem always gives the same plans. Among equal parts, the oldest are used first.
 */
public final class ExactSolver implements Solver {

  private static final LineSolver LINE = new LineSolver();
  private static final PathSolver PATH = new PathSolver();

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
    if (problem.smallestSize() == 0) {
      return Optional.empty();
    }
    return isLine(problem) ? LINE.objection(problem) : PATH.objection(problem, progress);
  }

  @Override
  public Solution solve(Problem problem, Progress progress) {
    progress.stopIfCancelled();
    Solution solution =
        problem.smallestSize() == 0
            ? new Solution(
                LossCurve.EMPTY, count -> Pairing.of(problem.componentCount(), List.of()), 0, 0)
            : (isLine(problem) ? LINE : PATH).solve(problem, progress);
    progress.report(1, solution::curve);
    return solution;
  }

  /** Whether it is one fit between two lots. */
  private static boolean isLine(Problem problem) {
    return problem.componentCount() == 2
        && problem.fits().size() == 1
        && problem.fits().get(0).involves(0)
        && problem.fits().get(0).involves(1);
  }
}

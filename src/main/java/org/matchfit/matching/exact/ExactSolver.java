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

  private static final Solver LINE = new LineSolver();
  private static final Solver PATH = new PathSolver();

  /** The proven solution, where the problem's shape and size allow one. */
  public static Optional<Solution> proof(Problem problem, Progress progress) {
    ExactSolver exact = new ExactSolver();
    return exact.objection(problem).isPresent()
        ? Optional.empty()
        : Optional.of(exact.solve(problem, progress));
  }

  @Override
  public Optional<Refusal> objection(Problem problem) {
    return problem.smallestSize() == 0 ? Optional.empty() : solverFor(problem).objection(problem);
  }

  @Override
  public Solution solve(Problem problem, Progress progress) {
    progress.stopIfCancelled();
    Solution solution =
        problem.smallestSize() == 0
            ? new Solution(
                LossCurve.EMPTY, count -> Pairing.of(problem.componentCount(), List.of()), 0, 0)
            : solverFor(problem).solve(problem, progress);
    progress.report(1, solution::curve);
    return solution;
  }

  private static Solver solverFor(Problem problem) {
    boolean oneFitBetweenTwoLots =
        problem.componentCount() == 2
            && problem.fits().size() == 1
            && problem.fits().get(0).involves(0)
            && problem.fits().get(0).involves(1);
    return oneFitBetweenTwoLots ? LINE : PATH;
  }
}

package org.matchfit.matching.genetic;

import java.util.List;
import java.util.Optional;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.Solution;
import org.matchfit.matching.model.Solver;
import org.matchfit.text.Refusal;

/**
 * Approximates the front of any specification by NSGA-II, or by an improved {@link Variant} of it.
 * To run it with other steps, see {@link Evolution}.
 *
 * <p>It proves nothing. A seed gives the same result on every JVM, and all variants start from the
 * same population. A generation of {@code p} individuals of {@code n} parts takes O(p n + p log p).
 * Where the problem is not simple, each new individual is also repaired, with work in proportion to
 * {@code n}.
 *
 * <p>Sources: Deb, Pratap, Agarwal and Meyarivan, “A fast and elitist multiobjective genetic
 * algorithm: NSGA-II”, 2002; Li, Pang and Zhang, “Application of improved NSGA2 algorithm in aero
 * piston engine assembly”, Journal of Chongqing University 45(10), 2022.
 */
public final class Nsga2 implements Solver {

  private final Variant variant;
  private final Search search;

  public Nsga2(Variant variant, Search search) {
    this.variant = variant;
    this.search = search;
  }

  @Override
  public Optional<Refusal> objection(Problem problem) {
    return Workload.objection(problem, search.settings());
  }

  @Override
  public Solution solve(Problem problem, Progress progress) {
    return solve(problem, progress, Observer.NONE);
  }

  /** Solves, and shows each generation to an observer. */
  public Solution solve(Problem problem, Progress progress, Observer observer) {
    progress.stopIfCancelled();
    Checkpoint checkpoint = new Checkpoint(search, progress);
    Representation encoding =
        problem.isSimple() ? new Encoding(problem) : new SetEncoding(problem, progress);
    return new Evolution(encoding, search, variant.survival(), variant.localSearch(encoding))
        .run(List.of(), observer, checkpoint);
  }
}

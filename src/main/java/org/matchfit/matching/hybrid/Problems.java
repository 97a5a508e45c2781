package org.matchfit.matching.hybrid;

import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

/** Small questions about a problem, and variations of it. */
final class Problems {

  private Problems() {}

  static long parts(Problem problem) {
    return sizes(problem).asLongStream().sum();
  }

  /** A bit for each lot that the fit involves. */
  static int lotsOf(Problem problem, ScaledFit fit) {
    return IntStream.range(0, problem.componentCount())
        .filter(fit::involves)
        .map(lot -> 1 << lot)
        .sum();
  }

  /** The same lots under other fits. */
  static Problem withFits(Problem problem, List<ScaledFit> fits) {
    return new Problem(sizes(problem).toArray(), fits);
  }

  private static IntStream sizes(Problem problem) {
    return IntStream.range(0, problem.componentCount()).map(problem::size);
  }
}

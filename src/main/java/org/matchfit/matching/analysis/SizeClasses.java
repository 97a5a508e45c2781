package org.matchfit.matching.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.internal.ProblemShape;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.ScaledFit;

/**
 * Grouped interchangeability with classes of equal width. A fit's tolerance is shared equally among
 * its components, so that any parts from matching classes are within limits.
 *
 * @param classes the most classes that any one lot fills
 */
record SizeClasses(Pairing pairing, int classes) {

  private static final long STEPS = 50_000_000;
  private static final long LEAST_STEPS_PER_PART = 500;

  /** A fit with one limit has no tolerance to share. For a problem with no empty lot. */
  static boolean appliesTo(Problem problem) {
    return problem.fits().stream().noneMatch(fit -> hasOneLimit(problem, fit));
  }

  /** Such a fit has no loss, its target is the limit, and nothing can pass its other limit. */
  private static boolean hasOneLimit(Problem problem, ScaledFit fit) {
    if (fit.lossFactor() > 0) {
      return false;
    }
    long least = 0;
    long most = 0;
    for (int component : ProblemShape.componentsOf(problem, fit)) {
      least += Arrays.stream(fit.offsets(component)).min().orElseThrow();
      most += Arrays.stream(fit.offsets(component)).max().orElseThrow();
    }
    return (fit.target() == fit.upper() && fit.lower() <= least)
        || (fit.target() == fit.lower() && fit.upper() >= most);
  }

  /** Serves the first component's parts as they arrived. For a problem with no empty lot. */
  static SizeClasses of(Problem problem, Progress progress) {
    int components = problem.componentCount();
    List<ScaledFit> fits = problem.fits().stream().map(fit -> inClasses(problem, fit)).toList();
    MateSearch search = new MateSearch(ProblemShape.withFits(problem, fits), progress);
    long allowed = Math.max(LEAST_STEPS_PER_PART, STEPS / problem.size(0));
    return new SizeClasses(
        FirstFit.of(search, problem, allowed, progress),
        IntStream.range(0, components).map(c -> search.groups(c).count()).max().orElseThrow());
  }

  /** Replaces offsets by class numbers, which match when they add up to zero. */
  private static ScaledFit inClasses(Problem problem, ScaledFit fit) {
    int[] involved = ProblemShape.componentsOf(problem, fit);
    long span = (fit.upper() - fit.lower()) / involved.length;
    long[][] classes = new long[problem.componentCount()][0];
    long unshared = fit.lower();
    for (int i = 0; i < involved.length; i++) {
      long[] offsets = fit.offsets(involved[i]);
      long origin = i < involved.length - 1 ? Arrays.stream(offsets).min().orElseThrow() : unshared;
      unshared -= origin;
      classes[involved[i]] =
          Arrays.stream(offsets).map(offset -> Math.floorDiv(offset - origin, span + 1)).toArray();
    }
    return new ScaledFit(classes, 0, 0, 0, 0);
  }
}

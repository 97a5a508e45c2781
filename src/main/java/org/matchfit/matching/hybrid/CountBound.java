package org.matchfit.matching.hybrid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

/**
 * Bounds the count of a problem too large to relax whole, through easier problems that accept all
 * its assemblies: each fit alone, then all together, with readings merged into classes as needed.
 */
final class CountBound {

  private static final int MOST_KINDS = 400;
  private static final int MOST_RECIPES = 100_000;
  private static final int FEWEST_CLASSES = 3;
  private static final int MOST_PIVOTS = 10 * MOST_KINDS;

  private record Easier(List<ScaledFit> fits, int classes) {}

  private final Problem problem;
  private final Archive archive;
  private final Effort effort;
  private final Deque<Easier> untried = new ArrayDeque<>();
  private @Nullable Simplex relaxation;
  private int pivotsLeft;

  CountBound(Workshop workshop) {
    problem = workshop.problem();
    archive = workshop.archive();
    effort = workshop.effort();
    problem.fits().forEach(fit -> untried.add(new Easier(List.of(fit), MOST_KINDS / 2)));
    if (problem.fits().size() > 1) {
      untried.add(new Easier(problem.fits(), MOST_KINDS / 8));
    }
  }

  /** Does a little work; false when there is no more to do. */
  boolean advance() {
    if (archive.most() == archive.upperBound()) {
      return false;
    }
    if (relaxation == null) {
      if (untried.isEmpty()) {
        return false;
      }
      start(untried.pop());
      return true;
    }
    Simplex.Status status = relaxation.advance();
    if (--pivotsLeft < 0
        || status == Simplex.Status.OPTIMAL
        || (status == Simplex.Status.INFEASIBLE && !relaxation.tighten(archive))) {
      relaxation = null;
    }
    return true;
  }

  private void start(Easier easier) {
    int[] sizes = new int[problem.componentCount()];
    Arrays.setAll(sizes, problem::size);
    List<ScaledFit> fits = new ArrayList<>();
    easier.fits().forEach(fit -> fits.add(inClasses(fit, sizes.length, easier.classes())));
    Problem loose = new Problem(sizes, fits);
    Kinds kinds = new Kinds(loose);
    effort.spend(Arrays.stream(sizes).sum() * (50L + 10L * fits.size()));
    Catalogue catalogue =
        kinds.count() > MOST_KINDS
            ? null
            : Catalogue.of(loose, kinds, MOST_RECIPES, effort).orElse(null);
    if (catalogue != null) {
      relaxation = new Simplex(catalogue, effort);
      relaxation.setCount(archive.upperBound());
      pivotsLeft = MOST_PIVOTS;
    } else if (easier.classes() > FEWEST_CLASSES) {
      untried.push(new Easier(easier.fits(), easier.classes() * 2 / 3));
    }
  }

  /**
   * A fit without loss on at most so many size classes a lot; it accepts all that this one does.
   */
  static ScaledFit inClasses(ScaledFit fit, int lots, int classes) {
    long[] smallest = new long[lots];
    Arrays.setAll(smallest, lot -> Arrays.stream(fit.offsets(lot)).min().orElse(0));
    long width = 1;
    for (int lot = 0; lot < lots; lot++) {
      long largest = Arrays.stream(fit.offsets(lot)).max().orElse(0);
      width = Math.max(width, (largest - smallest[lot]) / classes + 1);
    }
    long[][] offsets = new long[lots][];
    long leastDropped = 0;
    long mostDropped = 0;
    for (int lot = 0; lot < lots; lot++) {
      offsets[lot] = new long[fit.offsets(lot).length];
      long remainder = 0;
      for (int part = 0; part < offsets[lot].length; part++) {
        long above = fit.offsets(lot)[part] - smallest[lot];
        offsets[lot][part] = above / width;
        remainder = Math.max(remainder, above % width);
      }
      leastDropped += smallest[lot];
      mostDropped += smallest[lot] + remainder;
    }
    long upper = Math.floorDiv(fit.upper() - leastDropped, width);
    long lower = Math.min(upper, -Math.floorDiv(mostDropped - fit.lower(), width));
    return new ScaledFit(offsets, lower, upper, lower, 0);
  }
}

package org.matchfit.matching.exact;

import java.util.Arrays;
import java.util.List;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.ScaledFit;

/** One component's parts, in groups that no fit can tell apart. */
final class Groups {

  private final int component;
  private final Levels groups;
  private final int[] parts;
  private final List<ScaledFit> ownFits;

  Groups(Problem problem, int component, Progress progress) {
    this.component = component;
    long[] labels = new long[problem.size(component)];
    Levels found = Levels.of(labels);
    for (ScaledFit fit : problem.fits()) {
      if (fit.involves(component) && found.count() < labels.length) {
        progress.stopIfCancelled();
        long[] offsets = fit.offsets(component);
        Levels levels = Levels.of(offsets);
        progress.stopIfCancelled();
        for (int part = 0; part < labels.length; part++) {
          labels[part] =
              (long) found.ceiling(labels[part]) * levels.count() + levels.ceiling(offsets[part]);
        }
        progress.stopIfCancelled();
        found = Levels.of(labels);
      }
    }
    groups = found;
    parts = found.indexesByRank(labels);
    ownFits = problem.fits().stream().filter(fit -> isOwn(fit, problem, component)).toList();
  }

  /** A fit of no component at all is the same for every assembly; the first component takes it. */
  private static boolean isOwn(ScaledFit fit, Problem problem, int component) {
    int[] involved = ComponentRow.componentsOf(fit, problem);
    return involved.length == 0 ? component == 0 : involved.length == 1 && involved[0] == component;
  }

  int component() {
    return component;
  }

  int count() {
    return groups.count();
  }

  int size(int group) {
    return groups.size(group);
  }

  /** A group's parts, oldest first. */
  int part(int group, int place) {
    return parts[groups.start(group) + place];
  }

  /** What each group adds to a fit's value. */
  long[] offsets(ScaledFit fit) {
    long[] offsets = new long[count()];
    if (fit.involves(component)) {
      Arrays.setAll(offsets, group -> fit.offsets(component)[part(group, 0)]);
    }
    return offsets;
  }

  /** Each group's loss in the fits of this component alone: infinity where one is out of limits. */
  double[] ownLosses() {
    double[] losses = new double[count()];
    for (ScaledFit fit : ownFits) {
      long[] values = offsets(fit);
      for (int group = 0; group < losses.length; group++) {
        losses[group] +=
            fit.accepts(values[group]) ? fit.loss(values[group]) : Double.POSITIVE_INFINITY;
      }
    }
    return losses;
  }
}

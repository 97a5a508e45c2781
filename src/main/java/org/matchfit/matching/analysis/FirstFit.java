package org.matchfit.matching.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.analysis.MateSearch.Outcome;
import org.matchfit.matching.internal.EqualParts;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;

/** Gives the first component's parts, as they arrived, the first free mates that are found. */
final class FirstFit {

  private FirstFit() {}

  /** Uses up a fresh search of the problem. */
  static Pairing of(MateSearch search, Problem problem, long stepsPerPart, Progress progress) {
    int components = problem.componentCount();
    int[][] taken = new int[components][];
    Arrays.setAll(taken, c -> new int[search.groups(c).count()]);
    List<int[]> assemblies = new ArrayList<>();
    for (int part = 0; part < problem.size(0); part++) {
      progress.stopIfCancelled();
      int group = search.groups(0).groupOf(part);
      if (search.find(0, group, stepsPerPart) == Outcome.FOUND) {
        assemblies.add(
            IntStream.range(0, components).map(c -> take(search, c, taken[c])).toArray());
      } else {
        search.remove(0, group);
      }
    }
    return Pairing.of(components, assemblies);
  }

  private static int take(MateSearch search, int component, int[] taken) {
    EqualParts groups = search.groups(component);
    int group = search.found(component);
    int part = groups.member(group, taken[group]++);
    if (taken[group] == groups.size(group)) {
      search.remove(component, group);
    }
    return part;
  }
}

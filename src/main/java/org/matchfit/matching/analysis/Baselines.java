package org.matchfit.matching.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.internal.IndexArrays;
import org.matchfit.matching.internal.ProblemShape;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.ScaledFit;
import org.matchfit.text.Message;

/** What a shop's usual methods make of the same lots. Sets that are out of limits do not count. */
public final class Baselines {

  /**
   * One method's result.
   *
   * @param meanLoss 0 without assemblies
   * @param classes the most size classes that one lot fills; 0 for the other methods
   */
  public record Baseline(Method method, int assemblies, double meanLoss, int classes)
      implements Serializable {}

  /** A way to assemble without optimising. */
  public enum Method {
    /** The first parts of all lots together, then the second, and so on. */
    ARRIVAL_ORDER("advice.arrivalOrder"),
    /** The same parts, each lot lined up by size against the sub-assemblies made so far. */
    SORTED_ORDER("advice.sortedOrder"),
    /** Classes of equal width, so narrow that any parts from matching classes fit. */
    SIZE_CLASSES("advice.sizeClasses");

    private final String key;

    Method(String key) {
      this.key = key;
    }

    public Message label() {
      return Message.of(key);
    }
  }

  private Baselines() {}

  /**
   * One baseline for each method that applies, in the methods' order. O(n log n).
   *
   * <p>Sorting and size classes need a simple problem, and size classes need both limits of every
   * fit. Arrival order needs a component without grades.
   */
  public static List<Baseline> of(Problem problem, Progress progress) {
    if (!problem.isSimple()) {
      return ArrivalOrder.sets(problem.model(), progress).stream()
          .map(sets -> score(Method.ARRIVAL_ORDER, problem, sets, 0))
          .toList();
    }
    if (problem.smallestSize() == 0) {
      return Arrays.stream(Method.values()).map(method -> new Baseline(method, 0, 0, 0)).toList();
    }
    List<Baseline> baselines = new ArrayList<>();
    baselines.add(score(Method.ARRIVAL_ORDER, problem, new Pairing(asArrived(problem)), 0));
    baselines.add(score(Method.SORTED_ORDER, problem, new Pairing(sorted(problem, progress)), 0));
    if (SizeClasses.appliesTo(problem)) {
      SizeClasses classes = SizeClasses.of(problem, progress);
      baselines.add(score(Method.SIZE_CLASSES, problem, classes.pairing(), classes.classes()));
    }
    return List.copyOf(baselines);
  }

  /** The sets that each method makes, in limits or not. For a simple problem with no empty lot. */
  public static List<Pairing> sets(Problem problem, Progress progress) {
    return List.of(
        new Pairing(asArrived(problem)),
        new Pairing(sorted(problem, progress)),
        SizeClasses.of(problem, progress).pairing());
  }

  private static int[][] asArrived(Problem problem) {
    int[][] parts = new int[problem.componentCount()][];
    Arrays.setAll(parts, component -> IntStream.range(0, problem.smallestSize()).toArray());
    return parts;
  }

  /** A component is placed by the first fit that it shares with another. */
  private static int[][] sorted(Problem problem, Progress progress) {
    int count = problem.smallestSize();
    int[][] parts = asArrived(problem);
    boolean[] placed = new boolean[parts.length];
    for (ScaledFit fit : problem.fits()) {
      int[] involved = ProblemShape.componentsOf(problem, fit);
      if (involved.length < 2) {
        continue;
      }
      long[] sums = new long[count];
      for (int component : involved) {
        if (placed[component]) {
          IndexArrays.add(sums, IndexArrays.pick(fit.offsets(component), parts[component]));
        }
      }
      for (int component : involved) {
        if (!placed[component]) {
          progress.stopIfCancelled();
          parts[component] =
              IndexArrays.opposing(sums, Arrays.copyOf(fit.offsets(component), count));
          IndexArrays.add(sums, IndexArrays.pick(fit.offsets(component), parts[component]));
          placed[component] = true;
        }
      }
    }
    return parts;
  }

  private static Baseline score(Method method, Problem problem, Pairing sets, int classes) {
    DoubleSummaryStatistics losses =
        IntStream.range(0, sets.size())
            .mapToDouble(set -> problem.loss(sets.assembly(set)))
            .filter(Double::isFinite)
            .summaryStatistics();
    return new Baseline(method, (int) losses.getCount(), losses.getAverage(), classes);
  }
}

package org.matchfit.matching;

import java.util.Arrays;
import org.matchfit.matching.model.Problem;

/** Tries every plan of a tiny problem. It shares no code with any solver. */
public final class BruteForce {

  private final Problem problem;
  private final boolean[][] used;
  private final double[] least;

  private BruteForce(Problem problem) {
    this.problem = problem;
    used = new boolean[problem.componentCount()][];
    Arrays.setAll(used, component -> new boolean[problem.size(component)]);
    least = new double[problem.smallestSize() + 1];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
  }

  /** The least total loss by count, from 0 to the most assemblies that are possible. */
  public static double[] leastTotalLosses(Problem problem) {
    BruteForce search = new BruteForce(problem);
    search.extend(0, 0, 0);
    return Arrays.stream(search.least).filter(Double::isFinite).toArray();
  }

  private void extend(int firstPart, int count, double total) {
    least[count] = Math.min(least[count], total);
    for (int part = firstPart; part < problem.size(0); part++) {
      int[] assembly = new int[problem.componentCount()];
      assembly[0] = part;
      complete(assembly, 1, count, total);
    }
  }

  private void complete(int[] assembly, int component, int count, double total) {
    if (component == assembly.length) {
      double loss = problem.loss(assembly);
      if (Double.isFinite(loss)) {
        extend(assembly[0] + 1, count + 1, total + loss);
      }
      return;
    }
    for (int part = 0; part < problem.size(component); part++) {
      if (!used[component][part]) {
        used[component][part] = true;
        assembly[component] = part;
        complete(assembly, component + 1, count, total);
        used[component][part] = false;
      }
    }
  }
}

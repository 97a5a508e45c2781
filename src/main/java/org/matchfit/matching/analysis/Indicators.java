package org.matchfit.matching.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.matchfit.matching.model.FrontPoint;

/**
 * The measures by which Li, Pang and Zhang (2022) compare sets of solutions. Each takes points in
 * any order, and is 0 for an empty set. Points that agree but for rounding are copies.
 */
public final class Indicators {

  private static final Comparator<FrontPoint> MOST_ASSEMBLIES_FIRST =
      Comparator.comparingInt(FrontPoint::assemblies)
          .reversed()
          .thenComparingDouble(FrontPoint::meanLoss);

  private Indicators() {}

  /** C(A, B) of eq. 6: the share of B that some member of A dominates. Equals are not covered. */
  public static double coverage(List<FrontPoint> a, List<FrontPoint> b) {
    long covered = b.stream().filter(point -> a.stream().anyMatch(p -> p.dominates(point))).count();
    return b.isEmpty() ? 0 : (double) covered / b.size();
  }

  /** The number of distinct individuals. */
  public static int richness(List<FrontPoint> individuals) {
    return copies(individuals).size();
  }

  /** H of eq. 7. It is 1 whenever all have as many copies, so read it beside the richness. */
  public static double evenness(List<FrontPoint> individuals) {
    List<Integer> copies = copies(individuals);
    double size = individuals.size();
    return copies.stream()
        .mapToDouble(count -> StrictMath.pow(size, -Math.abs(count - size / copies.size())))
        .average()
        .orElse(0);
  }

  /** How often each distinct individual occurs: most assemblies first, and then least loss. */
  public static List<Integer> copies(List<FrontPoint> individuals) {
    List<FrontPoint> sorted = individuals.stream().sorted(MOST_ASSEMBLIES_FIRST).toList();
    List<Integer> copies = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= sorted.size(); end++) {
      if (end == sorted.size() || differ(sorted.get(end - 1), sorted.get(end))) {
        copies.add(end - start);
        start = end;
      }
    }
    return copies;
  }

  /** The distinct points that no other dominates, most assemblies first. */
  public static List<FrontPoint> nonDominated(List<FrontPoint> points) {
    List<FrontPoint> front = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (FrontPoint point : points.stream().sorted(MOST_ASSEMBLIES_FIRST).toList()) {
      if (FrontPoint.clearlyLess(point.meanLoss(), least)) {
        front.add(point);
        least = point.meanLoss();
      }
    }
    return front;
  }

  private static boolean differ(FrontPoint earlier, FrontPoint later) {
    return earlier.assemblies() != later.assemblies()
        || FrontPoint.clearlyLess(earlier.meanLoss(), later.meanLoss());
  }
}

package org.matchfit.matching.analysis;

import java.util.List;
import org.matchfit.matching.internal.slots.WorstLoss;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Problem;

/**
 * The area that a front dominates (Zitzler and Thiele, 1999), up to a reference point of no
 * assemblies and {@code referenceLoss}.
 */
public record Hypervolume(double referenceLoss) {

  /** Gives an area to plans whose assemblies all lie on a limit. */
  private static final double MARGIN = 1.1;

  /**
   * With the reference a tenth above the worst loss that a qualified assembly can have. It depends
   * on the specification alone, so every plan counts and the figures of all searches compare.
   */
  public static Hypervolume of(Problem problem) {
    double worst = WorstLoss.of(problem.model());
    return new Hypervolume(worst > 0 ? MARGIN * worst : 1);
  }

  /** An area as a share of the best front's; 1 where there was nothing to find. */
  public static double share(double area, double bestArea) {
    return bestArea > 0 ? area / bestArea : 1;
  }

  /** In assemblies times loss. Takes any points in any order, in O(n log n). */
  public double area(List<FrontPoint> points) {
    double area = 0;
    double ceiling = referenceLoss;
    for (FrontPoint point : Indicators.nonDominated(points)) {
      if (point.meanLoss() < ceiling) {
        area += point.assemblies() * (ceiling - point.meanLoss());
        ceiling = point.meanLoss();
      }
    }
    return area;
  }
}

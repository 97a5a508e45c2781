package org.matchfit.matching.model;

import java.io.Serializable;
import java.util.List;
import java.util.stream.LongStream;

/**
 * One choice between yield and quality.
 *
 * @param proven whether no plan with this many assemblies has a smaller mean loss
 */
public record FrontPoint(int assemblies, double meanLoss, boolean proven) implements Serializable {

  /** Sums of the same losses in another order differ by less than this share. */
  private static final double ROUNDING = 1e-12;

  /** Whether a loss is smaller than another by more than rounding. */
  public static boolean clearlyLess(double loss, double other) {
    return loss < other * (1 - ROUNDING);
  }

  /** Evenly spaced points of a front that is too long to draw, with both its ends. */
  public static List<FrontPoint> sample(List<FrontPoint> front, int most) {
    return front.size() <= most
        ? front
        : LongStream.range(0, most)
            .mapToObj(i -> front.get((int) (i * (front.size() - 1) / (most - 1))))
            .toList();
  }

  public boolean dominates(FrontPoint other) {
    return assemblies >= other.assemblies
        && !clearlyLess(other.meanLoss, meanLoss)
        && (assemblies > other.assemblies || clearlyLess(meanLoss, other.meanLoss));
  }
}

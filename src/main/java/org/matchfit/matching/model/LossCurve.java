package org.matchfit.matching.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The least total loss found for each count of assemblies, as straight steps in rising order of
 * count. An exact solver covers every count from 1; a search may leave gaps.
 */
public record LossCurve(List<Step> steps) {

  public static final LossCurve EMPTY = new LossCurve(List.of());

  /** The counts {@code first} to {@code last}, over which each assembly adds the same loss. */
  public record Step(
      int first, int last, double firstTotalLoss, double lossPerAssembly, boolean proven) {

    public static Step single(int assemblies, double totalLoss, boolean proven) {
      return new Step(assemblies, assemblies, totalLoss, 0, proven);
    }

    public double totalLoss(int assemblies) {
      return firstTotalLoss + (assemblies - first) * lossPerAssembly;
    }

    FrontPoint point(int assemblies) {
      return new FrontPoint(assemblies, totalLoss(assemblies) / assemblies, proven);
    }
  }

  public LossCurve {
    steps = List.copyOf(steps);
    int reached = 0;
    for (Step step : steps) {
      if (step.first() <= reached || step.last() < step.first()) {
        throw new IllegalArgumentException(step + " does not follow count " + reached);
      }
      reached = step.last();
    }
  }

  /** From points with different counts above zero, in any order. */
  public static LossCurve through(List<FrontPoint> points) {
    return new LossCurve(
        points.stream()
            .sorted(Comparator.comparingInt(FrontPoint::assemblies))
            .map(p -> Step.single(p.assemblies(), p.meanLoss() * p.assemblies(), p.proven()))
            .toList());
  }

  public int mostAssemblies() {
    return steps.isEmpty() ? 0 : steps.get(steps.size() - 1).last();
  }

  public Optional<FrontPoint> at(int assemblies) {
    int low = 0;
    int high = steps.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Step step = steps.get(middle);
      if (assemblies < step.first()) {
        high = middle - 1;
      } else if (assemblies > step.last()) {
        low = middle + 1;
      } else {
        return Optional.of(step.point(assemblies));
      }
    }
    return Optional.empty();
  }

  /** The non-dominated points, most assemblies first. */
  public List<FrontPoint> front() {
    List<FrontPoint> front = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      for (int count = step.last(); count >= step.first(); count--) {
        FrontPoint point = step.point(count);
        if (FrontPoint.clearlyLess(point.meanLoss(), least)) {
          front.add(point);
          least = point.meanLoss();
        }
      }
    }
    return front;
  }
}

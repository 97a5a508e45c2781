package org.matchfit.matching.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;

/**
 * Individuals sorted into non-dominated fronts in O(n log n) (Jensen, 2003). Individuals whose
 * objectives agree but for rounding are copies of one another, whatever their genes. Immutable.
 */
public final class Population {

  /** Front by front; in a front, most assemblies first, with copies side by side. */
  private final Individual[] members;

  private final int[] frontStarts;

  /** Among copies, the one given first stays first. */
  public Population(List<Individual> individuals) {
    Individual[] sorted = individuals.toArray(new Individual[0]);
    Arrays.sort(sorted, Population::byObjectives);
    int[] ranks = new int[sorted.length];
    double[] leastLoss = new double[sorted.length];
    int[] starts = new int[sorted.length + 1];
    int fronts = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (i > 0 && copies(sorted[i - 1], sorted[i])) {
        ranks[i] = ranks[i - 1];
      } else {
        ranks[i] = firstFrontNotDominating(sorted[i].cost(), leastLoss, fronts);
        leastLoss[ranks[i]] = sorted[i].cost();
        fronts = Math.max(fronts, ranks[i] + 1);
      }
      starts[ranks[i] + 1]++;
    }
    for (int front = 0; front < fronts; front++) {
      starts[front + 1] += starts[front];
    }
    frontStarts = Arrays.copyOf(starts, fronts + 1);
    members = new Individual[sorted.length];
    for (int i = 0; i < sorted.length; i++) {
      members[starts[ranks[i]]++] = sorted[i];
    }
  }

  /** All individuals, best front first. */
  public List<Individual> members() {
    return Collections.unmodifiableList(Arrays.asList(members));
  }

  /** The distinct individuals of the first front that have assemblies, most assemblies first. */
  public List<Individual> best() {
    List<Individual> best = new ArrayList<>();
    int previous = 0;
    for (int i = 0; i < members.length && i < frontStart(1); i++) {
      if (members[i].assemblies() != previous) {
        best.add(members[i]);
        previous = members[i].assemblies();
      }
    }
    return best;
  }

  /** The first front's objectives, once for each copy; none if nobody has an assembly. */
  public List<FrontPoint> firstFront() {
    return Arrays.stream(members, 0, members.length == 0 ? 0 : frontStart(1))
        .filter(member -> member.assemblies() > 0)
        .map(Individual::point)
        .toList();
  }

  /** The objectives of the {@link #best}. */
  public LossCurve curve() {
    List<Individual> best = best();
    List<LossCurve.Step> steps = new ArrayList<>();
    for (int i = best.size() - 1; i >= 0; i--) {
      steps.add(LossCurve.Step.single(best.get(i).assemblies(), best.get(i).totalLoss(), false));
    }
    return new LossCurve(steps);
  }

  int size() {
    return members.length;
  }

  Individual member(int index) {
    return members[index];
  }

  int frontCount() {
    return frontStarts.length - 1;
  }

  /** The index of a front's first member; the size, for the front after the last. */
  int frontStart(int front) {
    return frontStarts[front];
  }

  private static int byObjectives(Individual one, Individual other) {
    return one.assemblies() != other.assemblies()
        ? other.assemblies() - one.assemblies()
        : Long.compare(one.costKey(), other.costKey());
  }

  private static boolean copies(Individual earlier, Individual later) {
    return earlier.assemblies() == later.assemblies()
        && !FrontPoint.clearlyLess(earlier.cost(), later.cost());
  }

  /** All who are placed have at least as many assemblies, so a front's least loss decides. */
  private static int firstFrontNotDominating(double loss, double[] leastLoss, int fronts) {
    int low = 0;
    int high = fronts;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (FrontPoint.clearlyLess(loss, leastLoss[middle])) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}

package org.matchfit.matching.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.analysis.Bottlenecks.BlockingFit;
import org.matchfit.matching.analysis.Bottlenecks.Remainder;
import org.matchfit.matching.internal.ProblemShape;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.ScaledFit;

/** The bottlenecks of a simple problem, found by building on from the plan's leftovers. */
final class SimpleBottlenecks {

  private static final int MOST_LEFTOVERS_TRIED = 5_000;
  private static final long STEPS = 20_000_000;

  private SimpleBottlenecks() {}

  static Bottlenecks of(Problem problem, Pairing plan, int upperBound, Progress progress) {
    List<Remainder> stocks =
        IntStream.range(0, problem.componentCount())
            .mapToObj(c -> new Remainder(List.of(c), problem.size(c) - plan.size(), 1))
            .toList();
    int room = problem.smallestSize() - plan.size();
    int missed = 0;
    List<BlockingFit> blocking = new ArrayList<>();
    if (room > 0) {
      if (plan.size() < upperBound) {
        missed = further(leftovers(problem, plan), progress);
      }
      int[] without = furtherWithoutEachFit(problem, plan, progress);
      for (int fit = 0; fit < without.length; fit++) {
        if (without[fit] > missed) {
          blocking.add(new BlockingFit(fit, without[fit] - missed));
        }
      }
    }
    return new Bottlenecks(Bottlenecks.scarcestOf(stocks), missed, blocking, List.of());
  }

  private static int[] furtherWithoutEachFit(Problem problem, Pairing plan, Progress progress) {
    if (problem.fits().size() == 1) {
      return new int[] {problem.smallestSize() - plan.size()};
    }
    Problem leftovers = leftovers(problem, plan);
    int[] further = new int[problem.fits().size()];
    for (int dropped = 0; dropped < further.length; dropped++) {
      List<ScaledFit> others = new ArrayList<>(leftovers.fits());
      others.remove(dropped);
      further[dropped] = further(ProblemShape.withFits(leftovers, others), progress);
    }
    return further;
  }

  private static Problem leftovers(Problem problem, Pairing plan) {
    return UnusedParts.restricted(
        problem,
        Arrays.stream(UnusedParts.of(problem, plan))
            .map(parts -> Arrays.copyOf(parts, Math.min(parts.length, MOST_LEFTOVERS_TRIED)))
            .toArray(int[][]::new));
  }

  private static int further(Problem leftovers, Progress progress) {
    long stepsPerPart = STEPS / (leftovers.fits().size() + 1) / leftovers.size(0);
    return FirstFit.of(new MateSearch(leftovers, progress), leftovers, stepsPerPart, progress)
        .size();
  }
}

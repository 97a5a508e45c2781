package org.matchfit.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matchfit.matching.SolverName;
import org.matchfit.matching.exact.ExactSolver;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.LossCurve.Step;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Solution;

/** Solves a run's task, with its pins and its wanted count. Needs no container. */
final class Solving {

  /**
   * @param largest the plan with the most assemblies that are not pinned, offered or not
   */
  record Solved(Outcome outcome, Pairing largest) {}

  private Solving() {}

  static Solved solve(Pins pins, Task task, Progress progress) {
    Problem problem = pins.free();
    Solution found =
        task.solver().create(task.search()).solve(problem, progress.showing(pins::addedTo));
    Integer wanted = task.wanted();
    Solution solution =
        wanted == null
            ? includingStockAlone(found, pins)
            : including(found, wanted - pins.count(), pins);
    LossCurve curve = pins.addedTo(solution.curve());
    Map<Integer, Integer> ordered = ordered(pins, curve, solution, progress);
    boolean exact = task.solver() == SolverName.EXACT;

    // An exact front can be very long, and any of its plans can be proven again on demand.
    List<Integer> kept =
        Offers.of(curve, ordered, wanted).stream()
            .limit(exact ? 1 : Long.MAX_VALUE)
            .map(point -> point.assemblies() - pins.count())
            .filter(count -> count > 0)
            .toList();
    byte[] pairings = PairingLog.write(problem, kept, solution::plan, progress);

    Optional<Solution> proof =
        exact || !problem.isSimple()
            ? Optional.empty()
            : ExactSolver.proof(problem, progress.silent());
    Outcome outcome =
        new Outcome(
            curve,
            proof.map(proven -> pins.addedTo(proven.curve())).orElse(LossCurve.EMPTY),
            pairings,
            pins.count() + proof.orElse(solution).upperBound(),
            solution.generations(),
            ordered);
    return new Solved(outcome, plan(solution, problem, solution.curve().mostAssemblies()));
  }

  /** The plan of a count of free assemblies that a run offers. */
  static Pairing rebuild(Problem problem, byte[] pairings, int count) {
    if (count == 0) {
      return none(problem);
    }
    Optional<Pairing> stored = PairingLog.read(pairings, count);
    return stored.isPresent() || !problem.isSimple()
        ? stored.orElseThrow()
        : new ExactSolver().solve(problem, Progress.UNWATCHED).plan(count);
  }

  private static Map<Integer, Integer> ordered(
      Pins pins, LossCurve curve, Solution solution, Progress progress) {
    Map<Integer, Integer> ordered = new HashMap<>();
    if (pins.whole().hasOrderable()) {
      for (int count : counts(curve)) {
        progress.stopIfCancelled();
        Pairing plan = pins.addedTo(plan(solution, pins.free(), count - pins.count()));
        ordered.put(count, pins.whole().ordered(plan));
      }
      ordered.values().removeIf(pieces -> pieces == 0);
    }
    return ordered;
  }

  /** Fills a gap in a search's curve with the best assemblies of its next larger plan. */
  private static Solution including(Solution found, int count, Pins pins) {
    LossCurve curve = found.curve();
    if (count == 0 || count > curve.mostAssemblies() || curve.at(count).isPresent()) {
      return found;
    }
    return with(found, above(found, count, pins).toCount(count), pins.free());
  }

  /** A gap in a search's curve may hide a larger plan that orders nothing than any on it. */
  private static Solution includingStockAlone(Solution found, Pins pins) {
    Problem problem = pins.free();
    if (!problem.hasOrderable()) {
      return found;
    }
    int inStock =
        Arrays.stream(counts(found.curve()))
            .filter(count -> problem.ordered(found.plan(count)) == 0)
            .max()
            .orElse(0);
    if (inStock == found.curve().mostAssemblies()) {
      return found;
    }
    Pairing trimmed = above(found, inStock, pins).toStock();
    return trimmed.size() > inStock ? with(found, trimmed, problem) : found;
  }

  private static Trimming above(Solution found, int count, Pins pins) {
    int next = Arrays.stream(counts(found.curve())).filter(n -> n > count).min().orElseThrow();
    return new Trimming(pins.freePool(), pins.free(), found.plan(next));
  }

  /** Adds a plan of a count that the curve lacks. */
  private static Solution with(Solution found, Pairing plan, Problem problem) {
    List<Step> steps = new ArrayList<>(found.curve().steps());
    steps.add(Step.single(plan.size(), plan.totalLoss(problem), false));
    steps.sort(Comparator.comparingInt(Step::first));
    IntFunction<Pairing> plans = n -> n == plan.size() ? plan : found.plan(n);
    return new Solution(new LossCurve(steps), plans, found.upperBound(), found.generations());
  }

  private static int[] counts(LossCurve curve) {
    return curve.steps().stream()
        .flatMapToInt(step -> IntStream.rangeClosed(step.first(), step.last()))
        .toArray();
  }

  private static Pairing plan(Solution solution, Problem problem, int count) {
    return count == 0 ? none(problem) : solution.plan(count);
  }

  private static Pairing none(Problem problem) {
    return Pairing.of(problem.slotCount(), List.of());
  }
}

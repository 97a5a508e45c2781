package org.matchfit.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.SolverName;
import org.matchfit.matching.exact.ExactSolver;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.LossCurve.Step;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Solution;

/** Solves a run's task, with its pins and its wanted count. Needs no container. */
final class Solving {

  private Solving() {}

  static Outcome solve(Pins pins, Task task, Progress progress) {
    Problem problem = pins.free();
    Solution solution =
        task.solver().create(task.search()).solve(problem, progress.showing(pins::addedTo));
    Integer wanted = task.wanted();
    if (wanted != null) {
      solution = including(solution, wanted - pins.count(), problem);
    }
    LossCurve curve = pins.addedTo(solution.curve());
    boolean exact = task.solver() == SolverName.EXACT;

    // An exact front can be very long, and any of its plans can be proven again on demand.
    List<Integer> kept =
        offered(curve, wanted).stream()
            .limit(exact ? 1 : Long.MAX_VALUE)
            .map(point -> point.assemblies() - pins.count())
            .filter(count -> count > 0)
            .toList();
    byte[] pairings = PairingLog.write(problem, kept, solution::plan, progress);

    Optional<Solution> proof =
        exact ? Optional.empty() : ExactSolver.proof(problem, progress.silent());
    return new Outcome(
        curve,
        proof.map(proven -> pins.addedTo(proven.curve())).orElse(LossCurve.EMPTY),
        pairings,
        pins.count() + proof.orElse(solution).upperBound(),
        solution.generations());
  }

  /** The points that a user may turn into a plan, most assemblies first. */
  static List<FrontPoint> offered(LossCurve curve, @Nullable Integer wanted) {
    return wanted == null ? curve.front() : curve.at(wanted).stream().toList();
  }

  /** The plan of a count of free assemblies that a run offers. */
  static Pairing rebuild(Problem problem, byte[] pairings, int count) {
    if (count == 0) {
      return Pairing.of(problem.componentCount(), List.of());
    }
    return PairingLog.read(pairings, count)
        .orElseGet(() -> new ExactSolver().solve(problem, Progress.UNWATCHED).plan(count));
  }

  /** Fills a gap in a search's curve with the best assemblies of its next larger plan. */
  private static Solution including(Solution found, int count, Problem problem) {
    LossCurve curve = found.curve();
    if (count == 0 || count > curve.mostAssemblies() || curve.at(count).isPresent()) {
      return found;
    }
    int next =
        curve.steps().stream().mapToInt(Step::first).filter(n -> n > count).min().orElseThrow();
    Pairing larger = found.plan(next);
    Pairing trimmed =
        Pairing.of(
            problem.componentCount(),
            IntStream.range(0, larger.size())
                .mapToObj(larger::assembly)
                .sorted(Comparator.comparingDouble(problem::loss))
                .limit(count)
                .toList());
    List<Step> steps = new ArrayList<>(curve.steps());
    steps.add(Step.single(count, trimmed.totalLoss(problem), false));
    steps.sort(Comparator.comparingInt(Step::first));
    IntFunction<Pairing> plans = n -> n == count ? trimmed : found.plan(n);
    return new Solution(new LossCurve(steps), plans, found.upperBound(), found.generations());
  }
}

package org.matchfit.matching.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchfit.matching.analysis.Hypervolume;
import org.matchfit.matching.analysis.Indicators;
import org.matchfit.matching.comparison.Findings.Contrast;
import org.matchfit.matching.genetic.Nsga2;
import org.matchfit.matching.genetic.Workload;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.internal.Supplies;
import org.matchfit.text.Refusal;

/**
 * Runs a study, one search at a time on the caller's thread, in the memory of one search. At each
 * seed the variants start from the same population and the same random sequence. Without a time
 * limit, the same design gives the same findings.
 */
public final class Comparison {

  public static final int MOST_RUNS = 2000;
  public static final int MOST_VALUES = 10;

  static final int MOST_FRONT_POINTS = 200;

  private final Problem problem;
  private final Design design;

  public Comparison(Problem problem, Design design) {
    this.problem = problem;
    this.design = design;
  }

  /** Why the study is too large. Quick, and solves nothing. */
  public Optional<Refusal> objection() {
    if (design.values().size() > MOST_VALUES) {
      return Optional.of(
          Refusal.tooLarge("comparison.tooManyValues", design.values().size(), MOST_VALUES));
    }
    if (design.runs() > MOST_RUNS) {
      return Optional.of(Refusal.tooLarge("comparison.tooManyRuns", design.runs(), MOST_RUNS));
    }
    if (problem.smallestSize() == Supplies.UNLIMITED) {
      // Fewer searches would not help, so the searches' own objection comes first.
      return solver(design.arms().get(0), design.firstSeed()).objection(problem);
    }
    double steps = design.seeds() * design.arms().stream().mapToDouble(this::steps).sum();
    if (steps > Workload.MOST_STEPS) {
      long percent = (long) Math.ceil(100 * steps / Workload.MOST_STEPS);
      return Optional.of(Refusal.tooLarge("comparison.tooLong", percent));
    }
    return design.arms().stream()
        .flatMap(arm -> solver(arm, design.firstSeed()).objection(problem).stream())
        .findFirst();
  }

  /**
   * Runs a study to which there is no {@link #objection}. Progress is told the merged front.
   *
   * @param exact the proven curve; without one, the merged front of all runs is the reference
   * @throws java.util.concurrent.CancellationException well within a second of a cancellation
   */
  public Findings run(Optional<LossCurve> exact, Progress progress) {
    Hypervolume hypervolume = Hypervolume.of(problem);
    List<Arm> arms = design.arms();
    List<List<SearchTrace>> traces = new ArrayList<>();
    List<FrontPoint> merged = List.of();
    int done = 0;
    for (Arm arm : arms) {
      List<SearchTrace> ofArm = new ArrayList<>();
      for (int index = 0; index < design.seeds(); index++) {
        Share share = new Share(progress, done++, design.runs(), merged);
        SearchTrace trace = trace(arm, design.firstSeed() + index, hypervolume, share);
        ofArm.add(trace);
        merged = merge(merged, trace.front());
      }
      traces.add(ofArm);
    }

    List<FrontPoint> exactFront = exact.map(LossCurve::front).orElse(List.of());
    double bestArea = hypervolume.area(exact.isPresent() ? exactFront : merged);
    List<ArmRuns> armRuns =
        IntStream.range(0, arms.size())
            .mapToObj(i -> new ArmRuns(arms.get(i), traces.get(i), bestArea))
            .toList();
    return new Findings(
        design,
        exact.isPresent(),
        hypervolume.referenceLoss(),
        FrontPoint.sample(exactFront, MOST_FRONT_POINTS),
        FrontPoint.sample(merged, MOST_FRONT_POINTS),
        armRuns.stream().map(ArmRuns::outcome).toList(),
        contrasts(armRuns, exact.orElse(LossCurve.EMPTY), progress));
  }

  private SearchTrace trace(Arm arm, long seed, Hypervolume hypervolume, Progress progress) {
    SearchTrace.Recorder recorder = new SearchTrace.Recorder(hypervolume);
    solver(arm, seed).solve(problem, progress, recorder);
    return recorder.trace(seed);
  }

  private List<Contrast> contrasts(List<ArmRuns> armRuns, LossCurve exact, Progress progress) {
    List<Contrast> ofVariants = new ArrayList<>();
    List<Contrast> ofValues = new ArrayList<>();
    for (int i = 0; i < armRuns.size(); i++) {
      ArmRuns baseline = armRuns.get(i);
      for (ArmRuns other : armRuns.subList(i + 1, armRuns.size())) {
        progress.stopIfCancelled();
        if (Contrasts.wanted(design, baseline.arm(), other.arm())) {
          (baseline.arm().variant() == other.arm().variant() ? ofValues : ofVariants)
              .add(Contrasts.between(baseline, other, exact));
        }
      }
    }
    return Stream.concat(ofVariants.stream(), ofValues.stream()).toList();
  }

  private Nsga2 solver(Arm arm, long seed) {
    return new Nsga2(arm.variant(), new Search(design.settingsOf(arm), seed));
  }

  private double steps(Arm arm) {
    return Workload.steps(problem, design.settingsOf(arm));
  }

  private static List<FrontPoint> merge(List<FrontPoint> one, List<FrontPoint> other) {
    return Indicators.nonDominated(Stream.concat(one.stream(), other.stream()).toList());
  }

  /** One search's part of the study's progress. */
  private record Share(Progress study, int done, long runs, List<FrontPoint> merged)
      implements Progress {

    @Override
    public boolean cancelled() {
      return study.cancelled();
    }

    @Override
    public void report(double fraction, Supplier<LossCurve> bestSoFar) {
      study.report(
          (done + fraction) / runs,
          () -> LossCurve.through(merge(merged, bestSoFar.get().front())));
    }
  }
}

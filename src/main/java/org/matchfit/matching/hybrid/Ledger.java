package org.matchfit.matching.hybrid;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.genetic.Encoding;
import org.matchfit.matching.genetic.Observer;
import org.matchfit.matching.genetic.Population;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;

/**
 * Keeps the archive as it stood after the last whole generation. Results and progress come only
 * from there, so what the clock cuts short leaves no trace and a replay is identical.
 */
final class Ledger implements Observer, Progress {

  private final Problem problem;
  private final Encoding encoding;
  private final Archive working;
  private final Progress progress;
  private final @Nullable Integer patience;
  private Archive settled;
  private int generationsWithoutGain;

  Ledger(
      Problem problem,
      Encoding encoding,
      Archive working,
      Progress progress,
      @Nullable Integer patience) {
    this.problem = problem;
    this.encoding = encoding;
    this.working = working;
    this.progress = progress;
    this.patience = patience;
    settled = new Archive(working);
  }

  Archive settled() {
    return settled;
  }

  @Override
  public void completed(int generation, Population population) {
    population.best().stream()
        .filter(
            best -> FrontPoint.clearlyLess(best.totalLoss(), working.totalLoss(best.assemblies())))
        .forEach(best -> working.offer(Plan.of(problem, encoding.plan(best))));
    boolean gained = generation == 0 || working.improvements() > settled.improvements();
    generationsWithoutGain = gained ? 0 : generationsWithoutGain + 1;
    settled = new Archive(working);
  }

  @Override
  public boolean satisfied() {
    return settled.allProven() || (patience != null && generationsWithoutGain >= patience);
  }

  @Override
  public boolean cancelled() {
    return progress.cancelled();
  }

  /** Shows the archive's curve in place of the population's. */
  @Override
  public void report(double fraction, Supplier<LossCurve> ofPopulation) {
    progress.report(fraction, settled::curve);
  }
}

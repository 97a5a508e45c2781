package org.matchfit.benchmark;

import org.matchfit.benchmark.Rounds.Ratio;
import org.openjdk.jmh.runner.RunnerException;

/** The exact solver's whole front beside sorting, OR-Tools and itself on smaller lots. */
public final class ExactSection implements Section {

  @Override
  public void measure(Report report) throws RunnerException {
    Rounds rounds = new Rounds(ExactTimings.class);
    atMost(
        report,
        "Exact front, 1,000,000 parts a lot at 1 µm, beside sorting both lots",
        rounds.ratio("million", "millionSorted"),
        2);
    faster(
        report,
        "Exact front, 2,000 parts a lot at 1 µm, beside one point of OR-Tools on the parts",
        rounds.ratio("smallByOrTools", "small"),
        500);
    faster(
        report,
        "Exact front, 100,000 parts a lot at 0.1 µm, beside one point of OR-Tools on groups",
        rounds.ratio("fineByOrTools", "fine"),
        3);
    atMost(
        report,
        "Exact front, 100,000 distinct values a lot, beside 10,000",
        rounds.ratio("distinctMany", "distinctFew"),
        30);
    atMost(
        report,
        "Exact front, two fits, 2,000 parts a lot at 1 µm, beside one point of OR-Tools on the parts",
        rounds.ratio("twoFits", "twoFitsByOrTools"),
        1);
    atMost(
        report,
        "Exact front, two fits, 2,000 parts a lot at 0.1 µm, beside one point of OR-Tools on the parts",
        rounds.ratio("twoFineFits", "twoFineFitsByOrTools"),
        1);
  }

  private static void atMost(Report report, String work, Ratio ratio, int most) {
    report.add(work, ratio.shown(2, "its time"), "at most " + most + "×", ratio.median() <= most);
  }

  private static void faster(Report report, String work, Ratio ratio, int least) {
    report.add(work, ratio.shown(1, "faster"), least + "× faster", ratio.median() >= least);
  }
}

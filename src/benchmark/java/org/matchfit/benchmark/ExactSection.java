package org.matchfit.benchmark;

import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** The exact solver's whole front beside sorting, OR-Tools and itself on smaller lots. */
public final class ExactSection implements Section {

  @Override
  public void measure(Report report) throws RunnerException {
    Map<String, Double> times = report.milliseconds(ExactTimings.class);
    atMost(
        report,
        "Exact front, 1,000,000 parts a lot at 1 µm, beside sorting both lots",
        times.get("million"),
        times.get("millionSorted"),
        2);
    faster(
        report,
        "Exact front, 2,000 parts a lot at 1 µm, beside one point of OR-Tools on the parts",
        times.get("small"),
        times.get("smallByOrTools"),
        500);
    faster(
        report,
        "Exact front, 100,000 parts a lot at 0.1 µm, beside one point of OR-Tools on groups",
        times.get("fine"),
        times.get("fineByOrTools"),
        3);
    atMost(
        report,
        "Exact front, 100,000 distinct values a lot, beside 10,000",
        times.get("manyDistinct"),
        times.get("fewDistinct"),
        30);
    atMost(
        report,
        "Exact front, two fits, 2,000 parts a lot at 1 µm, beside one point of OR-Tools on the parts",
        times.get("twoFits"),
        times.get("twoFitsByOrTools"),
        1);
    atMost(
        report,
        "Exact front, two fits, 2,000 parts a lot at 0.1 µm, beside one point of OR-Tools on the parts",
        times.get("twoFineFits"),
        times.get("twoFineFitsByOrTools"),
        1);
  }

  private static void atMost(Report report, String work, double ours, double other, int most) {
    String measured = figures("%.2f× its time", ours / other, ours, other);
    report.add(work, measured, "at most " + most + "×", ours <= most * other);
  }

  private static void faster(Report report, String work, double ours, double other, int least) {
    String measured = figures("%,.1f× faster", other / ours, ours, other);
    report.add(work, measured, least + "× faster", least * ours <= other);
  }

  private static String figures(String ratioFormat, double ratio, double ours, double other) {
    return String.format(Locale.ROOT, ratioFormat + " (%,.2f and %,.2f ms)", ratio, ours, other);
  }
}

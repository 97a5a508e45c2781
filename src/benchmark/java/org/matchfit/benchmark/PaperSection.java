package org.matchfit.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.matchfit.matching.comparison.Arm;
import org.matchfit.matching.comparison.Comparison;
import org.matchfit.matching.comparison.Design;
import org.matchfit.matching.comparison.Difference;
import org.matchfit.matching.comparison.Findings;
import org.matchfit.matching.comparison.Findings.Contrast;
import org.matchfit.matching.comparison.Findings.Outcome;
import org.matchfit.matching.comparison.Measure;
import org.matchfit.matching.comparison.Parameter;
import org.matchfit.matching.comparison.Spread;
import org.matchfit.matching.genetic.Variant;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.SearchSettings;

/**
 * The paper's findings, tried as studies of 151 synthetic parts. A row is met when the rank test
 * agrees with the paper at the 5% level; a row that is not is a result, not a fault.
 */
final class PaperSection implements Section {

  private static final int SEEDS = 30;
  private static final double LEVEL = 0.05;

  /** What the paper says of a figure beside the baseline's. */
  private enum Claim {
    HIGHER,
    LOWER,
    NOT_HIGHER;

    boolean holds(Difference difference) {
      boolean clear = difference.probability() < LEVEL;
      return switch (this) {
        case HIGHER -> clear && difference.higher() > difference.lower();
        case LOWER -> clear && difference.higher() < difference.lower();
        case NOT_HIGHER -> !HIGHER.holds(difference);
      };
    }
  }

  @Override
  public void measure(Report report) throws IOException {
    Findings bases =
        study(List.of(Variant.STANDARD), Parameter.SELECTION_BASE, List.of(2.0, 3.0, 5.0, 10.0));
    for (Contrast contrast : bases.contrasts()) {
      figure(report, bases, contrast, Measure.RICHNESS, Claim.LOWER);
    }

    Findings variants = study(List.of(Variant.values()), null, List.of());
    Contrast evenness = againstStandard(variants, Variant.EVENNESS);
    figure(report, variants, evenness, Measure.RICHNESS, Claim.HIGHER);
    figure(report, variants, evenness, Measure.EVENNESS, Claim.HIGHER);
    coverage(report, evenness, Claim.LOWER);

    Contrast neighbourhood = againstStandard(variants, Variant.NEIGHBOURHOOD);
    coverage(report, neighbourhood, Claim.HIGHER);
    figure(report, variants, neighbourhood, Measure.RICHNESS, Claim.NOT_HIGHER);
    figure(report, variants, neighbourhood, Measure.EVENNESS, Claim.NOT_HIGHER);

    Contrast improved = againstStandard(variants, Variant.IMPROVED);
    coverage(report, improved, Claim.HIGHER);
    figure(report, variants, improved, Measure.RICHNESS, Claim.HIGHER);
    Spread gained = Objects.requireNonNull(improved.percentGained());
    report.add(
        "Paper: " + name(improved.arm()) + ", mean loss at equal counts",
        String.format(
            Locale.ROOT,
            "%.1f%% lower (quartiles %.1f to %.1f)",
            gained.median(),
            gained.lowerQuartile(),
            gained.upperQuartile()),
        "at least 10.9% lower",
        gained.median() >= 10.9);

    printMedians(variants);
  }

  private static Findings study(List<Variant> variants, Parameter parameter, List<Double> values)
      throws IOException {
    AeroCase aero = AeroCase.read();
    Design design = new Design(variants, SearchSettings.PAPER, parameter, values, SEEDS, 1);
    return new Comparison(aero.problem(), design)
        .run(Optional.of(aero.optimum()), Progress.UNWATCHED);
  }

  private static Contrast againstStandard(Findings findings, Variant variant) {
    return findings.contrasts().stream()
        .filter(c -> c.baseline().variant() == Variant.STANDARD && c.arm().variant() == variant)
        .findAny()
        .orElseThrow();
  }

  private static void figure(
      Report report, Findings findings, Contrast contrast, Measure measure, Claim claim) {
    add(
        report,
        name(contrast.arm()) + ", " + measure.label().id(),
        median(findings, contrast.arm(), measure),
        median(findings, contrast.baseline(), measure),
        contrast.difference(measure),
        claim);
  }

  private static void coverage(Report report, Contrast contrast, Claim claim) {
    add(
        report,
        name(contrast.arm()) + ", coverage",
        contrast.covers().median(),
        contrast.covered().median(),
        contrast.coverage(),
        claim);
  }

  private static void add(
      Report report, String work, double arm, double baseline, Difference test, Claim claim) {
    report.add(
        "Paper: " + work,
        String.format(
            Locale.ROOT, "%.3g against %.3g (p = %.2g)", arm, baseline, test.probability()),
        claim.name().toLowerCase(Locale.ROOT).replace('_', ' '),
        claim.holds(test));
  }

  private static double median(Findings findings, Arm arm, Measure measure) {
    return findings.outcomes().stream()
        .filter(outcome -> outcome.arm().equals(arm))
        .findAny()
        .orElseThrow()
        .spread(measure)
        .median();
  }

  private static void printMedians(Findings findings) {
    System.out.println("| Variant | Hypervolume share (quartiles) | Most assemblies |");
    System.out.println("|---|---|---|");
    for (Outcome outcome : findings.outcomes()) {
      Spread share = outcome.spread(Measure.HYPERVOLUME);
      System.out.println(
          String.format(
              Locale.ROOT,
              "| %s | %.3f (%.3f to %.3f) | %.1f |",
              name(outcome.arm()),
              share.median(),
              share.lowerQuartile(),
              share.upperQuartile(),
              outcome.spread(Measure.MOST_ASSEMBLIES).median()));
    }
    System.out.println();
  }

  private static String name(Arm arm) {
    return "`"
        + arm.variant().id()
        + "`"
        + (arm.value() == null ? "" : " with a = " + arm.value().intValue());
  }
}

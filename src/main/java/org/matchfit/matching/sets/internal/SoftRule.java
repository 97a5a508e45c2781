package org.matchfit.matching.sets.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.model.internal.Link;
import org.matchfit.matching.model.internal.Rule;

/**
 * A rule as the search feels it: a loss that goes on past the limits, and a breach that says how
 * far it is from holding. The breach is 0 exactly when the rule holds.
 *
 * <p>It reads an assembly's running values, which are the least and the most of each chain.
 */
final class SoftRule {

  /** What any breach costs, beside its distance in tolerances. */
  private static final double BREACH_STEP = 0.5;

  /** A tolerance far below the scatter of the sizes would make a breach a cliff. */
  private static final double FINEST_SHARE_OF_SCATTER = 1.0 / 30;

  private static final double LABELS_APART = 0.25;
  private static final int SCATTER_SAMPLE = 256;

  /** Where its first chain stands among an assembly's values. */
  final int offset;

  final int chains;
  final int[] slots;

  /** The steps that count as one tolerance. */
  final double scale;

  private final Rule.Kind kind;
  private final long lower;
  private final long upper;
  private final long target;
  private final double lossFactor;
  private final double perStep;

  /** {@code lossUnit} is the loss that the search counts as 1. */
  SoftRule(Rule rule, int offset, double lossUnit, ToDoubleFunction<Link> scatterOfLink) {
    this.offset = offset;
    chains = rule.chains().size();
    slots = rule.slots();
    kind = rule.kind();
    lower = rule.lower();
    upper = rule.upper();
    target = rule.target();
    lossFactor = rule.lossFactor() / lossUnit;
    double scatter =
        Math.sqrt(
            rule.chains().get(0).links().stream()
                .mapToDouble(scatterOfLink)
                .reduce(0, (sum, next) -> sum + next * next));
    double half = 0.5 * ((double) upper - (double) lower);
    double tolerance =
        scatter == 0 ? half : Math.max(FINEST_SHARE_OF_SCATTER * scatter, Math.min(half, scatter));
    scale = kind == Rule.Kind.SAME ? LABELS_APART : Math.max(1, tolerance);
    perStep = 1 / scale;
  }

  /** The width of the middle two thirds of the values, which a stray reading does not change. */
  static double scatter(long[] values) {
    long[] sample = new long[Math.min(values.length, SCATTER_SAMPLE)];
    Arrays.setAll(sample, i -> values[(int) ((long) i * values.length / sample.length)]);
    Arrays.sort(sample);
    return (double) (sample[sample.length - 1 - sample.length / 6] - sample[sample.length / 6]);
  }

  /** The rule's loss at the limit farther from its target. */
  static double edgeLoss(Rule rule) {
    double reach = (double) Math.max(rule.upper() - rule.target(), rule.target() - rule.lower());
    return rule.lossFactor() * reach * reach;
  }

  /** Writes the loss and then the breach of the assembly whose values start at {@code row}. */
  void price(long[] values, int row, double[] into, int at) {
    int first = row + offset;
    if (kind == Rule.Kind.WINDOW) {
      long least = values[first];
      long most = values[first + 1];
      double deviation = 0.5 * (double) ((least - target) + (most - target));
      long outside = Math.max(0, Math.max(lower - least, most - upper));
      into[at] = lossFactor * deviation * deviation;
      into[at + 1] = outside == 0 ? 0 : BREACH_STEP + (double) outside * perStep;
    } else if (kind == Rule.Kind.SPREAD) {
      priceSpread(values, first, into, at);
    } else {
      into[at] = 0;
      into[at + 1] = dissenters(values, first);
    }
  }

  private void priceSpread(long[] values, int first, double[] into, int at) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = first; i < first + 2 * chains; i += 2) {
      least = Math.min(least, values[i]);
      most = Math.max(most, values[i + 1]);
    }
    long worst = most - least;
    double deviation = (double) (worst - target);
    double outside = 0;
    if (worst > upper) {
      outside = (double) (worst - upper) + strays(values, first);
    } else if (lower > 0) {
      outside = (double) Math.max(0, lower - surestSpread(values, first));
    }
    into[at] = lossFactor * deviation * deviation;
    into[at + 1] = outside == 0 ? 0 : BREACH_STEP + outside * perStep;
  }

  /** A spread shows only its two extremes; this rewards drawing in the others as well. */
  private double strays(long[] values, int first) {
    double sum = 0;
    for (int i = first; i < first + 2 * chains; i += 2) {
      sum += (double) values[i];
    }
    double mean = sum / chains;
    double strays = 0;
    for (int i = first; i < first + 2 * chains; i += 2) {
      double beyond = Math.abs((double) values[i] - mean) - 0.5 * (double) upper;
      strays += beyond > 0 ? beyond : 0;
    }
    return strays;
  }

  private long surestSpread(long[] values, int first) {
    long greatestLeast = Long.MIN_VALUE;
    long leastMost = Long.MAX_VALUE;
    for (int i = first; i < first + 2 * chains; i += 2) {
      greatestLeast = Math.max(greatestLeast, values[i]);
      leastMost = Math.min(leastMost, values[i + 1]);
    }
    return Math.max(0, greatestLeast - leastMost);
  }

  /** The labels that differ from the majority's, by the vote of Boyer and Moore. */
  private int dissenters(long[] values, int first) {
    long leader = 0;
    int lead = 0;
    for (int i = first; i < first + 2 * chains; i += 2) {
      leader = lead == 0 ? values[i] : leader;
      lead += values[i] == leader ? 1 : -1;
    }
    int dissenters = 0;
    for (int i = first; lead < chains && i < first + 2 * chains; i += 2) {
      dissenters += values[i] == leader ? 0 : 1;
    }
    return dissenters;
  }

  /** A random change to the chain at {@code place} among the values that would suit this rule. */
  double wish(long[] values, int row, int place, RandomStream random) {
    long least = values[row + place];
    if (kind != Rule.Kind.WINDOW) {
      int other = offset + 2 * random.below(Math.max(1, chains - 1));
      other += other >= place && chains > 1 ? 2 : 0;
      double noise = kind == Rule.Kind.SAME ? 0 : (random.fraction() - 0.5) * scale;
      return (double) (values[row + other] - least) + noise;
    }
    long most = values[row + place + 1];
    if (lossFactor > 0) {
      double noise = random.fraction() - 0.5;
      return 0.5 * (double) ((target - least) + (target - most))
          + 4 * noise * Math.abs(noise) * scale;
    }
    double up = (double) (upper - most);
    double down = (double) (lower - least);
    return down + random.fraction() * (up - down);
  }
}

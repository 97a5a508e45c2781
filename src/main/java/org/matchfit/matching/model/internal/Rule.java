package org.matchfit.matching.model.internal;

import java.util.List;

/**
 * One requirement on an assembly, in whole steps. A fit gives one rule for each of its values, and
 * a {@code same} fit gives one. A limit that the fit lacks is set where no assembly passes it.
 *
 * @param fit its fit's index in the specification
 * @param lossFactor this rule's share of an assembly's loss for each squared step off target
 */
public record Rule(
    int fit,
    Kind kind,
    List<Chain> chains,
    long lower,
    long upper,
    long target,
    double lossFactor) {

  /** How the chains make a value. */
  public enum Kind {
    /** One chain, which must lie within the limits. */
    WINDOW,
    /** A chain for each position; the largest less the smallest must lie within the limits. */
    SPREAD,
    /** Chains of one link each, which hold the numbers of labels and must all be equal. */
    SAME
  }

  public Rule {
    chains = List.copyOf(chains);
  }

  /** The same limits on other chains. */
  public Rule over(List<Chain> others) {
    return new Rule(fit, kind, others, lower, upper, target, lossFactor);
  }

  /** The slots that it reads, in rising order. */
  public int[] slots() {
    return chains.stream()
        .flatMap(chain -> chain.links().stream())
        .mapToInt(Link::slot)
        .distinct()
        .sorted()
        .toArray();
  }

  /** Its share of the assembly's loss, or infinity when it does not hold. */
  public double loss(int[] itemBySlot) {
    if (kind == Kind.WINDOW) {
      Chain chain = chains.get(0);
      long least = chain.least(itemBySlot);
      long most = chain.most(itemBySlot);
      return least < lower || most > upper
          ? Double.POSITIVE_INFINITY
          : lossAt(0.5 * (double) ((least - target) + (most - target)));
    }
    long leastLeast = Long.MAX_VALUE;
    long leastMost = Long.MAX_VALUE;
    long greatestLeast = Long.MIN_VALUE;
    long greatestMost = Long.MIN_VALUE;
    for (Chain chain : chains) {
      long least = chain.least(itemBySlot);
      long most = chain.most(itemBySlot);
      leastLeast = Math.min(leastLeast, least);
      leastMost = Math.min(leastMost, most);
      greatestLeast = Math.max(greatestLeast, least);
      greatestMost = Math.max(greatestMost, most);
    }
    long worst = greatestMost - leastLeast;
    return worst > upper || Math.max(0, greatestLeast - leastMost) < lower
        ? Double.POSITIVE_INFINITY
        : lossAt((double) (worst - target));
  }

  private double lossAt(double deviation) {
    return lossFactor * deviation * deviation;
  }
}

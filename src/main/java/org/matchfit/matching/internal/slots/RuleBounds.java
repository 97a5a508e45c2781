package org.matchfit.matching.internal.slots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.matchfit.matching.model.internal.Link;
import org.matchfit.matching.model.internal.Rule;

/**
 * The room that one rule leaves in a partly filled assembly. Each empty slot is taken at its most
 * favourable, so an item that it rules out cannot be part of any completion.
 */
final class RuleBounds {

  /** Beyond any chain's value, and yet a chain's value can be taken from it without overflow. */
  private static final long FAR = 4_000_000_000_000_000_000L;

  private final Rule rule;
  private final boolean window;
  private final List<Share> shares = new ArrayList<>();

  // By chain: the greatest that its least value can still be, and the smallest that its most can.
  private final long[] greatestLeast;
  private final long[] smallestMost;

  // Between these every chain must lie.
  private long low;
  private long high;

  private int emptyLinks;

  /** One slot's link in one chain of the rule. */
  final class Share {
    final int slot;
    final int chain;
    final SizeOrder order;

    // The sizes that are left to the slot, and their ranks in the order, as last worked out.
    private long lowest;
    private long highest;
    private boolean ranked;
    int from;
    int to;

    private long lowBefore;
    private long highBefore;

    private Share(int slot, int chain, SizeOrder order) {
      this.slot = slot;
      this.chain = chain;
      this.order = order;
    }

    /** Brings {@link #from} and {@link #to} up to date, for an empty slot. */
    void rank() {
      long least = leastAllowed();
      long most = mostAllowed();
      if (!ranked || least != lowest) {
        from = order.below(least);
      }
      if (!ranked || most != highest) {
        to = order.below(most + 1);
      }
      lowest = least;
      highest = most;
      ranked = true;
    }

    boolean allows(int item) {
      return order.least(item) >= leastAllowed() && order.most(item) <= mostAllowed();
    }

    void fill(int item) {
      lowBefore = low;
      highBefore = high;
      shift(item, 1);
      narrowTo(chain);
    }

    /** In the reverse order of filling. */
    void empty(int item) {
      shift(item, -1);
      low = lowBefore;
      high = highBefore;
    }

    /** Bounds settle a window. They miss a spread's lower limit, so a full rule is worked out. */
    boolean broken(int[] itemBySlot) {
      return !window && emptyLinks == 0 && rule.loss(itemBySlot) == Double.POSITIVE_INFINITY;
    }

    /** Equal for two slots' shares when their items can change places as far as these go. */
    List<Object> role(int ruleNumber) {
      return rule.chains().get(chain).links().size() == 1
          ? List.of(rule.fit(), order)
          : List.of(ruleNumber, chain, order);
    }

    private long leastAllowed() {
      return low - (greatestLeast[chain] - order.greatestLeast());
    }

    private long mostAllowed() {
      return high - (smallestMost[chain] - order.smallestMost());
    }

    private void shift(int item, int sign) {
      greatestLeast[chain] += sign * (order.least(item) - order.greatestLeast());
      smallestMost[chain] += sign * (order.most(item) - order.smallestMost());
      emptyLinks -= sign;
    }
  }

  RuleBounds(Rule rule, Function<Link, SizeOrder> orderOf) {
    this.rule = rule;
    window = rule.kind() == Rule.Kind.WINDOW;
    greatestLeast = new long[rule.chains().size()];
    smallestMost = new long[greatestLeast.length];
    for (int chain = 0; chain < greatestLeast.length; chain++) {
      for (Link link : rule.chains().get(chain).links()) {
        shares.add(new Share(link.slot(), chain, orderOf.apply(link)));
      }
    }
  }

  List<Share> shares() {
    return shares;
  }

  /** For an empty assembly, after the orders have changed. */
  void reset() {
    Arrays.fill(greatestLeast, 0);
    Arrays.fill(smallestMost, 0);
    for (Share share : shares) {
      greatestLeast[share.chain] += share.order.greatestLeast();
      smallestMost[share.chain] += share.order.smallestMost();
      share.ranked = false;
    }
    emptyLinks = shares.size();
    low = window ? rule.lower() : -FAR;
    high = window ? rule.upper() : FAR;
    for (int chain = 0; chain < greatestLeast.length; chain++) {
      narrowTo(chain);
    }
  }

  /** In a spread, no chain may lie farther from this one than the upper limit. */
  private void narrowTo(int chain) {
    if (!window) {
      low = Math.max(low, smallestMost[chain] - rule.upper());
      high = Math.min(high, greatestLeast[chain] + rule.upper());
    }
  }
}

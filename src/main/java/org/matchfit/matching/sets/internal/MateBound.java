package org.matchfit.matching.sets.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchfit.matching.internal.IndexArrays;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Link;
import org.matchfit.matching.model.internal.Rule;

/**
 * Bounds the count by the rules that join two parts. Where m slots of a component each need a mate,
 * k assemblies need a matching of k × m pairs. A mate accepts an interval of sizes, so the greatest
 * matching is found greedily (Glover, 1967).
 */
final class MateBound {

  /** The mates that some slots need: they add these sizes, and the sum must be within limits. */
  private record Need(Sizes mates, long lower, long upper) {}

  private record Joint(int fit, int slot, int mateSlot, Need need) {}

  private static final class Interval {
    final long from;
    final long to;
    long pieces;

    Interval(long from, long to, long pieces) {
      this.from = from;
      this.to = to;
      this.pieces = pieces;
    }
  }

  private final AssemblyModel model;
  private final WorkMeter meter;
  private final Set<List<Object>> seen = new HashSet<>();
  private int bound;

  private MateBound(AssemblyModel model, int bound, WorkMeter meter) {
    this.model = model;
    this.bound = bound;
    this.meter = meter;
  }

  /** At most {@code known}, which must be a true bound. */
  static int of(AssemblyModel model, int known, WorkMeter meter) {
    Map<Sizes, List<Joint>> bySizes = new LinkedHashMap<>();
    for (Rule rule : model.rules()) {
      List<Link> links = rule.chains().get(0).links();
      for (int side = 0; rule.kind() == Rule.Kind.WINDOW && links.size() == 2 && side < 2; side++) {
        Link own = links.get(side);
        Link mate = links.get(1 - side);
        Need need = new Need(Sizes.of(model, mate), rule.lower(), rule.upper());
        bySizes
            .computeIfAbsent(Sizes.of(model, own), sizes -> new ArrayList<>())
            .add(new Joint(rule.fit(), own.slot(), mate.slot(), need));
      }
    }
    MateBound matching = new MateBound(model, known, meter);
    bySizes.forEach(
        (sizes, joints) -> {
          Map<Integer, List<Joint>> byFit = new LinkedHashMap<>();
          for (Joint joint : joints) {
            byFit.computeIfAbsent(joint.fit(), fit -> new ArrayList<>()).add(joint);
            matching.limit(sizes, List.of(joint));
          }
          byFit.values().forEach(ofFit -> matching.limit(sizes, ofFit));
          matching.limit(sizes, joints);
        });
    return matching.bound;
  }

  private void limit(Sizes sizes, Collection<Joint> joints) {
    Set<Integer> slots = new HashSet<>();
    Map<Need, Map<Integer, Integer>> uses = new LinkedHashMap<>();
    for (Joint joint : joints) {
      if (slots.add(joint.slot())) {
        uses.computeIfAbsent(joint.need(), need -> new HashMap<>())
            .merge(joint.mateSlot(), 1, Integer::sum);
      }
    }
    Map<Need, Integer> servings = new LinkedHashMap<>();
    uses.forEach((need, byMateSlot) -> servings.put(need, Collections.max(byMateSlot.values())));
    if (bound > 0 && seen.add(List.of(sizes, servings, slots.size()))) {
      bound = (int) Math.min(bound, matching(sizes, intervals(sizes, servings)) / slots.size());
    }
  }

  /** For each mate, the least sizes that it accepts, and how many slots its pieces can serve. */
  private List<Interval> intervals(Sizes sizes, Map<Need, Integer> servings) {
    long narrowest =
        IntStream.range(0, sizes.least().length)
            .mapToLong(item -> sizes.most()[item] - sizes.least()[item])
            .min()
            .orElse(0);
    List<Interval> intervals = new ArrayList<>();
    servings.forEach(
        (need, times) -> {
          Sizes mates = need.mates();
          for (int item = 0; item < mates.least().length; item++) {
            intervals.add(
                new Interval(
                    need.lower() - mates.least()[item],
                    need.upper() - mates.most()[item] - narrowest,
                    times * AssemblyBounds.pieces(model, mates.component(), item, bound)));
          }
          meter.spend(30L * mates.least().length);
        });
    intervals.sort(Comparator.comparingLong(interval -> interval.from));
    return intervals;
  }

  /** Each piece, from the smallest up, goes to the open interval that closes first. */
  private long matching(Sizes sizes, List<Interval> intervals) {
    PriorityQueue<Interval> open = new PriorityQueue<>(Comparator.comparingLong(i -> i.to));
    long matched = 0;
    int next = 0;
    for (int item : IndexArrays.ascending(sizes.least())) {
      long size = sizes.least()[item];
      while (next < intervals.size() && intervals.get(next).from <= size) {
        open.add(intervals.get(next++));
      }
      long pieces = AssemblyBounds.pieces(model, sizes.component(), item, bound);
      while (pieces > 0 && !open.isEmpty()) {
        Interval first = open.element();
        long pairs = first.to < size ? 0 : Math.min(pieces, first.pieces);
        matched += pairs;
        pieces -= pairs;
        first.pieces -= pairs;
        if (first.to < size || first.pieces == 0) {
          open.remove();
        }
      }
      meter.spend(20);
    }
    return matched;
  }
}

package org.matchfit.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchfit.matching.analysis.Bottlenecks;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.LossCurve.Step;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.selection.Candidate;
import org.matchfit.selection.Pool;
import org.matchfit.text.Refusal;

/** Takes the pinned assemblies out of a problem before it is solved, and puts them back after. */
final class Pins {

  private final Problem whole;
  private final Pool freePool;
  private final Problem free;
  private final List<int[]> assemblies = new ArrayList<>();

  /** By slot: the place in the whole problem of each item of the free one. */
  private final int[][] freeItems;

  private final double loss;

  Pins(Pool pool, List<List<Long>> pinned) {
    whole = pool.problem();
    List<Long> pieces = pinned.stream().flatMap(List::stream).toList();
    freePool = pieces.isEmpty() ? pool : pool.without(pieces);
    free = pieces.isEmpty() ? whole : freePool.problem();
    Set<Long> ids = Set.copyOf(pieces);
    List<Map<Long, Integer>> places = new ArrayList<>();
    List<int[]> unpinned = new ArrayList<>();
    for (List<Candidate> items : pool.candidates()) {
      Map<Long, Integer> own = new HashMap<>();
      IntStream.Builder left = IntStream.builder();
      for (int place = 0; place < items.size(); place++) {
        Candidate item = items.get(place);
        if (ids.contains(item.id())) {
          own.put(item.id(), place);
        }
        if (item.isGrade() || !ids.contains(item.id())) {
          left.add(place);
        }
      }
      places.add(own);
      unpinned.add(left.build().toArray());
    }
    freeItems = new int[whole.slotCount()][];
    Arrays.setAll(freeItems, slot -> unpinned.get(whole.componentOf(slot)));
    for (List<Long> pin : pinned) {
      int[] items = new int[pin.size()];
      Arrays.setAll(items, slot -> place(pool, places.get(whole.componentOf(slot)), pin.get(slot)));
      assemblies.add(checked(pool, items));
    }
    loss = assemblies.stream().mapToDouble(whole::loss).sum();
  }

  int count() {
    return assemblies.size();
  }

  Problem whole() {
    return whole;
  }

  /** The problem of the parts that are not pinned. */
  Problem free() {
    return free;
  }

  /** What {@link #free} was made of. */
  Pool freePool() {
    return freePool;
  }

  LossCurve addedTo(LossCurve curve) {
    if (assemblies.isEmpty()) {
      return curve;
    }
    List<Step> steps = new ArrayList<>(List.of(Step.single(count(), loss, true)));
    for (Step step : curve.steps()) {
      steps.add(
          new Step(
              step.first() + count(),
              step.last() + count(),
              step.firstTotalLoss() + loss,
              step.lossPerAssembly(),
              step.proven()));
    }
    return new LossCurve(steps);
  }

  /** From a plan of the free problem, to one of the whole problem with the pins first. */
  Pairing addedTo(Pairing plan) {
    List<int[]> all = new ArrayList<>(assemblies);
    for (int i = 0; i < plan.size(); i++) {
      int[] parts = plan.assembly(i);
      for (int slot = 0; slot < parts.length; slot++) {
        parts[slot] = freeItems[slot][parts[slot]];
      }
      all.add(parts);
    }
    return Pairing.of(freeItems.length, all);
  }

  private int[] checked(Pool pool, int[] parts) {
    if (Double.isInfinite(whole.loss(parts))) {
      throw Refusal.badInput(
          "run.pinOutOfLimits",
          assemblies.size() + 1,
          Bottlenecks.brokenBy(
              pool.specification(),
              whole,
              parts,
              slot -> pool.candidate(whole.componentOf(slot), parts[slot]).serial()));
    }
    return parts;
  }

  private static int place(Pool pool, Map<Long, Integer> places, long partId) {
    Integer place = places.get(partId);
    if (place == null) {
      throw Refusal.badInput(
          "run.pinNotMeasured",
          pool.unusable().stream()
              .filter(part -> part.id() == partId)
              .findAny()
              .orElseThrow()
              .serial());
    }
    return place;
  }
}

package org.matchfit.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
  private final Problem free;
  private final List<int[]> assemblies = new ArrayList<>();
  private final int[][] freeParts;
  private final double loss;

  Pins(Pool pool, List<List<Long>> pinned) {
    whole = pool.problem();
    Set<Long> ids = pinned.stream().flatMap(List::stream).collect(Collectors.toSet());
    free = ids.isEmpty() ? whole : pool.without(ids).problem();
    Map<Long, Integer> places = new HashMap<>();
    freeParts = new int[whole.componentCount()][];
    for (int component = 0; component < freeParts.length; component++) {
      List<Candidate> parts = pool.candidates().get(component);
      IntStream.Builder unpinned = IntStream.builder();
      for (int place = 0; place < parts.size(); place++) {
        if (ids.contains(parts.get(place).id())) {
          places.put(parts.get(place).id(), place);
        } else {
          unpinned.add(place);
        }
      }
      freeParts[component] = unpinned.build().toArray();
    }
    for (List<Long> pin : pinned) {
      assemblies.add(checked(pool, pin.stream().mapToInt(id -> place(pool, places, id)).toArray()));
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
      for (int component = 0; component < parts.length; component++) {
        parts[component] = freeParts[component][parts[component]];
      }
      all.add(parts);
    }
    return Pairing.of(freeParts.length, all);
  }

  private int[] checked(Pool pool, int[] parts) {
    if (Double.isInfinite(whole.loss(parts))) {
      throw Refusal.badInput(
          "run.pinOutOfLimits",
          IntStream.range(0, parts.length)
              .mapToObj(
                  component -> pool.candidates().get(component).get(parts[component]).serial())
              .collect(Collectors.joining(" + ")));
    }
    return parts;
  }

  private static int place(Pool pool, Map<Long, Integer> places, long partId) {
    Integer place = places.get(partId);
    if (place == null) {
      throw Refusal.badInput(
          "run.pinNotMeasured",
          pool.setAside().stream()
              .filter(part -> part.id() == partId)
              .findAny()
              .orElseThrow()
              .serial());
    }
    return place;
  }
}

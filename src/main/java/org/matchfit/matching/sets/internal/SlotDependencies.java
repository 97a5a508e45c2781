package org.matchfit.matching.sets.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Chain;
import org.matchfit.matching.model.internal.Link;
import org.matchfit.matching.model.internal.Rule;

/** A model turned about, so that each slot knows the chains and rules that its item changes. */
final class SlotDependencies {

  /** One link, with the place of its chain among an assembly's values. */
  static final class Wire {
    final int rule;
    final int place;
    final Chain chain;
    final long[] least;
    final long[] most;

    private Wire(int rule, int place, Chain chain, Link link) {
      this.rule = rule;
      this.place = place;
      this.chain = chain;
      least = link.least();
      most = link.most();
    }
  }

  final AssemblyModel model;
  final SoftRule[] rules;
  final Wire[][] wiresOfSlot;
  final int[][] rulesOfSlot;

  /** By slot and item. */
  final int[][] stockAt;

  /** By component. */
  final int[] firstSlot;

  /** How many running values an assembly has. */
  final int valueCount;

  /** The mean loss of a rule at its limit, among those that have a loss. */
  final double lossUnit;

  SlotDependencies(AssemblyModel model) {
    this.model = model;
    lossUnit =
        model.rules().stream()
            .mapToDouble(SoftRule::edgeLoss)
            .filter(loss -> loss > 0)
            .average()
            .orElse(1);
    List<List<Wire>> wires = new ArrayList<>();
    IntStream.range(0, model.slotCount()).forEach(slot -> wires.add(new ArrayList<>()));
    Map<Sizes, Double> scatters = new HashMap<>();
    rules = new SoftRule[model.rules().size()];
    int place = 0;
    for (int index = 0; index < rules.length; index++) {
      Rule rule = model.rules().get(index);
      rules[index] =
          new SoftRule(
              rule,
              place,
              lossUnit,
              link ->
                  scatters.computeIfAbsent(
                      Sizes.of(model, link), sizes -> SoftRule.scatter(sizes.least())));
      for (Chain chain : rule.chains()) {
        for (Link link : chain.links()) {
          wires.get(link.slot()).add(new Wire(index, place, chain, link));
        }
        place += 2;
      }
    }
    valueCount = place;
    wiresOfSlot = wires.stream().map(list -> list.toArray(Wire[]::new)).toArray(Wire[][]::new);
    rulesOfSlot =
        wires.stream()
            .map(list -> list.stream().mapToInt(wire -> wire.rule).distinct().toArray())
            .toArray(int[][]::new);
    firstSlot = new int[model.componentCount()];
    stockAt = new int[model.slotCount()][];
    for (int slot = 0; slot < stockAt.length; slot += model.quantity(model.componentOf(slot))) {
      int component = model.componentOf(slot);
      firstSlot[component] = slot;
      int[] stocks = new int[model.supplies().itemCount(component)];
      Arrays.setAll(stocks, item -> model.supplies().stockOf(component, item));
      Arrays.fill(stockAt, slot, slot + model.quantity(component), stocks);
    }
  }

  /** From 0, within the slot's component. */
  int positionOf(int slot) {
    return slot - firstSlot[model.componentOf(slot)];
  }
}

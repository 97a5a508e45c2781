package org.matchfit.matching.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Chain;
import org.matchfit.matching.model.internal.Link;
import org.matchfit.matching.model.internal.Rule;
import org.matchfit.matching.model.internal.Supplies;

/** Makes the model that the searches read, in O(n log n) for n readings. */
final class ModelCompiler {

  private ModelCompiler() {}

  static AssemblyModel compile(
      Specification specification, Inventory inventory, Supplies supplies) {
    List<Rule> rules = new ArrayList<>();
    for (int index = 0; index < specification.fits().size(); index++) {
      Fit fit = specification.fits().get(index);
      if (fit.over() == Over.SAME) {
        rules.add(sameRule(index, specification, inventory));
      } else {
        rules.addAll(new FitScaling(fit, specification, inventory).rules(index));
      }
    }
    return new AssemblyModel(
        specification.components().stream().mapToInt(specification::quantityOf).toArray(),
        supplies,
        rules);
  }

  static AssemblyModel compile(int[] sizes, List<ScaledFit> fits) {
    List<Rule> rules = new ArrayList<>();
    for (ScaledFit fit : fits) {
      Chain chain =
          new Chain(
              IntStream.range(0, sizes.length)
                  .filter(fit::involves)
                  .mapToObj(slot -> new Link(slot, fit.offsets(slot), fit.offsets(slot)))
                  .toList());
      rules.add(
          new Rule(
              rules.size(),
              Rule.Kind.WINDOW,
              List.of(chain),
              fit.lower(),
              fit.upper(),
              fit.target(),
              fit.lossFactor()));
    }
    return new AssemblyModel(
        Arrays.stream(sizes).map(size -> 1).toArray(), Supplies.separate(sizes), rules);
  }

  /** Stock is numbered as it is first met, so that no result depends on the identities' values. */
  static Supplies supplies(int[] sizes, Inventory inventory) {
    long[] identities = new long[Arrays.stream(sizes).sum()];
    for (int component = 0, next = 0; component < sizes.length; component++) {
      for (int item = 0; item < sizes[component]; item++) {
        identities[next++] = inventory.identity(component, item);
      }
    }
    Arrays.sort(identities);
    int[] stockOfRank = new int[identities.length];
    Arrays.fill(stockOfRank, -1);
    int[][] stockOfItem = new int[sizes.length][];
    int[] onHand = new int[identities.length];
    BitSet grades = new BitSet();
    BitSet orderable = new BitSet();
    int count = 0;
    for (int component = 0; component < sizes.length; component++) {
      stockOfItem[component] = new int[sizes[component]];
      for (int item = 0; item < sizes[component]; item++) {
        int rank = Arrays.binarySearch(identities, inventory.identity(component, item));
        if (stockOfRank[rank] < 0) {
          onHand[count] = Math.max(0, inventory.onHand(component, item));
          grades.set(count, inventory.isGrade(component, item));
          orderable.set(count, inventory.isOrderable(component, item));
          stockOfRank[rank] = count++;
        }
        stockOfItem[component][item] = stockOfRank[rank];
      }
    }
    return new Supplies(stockOfItem, Arrays.copyOf(onHand, count), grades, orderable);
  }

  private static Rule sameRule(int index, Specification specification, Inventory inventory) {
    record LabelRead(int owner, String name) {}
    Fit fit = specification.fits().get(index);
    Map<String, Integer> numbers = new HashMap<>();
    Map<LabelRead, long[]> byComponent = new HashMap<>();
    Set<LabelRead> bySlot = new HashSet<>();
    List<Chain> chains = new ArrayList<>();
    for (int position : specification.positionsOf(fit)) {
      for (Term term : fit.terms()) {
        int slot = specification.slotOf(term, position);
        int component = specification.components().indexOf(term.component());
        String name = term.characteristicAt(position);
        long[] labels =
            byComponent.computeIfAbsent(
                new LabelRead(component, name),
                read ->
                    IntStream.range(0, inventory.itemCount(component))
                        .mapToObj(item -> inventory.label(component, item, name))
                        .mapToLong(label -> numbers.computeIfAbsent(label, l -> numbers.size()))
                        .toArray());
        if (bySlot.add(new LabelRead(slot, name))) {
          chains.add(new Chain(List.of(new Link(slot, labels, labels))));
        }
      }
    }
    return new Rule(index, Rule.Kind.SAME, chains, 0, 0, 0, 0);
  }
}

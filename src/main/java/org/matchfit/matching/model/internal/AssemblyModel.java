package org.matchfit.matching.model.internal;

import java.util.List;
import java.util.stream.IntStream;

/** Slots to fill, the stock that may fill them, and the rules that a filled assembly must keep. */
public final class AssemblyModel {

  private final int[] quantities;
  private final int[] componentOfSlot;
  private final Supplies supplies;
  private final List<Rule> rules;
  private final int mostAssemblies;

  public AssemblyModel(int[] quantities, Supplies supplies, List<Rule> rules) {
    this.quantities = quantities.clone();
    this.supplies = supplies;
    this.rules = List.copyOf(rules);
    componentOfSlot =
        IntStream.range(0, quantities.length)
            .flatMap(component -> IntStream.range(0, quantities[component]).map(i -> component))
            .toArray();
    mostAssemblies = supplies.mostAssemblies(quantities);
  }

  public int componentCount() {
    return quantities.length;
  }

  public int quantity(int component) {
    return quantities[component];
  }

  public int slotCount() {
    return componentOfSlot.length;
  }

  public int componentOf(int slot) {
    return componentOfSlot[slot];
  }

  public Supplies supplies() {
    return supplies;
  }

  /** The stock behind an item of a slot's component. */
  public int stockAt(int slot, int item) {
    return supplies.stockOf(componentOfSlot[slot], item);
  }

  /** In the order of the fits, and then of the positions. */
  public List<Rule> rules() {
    return rules;
  }

  /** The most assemblies that supply allows, or {@link Supplies#UNLIMITED}. */
  public int mostAssemblies() {
    return mostAssemblies;
  }

  /** An assembly's loss, or infinity when a rule does not hold. Supply is not looked at. */
  public double loss(int[] itemBySlot) {
    double loss = 0;
    for (Rule rule : rules) {
      loss += rule.loss(itemBySlot);
      if (loss == Double.POSITIVE_INFINITY) {
        break;
      }
    }
    return loss;
  }

  public AssemblyModel withoutFit(int fit) {
    return new AssemblyModel(
        quantities, supplies, rules.stream().filter(rule -> rule.fit() != fit).toList());
  }

  public AssemblyModel withOrderable(int stock) {
    return new AssemblyModel(quantities, supplies.withOrderable(stock), rules);
  }
}

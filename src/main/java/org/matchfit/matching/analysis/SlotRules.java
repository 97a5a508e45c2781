package org.matchfit.matching.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Rule;

/** Prices a change of one part by the rules that read its slot, and counts the work. */
final class SlotRules {

  private final List<List<Rule>> rulesOfSlot = new ArrayList<>();
  private long steps;

  SlotRules(AssemblyModel model) {
    while (rulesOfSlot.size() < model.slotCount()) {
      rulesOfSlot.add(new ArrayList<>());
    }
    for (Rule rule : model.rules()) {
      Arrays.stream(rule.slots()).forEach(slot -> rulesOfSlot.get(slot).add(rule));
    }
  }

  /** Those rules' share of the loss, or infinity when one does not hold. */
  double loss(int[] itemBySlot, int slot) {
    double loss = 0;
    steps++;
    for (Rule rule : rulesOfSlot.get(slot)) {
      loss += rule.loss(itemBySlot);
      steps += (long) rule.chains().size() * rule.chains().get(0).links().size();
      if (loss == Double.POSITIVE_INFINITY) {
        break;
      }
    }
    return loss;
  }

  long steps() {
    return steps;
  }
}

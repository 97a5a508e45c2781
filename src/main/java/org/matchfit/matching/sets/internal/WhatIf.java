package org.matchfit.matching.sets.internal;

import java.util.ArrayList;
import java.util.List;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.internal.AssemblyModel;

/**
 * Carries a plan on under easier terms, with a fixed amount of work and no clock. The result is a
 * valid plan under those terms, with no fewer assemblies; a longer search might find more.
 */
public final class WhatIf {

  private WhatIf() {}

  /** Under the same terms: what the search adds by itself. */
  public static Pairing unchanged(Problem problem, Pairing plan, Progress progress) {
    return extend(problem.model(), plan, progress);
  }

  public static Pairing withoutFit(Problem problem, Pairing plan, int fit, Progress progress) {
    return extend(problem.model().withoutFit(fit), plan, progress);
  }

  /** With any number of pieces of one grade, of which it takes as few as it can. */
  public static Pairing withUnlimited(
      Problem problem, Pairing plan, int component, int item, Progress progress) {
    AssemblyModel model = problem.model();
    return extend(model.withOrderable(model.supplies().stockOf(component, item)), plan, progress);
  }

  private static Pairing extend(AssemblyModel model, Pairing plan, Progress progress) {
    List<int[]> all = new ArrayList<>();
    int[] used = new int[model.supplies().stockCount()];
    for (int a = 0; a < plan.size(); a++) {
      all.add(plan.assembly(a));
      for (int slot = 0; slot < model.slotCount(); slot++) {
        used[model.stockAt(slot, plan.part(a, slot))]++;
      }
    }
    int[] items = new int[model.slotCount()];
    long[] work = {2_000_000};
    while (all.size() < 10_000 && fill(model, items, 0, used, work)) {
      progress.stopIfCancelled();
      all.add(items.clone());
    }
    return Pairing.of(model.slotCount(), all);
  }

  private static boolean fill(AssemblyModel model, int[] items, int slot, int[] used, long[] work) {
    if (slot == items.length) {
      return true;
    }
    var due = model.rules().stream().filter(r -> r.slots()[r.slots().length - 1] == slot).toList();
    work[0] -= 100;
    for (int i = 0; i < model.supplies().itemCount(model.componentOf(slot)) && work[0]-- > 0; i++) {
      int stock = model.stockAt(slot, i);
      items[slot] = i;
      if ((used[stock] < model.supplies().onHand(stock) || model.supplies().isOrderable(stock))
          && due.stream().allMatch(rule -> Double.isFinite(rule.loss(items)))) {
        used[stock]++;
        if (fill(model, items, slot + 1, used, work)) {
          return true;
        }
        used[stock]--;
      }
    }
    return false;
  }
}

package org.matchfit.matching.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchfit.matching.internal.slots.CompletionSearch;
import org.matchfit.matching.internal.slots.CompletionSearch.Verdict;
import org.matchfit.matching.internal.slots.StockGroup;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Supplies;

/**
 * Builds as a shop does without a plan. Serialised parts go together as they arrived, and are set
 * aside if the assembly is out of limits. Nobody takes shims blindly, so a component that has
 * grades is picked to fit from what is still there.
 */
final class ArrivalOrder {

  private static final long STEPS = 30_000_000;

  /** As a multiple of a search that meets no dead end. */
  private static final long EFFORT_PER_ASSEMBLY = 10;

  private final AssemblyModel model;
  private final Supplies supplies;
  private final int[] left;
  private final int[][] gradesOfComponent;
  private final int[] pickedSlots;
  private final SlotRules rules;

  private ArrivalOrder(AssemblyModel model) {
    this.model = model;
    supplies = model.supplies();
    left = StockGroup.onHand(model);
    rules = new SlotRules(model);
    gradesOfComponent = new int[model.componentCount()][];
    Arrays.setAll(
        gradesOfComponent,
        c ->
            IntStream.range(0, supplies.itemCount(c))
                .filter(item -> supplies.isGrade(supplies.stockOf(c, item)))
                .toArray());
    pickedSlots = IntStream.range(0, model.slotCount()).filter(this::isPicked).toArray();
  }

  /**
   * The sets that this makes, in limits or not. There are none to compare with if nothing arrives
   * in an order, or if picking the grades is itself too hard a search.
   */
  static Optional<Pairing> sets(AssemblyModel model, Progress progress) {
    ArrivalOrder shop = new ArrivalOrder(model);
    if (shop.pickedSlots.length == model.slotCount()) {
      return Optional.empty();
    }
    List<int[]> arrived = shop.arrived();
    return shop.pickedSlots.length == 0
        ? Optional.of(Pairing.of(model.slotCount(), arrived))
        : shop.withPickedPieces(arrived, progress);
  }

  private boolean isPicked(int slot) {
    return gradesOfComponent[model.componentOf(slot)].length > 0;
  }

  /** The serialised parts in sets, with the slots to be picked still empty. */
  private List<int[]> arrived() {
    List<int[]> sets = new ArrayList<>();
    int[] nextItem = new int[model.componentCount()];
    while (true) {
      int[] items = new int[model.slotCount()];
      Arrays.fill(items, CompletionSearch.EMPTY);
      for (int slot = 0; slot < items.length; slot++) {
        int component = model.componentOf(slot);
        while (!isPicked(slot) && items[slot] == CompletionSearch.EMPTY) {
          int item = nextItem[component]++;
          if (item == supplies.itemCount(component)) {
            return sets;
          }
          if (left[model.stockAt(slot, item)] > 0) {
            left[model.stockAt(slot, item)]--;
            items[slot] = item;
          }
        }
      }
      sets.add(items);
    }
  }

  private Optional<Pairing> withPickedPieces(List<int[]> arrived, Progress progress) {
    CompletionSearch search = new CompletionSearch(model);
    System.arraycopy(StockGroup.onHand(model), 0, left, 0, left.length);
    search.drawOn(left);
    long allowed =
        STEPS + EFFORT_PER_ASSEMBLY * CompletionSearch.stepsPerAssembly(model) * arrived.size();
    List<int[]> built = new ArrayList<>();
    for (int[] items : arrived) {
      progress.stopIfCancelled();
      long steps = Math.min(STEPS, allowed - search.steps() - rules.steps());
      Verdict verdict = search.complete(items, steps, count -> count / 2);
      if (verdict == Verdict.OUT_OF_STEPS) {
        return Optional.empty();
      }
      if (verdict == Verdict.FOUND) {
        IntStream.range(0, items.length).forEach(slot -> left[model.stockAt(slot, items[slot])]--);
        Arrays.stream(pickedSlots).forEach(slot -> pickNearestTarget(items, slot));
        built.add(items);
      }
    }
    return Optional.of(Pairing.of(model.slotCount(), built));
  }

  /** Changes a piece for the grade on hand that loses least. */
  private void pickNearestTarget(int[] items, int slot) {
    int best = items[slot];
    double least = rules.loss(items, slot);
    left[model.stockAt(slot, best)]++;
    for (int grade : gradesOfComponent[model.componentOf(slot)]) {
      items[slot] = grade;
      double loss = left[model.stockAt(slot, grade)] > 0 ? rules.loss(items, slot) : least;
      best = loss < least ? grade : best;
      least = Math.min(least, loss);
    }
    items[slot] = best;
    left[model.stockAt(slot, best)]--;
  }
}

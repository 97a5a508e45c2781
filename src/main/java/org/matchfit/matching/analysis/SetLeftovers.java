package org.matchfit.matching.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.matchfit.matching.analysis.Leftovers.Leftover;
import org.matchfit.matching.analysis.MateSearch.Outcome;
import org.matchfit.matching.internal.slots.CompletionSearch;
import org.matchfit.matching.internal.slots.CompletionSearch.Verdict;
import org.matchfit.matching.internal.slots.EqualStock;
import org.matchfit.matching.internal.slots.StockGroup;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Supplies;

/**
 * The leftovers of a problem that is not simple. A part has a mate if it is in some qualified
 * assembly, at any position of any component that may take it. Equal parts are decided together.
 */
final class SetLeftovers {

  private static final long STEPS_PER_CLASS = 1_000;
  private static final long STEPS_FOR_HARD_PARTS = 30_000_000;

  private final AssemblyModel model;
  private final EqualStock classes;

  private SetLeftovers(AssemblyModel model) {
    this.model = model;
    classes = new EqualStock(model);
  }

  static List<Leftover> of(AssemblyModel model, Pairing plan) {
    return new SetLeftovers(model).leftBy(plan);
  }

  private List<Leftover> leftBy(Pairing plan) {
    Supplies supplies = model.supplies();
    int[] left = StockGroup.leftBy(model, plan);
    BitSet unused = new BitSet();
    BitSet asked = new BitSet();
    for (int stock = 0; stock < left.length; stock++) {
      if (left[stock] > 0 && !supplies.isGrade(stock)) {
        unused.set(stock);
        asked.set(classes.classOf(stock));
      }
    }
    Outcome[] amongLeftovers = search(left, asked);
    BitSet open = new BitSet();
    asked.stream().filter(number -> amongLeftovers[number] != Outcome.FOUND).forEach(open::set);
    BitSet standIns = standIns(plan, open);
    open.andNot(standIns);
    Outcome[] amongAll = search(StockGroup.onHand(model), open);
    standIns.stream().forEach(number -> amongAll[number] = Outcome.FOUND);

    List<Leftover> leftovers = new ArrayList<>();
    for (int component = 0; component < model.componentCount(); component++) {
      for (int item = 0; item < supplies.itemCount(component); item++) {
        int stock = supplies.stockOf(component, item);
        if (unused.get(stock)) {
          unused.clear(stock);
          int number = classes.classOf(stock);
          leftovers.add(
              new Leftover(
                  component, item, Leftovers.reason(amongAll[number], amongLeftovers[number])));
        }
      }
    }
    return leftovers;
  }

  /** Those of the classes that could take a part's place in the plan. This is the quick proof. */
  private BitSet standIns(Pairing plan, BitSet asked) {
    SlotRules rules = new SlotRules(model);
    BitSet open = (BitSet) asked.clone();
    long budget = budget(asked) / 2;
    long looks = 0;
    for (int assembly = 0; assembly < plan.size() && !open.isEmpty(); assembly++) {
      int[] items = plan.assembly(assembly);
      for (int slot = 0; slot < items.length && looks + rules.steps() < budget; slot++) {
        for (int number = open.nextSetBit(0); number >= 0; number = open.nextSetBit(number + 1)) {
          items[slot] = classes.itemOf(model.componentOf(slot), classes.member(number, 0));
          looks++;
          if (items[slot] >= 0 && Double.isFinite(rules.loss(items, slot))) {
            open.clear(number);
          }
        }
        items[slot] = plan.part(assembly, slot);
      }
    }
    open.xor(asked);
    return open;
  }

  /** By class, whether these pieces make an assembly with it. Only those asked for are sure. */
  private Outcome[] search(int[] piecesByStock, BitSet asked) {
    Outcome[] outcomes = new Outcome[classes.count()];
    Arrays.fill(outcomes, Outcome.GAVE_UP);
    if (!asked.isEmpty()) {
      AssemblyModel merged = classes.merged(piecesByStock);
      if (merged.mostAssemblies() == 0) {
        Arrays.fill(outcomes, Outcome.NONE);
      } else {
        searchInRounds(merged, asked, outcomes);
      }
    }
    return outcomes;
  }

  /** Quick rounds come first, since each class they rule out shortens the longer searches. */
  private static void searchInRounds(AssemblyModel merged, BitSet asked, Outcome[] outcomes) {
    CompletionSearch search = new CompletionSearch(merged);
    int[] pieces = StockGroup.onHand(merged);
    int[] slots = search.differentSlots();
    Random random = new Random(0);
    long budget = budget(asked);
    BitSet open = (BitSet) asked.clone();
    BitSet[] ruledOut = new BitSet[merged.slotCount()];
    Arrays.setAll(ruledOut, slot -> new BitSet());
    long allowed = 2 * CompletionSearch.stepsPerAssembly(merged);
    for (; !open.isEmpty() && search.steps() < budget; allowed *= 2) {
      search.drawOn(pieces);
      BitSet undecided = new BitSet();
      for (int slot : slots) {
        for (int item = 0; item < merged.supplies().itemCount(merged.componentOf(slot)); item++) {
          int number = merged.stockAt(slot, item);
          if (!open.get(number) || ruledOut[slot].get(item)) {
            continue;
          }
          int[] assembly = search.emptyAssembly();
          assembly[slot] = item;
          long steps = Math.min(allowed, budget - search.steps());
          Verdict verdict =
              steps > 0 ? search.complete(assembly, steps, random::nextInt) : Verdict.OUT_OF_STEPS;
          for (int mate = 0; verdict == Verdict.FOUND && mate < assembly.length; mate++) {
            outcomes[merged.stockAt(mate, assembly[mate])] = Outcome.FOUND;
            open.clear(merged.stockAt(mate, assembly[mate]));
          }
          ruledOut[slot].set(item, verdict == Verdict.IMPOSSIBLE);
          if (verdict == Verdict.OUT_OF_STEPS) {
            undecided.set(number);
          }
        }
      }
      for (int number = open.nextSetBit(0); number >= 0; number = open.nextSetBit(number + 1)) {
        if (!undecided.get(number)) {
          outcomes[number] = Outcome.NONE;
          pieces[number] = 0;
        }
      }
      open.and(undecided);
    }
  }

  private static long budget(BitSet asked) {
    return STEPS_FOR_HARD_PARTS + STEPS_PER_CLASS * asked.cardinality();
  }
}

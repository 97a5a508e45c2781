package org.matchfit.matching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.matchfit.matching.MemoryInventory.Item;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;

/** Every qualified assembly of a tiny case, to hold claims against. It counts stock by itself. */
public final class Enumeration {

  private final EngineCase engine;
  private final Problem problem;
  private final List<int[]> qualified = new ArrayList<>();

  public Enumeration(EngineCase engine) {
    this.engine = engine;
    problem = engine.problem();
    fill(new int[problem.slotCount()], 0);
  }

  public static int pieces(Item item) {
    return item.orderable() ? Integer.MAX_VALUE : item.onHand();
  }

  public static Map<Item, Integer> used(EngineCase engine, Problem problem, List<int[]> plan) {
    Map<Item, Integer> used = new TreeMap<>(Comparator.comparingLong(Item::identity));
    for (int[] items : plan) {
      for (int slot = 0; slot < items.length; slot++) {
        used.merge(
            engine.inventory().item(problem.componentOf(slot), items[slot]), 1, Integer::sum);
      }
    }
    return used;
  }

  public static List<int[]> assemblies(Pairing plan) {
    return IntStream.range(0, plan.size()).mapToObj(plan::assembly).toList();
  }

  public Problem problem() {
    return problem;
  }

  public Map<Item, Integer> used(List<int[]> plan) {
    return used(engine, problem, plan);
  }

  /** Those that can be built from so many pieces of each item. */
  public List<int[]> within(ToIntFunction<Item> pieces) {
    return qualified.stream().filter(items -> suffice(pieces, List.of(items))).toList();
  }

  /** A plan that takes each assembly that it still can, up to a count. */
  public Pairing greedy(int most) {
    List<int[]> plan = new ArrayList<>();
    for (int[] items : qualified) {
      plan.add(items);
      if (plan.size() > most || !suffice(Enumeration::pieces, plan)) {
        plan.remove(plan.size() - 1);
      }
    }
    return Pairing.of(problem.slotCount(), plan);
  }

  /** Whether so many assemblies can be built at once. */
  public boolean allows(int count, ToIntFunction<Item> pieces) {
    return allows(count, within(pieces), new ArrayList<>(), pieces);
  }

  private boolean allows(
      int count, List<int[]> open, List<int[]> plan, ToIntFunction<Item> pieces) {
    for (int i = 0; i < open.size() && plan.size() < count; i++) {
      plan.add(open.get(i));
      if (!suffice(pieces, plan) || !allows(count, open.subList(i, open.size()), plan, pieces)) {
        plan.remove(plan.size() - 1);
      }
    }
    return plan.size() == count;
  }

  private boolean suffice(ToIntFunction<Item> pieces, List<int[]> plan) {
    return used(plan).entrySet().stream()
        .allMatch(use -> use.getValue() <= pieces.applyAsInt(use.getKey()));
  }

  private void fill(int[] items, int slot) {
    if (slot == items.length) {
      if (Double.isFinite(problem.loss(items))) {
        qualified.add(items.clone());
      }
      return;
    }
    for (items[slot] = 0; items[slot] < problem.size(problem.componentOf(slot)); items[slot]++) {
      fill(items, slot + 1);
    }
  }
}

package org.matchfit.matching.sets.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Rule;
import org.matchfit.matching.model.internal.Supplies;

/**
 * Proves a tiny problem: lists every assembly, and finds the best plan of each count by dynamic
 * programming over the stock that is used. It gives up after a fixed amount of work.
 */
final class ExhaustiveProof {

  private static final long MOST_STEPS = 4 * WorkMeter.STEPS_IN_A_GENERATION;
  private static final int MOST_STOCKS = 64;
  private static final int STEPS_FOR_A_STATE = 10;

  /** A plan, as its last assembly and the plan before that. */
  private record Partial(@Nullable Partial before, int last, int ordered, double loss) {

    boolean beats(Partial other) {
      return ordered != other.ordered ? ordered < other.ordered : loss < other.loss;
    }
  }

  private final AssemblyModel model;
  private final Supplies supplies;
  private final WorkMeter meter;
  private final long lastStep;
  private final List<List<Rule>> rulesEndingAt = new ArrayList<>();
  private final List<int[]> assemblies = new ArrayList<>();
  private final List<Double> losses = new ArrayList<>();

  /** The assembly of least loss for each choice of stock, whatever its order. */
  private final Map<List<Integer>, Integer> byStock = new LinkedHashMap<>();

  /** A state has a digit for each stock: how many of the pieces on hand are used. */
  private final long[] placeValue;

  private final int[] mostUsed;

  private ExhaustiveProof(AssemblyModel model, WorkMeter meter) {
    this.model = model;
    this.meter = meter;
    supplies = model.supplies();
    lastStep = meter.steps() + MOST_STEPS;
    placeValue = new long[supplies.stockCount()];
    mostUsed = new int[placeValue.length];
  }

  /**
   * Offers and proves the counts from 1 up, as far as it gets; then the bound, if it gets there.
   */
  static void attempt(AssemblyModel model, BestPlans best, WorkMeter meter) {
    if (model.supplies().stockCount() <= MOST_STOCKS) {
      ExhaustiveProof exhaustion = new ExhaustiveProof(model, meter);
      if (exhaustion.numberStates(best.upperBound()) && exhaustion.listAssemblies()) {
        exhaustion.proveCounts(best);
      }
    }
  }

  private boolean numberStates(int bound) {
    long states = 1;
    for (int stock = 0; stock < placeValue.length; stock++) {
      placeValue[stock] = states;
      mostUsed[stock] = (int) Math.min(supplies.onHand(stock), (long) bound * model.slotCount());
      if (states > Long.MAX_VALUE / (mostUsed[stock] + 1L)) {
        return false;
      }
      states *= mostUsed[stock] + 1L;
    }
    return true;
  }

  private boolean listAssemblies() {
    IntStream.range(0, model.slotCount()).forEach(slot -> rulesEndingAt.add(new ArrayList<>()));
    for (Rule rule : model.rules()) {
      rulesEndingAt.get(Arrays.stream(rule.slots()).max().orElse(0)).add(rule);
    }
    extend(new int[model.slotCount()], 0, 0);
    return meter.steps() < lastStep;
  }

  private void extend(int[] items, int slot, double loss) {
    if (slot == items.length) {
      list(items.clone(), loss);
      return;
    }
    int count = supplies.itemCount(model.componentOf(slot));
    for (int item = 0; item < count && meter.steps() < lastStep; item++) {
      items[slot] = item;
      double sum = loss;
      for (Rule rule : rulesEndingAt.get(slot)) {
        sum += rule.loss(items);
        meter.spend(2L * rule.chains().size());
      }
      meter.spend(1);
      if (Double.isFinite(sum)) {
        extend(items, slot + 1, sum);
      }
    }
  }

  private void list(int[] items, double loss) {
    List<Integer> stocks =
        IntStream.range(0, items.length)
            .map(s -> model.stockAt(s, items[s]))
            .sorted()
            .boxed()
            .toList();
    int index = byStock.computeIfAbsent(stocks, key -> assemblies.size());
    if (index == assemblies.size()) {
      assemblies.add(items);
      losses.add(loss);
    } else if (loss < losses.get(index)) {
      assemblies.set(index, items);
      losses.set(index, loss);
    }
    meter.spend(30 + 4L * items.length);
  }

  private void proveCounts(BestPlans best) {
    Map<Long, Partial> plans = Map.of(0L, new Partial(null, -1, 0, 0));
    for (int count = 1; count <= best.upperBound(); count++) {
      Map<Long, Partial> larger = new LinkedHashMap<>();
      for (Map.Entry<Long, Partial> plan : plans.entrySet()) {
        for (int index = 0; index < assemblies.size(); index++) {
          add(plan.getKey(), plan.getValue(), index, larger);
        }
        if (meter.steps() >= lastStep) {
          return;
        }
      }
      if (larger.isEmpty()) {
        best.limit(count - 1);
        return;
      }
      plans = larger;
      Partial winner = plans.values().stream().reduce((a, b) -> b.beats(a) ? b : a).orElseThrow();
      best.offer(cells(winner, count));
      best.proveIfAtMost(count, winner.loss() * (1 + 1e-10));
    }
  }

  private void add(long used, Partial plan, int index, Map<Long, Partial> larger) {
    long state = used;
    int ordered = plan.ordered();
    int[] items = assemblies.get(index);
    for (int slot = 0; slot < items.length; slot++) {
      int stock = model.stockAt(slot, items[slot]);
      meter.spend(1);
      if (state / placeValue[stock] % (mostUsed[stock] + 1L) < mostUsed[stock]) {
        state += placeValue[stock];
      } else if (supplies.isOrderable(stock)) {
        ordered++;
      } else {
        return;
      }
    }
    Partial next = new Partial(plan, index, ordered, plan.loss() + losses.get(index));
    larger.merge(state, next, (kept, offered) -> offered.beats(kept) ? offered : kept);
    meter.spend(STEPS_FOR_A_STATE);
  }

  private int[] cells(Partial plan, int count) {
    int slots = model.slotCount();
    int[] cells = new int[count * slots];
    int row = 0;
    for (Partial rest = plan; rest != null && row < count; rest = rest.before()) {
      System.arraycopy(assemblies.get(rest.last()), 0, cells, slots * row++, slots);
    }
    return cells;
  }
}

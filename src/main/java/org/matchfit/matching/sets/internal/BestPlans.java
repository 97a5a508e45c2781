package org.matchfit.matching.sets.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.matchfit.matching.internal.IndexArrays;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.internal.AssemblyModel;

/**
 * The best plan found at each count, and the bound on the count. It prices every plan afresh from
 * the model, so a slip in the search's running sums cannot reach a result.
 *
 * <p>Where all counts would take too much memory, it keeps evenly spaced ones and the most.
 */
final class BestPlans {

  private static final int MOST_COUNTS = 512;
  private static final int FEWEST_COUNTS = 8;
  private static final int CELLS_KEPT = 2_000_000;

  /** The first assemblies of {@code cells}, which plans of other counts may share. */
  static final class Kept {
    final int[] cells;
    final int ordered;
    final double loss;
    private boolean proven;

    private Kept(int[] cells, int ordered, double loss) {
      this.cells = cells;
      this.ordered = ordered;
      this.loss = loss;
      proven = ordered == 0 && loss == 0;
    }

    boolean isProven() {
      return proven;
    }
  }

  private final AssemblyModel model;
  private final WorkMeter meter;
  private final NavigableMap<Integer, Kept> byCount = new TreeMap<>();
  private final int[] used;
  private int stride = 1;
  private int upperBound;
  private long gains;

  BestPlans(AssemblyModel model, WorkMeter meter) {
    this.model = model;
    this.meter = meter;
    used = new int[model.supplies().stockCount()];
    upperBound = model.mostAssemblies();
  }

  /** Takes assemblies that are within limits and stock, and the best few of them at each count. */
  void offer(int[] cells) {
    int slots = model.slotCount();
    int count = cells.length / slots;
    long[] losses = new long[count];
    for (int row = 0; row < count; row++) {
      double loss = model.loss(Arrays.copyOfRange(cells, row * slots, (row + 1) * slots));
      if (!Double.isFinite(loss)) {
        throw new IllegalStateException("The search offered an assembly that is out of limits");
      }
      losses[row] = Double.doubleToLongBits(loss);
    }
    thinFor(count);
    int[] order = IndexArrays.ascending(losses);
    int[] sorted = new int[cells.length];
    double total = 0;
    int ordered = 0;
    for (int row = 0; row < count; row++) {
      System.arraycopy(cells, order[row] * slots, sorted, row * slots, slots);
      total += Double.longBitsToDouble(losses[order[row]]);
      ordered += take(sorted, row);
      if ((row + 1) % stride == 0 || (row + 1 == count && count >= most())) {
        keep(row + 1, sorted, ordered, total);
      }
    }
    for (int cell = 0; cell < cells.length; cell++) {
      used[model.stockAt(cell % slots, cells[cell])] = 0;
    }
    meter.spend(100 + count * (20L + 2L * slots + 3L * model.rules().size()));
  }

  /** Counts an assembly's pieces as used, and gives how many of them must be ordered. */
  private int take(int[] cells, int row) {
    int ordered = 0;
    for (int slot = 0; slot < model.slotCount(); slot++) {
      int stock = model.stockAt(slot, cells[row * model.slotCount() + slot]);
      if (++used[stock] > model.supplies().onHand(stock)) {
        if (!model.supplies().isOrderable(stock)) {
          throw new IllegalStateException("The search used more pieces than there are");
        }
        ordered++;
      }
    }
    return ordered;
  }

  private void thinFor(int count) {
    if (count > most()) {
      int room = CELLS_KEPT / (count * model.slotCount());
      while (count / stride > Math.max(FEWEST_COUNTS, Math.min(MOST_COUNTS, room))) {
        stride *= 2;
      }
      byCount.keySet().removeIf(kept -> kept % stride != 0);
    }
  }

  private void keep(int count, int[] cells, int ordered, double loss) {
    Kept old = byCount.get(count);
    if (old == null
        || ordered < old.ordered
        || (ordered == old.ordered && FrontPoint.clearlyLess(loss, old.loss))) {
      byCount.put(count, new Kept(cells, ordered, loss));
      gains++;
    }
  }

  /** Marks the plan of a count as the best there is, if its total loss is no more than this. */
  void proveIfAtMost(int count, double loss) {
    Kept kept = byCount.get(count);
    if (kept != null && kept.loss <= loss) {
      kept.proven = true;
    }
  }

  /** The next smaller count that has a plan, or 0. */
  int countBelow(int count) {
    Integer below = byCount.lowerKey(count);
    return below == null ? 0 : below;
  }

  void limit(int bound) {
    upperBound = Math.min(upperBound, bound);
  }

  int upperBound() {
    return upperBound;
  }

  int most() {
    return byCount.isEmpty() ? 0 : byCount.lastKey();
  }

  /** In rising order. */
  List<Integer> counts() {
    return List.copyOf(byCount.keySet());
  }

  /** The plan kept for this count, or else for the next larger. */
  Kept at(int count) {
    return byCount.ceilingEntry(count).getValue();
  }

  /** How often a plan has been bettered. */
  long gains() {
    return gains;
  }

  boolean allProven() {
    return most() == upperBound && byCount.values().stream().allMatch(Kept::isProven);
  }

  LossCurve curve() {
    return new LossCurve(byCount.entrySet().stream().map(BestPlans::step).toList());
  }

  private static LossCurve.Step step(Map.Entry<Integer, Kept> plan) {
    return LossCurve.Step.single(plan.getKey(), plan.getValue().loss, plan.getValue().proven);
  }
}

package org.matchfit.matching.sets.internal;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Rule;
import org.matchfit.matching.model.internal.Supplies;

/**
 * Column generation (Gilmore and Gomory, 1961): a linear programme over whole assemblies puts a
 * price on each stock, and the {@link AssemblyTree} finds assemblies that are worth their price.
 *
 * <p>Every bound is Lagrangian: it is worked out from the prices and the tree alone, and holds for
 * any prices that are not negative. Plans come from diving, which fixes what the programme takes
 * whole, rounds one more assembly up, and solves the rest again.
 */
final class StockPricing {

  private static final int MOST_STOCKS = 500;
  private static final int MOST_KNOWN = 3000;
  private static final long MOST_STEPS_FOR_A_PROGRAMME = 30 * WorkMeter.STEPS_IN_A_GENERATION;

  /** In units of the greatest loss that an assembly can have. */
  private static final double ORDERED_PIECE = 50;

  private static final double ASSEMBLY = 500;

  /** An assembly, with the rows that it uses: its stocks, and last the count's. */
  private final class Pattern {
    final int[] items;
    final int[] rows;
    final double loss;

    Pattern(int[] items) {
      this.items = items;
      rows = new int[items.length + 1];
      Arrays.setAll(
          rows, slot -> slot < items.length ? model.stockAt(slot, items[slot]) : countRow);
      loss = model.loss(items);
      meter.spend(5L * items.length + 3L * model.rules().size());
    }
  }

  private final AssemblyModel model;
  private final Supplies supplies;
  private final AssemblyTree tree;
  private final boolean knowsAllRules;
  private final BestPlans best;
  private final RandomStream random;
  private final WorkMeter meter;
  private final double lossScale;
  private final int countRow;
  private final Map<IntBuffer, Pattern> known = new LinkedHashMap<>();
  private int nextCount;
  private int sweeps;

  private StockPricing(
      AssemblyModel model,
      AssemblyTree tree,
      boolean knowsAllRules,
      BestPlans best,
      RandomStream random,
      WorkMeter meter) {
    this.model = model;
    this.tree = tree;
    this.knowsAllRules = knowsAllRules;
    this.best = best;
    this.random = random;
    this.meter = meter;
    supplies = model.supplies();
    countRow = supplies.stockCount();
    double greatestLoss = model.rules().stream().mapToDouble(SoftRule::edgeLoss).sum();
    lossScale = greatestLoss > 0 ? 1 / greatestLoss : 1;
  }

  /** Empty unless the problem is small, and falls apart once a few slots are filled. */
  static Optional<StockPricing> of(
      AssemblyModel model, BestPlans best, RandomStream random, WorkMeter meter) {
    if (model.supplies().stockCount() > MOST_STOCKS) {
      return Optional.empty();
    }
    List<Rule> windows = model.rules().stream().filter(r -> r.kind() == Rule.Kind.WINDOW).toList();
    return AssemblyTree.of(model, model.rules(), meter)
        .map(tree -> new StockPricing(model, tree, true, best, random, meter))
        .or(
            () ->
                windows.isEmpty() || windows.size() == model.rules().size()
                    ? Optional.empty()
                    : AssemblyTree.of(model, windows, meter)
                        .map(tree -> new StockPricing(model, tree, false, best, random, meter)));
  }

  /** No plan has more assemblies than the stock's worth over the cheapest assembly's. */
  void boundCount() {
    if (best.most() == best.upperBound()) {
      return;
    }
    int[] left = capacities(best.upperBound() + 1);
    double[] prices = new Programme(left, 0).prices;
    for (int stock = 0; stock < countRow; stock++) {
      prices[stock] = supplies.isOrderable(stock) ? 0 : prices[stock];
    }
    double cheapest = tree.price(0, prices);
    if (cheapest > 0) {
      best.limit((int) (worth(prices) / cheapest + 1e-6));
    }
  }

  /**
   * Dives at one count after another, from the most down, for about so many steps. A dive may end
   * short, when what is left serves only fractions: {@code finisher} gets its cells and its count.
   */
  void dive(long steps, ObjIntConsumer<int[]> finisher) {
    long end = meter.steps() + steps;
    while (knowsAllRules && meter.steps() < end && !best.allProven()) {
      if (nextCount == 0) {
        nextCount = Math.min(best.upperBound(), 2 * best.most() + 1);
        sweeps++;
      }
      int count = nextCount;
      if (count > best.most() || !best.at(count).isProven()) {
        diveTo(count, finisher);
      }
      nextCount = best.countBelow(count);
      meter.spend(10);
    }
  }

  private void diveTo(int count, ObjIntConsumer<int[]> finisher) {
    int[] left = capacities(count);
    IntStream.Builder cells = IntStream.builder();
    Programme programme = new Programme(left, lossScale);
    double leastLoss =
        (count * tree.price(lossScale, programme.prices) - worth(programme.prices)) / lossScale;
    while (programme.fixSome(left, cells) && left[countRow] > 0) {
      programme = new Programme(left, lossScale);
    }
    int[] plan = cells.build().toArray();
    best.offer(plan);
    if (left[countRow] > 0) {
      finisher.accept(plan, count);
    }
    if (!supplies.hasOrderable() && count <= best.most()) {
      best.proveIfAtMost(count, leastLoss * (1 + 1e-10));
    }
  }

  private int[] capacities(int count) {
    int[] capacities = new int[countRow + 1];
    Arrays.setAll(capacities, row -> row == countRow ? count : onHand(row));
    return capacities;
  }

  private int onHand(int stock) {
    return (int) Math.min(supplies.onHand(stock), (best.upperBound() + 1L) * model.slotCount());
  }

  private double worth(double[] prices) {
    return IntStream.range(0, countRow)
        .filter(stock -> onHand(stock) > 0)
        .mapToDouble(stock -> prices[stock] * onHand(stock))
        .sum();
  }

  private boolean isLimited(int row) {
    return row == countRow || !supplies.isOrderable(row);
  }

  /** Whether there is enough left for an assembly. */
  private boolean fits(int[] rows, int[] left) {
    boolean fits = true;
    for (int row : rows) {
      fits &= --left[row] >= 0 || !isLimited(row);
    }
    for (int row : rows) {
      left[row]++;
    }
    return fits;
  }

  /** The linear programme for the stock and the count that are left, solved. */
  private final class Programme {
    final double[] prices = new double[countRow];
    private final PackingSimplex simplex;
    private final List<Pattern> patterns = new ArrayList<>();
    private final int firstColumn;
    private final double lossWeight;
    private final double reward;

    Programme(int[] left, double lossWeight) {
      this.lossWeight = lossWeight;
      simplex = new PackingSimplex(Arrays.stream(left).map(n -> Math.max(0, n)).toArray(), meter);
      int[] orderable = IntStream.range(0, countRow).filter(supplies::isOrderable).toArray();
      for (int stock : orderable) {
        simplex.add(new int[] {stock}, -1, lossWeight == 0 ? 0 : ORDERED_PIECE);
      }
      firstColumn = left.length + orderable.length;
      reward = lossWeight == 0 ? 1 : ASSEMBLY * (orderable.length > 0 ? model.slotCount() : 1);
      if (known.size() > MOST_KNOWN) {
        known.clear();
      }
      known.values().stream().filter(pattern -> fits(pattern.rows, left)).forEach(this::add);
      meter.spend((long) known.size() * model.slotCount() / 3);
      simplex.solve();
      long end = meter.steps() + MOST_STEPS_FOR_A_PROGRAMME;
      do {
        generate(left);
      } while (simplex.solve() && meter.steps() < end);
    }

    private void generate(int[] left) {
      Arrays.setAll(
          prices,
          stock ->
              left[stock] <= 0 && isLimited(stock)
                  ? Double.POSITIVE_INFINITY
                  : simplex.price(stock));
      tree.price(lossWeight, prices);
      for (int[] items : tree.cheaperThan(reward - simplex.price(countRow) - 1e-8)) {
        add(known.computeIfAbsent(IntBuffer.wrap(items), key -> new Pattern(items)));
      }
    }

    private void add(Pattern pattern) {
      patterns.add(pattern);
      simplex.add(pattern.rows, 1, (lossWeight == 0 ? 0 : lossWeight * pattern.loss) - reward);
    }

    /** Takes the whole amounts, or else one fraction; after the first sweep, partly by chance. */
    boolean fixSome(int[] left, IntStream.Builder cells) {
      double[] amounts = simplex.amounts();
      double share = sweeps > 1 ? 0.6 : 1;
      boolean fixed = false;
      Pattern likeliest = null;
      double greatest = 0;
      for (int index = 0; index < patterns.size(); index++) {
        Pattern pattern = patterns.get(index);
        double amount = amounts[firstColumn + index];
        for (; amount > 1 - 1e-4 && fits(pattern.rows, left); amount--) {
          if (random.chance(share)) {
            fix(pattern, left, cells);
            fixed = true;
          }
        }
        double odds = amounts[firstColumn + index] * (1 - (1 - share) * random.fraction());
        if (odds > Math.max(1e-4, greatest) && fits(pattern.rows, left)) {
          greatest = odds;
          likeliest = pattern;
        }
      }
      if (!fixed && likeliest != null) {
        fix(likeliest, left, cells);
      }
      return fixed || likeliest != null;
    }

    private void fix(Pattern pattern, int[] left, IntStream.Builder cells) {
      Arrays.stream(pattern.rows).forEach(row -> left[row]--);
      Arrays.stream(pattern.items).forEach(cells);
    }
  }
}

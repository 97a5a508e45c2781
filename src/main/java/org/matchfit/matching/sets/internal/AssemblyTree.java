package org.matchfit.matching.sets.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Rule;

/**
 * All assemblies that keep some rules, as an AND/OR tree. Once a block and a crankshaft are chosen,
 * each bearing is a choice of its own, so the tree is far smaller than the list that it stands for.
 * One pass finds the cheapest assembly at any prices. It does not see a piece used twice.
 */
final class AssemblyTree {

  private static final double MOST_TRIALS = 1_000_000;
  private static final int MOST_OPTIONS = 250_000;
  private static final Option[][] NO_CHOICES = {};

  /** A slot to fill, the rules that can then be judged, and the parts that then fall apart. */
  private record Branch(int slot, List<Rule> due, List<Branch> below) {}

  /** An item for a slot. One option must then be taken from each of its choices. */
  private static final class Option {
    final int slot;
    final int item;
    final int stock;
    final double loss;
    final Option[][] choices;

    /** Of itself and the cheapest below it, at the latest prices. */
    double cost;

    Option(int slot, int item, int stock, double loss, Option[][] choices) {
      this.slot = slot;
      this.item = item;
      this.stock = stock;
      this.loss = loss;
      this.choices = choices;
    }
  }

  private final AssemblyModel model;
  private final List<Rule> rules;
  private final List<BitSet> slotsOfRule = new ArrayList<>();
  private final BitSet[] neighbours;
  private final WorkMeter meter;
  private Option[][] top = NO_CHOICES;
  private int options;
  private long visited;

  private AssemblyTree(AssemblyModel model, List<Rule> rules, WorkMeter meter) {
    this.model = model;
    this.rules = rules;
    this.meter = meter;
    neighbours = new BitSet[model.slotCount()];
    Arrays.setAll(neighbours, slot -> new BitSet());
    for (Rule rule : rules) {
      BitSet slots = new BitSet();
      Arrays.stream(rule.slots()).forEach(slots::set);
      slotsOfRule.add(slots);
      slots.stream().forEach(slot -> neighbours[slot].or(slots));
    }
  }

  /** Empty where the tree would be too large. */
  static Optional<AssemblyTree> of(AssemblyModel model, List<Rule> rules, WorkMeter meter) {
    AssemblyTree tree = new AssemblyTree(model, rules, meter);
    BitSet all = new BitSet();
    all.set(0, model.slotCount());
    List<Branch> branches = tree.branches(all);
    if (tree.trials(branches) > MOST_TRIALS) {
      return Optional.empty();
    }
    Option[][] top = tree.choices(branches, new int[model.slotCount()]);
    tree.top = top == null ? new Option[][] {{}} : top;
    return tree.options > MOST_OPTIONS ? Optional.empty() : Optional.of(tree);
  }

  /** A branch for each connected part of the open slots, which starts at its best connected. */
  private List<Branch> branches(BitSet open) {
    List<Branch> branches = new ArrayList<>();
    for (BitSet rest = (BitSet) open.clone(); !rest.isEmpty(); ) {
      BitSet part = new BitSet();
      part.set(rest.nextSetBit(0));
      for (int size = 0; size < part.cardinality(); ) {
        size = part.cardinality();
        Arrays.stream(part.stream().toArray()).forEach(slot -> part.or(neighbours[slot]));
        part.and(open);
      }
      rest.andNot(part);
      int hub =
          part.stream().boxed().max(Comparator.comparing(s -> neighbours[s].cardinality())).get();
      part.clear(hub);
      List<Rule> due = new ArrayList<>();
      for (int rule = 0; rule < rules.size(); rule++) {
        if (slotsOfRule.get(rule).get(hub) && !slotsOfRule.get(rule).intersects(part)) {
          due.add(rules.get(rule));
        }
      }
      meter.spend(rules.size() / 4 + model.slotCount());
      branches.add(new Branch(hub, due, branches(part)));
    }
    return branches;
  }

  private double trials(List<Branch> branches) {
    return branches.stream()
        .mapToDouble(b -> itemCount(b) * (1 + b.due().size() / 4.0 + trials(b.below())))
        .sum();
  }

  private int itemCount(Branch branch) {
    return model.supplies().itemCount(model.componentOf(branch.slot()));
  }

  /** Null if some branch cannot be filled beside the items chosen so far. */
  private Option @Nullable [][] choices(List<Branch> branches, int[] items) {
    Option[][] choices = branches.isEmpty() ? NO_CHOICES : new Option[branches.size()][];
    for (int index = 0; index < choices.length; index++) {
      choices[index] = options(branches.get(index), items);
      if (choices[index].length == 0) {
        return null;
      }
    }
    return choices;
  }

  private Option[] options(Branch branch, int[] items) {
    List<Option> found = new ArrayList<>();
    int slot = branch.slot();
    for (int item = 0; item < itemCount(branch) && options <= MOST_OPTIONS; item++) {
      items[slot] = item;
      double loss = 0;
      for (Rule rule : branch.due()) {
        loss += rule.loss(items);
      }
      meter.spend(1 + 3L * branch.due().size());
      Option[][] below = Double.isFinite(loss) ? choices(branch.below(), items) : null;
      if (below != null) {
        found.add(new Option(slot, item, model.stockAt(slot, item), loss, below));
        options++;
      }
    }
    return found.toArray(Option[]::new);
  }

  /**
   * The least that an assembly costs in weighted loss and in the prices of its pieces, which are by
   * stock and may be infinite.
   */
  double price(double lossWeight, double[] prices) {
    double least = cost(top, lossWeight, prices);
    meter.spend(visited / 2);
    visited = 0;
    return least;
  }

  private double cost(Option[][] choices, double lossWeight, double[] prices) {
    double sum = 0;
    for (Option[] choice : choices) {
      double least = Double.POSITIVE_INFINITY;
      for (Option option : choice) {
        double cost = lossWeight * option.loss + prices[option.stock];
        if (option.choices.length > 0 && cost < Double.POSITIVE_INFINITY) {
          cost += cost(option.choices, lossWeight, prices);
        }
        option.cost = cost;
        least = cost < least ? cost : least;
      }
      visited += choice.length;
      sum += least;
    }
    return sum;
  }

  /** At the latest prices, the cheapest assembly of each first item, if it costs less than this. */
  List<int[]> cheaperThan(double limit) {
    List<int[]> assemblies = new ArrayList<>();
    if (Arrays.stream(top).anyMatch(choice -> choice.length == 0)) {
      return assemblies;
    }
    double others = Arrays.stream(top).skip(1).mapToDouble(choice -> cheapest(choice).cost).sum();
    for (Option first : top[0]) {
      if (first.cost + others < limit) {
        int[] items = new int[model.slotCount()];
        take(first, items);
        Arrays.stream(top).skip(1).forEach(choice -> take(cheapest(choice), items));
        assemblies.add(items);
      }
    }
    return assemblies;
  }

  private static Option cheapest(Option[] choice) {
    Option cheapest = choice[0];
    for (Option option : choice) {
      cheapest = option.cost < cheapest.cost ? option : cheapest;
    }
    return cheapest;
  }

  private static void take(Option option, int[] items) {
    items[option.slot] = option.item;
    for (Option[] choice : option.choices) {
      take(cheapest(choice), items);
    }
  }
}

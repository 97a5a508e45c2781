package org.matchfit.matching.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.matchfit.matching.analysis.Bottlenecks.BlockingFit;
import org.matchfit.matching.analysis.Bottlenecks.Pieces;
import org.matchfit.matching.analysis.Bottlenecks.Purchase;
import org.matchfit.matching.analysis.Bottlenecks.Remainder;
import org.matchfit.matching.internal.slots.StockGroup;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Chain;
import org.matchfit.matching.model.internal.Link;
import org.matchfit.matching.model.internal.Rule;
import org.matchfit.matching.model.internal.Supplies;
import org.matchfit.matching.sets.internal.WhatIf;

/**
 * The bottlenecks of a problem that is not simple, found by carrying the plan on under easier
 * terms. Where not every fit and grade can be tried, the likeliest are.
 */
final class SetBottlenecks {

  /** Of all trials together, and of one, in {@link WhatIf}'s measure. */
  private static final double EFFORT = 1.2;

  private static final double MOST_EFFORT_OF_A_TRIAL = 0.25;
  private static final double EFFORT_PER_PART = 0.002;
  private static final int ATTEMPTS_TO_SETTLE = 3;
  private static final int MOST_TRIALS_OF_A_KIND = 8;

  /** Setting a trial up takes time by the readings, so large lots get fewer. */
  private static final long READINGS_OF_ALL_TRIALS = 2_000_000;

  private static final int SAMPLED_ASSEMBLIES = 100;

  /** A plan that takes more of some grades than are on hand. */
  private record Restocked(List<Pieces> pieces, int assemblies) {

    boolean beats(Restocked other) {
      return assemblies > other.assemblies || Pieces.total(pieces) < Pieces.total(other.pieces);
    }
  }

  private final AssemblyModel model;
  private final Supplies supplies;
  private final Progress progress;

  /** The largest plan known under the true terms. */
  private Pairing best;

  private double effort;

  private SetBottlenecks(AssemblyModel model, Pairing plan, Progress progress) {
    this.model = model;
    this.progress = progress;
    supplies = model.supplies();
    best = plan;
  }

  static Bottlenecks of(AssemblyModel model, Pairing plan, int upperBound, Progress progress) {
    return new SetBottlenecks(model, plan, progress).beyond(plan, upperBound);
  }

  private Bottlenecks beyond(Pairing plan, int upperBound) {
    int trials = trialsOfAKind();
    boolean room = model.mostAssemblies() > plan.size();
    int[] fits = room ? oftenestBrokenFits(trials) : new int[0];
    BitSet counted = countedGrades();
    int planned = 1 + fits.length + (counted.isEmpty() ? 0 : 1 + trials);
    double bySize = EFFORT_PER_PART * (plan.size() + 1) * model.slotCount();
    effort = Math.min(Math.min(MOST_EFFORT_OF_A_TRIAL, bySize), EFFORT / planned);
    List<Remainder> scarcest = Bottlenecks.scarcestOf(remainders(plan));
    if (!settles(Math.min(upperBound, model.mostAssemblies()))) {
      return new Bottlenecks(scarcest, best.size() - plan.size(), List.of(), List.of());
    }
    int[] withoutFit = Arrays.stream(fits).map(this::mostWithout).toArray();
    List<Restocked> restocked = restockings(counted, trials);

    return new Bottlenecks(
        scarcest,
        best.size() - plan.size(),
        IntStream.range(0, fits.length)
            .filter(i -> withoutFit[i] > best.size())
            .mapToObj(i -> new BlockingFit(fits[i], withoutFit[i] - best.size()))
            .toList(),
        restocked.stream()
            .filter(tried -> tried.assemblies() > best.size())
            .map(tried -> new Purchase(tried.pieces(), tried.assemblies() - best.size()))
            .toList());
  }

  /** While the search still gains by itself, any trial would gain, and would show nothing. */
  private boolean settles(int upperBound) {
    for (int attempt = 0; attempt < ATTEMPTS_TO_SETTLE; attempt++) {
      int before = best.size();
      if (before >= upperBound || carryOn(model).size() == before) {
        return true;
      }
    }
    return best.size() >= upperBound;
  }

  private int mostWithout(int fit) {
    return carryOn(model.withoutFit(fit)).size();
  }

  /** All grades at once show which are wanted. Those are then tried alone. */
  private List<Restocked> restockings(BitSet counted, int trials) {
    if (counted.isEmpty()) {
      return List.of();
    }
    Restocked all = restocked(counted);
    if (all.pieces().size() < 2 || all.assemblies() <= best.size()) {
      return List.of(all);
    }
    List<Restocked> found = new ArrayList<>();
    List<Pieces> wanted = new ArrayList<>(all.pieces());
    wanted.sort(Comparator.comparingInt(Pieces::count).reversed());
    for (Pieces pieces : wanted.subList(0, Math.min(trials, wanted.size()))) {
      BitSet one = new BitSet();
      one.set(supplies.stockOf(pieces.component(), pieces.item()));
      found.add(restocked(one));
    }
    if (found.stream().allMatch(all::beats)) {
      found.add(all);
    }
    return found;
  }

  private Restocked restocked(BitSet grades) {
    AssemblyModel easier = model;
    for (int stock = grades.nextSetBit(0); stock >= 0; stock = grades.nextSetBit(stock + 1)) {
      easier = easier.withOrderable(stock);
    }
    Pairing plan = carryOn(easier);
    int[] left = StockGroup.leftBy(model, plan);
    List<Pieces> pieces = new ArrayList<>();
    for (int component = 0; component < model.componentCount(); component++) {
      for (int item = 0; item < supplies.itemCount(component); item++) {
        int stock = supplies.stockOf(component, item);
        if (grades.get(stock) && left[stock] < 0) {
          pieces.add(new Pieces(component, item, -left[stock]));
          left[stock] = 0;
        }
      }
    }
    return new Restocked(pieces, plan.size());
  }

  /** What the easier terms' plan achieves without them is no gain of theirs, so that is kept. */
  private Pairing carryOn(AssemblyModel easier) {
    Pairing plan = WhatIf.extend(easier, best, effort, progress);
    int[] left = StockGroup.onHand(model);
    List<int[]> valid = new ArrayList<>();
    for (int assembly = 0; assembly < plan.size(); assembly++) {
      int[] items = plan.assembly(assembly);
      if (Double.isFinite(model.loss(items)) && take(items, left)) {
        valid.add(items);
      }
    }
    best = valid.size() > best.size() ? Pairing.of(model.slotCount(), valid) : best;
    return plan;
  }

  /** Takes all of an assembly's pieces or none. */
  private boolean take(int[] items, int[] left) {
    int[] stocks = new int[items.length];
    Arrays.setAll(stocks, slot -> model.stockAt(slot, items[slot]));
    Arrays.stream(stocks).forEach(stock -> left[stock]--);
    if (Arrays.stream(stocks).allMatch(stock -> left[stock] >= 0 || supplies.isOrderable(stock))) {
      return true;
    }
    Arrays.stream(stocks).forEach(stock -> left[stock]++);
    return false;
  }

  /** A component that shares its stock is named alone only where it is worse off than all. */
  private List<Remainder> remainders(Pairing plan) {
    int[] left = StockGroup.leftBy(model, plan);
    List<Remainder> remainders = new ArrayList<>();
    for (StockGroup group : StockGroup.separate(model)) {
      Optional<Remainder> shared = remainder(group, left);
      shared.ifPresent(remainders::add);
      long together = shared.map(Remainder::enoughFor).orElse(Long.MAX_VALUE);
      for (int component : group.components()) {
        remainder(StockGroup.of(model, List.of(component)), left)
            .filter(alone -> alone.enoughFor() < together)
            .ifPresent(remainders::add);
      }
    }
    return remainders;
  }

  /** What can be ordered never runs out. */
  private Optional<Remainder> remainder(StockGroup group, int[] left) {
    if (group.stock().stream().anyMatch(supplies::isOrderable)) {
      return Optional.empty();
    }
    long pieces = group.stock().stream().mapToLong(stock -> left[stock]).sum();
    return Optional.of(new Remainder(group.components(), pieces, group.width()));
  }

  private BitSet countedGrades() {
    BitSet counted = new BitSet();
    IntStream.range(0, supplies.stockCount())
        .filter(stock -> supplies.isGrade(stock) && !supplies.isOrderable(stock))
        .forEach(counted::set);
    return counted;
  }

  /** By how often items drawn at random break them. For a model with no empty component. */
  private int[] oftenestBrokenFits(int most) {
    int[] broken = new int[model.rules().stream().mapToInt(Rule::fit).max().orElse(-1) + 1];
    Random random = new Random(0);
    int[] items = new int[model.slotCount()];
    for (int sample = 0; sample < SAMPLED_ASSEMBLIES; sample++) {
      Arrays.setAll(items, slot -> random.nextInt(supplies.itemCount(model.componentOf(slot))));
      for (Rule rule : model.rules()) {
        broken[rule.fit()] += Double.isFinite(rule.loss(items)) ? 0 : 1;
      }
    }
    return IntStream.range(0, broken.length)
        .boxed()
        .sorted(Comparator.comparingInt(fit -> -broken[fit]))
        .limit(most)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  private int trialsOfAKind() {
    long readings =
        model.rules().stream()
            .map(Rule::chains)
            .flatMap(List::stream)
            .map(Chain::links)
            .flatMap(List::stream)
            .map(Link::least)
            .distinct()
            .mapToLong(sizes -> sizes.length)
            .sum();
    return (int)
        Math.max(1, Math.min(MOST_TRIALS_OF_A_KIND, READINGS_OF_ALL_TRIALS / (2 * readings + 1)));
  }
}

package org.matchfit.matching.sets.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.internal.IndexArrays;
import org.matchfit.matching.model.internal.AssemblyModel;

/**
 * Decides what the annealer works on. After a quick first plan it goes in rounds, each longer than
 * the last: try for more assemblies, lower the loss at the most, and then at the other counts. The
 * rounds take no notice of the time limit, so a longer run goes on from where a shorter one ends.
 */
final class SearchSchedule {

  /** Steps for each cell in the first round, and in the longest. */
  private static final double FIRST_EFFORT = 1000;

  private static final double GREATEST_EFFORT = 200_000;
  private static final double LONGEST_FIRST_ROUND = 50.0 * WorkMeter.STEPS_IN_A_GENERATION;
  private static final double GROWTH = 2.5;

  /** Steps for each broken rule, before a first plan gives rows up. */
  private static final double FIRST_PATIENCE = 1000;

  /** A small batch is mended within the processor's cache, and is soon part of a plan. */
  private static final int LARGEST_BATCH_CELLS = 20_000;

  private static final double MENDING_HEAT = 0.1;
  private static final double MENDING_LOSS_WEIGHT = 0.2;

  /** The first and last temperatures, and the weight of a breach, in typical losses. */
  private static final double HOT = 4;

  private static final double COLD = 0.15;
  private static final double BREACH = 3;

  private static final double UNKNOWN_LOSS = 0.2;
  private static final double SMALLEST_LOSS = 0.005;
  private static final double SOFTEST = 0.5;
  private static final double FIRMEST = 8;

  /** The effort for all other counts together, over that for the most. */
  private static final double EARLY_FRONT_SHARE = 0.5;

  private static final double LATE_FRONT_SHARE = 4;

  private final AssemblyModel model;
  private final BestPlans best;
  private final RandomStream random;
  private final WorkMeter meter;
  private final WorkingPlan working;
  private final RowFiller filler;
  private final Annealer annealer;

  /** How many assemblies to add at once in the next attempt. */
  private int reach = Integer.MAX_VALUE;

  private int fruitlessRounds;

  /**
   * A factor on the weight of a breach, at the most and at the other counts. Soft limits let parts
   * pass each other, so it falls until annealing no longer ends within limits.
   */
  private final double[] firmness = {1, 1};

  SearchSchedule(
      AssemblyModel model, BestPlans best, int mostRows, RandomStream random, WorkMeter meter) {
    this.model = model;
    this.best = best;
    this.random = random;
    this.meter = meter;
    SlotDependencies dependencies = new SlotDependencies(model);
    MoveGroups moveGroups = new MoveGroups(dependencies, meter);
    working = new WorkingPlan(dependencies, mostRows);
    filler = new RowFiller(working, moveGroups, random, meter);
    annealer = new Annealer(working, moveGroups, random, meter);
  }

  /** Adds ever larger batches of rows to the best plan, for as long as most of them mend. */
  void start() {
    load(best.most());
    int batch = 1;
    for (int failures = 0; failures < 2 && working.rows() < best.upperBound(); ) {
      int before = working.rows();
      fill(batch);
      int added = working.rows() - before;
      settle(FIRST_PATIENCE * (1 + 100.0 / batch), 0.5);
      if (2 * (working.rows() - before) <= added) {
        failures++;
      } else {
        batch = Math.min(2 * batch, Math.max(1, LARGEST_BATCH_CELLS / working.slots));
      }
    }
  }

  /** The steps for each cell in a round, counted from 0. */
  double effort(int round) {
    double first = Math.min(FIRST_EFFORT, LONGEST_FIRST_ROUND / best.upperBound() / working.slots);
    return Math.min(GREATEST_EFFORT, first * StrictMath.pow(GROWTH, round));
  }

  /** Anneals with more rows than the best plan has, and then tries them a few at a time. */
  void seekMore(double effort) {
    int before = best.most();
    if (before == best.upperBound()) {
      return;
    }
    long steps = steps(effort, before + 1) / Math.min(3, 1 + fruitlessRounds / 2);
    long end = meter.steps() + steps;
    load(before);
    reach = Math.min(reach, best.upperBound() - before);
    fill(reach);
    anneal(before, steps / 2);
    settle(effort, 0.2);
    if (2 * (best.most() - before) < reach) {
      reach = Math.max(1, reach / 4);
    }
    if (working.rows() < before - 1) {
      load(best.most());
    }
    while (meter.steps() < end && best.most() < best.upperBound()) {
      int from = working.rows();
      fill(Math.max(best.most() + 1 - from, Math.min(reach, from / 64)));
      settle(Math.max(effort, steps / 64.0 / (working.rows() - from + 1)), 0.2);
      if (working.rows() < best.most() - 1) {
        load(best.most());
      }
    }
    fruitlessRounds = best.most() > before ? 0 : fruitlessRounds + 1;
  }

  void polishMost(double effort) {
    int most = best.most();
    if (most > 0 && !best.at(most).isProven()) {
      load(most);
      polish(steps(effort, most));
    }
  }

  /** Walks down some of the other counts; all of them once the rounds are long enough. */
  void polishOthers(double effort) {
    int most = best.most();
    List<Integer> open =
        best.counts().stream().filter(count -> count < most && !best.at(count).isProven()).toList();
    int visits = Math.min(open.size(), 4 + (int) (effort / Math.max(FIRST_EFFORT, 10.0 * most)));
    double share = effort < GREATEST_EFFORT ? EARLY_FRONT_SHARE : LATE_FRONT_SHARE;
    double phase = random.fraction();
    for (int visit = visits - 1; visit >= 0; visit--) {
      int count =
          open.get(Math.min(open.size() - 1, (int) ((visit + phase) * open.size() / visits)));
      if (!best.at(count).isProven()) {
        loadAnyOf(count);
        polish(steps(share * effort / visits, count));
      }
    }
  }

  /**
   * A count's own best plan, the one below with a row more, or the best rows on the working plan.
   */
  private void loadAnyOf(int count) {
    int source = random.below(3);
    if (source == 0 && best.countBelow(count) == count - 1) {
      load(count - 1);
      fill(1);
    } else if (source == 1 || working.rows() < count) {
      load(count);
    } else {
      weighForLoss(count);
      shed(working.rows() - count, false);
    }
  }

  /** Makes a good plan up to a count, at a heat too low to undo it. */
  void finish(int[] cells, int count) {
    working.load(cells, cells.length / working.slots);
    fill(count - working.rows());
    long steps = steps(FIRST_EFFORT, count);
    double cold = COLD * typicalLoss(count);
    weighForLoss(count);
    annealer.mend(cold, steps);
    annealer.anneal(2 * cold, cold, steps, () -> {});
    offer();
  }

  private void polish(long steps) {
    int count = working.rows();
    double cold = COLD * typicalLoss(count);
    anneal(count, steps);
    annealer.mend(cold, steps / 16);
    boolean broken = working.brokenCount() > 0;
    int tier = tier(count);
    firmness[tier] = Math.max(SOFTEST, Math.min(FIRMEST, firmness[tier] * (broken ? 2 : 0.85)));
    if (broken) {
      offer();
      weighForCount();
      annealer.mend(MENDING_HEAT, steps / 4);
      double order = orderWeight();
      working.weigh(1, order, 1000 * (1 + order));
      annealer.anneal(8 * cold, cold, steps / 8, () -> {});
    }
    offer();
  }

  /** Anneals at temperatures that suit the loss of the best plan of a count. */
  private void anneal(int count, long steps) {
    double order = weighForLoss(count);
    double loss = typicalLoss(count);
    double hottest =
        Math.max(HOT * loss * (0.5 + random.fraction()), order * random.fraction() / 2);
    annealer.anneal(hottest, COLD * loss, steps, this::offerIfMore);
  }

  /** The mean loss of a rule in the best plan of about this count, where 1 is a rule's limit. */
  private double typicalLoss(int count) {
    long priced = model.rules().stream().filter(rule -> rule.lossFactor() > 0).count();
    if (priced == 0 || best.most() == 0) {
      return UNKNOWN_LOSS;
    }
    int known = Math.max(1, Math.min(count, best.most()));
    return Math.max(
        SMALLEST_LOSS, best.at(known).loss / known / priced / working.dependencies.lossUnit);
  }

  /** No one weight puts ordered pieces before every loss and still lets the search move. */
  private double orderWeight() {
    return model.supplies().hasOrderable() ? 1 << random.below(4) : 0;
  }

  /** Gives the weight of an ordered piece. */
  private double weighForLoss(int count) {
    double order = orderWeight();
    working.weigh(
        1, order, firmness[tier(count)] * (BREACH * (typicalLoss(count) + 0.02) + 4 * order));
    return order;
  }

  private int tier(int count) {
    return count >= best.most() ? 0 : 1;
  }

  private void weighForCount() {
    working.weigh(MENDING_LOSS_WEIGHT, MENDING_LOSS_WEIGHT, 1);
  }

  /** Mends the working plan, and gives up a share of the worst rows whenever that stops paying. */
  private void settle(double patience, double share) {
    weighForCount();
    while (working.brokenCount() > 0) {
      int before = working.brokenCount();
      annealer.mend(MENDING_HEAT, (long) (patience * before));
      offerIfMore();
      if (working.brokenCount() > 0.9 * before) {
        shed((int) Math.ceil(share * (working.rows() - working.soundRows())), true);
      }
    }
    offer();
  }

  private void shed(int count, boolean onlyBroken) {
    long[] burdens = new long[working.rows()];
    Arrays.setAll(
        burdens,
        row ->
            onlyBroken && working.isSound(row) ? -1 : Double.doubleToLongBits(working.burden(row)));
    int[] order = IndexArrays.ascending(burdens);
    int[] worst =
        IntStream.range(order.length - count, order.length).map(i -> order[i]).sorted().toArray();
    for (int i = worst.length - 1; i >= 0; i--) {
      working.remove(worst[i]);
    }
    meter.spend(working.takeSteps() + 4L * burdens.length);
  }

  private void load(int count) {
    working.load(count == 0 ? new int[0] : best.at(count).cells, count);
    meter.spend(working.takeSteps());
  }

  private void fill(int more) {
    filler.fillTo((int) Math.min(best.upperBound(), (long) working.rows() + more));
  }

  private long steps(double effort, int rows) {
    return (long) (effort * rows * working.slots);
  }

  private void offerIfMore() {
    if (working.soundRows() > best.most()) {
      offer();
    }
  }

  private void offer() {
    best.offer(working.soundCells());
  }
}

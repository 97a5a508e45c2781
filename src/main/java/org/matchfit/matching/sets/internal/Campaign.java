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
final class Campaign {

  /** Steps for each cell in the first round, and in the longest. */
  private static final double FIRST_EFFORT = Tune.of("first", 1000);

  private static final double GREATEST_EFFORT = Tune.of("greatest", 200_000);
  private static final double GROWTH = Tune.of("growth", 2.5);

  /** Steps for each broken rule, before a first plan gives rows up. */
  private static final double FIRST_PATIENCE = Tune.of("patience", 1000);

  private static final double MENDING_HEAT = Tune.of("mendT", 0.1);
  private static final double MENDING_LOSS_WEIGHT = Tune.of("mendLoss", 0.2);
  private static final double BREACH_WEIGHT = Tune.of("breach", 1);
  private static final double HOT = Tune.of("hot", 1.5);
  private static final double HOTTEST = Tune.of("hottest", 0.01);
  private static final double COOLING = Tune.of("cooling", 30);
  private static final double FRONT = Tune.of("front", 0.5);

  private final AssemblyModel model;
  private final BestPlans best;
  private final RandomStream random;
  private final Pace pace;
  private final Workbench bench;
  private final RowFiller filler;
  private final Annealer annealer;

  /** How many assemblies to add at once in the next attempt. */
  private int reach = Integer.MAX_VALUE;

  private int fruitlessRounds;

  Campaign(AssemblyModel model, BestPlans best, int mostRows, RandomStream random, Pace pace) {
    this.model = model;
    this.best = best;
    this.random = random;
    this.pace = pace;
    Wiring wiring = new Wiring(model);
    Grips grips = new Grips(wiring, pace);
    bench = new Workbench(wiring, mostRows);
    filler = new RowFiller(bench, grips, random, pace);
    annealer = new Annealer(bench, grips, random, pace);
  }

  /** Adds ever larger batches of rows to the best plan, for as long as most of them mend. */
  void start() {
    load(best.most());
    for (int batch = 1; bench.rows() < best.upperBound(); batch *= 2) {
      int before = bench.rows();
      fill(batch);
      int added = bench.rows() - before;
      settle(FIRST_PATIENCE + 1e5 / batch, 0.5);
      if (2 * (bench.rows() - before) <= added) {
        break;
      }
    }
    log("start");
  }

  private void log(String what) {
    if (Tune.LOG) System.out.printf("  %s g=%d rows=%d most=%d loss=%.4f%n", what, pace.generations(), bench.rows(), best.most(), best.most()==0?0:best.at(best.most()).loss/best.most());
  }

  /** The steps for each cell in a round, counted from 0. */
  static double effort(int round) {
    return Math.min(GREATEST_EFFORT, FIRST_EFFORT * StrictMath.pow(GROWTH, round));
  }

  void seekMore(double effort) {
    int before = best.most();
    if (before == best.upperBound()) {
      return;
    }
    long steps = steps(effort, before + 1) / Math.min(3, 1 + fruitlessRounds / 2);
    long end = pace.steps() + steps;
    load(before);
    reach = Math.min(reach, best.upperBound() - before);
    fill(reach);
    anneal(before, steps / 2);
    log("more annealed sound " + bench.soundRows());
    settle(effort, 0.2);
    log("more settled");
    if (2 * (best.most() - before) < reach) {
      reach = Math.max(1, reach / 4);
    }
    if (bench.rows() < before - 1) {
      load(best.most());
    }
    while (pace.steps() < end && best.most() < best.upperBound()) {
      int from = bench.rows();
      fill(Math.max(best.most() + 1 - from, Math.min(reach, from / 64)));
      settle(Math.max(effort, steps / 64.0 / (bench.rows() - from + 1)), 0.2);
      if (bench.rows() < best.most() - 1) {
        load(best.most());
      }
    }
    fruitlessRounds = best.most() > before ? 0 : fruitlessRounds + 1;
    log("more");
  }

  void polishMost(double effort) {
    int most = best.most();
    if (most > 0 && !best.at(most).isProven()) {
      load(most);
      polish(steps(effort, most));
      log("polish");
    }
  }

  /** Walks down or up the counts, taking each plan on to the next. */
  void polishOthers(double effort) {
    List<Integer> counts = best.counts();
    if (counts.size() < 2) {
      return;
    }
    int[] open = counts.stream().limit(counts.size() - 1L).filter(c -> !best.at(c).isProven()).mapToInt(c -> c).toArray();
    int visits = Math.min(open.length, 4 + (int) (effort / Math.max(1000, best.most() * 10)));
    double each = FRONT * effort * (effort >= GREATEST_EFFORT ? 8 : 1) / Math.max(1, visits);
    double phase = random.fraction();
    for (int visit = visits - 1; visit >= 0; visit--) {
      int index = (int) ((visit + phase) * open.length / visits);
      int count = open[index];
      if (best.at(count).isProven()) {
        continue;
      }
      int source = random.below(3);
      if (source == 0 && index > 0 && count - open[index - 1] == 1) {
        load(count - 1);
        fill(1);
      } else if (source == 1 || bench.rows() < count) {
        load(count);
      }
      weighForLoss();
      shed(bench.rows() - count, false);
      polish(steps(each, count));
    }
    log("others");
  }

  private void polish(long steps) {
    int count = bench.rows();
    anneal(count, steps);
    if (bench.brokenCount() > 0) {
      double heat = heat(count);
      annealer.mend(heat / COOLING, steps / 8);
      if (bench.brokenCount() > 0) {
        weighForCount();
        annealer.mend(MENDING_HEAT, steps / 4);
        offer();
        bench.weigh(1, orderWeight(), 1000 * orderWeight());
        annealer.anneal(heat / 4, heat / COOLING, steps / 4, () -> {});
      }
    }
    offer();
  }

  /** Anneals at temperatures that suit the loss of the best plan of a count. */
  private void anneal(int count, long steps) {
    weighForLoss();
    double heat = heat(count);
    annealer.anneal(heat * StrictMath.pow(Math.max(1, HOTTEST / heat), random.fraction()), heat / COOLING, steps, this::offerIfMore);
  }

  private double heat(int count) {
    long priced = model.rules().stream().filter(rule -> rule.lossFactor() > 0).count();
    if (priced == 0 || best.most() == 0) {
      return HOT * 0.3;
    }
    int known = Math.max(1, Math.min(count, best.most()));
    return HOT * Math.max(0.01, best.at(known).loss / known / priced / bench.wiring.lossUnit);
  }

  private double orderWeight() {
    return model.supplies().hasOrderable() ? 2 : 1;
  }

  private void weighForLoss() {
    bench.weigh(1, orderWeight(), BREACH_WEIGHT * orderWeight());
  }

  private void weighForCount() {
    bench.weigh(MENDING_LOSS_WEIGHT, MENDING_LOSS_WEIGHT, 1);
  }

  /** Mends the bench, and gives up a share of the worst rows whenever that stops paying. */
  private void settle(double patience, double share) {
    weighForCount();
    while (bench.brokenCount() > 0) {
      int before = bench.brokenCount();
      annealer.mend(MENDING_HEAT, (long) (patience * before));
      offerIfMore();
      if (bench.brokenCount() > 0.9 * before) {
        shed((int) Math.ceil(share * (bench.rows() - bench.soundRows())), true);
      }
    }
    offer();
  }

  private void shed(int count, boolean onlyBroken) {
    long[] burdens = new long[bench.rows()];
    Arrays.setAll(
        burdens,
        row -> onlyBroken && bench.isSound(row) ? -1 : Double.doubleToLongBits(bench.burden(row)));
    int[] order = IndexArrays.ascending(burdens);
    int[] worst = IntStream.range(order.length - count, order.length).map(i -> order[i]).sorted().toArray();
    for (int i = worst.length - 1; i >= 0; i--) {
      bench.remove(worst[i]);
    }
    pace.spend(bench.takeSteps() + 4L * burdens.length);
  }

  private void load(int count) {
    bench.load(count == 0 ? new int[0] : best.at(count).cells, count);
    pace.spend(bench.takeSteps());
  }

  private void fill(int more) {
    filler.fillTo((int) Math.min(best.upperBound(), (long) bench.rows() + more));
  }

  private long steps(double effort, int rows) {
    return (long) (effort * rows * bench.slots);
  }

  private void offerIfMore() {
    if (bench.soundRows() > best.most()) {
      offer();
    }
  }

  private void offer() {
    best.offer(bench.soundCells());
  }
}

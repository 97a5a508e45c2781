package org.matchfit.matching.sets.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.model.internal.AssemblyModel;

/**
 * Simulated annealing on a working plan (Kirkpatrick, Gelatt and Vecchi, 1983). A broken rule gets
 * moves of its own, and grows dearer for as long as they fail, until other rows give way to it: the
 * breakout method (Morris, 1993).
 */
final class Annealer {

  /** Quantiles of the exponential distribution, the same on every machine. */
  private static final double[] ALLOWANCES =
      IntStream.range(0, 4096).mapToDouble(i -> -StrictMath.log((i + 0.5) / 4096)).toArray();

  private static final int STAGES = 48;

  /** The share of its first weight that a breach gains by a failed move: mending, and annealing. */
  private static final double STRESS = 0.02;

  private static final double GENTLE_STRESS = 0.01;

  /** The share of that gain which is kept, each time every cell has had so many moves. */
  private static final double STRESS_KEPT = 0.9;

  private static final double MOVES_BETWEEN_RELAXING = 20;

  /** How many times its share of the moves a broken rule gets while annealing. */
  private static final double ATTENTION = 2;

  /** The share of the moves that broken rules get while mending. */
  private static final double FOCUS = 0.7;

  private final WorkingPlan working;
  private final AssemblyModel model;
  private final Moves moves;
  private final RandomStream random;
  private final WorkMeter meter;
  private final MoveChooser[] anywhere;
  private final MoveChooser[] atBreaches;
  private long sinceRelaxing;

  /**
   * On moves alone: a move group that is made on the way must not use up a short spell of mending.
   */
  private long spent;

  Annealer(WorkingPlan working, MoveGroups moveGroups, RandomStream random, WorkMeter meter) {
    this.working = working;
    this.random = random;
    this.meter = meter;
    model = working.dependencies.model;
    moves = new Moves(working, moveGroups, random);
    anywhere = new MoveChooser[model.componentCount()];
    atBreaches = new MoveChooser[model.componentCount()];
    Arrays.setAll(anywhere, component -> new MoveChooser(moves.ways(component)));
    Arrays.setAll(atBreaches, component -> new MoveChooser(moves.ways(component)));
  }

  /** Cools by equal factors. {@code afterStage} may look at the working plan. */
  void anneal(double hottest, double coldest, long steps, Runnable afterStage) {
    long start = spent;
    double entries = (double) working.rows() * working.dependencies.rules.length;
    for (int stage = 0; stage < STAGES && working.rows() > 0; stage++) {
      double temperature = hottest * StrictMath.pow(coldest / hottest, stage / (STAGES - 1.0));
      long end = start + steps * (stage + 1) / STAGES;
      while (spent < end) {
        int broken = working.brokenCount();
        if (broken > 0 && random.chance(Math.min(0.5, ATTENTION * broken / entries))) {
          moveAtBreach(temperature, GENTLE_STRESS);
        } else {
          move(random.below(working.rows()), random.below(working.slots), temperature, anywhere);
        }
        relaxInTime();
      }
      afterStage.run();
    }
  }

  /** Works mostly at the broken rules, until there are none or the steps are spent. */
  void mend(double temperature, long steps) {
    long end = spent + steps;
    // Moves elsewhere open new ways only if each cell gets some.
    double focus = steps > 100L * working.rows() * working.slots ? FOCUS : 1;
    while (working.brokenCount() > 0 && spent < end) {
      if (random.chance(focus)) {
        moveAtBreach(temperature, STRESS);
      } else {
        move(random.below(working.rows()), random.below(working.slots), temperature, anywhere);
      }
      relaxInTime();
    }
  }

  private void relaxInTime() {
    if (++sinceRelaxing > MOVES_BETWEEN_RELAXING * working.rows() * working.slots) {
      sinceRelaxing = 0;
      working.relax(STRESS_KEPT);
    }
  }

  private void moveAtBreach(double temperature, double stress) {
    SoftRule[] rules = working.dependencies.rules;
    int entry = working.brokenEntry(random.below(working.brokenCount()));
    int[] slots = rules[entry % rules.length].slots;
    int slot = slots.length == 0 ? 0 : slots[random.below(slots.length)];
    if (!move(entry / rules.length, slot, temperature, atBreaches)) {
      working.stress(entry, stress);
    }
  }

  /** Whether the energy fell. */
  private boolean move(int row, int slot, double temperature, MoveChooser[] choosers) {
    MoveChooser chooser = choosers[model.componentOf(slot)];
    int way = chooser.draw(random);
    moves.propose(row, slot, way);
    double change = 0;
    if (working.isMoving()) {
      double allowed = temperature * ALLOWANCES[random.below(ALLOWANCES.length)];
      change = working.change(allowed);
      if (change <= allowed) {
        working.commit();
      } else {
        working.undo();
        change = 0;
      }
    }
    long steps = moves.takeSteps();
    chooser.learn(way, Math.min(Math.abs(change), 4 * temperature), steps);
    spent += steps;
    meter.spend(steps);
    return change < -1e-9;
  }
}

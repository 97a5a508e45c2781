package org.matchfit.matching.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.matchfit.matching.genetic.Checkpoint;
import org.matchfit.matching.genetic.Encoding;
import org.matchfit.matching.genetic.Individual;
import org.matchfit.matching.genetic.LocalSearch;
import org.matchfit.matching.genetic.Population;
import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.genetic.RingSearch;
import org.matchfit.matching.model.Problem;

/**
 * The hybrid's local search. In each generation the re-assignments, the prover and the count's
 * bound each get a fixed share of work, and the plans that come of it join the population.
 */
final class HybridStep implements LocalSearch {

  static final int MOST_KINDS = 1200;
  static final int MOST_RECIPES = 500_000;

  /** Some milliseconds of work. */
  private static final long SHARE = 8_000_000;

  /** A relaxation with fewer kinds times recipes than this is solved in a blink. */
  private static final long QUICK_RELAXATION = 10_000_000;

  private static final double OFFSPRING_CHANCE = 0.15;

  /** A task's turn. Work past one generation's share is taken from the next. */
  private final class Turn {
    private final long share;
    private final BooleanSupplier task;
    private long credit;

    Turn(long share, BooleanSupplier task) {
      this.share = share;
      this.task = task;
    }

    /** False when the task is finished. */
    boolean take() {
      credit += share;
      while (credit > 0) {
        long before = workshop.effort().spent();
        if (!task.getAsBoolean()) {
          return false;
        }
        credit -= 1 + workshop.effort().spent() - before;
      }
      return true;
    }
  }

  private final Workshop workshop;
  private final Problem problem;
  private final Kinds kinds;
  private final Encoding encoding;
  private final RingSearch ringSearch;
  private final Climber climber;
  private final List<Turn> turns = new ArrayList<>();
  private int generation;

  HybridStep(Workshop workshop, Kinds kinds, Encoding encoding) {
    this.workshop = workshop;
    this.kinds = kinds;
    this.encoding = encoding;
    problem = workshop.problem();
    ringSearch = new RingSearch(encoding);
    climber = new Climber(workshop);
  }

  @Override
  public Population improve(Population survivors, RandomStream random, Checkpoint checkpoint) {
    // The first generation only climbs, so that even the shortest run has a plan.
    if (++generation == 2) {
      startProofs();
    }
    turns.removeIf(turn -> !turn.take());
    List<Individual> members = ringSearch.improve(survivors, random, checkpoint).members();
    List<Individual> next = new ArrayList<>();
    long until = workshop.effort().spent() + SHARE;
    while (workshop.effort().spent() < until && !workshop.archive().allProven()) {
      Plan plan =
          random.chance(OFFSPRING_CHANCE)
              ? climber.improve(
                  Plan.of(problem, encoding.plan(members.get(random.below(members.size())))))
              : climber.improveArchive();
      if (next.size() < members.size()) {
        next.add(encoding.individual(plan.pairing()));
      }
    }
    next.addAll(members);
    return new Population(next);
  }

  private void startProofs() {
    Catalogue catalogue =
        kinds.count() > MOST_KINDS
            ? null
            : Catalogue.of(problem, kinds, MOST_RECIPES, workshop.effort()).orElse(null);
    boolean quick = catalogue != null && (long) kinds.count() * catalogue.size() < QUICK_RELAXATION;
    if (!quick) {
      turns.add(new Turn(SHARE, new CountBound(workshop)::advance));
    }
    if (catalogue != null) {
      turns.add(new Turn(quick ? 4 * SHARE : 2 * SHARE, new Prover(workshop, catalogue)::advance));
    }
  }
}

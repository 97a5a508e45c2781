package org.matchfit.matching.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
 * The hybrid's local search. In each generation the re-assignments, the prover, the count's bound
 * and the sketch each get their share of work, and the plans that come of it join the population.
 */
final class HybridStep implements LocalSearch {

  /** Some milliseconds of work. */
  private static final long LEAST_SHARE = 8_000_000;

  /** Some seconds of work. A prover that needs more to get going waits for a longer search. */
  private static final long AFFORDABLE = 4_000_000_000L;

  /** How often re-assignment starts from the population rather than from the archive. */
  private static final double MEMBER_CHANCE = 0.15;

  /** A task's turn. Work past one generation's share is taken from the next. */
  private final class Turn {
    private final int shares;
    private final BooleanSupplier task;
    private long credit;

    /** The task starts once its shares have added up to the debt. */
    Turn(int shares, long debt, BooleanSupplier task) {
      credit = -debt;
      this.shares = shares;
      this.task = task;
    }

    /** False when the task is finished. */
    boolean take() {
      credit += shares * share;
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
  private final Sketch sketch;
  private final Encoding encoding;
  private final RingSearch ringSearch;
  private final Climber climber;
  private final List<Turn> turns = new ArrayList<>();
  private int generation;

  /** The work that the re-assignments took in the last generation. */
  private long share;

  HybridStep(Workshop workshop, Encoding encoding) {
    this.workshop = workshop;
    sketch = new Sketch(workshop);
    this.encoding = encoding;
    problem = workshop.problem();
    ringSearch = new RingSearch(encoding);
    climber = new Climber(workshop, sketch);
  }

  @Override
  public Population improve(Population survivors, RandomStream random, Checkpoint checkpoint) {
    // The first generation only re-assigns, so that even the shortest run has a plan.
    if (++generation == 2) {
      startProofs();
    }
    turns.removeIf(turn -> !turn.take());
    List<Individual> members = ringSearch.improve(survivors, random, checkpoint).members();
    List<Individual> next = new ArrayList<>();
    long start = workshop.effort().spent();
    long allowed = generation == 1 ? 1 : LEAST_SHARE;
    while (workshop.effort().spent() - start < allowed && !workshop.archive().allProven()) {
      Plan plan =
          random.chance(MEMBER_CHANCE)
              ? climber.improve(
                  Plan.of(problem, encoding.plan(members.get(random.below(members.size())))))
              : climber.improveArchive();
      if (next.size() < members.size()) {
        next.add(encoding.individual(plan.pairing()));
      }
    }
    share = Math.max(LEAST_SHARE, workshop.effort().spent() - start);
    next.addAll(members);
    return new Population(next);
  }

  private void startProofs() {
    Optional<Catalogue> catalogue = Catalogue.of(problem, workshop.effort());
    if (catalogue.filter(Prover::isQuick).isPresent()) {
      turns.add(new Turn(4, 0, new Prover(workshop, catalogue.get())::advance));
      return;
    }
    turns.add(new Turn(1, 0, new CountBound(workshop)::advance));
    turns.add(new Turn(1, 0, sketch::advance));
    if (catalogue.isPresent()) {
      long wait = Math.max(0, Prover.firstSolveWork(catalogue.get()) - AFFORDABLE);
      turns.add(new Turn(3, 3 * wait, new Prover(workshop, catalogue.get())::advance));
    }
  }
}

package org.matchfit.matching.hybrid;

import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.model.Problem;

/** Improves plans by runs of re-assignments under fading noise, and offers them to the archive. */
final class Climber {

  private static final int FEWEST_MOVES = 24;
  private static final int MOST_MOVES = 600;
  private static final int SWEEPS = 6;
  private static final int STRIDES_ACROSS_FRONT = 40;

  private final Problem problem;
  private final Archive archive;
  private final RandomStream random;
  private final Effort effort;
  private final Reassignment reassignment;
  private final int moves;

  /** The count last worked on. It walks down the front, carrying its gains to the next count. */
  private int cursor;

  Climber(Workshop workshop) {
    problem = workshop.problem();
    archive = workshop.archive();
    random = workshop.random();
    effort = workshop.effort();
    reassignment = new Reassignment(workshop);
    moves =
        Math.min(MOST_MOVES, Math.max(FEWEST_MOVES, SWEEPS * problem.smallestSize() / Window.ROWS));
  }

  /** Works on an offspring's plan, aiming at some count that is still open. */
  Plan improve(Plan start) {
    int[] open = archive.openCounts(reachable());
    return open.length == 0 ? start : climb(start, open[random.below(open.length)]);
  }

  /** Works on the archive: by turns at the top of the front, and along it. */
  Plan improveArchive() {
    int[] open = archive.openCounts(archive.most());
    boolean moreIsPossible = archive.most() < archive.upperBound();
    if (open.length == 0 || random.chance(moreIsPossible ? 0.4 : 0.1)) {
      return climb(archive.plan(archive.most()), archive.upperBound());
    }
    int below = 0;
    while (below < open.length && open[below] < cursor) {
      below++;
    }
    int next = below - 1 - random.below(1 + 2 * open.length / STRIDES_ACROSS_FRONT);
    int target = open[next < 0 ? open.length - 1 : next];
    int source = next >= 0 && random.chance(0.5) ? cursor : target;
    cursor = target;
    return climb(archive.plan(source), target);
  }

  private int reachable() {
    return Math.min(archive.most() + 1, archive.upperBound());
  }

  private Plan climb(Plan start, int target) {
    int count = Math.min(target, start.size());
    Layout layout = new Layout(problem, start, count, random);
    double share = random.fraction();
    double noise = 4 * share * share * start.totalLoss(count) / Math.max(1, count);
    for (int move = 0; move < moves; move++) {
      reassignment.move(layout, target, noise * Math.max(0, 1 - 2.0 * move / moves));
    }
    Plan plan = Plan.of(problem, layout.parts, layout.slots);
    effort.spend(Plan.steps(problem));
    archive.offer(plan);
    return plan;
  }
}

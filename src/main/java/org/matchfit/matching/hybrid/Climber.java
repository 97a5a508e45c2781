package org.matchfit.matching.hybrid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.model.Problem;

/** Improves plans by runs of re-assignments under fading noise, and offers them to the archive. */
final class Climber {

  private static final int FEWEST_MOVES = 24;
  private static final int MOST_MOVES = 600;

  /** How often a run of moves touches each slot, within the limits above. */
  private static final int SWEEPS = 6;

  private static final int FEWEST_MOVES_PER_COUNT = 4;
  private static final int SLIDES_ACROSS_FRONT = 20;

  /** As a multiple of the plan's mean loss. */
  private static final double MOST_NOISE = 2;

  private static final double PUSH_CHANCE = 0.3;
  private static final double TOP_CHANCE = 0.12;
  private static final double SLIDE_CHANCE = 0.6;
  private static final double SKETCH_CHANCE = 0.5;

  private final Problem problem;
  private final Archive archive;
  private final RandomStream random;
  private final Effort effort;
  private final Reassignment reassignment;
  private final Sketch sketch;
  private final int moves;

  /** Where the last slide ended. */
  private int cursor = Integer.MAX_VALUE;

  private int direction = -1;

  /** The layout that is pushed for more assemblies. It is kept, since near misses are progress. */
  private @Nullable Layout summit;

  private int summitRecord;

  Climber(Workshop workshop, Sketch sketch) {
    this.sketch = sketch;
    problem = workshop.problem();
    archive = workshop.archive();
    random = workshop.random();
    effort = workshop.effort();
    reassignment = new Reassignment(workshop);
    moves =
        Math.min(MOST_MOVES, Math.max(FEWEST_MOVES, SWEEPS * problem.smallestSize() / Window.ROWS));
  }

  /** Works on the plan of a member of the population, aiming at some count that is still open. */
  Plan improve(Plan start) {
    int[] open = archive.openCounts(reachable());
    return open.length == 0 ? start : climb(start, open[random.below(open.length)]);
  }

  /** Works on the archive: by turns at the top of the front, and along it. */
  Plan improveArchive() {
    int[] open = archive.openCounts(archive.most());
    boolean moreIsPossible = archive.most() < archive.upperBound();
    if (open.length == 0 || (moreIsPossible && random.chance(PUSH_CHANCE))) {
      return pushSummit();
    }
    if (random.chance(TOP_CHANCE)) {
      return climb(archive.plan(archive.most()), archive.upperBound());
    }
    if (random.chance(SLIDE_CHANCE)) {
      return slide(open);
    }
    int target = open[random.below(open.length)];
    Plan own = archive.plan(target);
    return climb(random.chance(SKETCH_CHANCE) ? sketch.plan(target).orElse(own) : own, target);
  }

  /** Walks on along the open counts with a few moves at each, turning round at the ends. */
  private Plan slide(int[] open) {
    int found = Arrays.binarySearch(open, cursor);
    int place = Math.min(open.length - 1, found < 0 ? -found - 1 : found);
    Plan plan = archive.plan(open[place]);
    Layout layout = new Layout(problem, plan, open[place], random);
    int movesPerCount = Math.max(FEWEST_MOVES_PER_COUNT, moves * SLIDES_ACROSS_FRONT / open.length);
    for (int done = 0; done < moves; done += movesPerCount) {
      if (place + direction < 0 || place + direction >= open.length) {
        direction = -direction;
      } else {
        place += direction;
      }
      cursor = open[place];
      for (int move = 0; move < Math.min(moves, movesPerCount); move++) {
        reassignment.move(layout, cursor, 0);
      }
      plan = offer(layout.parts);
    }
    return plan;
  }

  private Plan pushSummit() {
    if (summit == null || archive.most() > summitRecord) {
      summitRecord = archive.most();
      summit = new Layout(problem, archive.plan(summitRecord), summitRecord, random);
    }
    int[][] highest = null;
    for (int move = 0; move < moves; move++) {
      reassignment.push(summit);
      if (summit.count() > summitRecord) {
        summitRecord = summit.count();
        highest = summit.copyOfSlots();
        effort.spend(summit.slots);
      }
    }
    return offer(highest == null ? summit.parts : highest);
  }

  private Plan offer(int[][] parts) {
    Plan plan = Plan.of(problem, parts, problem.smallestSize());
    effort.spend(Plan.steps(problem));
    archive.offer(plan);
    return plan;
  }

  private int reachable() {
    return Math.min(archive.most() + 1, archive.upperBound());
  }

  private Plan climb(Plan start, int target) {
    int count = Math.min(target, start.size());
    Layout layout = new Layout(problem, start, count, random);
    double share = random.fraction();
    double noise = MOST_NOISE * share * share * start.totalLoss(count) / Math.max(1, count);
    for (int move = 0; move < moves; move++) {
      reassignment.move(layout, target, noise * Math.max(0, 1 - 2.0 * move / moves));
    }
    return offer(layout.parts);
  }
}

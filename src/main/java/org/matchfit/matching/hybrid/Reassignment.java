package org.matchfit.matching.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

/**
 * The local search's move: it takes one lot's parts out of a window of slots, or several lots'
 * parts together, and puts them back in the best way for the count wanted, the other lots staying
 * fixed.
 */
final class Reassignment {

  private final Problem problem;
  private final RandomStream random;
  private final Effort effort;
  private final Window window;
  private final Assignment assignment = new Assignment(Window.MOST_COLUMNS);
  private final double[][] cost = new double[Window.ROWS][Window.MOST_COLUMNS];

  /** By fit: what the fixed parts of each row and the moving parts of each column add to it. */
  private final long[][] rowSums;

  private final long[][] columnSums;
  private final int[] columnOfRow = new int[Window.MOST_COLUMNS];
  private final int[] freeColumns = new int[Window.MOST_COLUMNS];
  private final double[] misfit = new double[Window.MOST_COLUMNS];
  private final int[] movedParts = new int[Window.MOST_COLUMNS];
  private final List<List<ScaledFit>> cuts = new ArrayList<>();

  Reassignment(Workshop workshop) {
    problem = workshop.problem();
    random = workshop.random();
    effort = workshop.effort();
    window = new Window(workshop);
    rowSums = new long[problem.fits().size()][Window.ROWS];
    columnSums = new long[problem.fits().size()][Window.MOST_COLUMNS];
    for (int lots = 0; lots < 1 << problem.componentCount(); lots++) {
      int moving = lots;
      cuts.add(
          problem.fits().stream()
              .filter(fit -> (lotsOf(fit) & moving) != 0 && (lotsOf(fit) & ~moving) != 0)
              .toList());
    }
  }

  private int lotsOf(ScaledFit fit) {
    int lots = 0;
    for (int lot = 0; lot < problem.componentCount(); lot++) {
      lots |= fit.involves(lot) ? 1 << lot : 0;
    }
    return lots;
  }

  /**
   * Makes one move. Without noise it never adds loss at an unchanged count.
   *
   * @param target the count to keep, or to climb to as far as the window allows
   * @param noise each pair's loss is raised at random by up to this
   */
  void move(Layout layout, int target, double noise) {
    int moving = chooseLots();
    window.open(layout, moving, cuts.get(moving));
    int wanted = Math.min(window.rows, target - layout.count());
    for (int row = 0; row < window.rows; row++) {
      wanted += layout.chosen(window.slots[row]) ? 1 : 0;
    }
    price(layout, moving, noise);
    int matched = assignment.solve(cost, window.rows, window.columns, wanted);
    effort.spend(
        window.columns * (matched * (10L + matched / 2) + window.rows * 3L * rowSums.length));
    for (int row = 0; row < window.rows; row++) {
      layout.choose(window.slots[row], assignment.columnOf(row) != Assignment.NONE);
    }
    placeLeftovers();
    for (int lot = 0; lot < problem.componentCount(); lot++) {
      if ((moving & (1 << lot)) != 0) {
        rearrange(layout.parts[lot]);
      }
    }
  }

  private int chooseLots() {
    int lots = problem.componentCount();
    return lots > 3 && random.chance(0.4)
        ? 1 + random.below((1 << lots) - 2)
        : 1 << random.below(lots);
  }

  private void price(Layout layout, int moving, double noise) {
    for (int row = 0; row < window.rows; row++) {
      Arrays.fill(cost[row], 0);
    }
    for (int f = 0; f < rowSums.length; f++) {
      ScaledFit fit = problem.fits().get(f);
      long[] sums = columnSums[f];
      for (int column = 0; column < window.columns; column++) {
        sums[column] = layout.sum(fit, moving, window.slots[column]);
      }
      for (int row = 0; row < window.rows; row++) {
        long fixed = layout.sum(fit, ~moving, window.slots[row]);
        rowSums[f][row] = fixed;
        double[] costs = cost[row];
        for (int column = 0; column < window.columns; column++) {
          long value = fixed + sums[column];
          costs[column] += fit.accepts(value) ? fit.loss(value) : Double.POSITIVE_INFINITY;
        }
      }
    }
    for (int row = 0; noise > 0 && row < window.rows; row++) {
      for (int column = 0; column < window.columns; column++) {
        cost[row][column] += noise * random.fraction();
      }
    }
  }

  /** Mostly gives each leftover row the part that suits it best, for a later move to complete. */
  private void placeLeftovers() {
    int free = 0;
    for (int column = 0; column < window.columns; column++) {
      if (assignment.rowOf(column) == Assignment.NONE) {
        freeColumns[free++] = column;
      }
    }
    boolean guided = random.chance(0.7);
    for (int row = 0; row < window.columns; row++) {
      columnOfRow[row] = assignment.columnOf(row);
      if (columnOfRow[row] == Assignment.NONE) {
        int pick = guided && row < window.rows ? bestSuited(row, free) : random.below(free);
        columnOfRow[row] = freeColumns[pick];
        freeColumns[pick] = freeColumns[--free];
      }
    }
  }

  private int bestSuited(int row, int free) {
    Arrays.fill(misfit, 0, free, 0);
    for (int f = 0; f < rowSums.length; f++) {
      ScaledFit fit = problem.fits().get(f);
      double reach = (double) (fit.upper() - fit.lower() + 1);
      for (int i = 0; i < free; i++) {
        long value = rowSums[f][row] + columnSums[f][freeColumns[i]];
        double off = (double) Math.abs(value - fit.target());
        misfit[i] += off / (off + reach) + (fit.accepts(value) ? 0 : 0.25);
      }
    }
    effort.spend(5L * free * rowSums.length);
    int best = 0;
    for (int i = 1; i < free; i++) {
      best = misfit[i] < misfit[best] ? i : best;
    }
    return best;
  }

  private void rearrange(int[] parts) {
    for (int row = 0; row < window.columns; row++) {
      movedParts[row] = parts[window.slots[columnOfRow[row]]];
    }
    for (int row = 0; row < window.columns; row++) {
      parts[window.slots[row]] = movedParts[row];
    }
  }
}

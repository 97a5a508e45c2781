package org.matchfit.matching.sets.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The revised primal simplex method, for the least cost of columns that use up rows of limited
 * capacity. Columns may be added between solves. Its results only guide: nothing is proven from
 * them without being worked out again.
 */
final class PackingSimplex {

  private static final double TOLERANCE = 1e-9;

  /** One unit of it takes {@code sign} from each of its rows; a row may be listed many times. */
  private static final class Column {
    final int[] rows;
    final int sign;
    final double cost;

    Column(int[] rows, int sign, double cost) {
      this.rows = rows;
      this.sign = sign;
      this.cost = cost;
    }
  }

  private final WorkMeter meter;
  private final List<Column> columns = new ArrayList<>();

  /** The transposed inverse of the basis: by row of the problem, and then by place in the basis. */
  private final double[][] inverse;

  private final int[] basis;
  private final double[] amounts;
  private final double[] prices;
  private int cursor;

  /** Its first columns are the rows' slacks. */
  PackingSimplex(int[] capacities, WorkMeter meter) {
    this.meter = meter;
    int rows = capacities.length;
    inverse = new double[rows][rows];
    basis = new int[rows];
    amounts = new double[rows];
    prices = new double[rows];
    for (int row = 0; row < rows; row++) {
      inverse[row][row] = 1;
      basis[row] = add(new int[] {row}, 1, 0);
      // Unequal crumbs keep degenerate pivots from cycling.
      amounts[row] = capacities[row] + 1e-7 * (1 + (row * 0.6180339887) % 1);
    }
    meter.spend((long) rows * rows / 20);
  }

  /** Gives the column's number. */
  int add(int[] rows, int sign, double cost) {
    columns.add(new Column(rows, sign, cost));
    return columns.size() - 1;
  }

  /** What one more unit of a row would save. */
  double price(int row) {
    return Math.max(0, prices[row]);
  }

  /** By column. */
  double[] amounts() {
    double[] byColumn = new double[columns.size()];
    for (int place = 0; place < basis.length; place++) {
      byColumn[basis[place]] = amounts[place];
    }
    return byColumn;
  }

  /** Gives whether it pivoted. It stops short after very many pivots. */
  boolean solve() {
    int pivots = 0;
    while (pivots < 50 * basis.length && pivot()) {
      pivots++;
    }
    return pivots > 0;
  }

  /** Enters the best column among the next few that would lower the cost. */
  private boolean pivot() {
    int entering = -1;
    double gain = -TOLERANCE;
    long looked = 0;
    for (int i = 0; i < columns.size() && (entering < 0 || i < 3 * basis.length); i++) {
      cursor = cursor + 1 >= columns.size() ? 0 : cursor + 1;
      Column column = columns.get(cursor);
      double paid = 0;
      for (int row : column.rows) {
        paid += prices[row];
      }
      looked += column.rows.length;
      if (column.cost + column.sign * paid < gain) {
        gain = column.cost + column.sign * paid;
        entering = cursor;
      }
    }
    meter.spend(looked / 8 + (long) basis.length * basis.length / 40 + basis.length);
    return entering >= 0 && enter(entering, gain);
  }

  private boolean enter(int entering, double gain) {
    Column column = columns.get(entering);
    double[] direction = new double[basis.length];
    for (int row : column.rows) {
      for (int place = 0; place < direction.length; place++) {
        direction[place] += column.sign * inverse[row][place];
      }
    }
    int leaving = -1;
    double step = Double.POSITIVE_INFINITY;
    for (int place = 0; place < direction.length; place++) {
      if (direction[place] > 1e-7 && amounts[place] / direction[place] < step) {
        step = amounts[place] / direction[place];
        leaving = place;
      }
    }
    if (leaving < 0) {
      return false;
    }
    double taken = step;
    Arrays.setAll(amounts, place -> Math.max(0, amounts[place] - taken * direction[place]));
    amounts[leaving] = step;
    basis[leaving] = entering;
    for (int row = 0; row < inverse.length; row++) {
      double[] line = inverse[row];
      double factor = line[leaving] / direction[leaving];
      if (factor != 0) {
        for (int place = 0; place < line.length; place++) {
          line[place] -= factor * direction[place];
        }
        line[leaving] = factor;
        prices[row] -= gain * factor;
      }
    }
    return true;
  }
}

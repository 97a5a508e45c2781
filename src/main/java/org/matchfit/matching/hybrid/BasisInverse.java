package org.matchfit.matching.hybrid;

import java.util.Arrays;

/** The explicit inverse of a simplex basis, with the squared length of each of its rows. */
final class BasisInverse {

  private static final double NEGLIGIBLE = 1e-11;

  private final double[][] rows;
  private final double[] squaredLength;
  private final int[] nonZero;

  /** The identity. */
  BasisInverse(int size) {
    rows = new double[size][size];
    squaredLength = new double[size];
    nonZero = new int[size];
    reset();
  }

  BasisInverse(BasisInverse other) {
    rows = Arrays.stream(other.rows).map(double[]::clone).toArray(double[][]::new);
    squaredLength = other.squaredLength.clone();
    nonZero = new int[rows.length];
  }

  void reset() {
    for (int i = 0; i < rows.length; i++) {
      Arrays.fill(rows[i], 0);
      rows[i][i] = 1;
    }
    Arrays.fill(squaredLength, 1);
  }

  /** Not a copy. */
  double[] row(int position) {
    return rows[position];
  }

  double squaredLength(int position) {
    return squaredLength[position];
  }

  /**
   * Puts a new column in the basis, and returns the operations spent.
   *
   * @param column the new column multiplied by this inverse
   */
  long replace(int position, double[] column) {
    double[] pivotRow = rows[position];
    int entries = 0;
    double length = 0;
    for (int j = 0; j < pivotRow.length; j++) {
      if (Math.abs(pivotRow[j]) > NEGLIGIBLE) {
        pivotRow[j] /= column[position];
        length += pivotRow[j] * pivotRow[j];
        nonZero[entries++] = j;
      } else {
        pivotRow[j] = 0;
      }
    }
    squaredLength[position] = length;
    long work = rows.length;
    for (int i = 0; i < rows.length; i++) {
      double factor = column[i];
      if (i != position && Math.abs(factor) > NEGLIGIBLE) {
        double[] row = rows[i];
        double product = 0;
        for (int n = 0; n < entries; n++) {
          int j = nonZero[n];
          product += row[j] * pivotRow[j];
          row[j] -= factor * pivotRow[j];
        }
        squaredLength[i] =
            Math.max(1e-4, squaredLength[i] + factor * (factor * length - 2 * product));
        work += entries;
      }
    }
    return work;
  }
}

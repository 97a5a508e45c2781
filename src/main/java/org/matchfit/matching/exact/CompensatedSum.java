package org.matchfit.matching.exact;

/** A sum whose rounding error does not grow with the number of terms (Neumaier's method). */
final class CompensatedSum {

  private double sum;
  private double lost;

  void add(double term) {
    lost += lostInAdding(sum, term);
    sum += term;
  }

  /** Exactly what rounding takes from {@code a + b}. */
  static double lostInAdding(double a, double b) {
    return Math.abs(a) >= Math.abs(b) ? (a - (a + b)) + b : (b - (a + b)) + a;
  }

  double value() {
    return sum + lost;
  }
}

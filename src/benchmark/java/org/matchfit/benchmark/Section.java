package org.matchfit.benchmark;

/** One part of the benchmark. It measures Matchfit and its peer in the same run. */
interface Section {

  /** Measures, and adds a line to the report for each comparison. */
  void measure(Report report) throws Exception;
}

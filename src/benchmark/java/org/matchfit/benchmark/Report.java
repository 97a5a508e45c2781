package org.matchfit.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times JMH classes, and gathers the lines printed when every section is done. */
final class Report {

  private final List<String> lines = new ArrayList<>();

  /** A row of the closing table. */
  void add(String work, String measured, String target, boolean met) {
    lines.add(
        String.format(
            Locale.ROOT, "| %s | %s | %s | %s |", work, measured, target, met ? "yes" : "no"));
  }

  void print() {
    System.out.println("| Work | Measured | Target | Met |");
    System.out.println("|---|---|---|---|");
    lines.forEach(System.out::println);
  }
}

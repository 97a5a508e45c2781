package org.matchfit.benchmark;

import java.util.List;

/** Runs the sections named, with commas between, in its one argument; or {@code all}. */
public final class Benchmarks {

  private static final List<String> ALL = List.of("Exact", "Genetic", "Hybrid", "LotFile", "Paper");

  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    Report report = new Report();
    for (String name : arguments[0].equals("all") ? ALL : List.of(arguments[0].split(",", -1))) {
      Class.forName(Benchmarks.class.getPackageName() + "." + name + "Section")
          .asSubclass(Section.class)
          .getDeclaredConstructor()
          .newInstance()
          .measure(report);
    }
    report.print();
  }
}

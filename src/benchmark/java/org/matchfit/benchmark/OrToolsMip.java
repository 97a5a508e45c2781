package org.matchfit.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchfit.matching.model.Problem;

/** Optima of three lots from SCIP in OR-Tools, with a variable for each triple of equal parts. */
final class OrToolsMip {

  private record Group(int part, MPConstraint supply) {}

  private record Triple(MPVariable made, double loss) {}

  private final MPSolver solver;
  private final MPConstraint count;
  private final List<Triple> triples = new ArrayList<>();

  OrToolsMip(Problem problem) {
    Loader.loadNativeLibraries();
    solver = MPSolver.createSolver("SCIP");
    count = solver.makeConstraint();
    List<Group> firsts = groups(problem, 0);
    List<Group> seconds = groups(problem, 1);
    List<Group> thirds = groups(problem, 2);
    for (Group first : firsts) {
      for (Group second : seconds) {
        for (Group third : thirds) {
          double loss = problem.loss(new int[] {first.part(), second.part(), third.part()});
          if (Double.isFinite(loss)) {
            MPVariable made = solver.makeIntVar(0, problem.smallestSize(), "");
            List.of(count, first.supply(), second.supply(), third.supply())
                .forEach(row -> row.setCoefficient(made, 1));
            triples.add(new Triple(made, loss));
          }
        }
      }
    }
  }

  int mostAssemblies() {
    count.setBounds(0, MPSolver.infinity());
    triples.forEach(triple -> solver.objective().setCoefficient(triple.made(), -1));
    return (int) Math.round(-minimum());
  }

  double leastMeanLoss(int assemblies) {
    count.setBounds(assemblies, assemblies);
    triples.forEach(triple -> solver.objective().setCoefficient(triple.made(), triple.loss()));
    return minimum() / assemblies;
  }

  private double minimum() {
    MPSolverParameters exact = new MPSolverParameters();
    exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    MPSolver.ResultStatus status = solver.solve(exact);
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      throw new IllegalStateException("SCIP ended with " + status);
    }
    return solver.objective().value();
  }

  private List<Group> groups(Problem problem, int lot) {
    Map<List<Long>, List<Integer>> equalParts = new LinkedHashMap<>();
    for (int part = 0; part < problem.size(lot); part++) {
      int index = part;
      List<Long> offsets =
          problem.fits().stream()
              .filter(fit -> fit.involves(lot))
              .map(fit -> fit.offsets(lot)[index])
              .toList();
      equalParts.computeIfAbsent(offsets, key -> new ArrayList<>()).add(part);
    }
    return equalParts.values().stream()
        .map(parts -> new Group(parts.get(0), solver.makeConstraint(0, parts.size())))
        .toList();
  }
}

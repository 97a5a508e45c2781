package org.matchfit.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

/** Two lots as an OR-Tools minimum-cost flow, which finds one point: the most assemblies. */
final class OrToolsFlow implements AutoCloseable {

  private record Node(int part, int size) {}

  private final MinCostFlow flow;
  private final double lossFactor;

  /**
   * Builds the graph for fits that all have the same loss factor.
   *
   * @param grouped whether equal parts share a node
   */
  OrToolsFlow(Problem problem, boolean grouped) {
    Loader.loadNativeLibraries();
    flow = new MinCostFlow();
    lossFactor = problem.fits().get(0).lossFactor();
    List<Node> lefts = nodes(problem, 0, grouped);
    List<Node> rights = nodes(problem, 1, grouped);
    for (int i = 0; i < lefts.size(); i++) {
      for (int j = 0; j < rights.size(); j++) {
        double loss = problem.loss(new int[] {lefts.get(i).part(), rights.get(j).part()});
        if (Double.isFinite(loss)) {
          int capacity = Math.min(lefts.get(i).size(), rights.get(j).size());
          flow.addArcWithCapacityAndUnitCost(
              i, lefts.size() + j, capacity, Math.round(loss / lossFactor));
        }
      }
      flow.setNodeSupply(i, lefts.get(i).size());
    }
    for (int j = 0; j < rights.size(); j++) {
      flow.setNodeSupply(lefts.size() + j, -rights.get(j).size());
    }
  }

  private static List<Node> nodes(Problem problem, int component, boolean grouped) {
    if (!grouped) {
      return IntStream.range(0, problem.size(component)).mapToObj(p -> new Node(p, 1)).toList();
    }
    Map<List<Long>, Node> groups = new LinkedHashMap<>();
    for (int part = 0; part < problem.size(component); part++) {
      groups.merge(
          offsets(problem.fits(), component, part),
          new Node(part, 1),
          (group, another) -> new Node(group.part(), group.size() + 1));
    }
    return List.copyOf(groups.values());
  }

  private static List<Long> offsets(List<ScaledFit> fits, int component, int part) {
    return fits.stream().map(fit -> fit.offsets(component)[part]).toList();
  }

  FrontPoint solve() {
    MinCostFlowBase.Status status = flow.solveMaxFlowWithMinCost();
    if (status != MinCostFlowBase.Status.OPTIMAL) {
      throw new IllegalStateException("OR-Tools ended with " + status);
    }
    int assemblies = Math.toIntExact(flow.getMaximumFlow());
    return new FrontPoint(
        assemblies, (double) flow.getOptimalCost() * lossFactor / assemblies, true);
  }

  @Override
  public void close() {
    flow.delete();
  }
}

package org.matchfit.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;
import org.matchfit.matching.model.SearchSettings;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.CompoundVariation;
import org.moeaframework.core.operator.permutation.PMX;
import org.moeaframework.core.operator.permutation.Swap;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.problem.AbstractProblem;

/** Two equal lots and one fit, as a problem for MOEA Framework's NSGA-II with PMX and swap. */
final class MoeaPeer extends AbstractProblem {

  private final ScaledFit fit;

  MoeaPeer(Problem problem) {
    super(1, 2);
    fit = problem.fits().get(0);
  }

  /** The last front, after as many evaluations as Matchfit's standard variant makes. */
  List<FrontPoint> front(SearchSettings settings, long seed) {
    PRNG.setSeed(seed);
    NSGAII algorithm = new NSGAII(this);
    algorithm.setInitialPopulationSize(settings.populationSize());
    algorithm.setVariation(
        new CompoundVariation(
            new PMX(settings.crossoverProbability()), new Swap(settings.mutationProbability())));
    algorithm.run(settings.populationSize() * (settings.generations() + 1));
    List<FrontPoint> front = new ArrayList<>();
    for (Solution solution : algorithm.getResult()) {
      front.add(
          new FrontPoint(
              (int) -solution.getObjectiveValue(0), solution.getObjectiveValue(1), false));
    }
    return front;
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(1, 2);
    solution.setVariable(0, new Permutation(fit.offsets(1).length));
    return solution;
  }

  @Override
  public void evaluate(Solution solution) {
    Permutation pistons = (Permutation) solution.getVariable(0);
    long[] bores = fit.offsets(0);
    long[] skirts = fit.offsets(1);
    int assemblies = 0;
    double loss = 0;
    for (int cylinder = 0; cylinder < bores.length; cylinder++) {
      long clearance = bores[cylinder] + skirts[pistons.get(cylinder)];
      if (fit.accepts(clearance)) {
        assemblies++;
        loss += fit.loss(clearance);
      }
    }
    solution.setObjectiveValue(0, -assemblies);
    solution.setObjectiveValue(1, assemblies == 0 ? Double.MAX_VALUE : loss / assemblies);
  }
}

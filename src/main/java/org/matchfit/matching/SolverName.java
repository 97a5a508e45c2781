package org.matchfit.matching;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.matchfit.matching.exact.ExactSolver;
import org.matchfit.matching.genetic.Nsga2;
import org.matchfit.matching.genetic.Variant;
import org.matchfit.matching.hybrid.HybridSolver;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.matching.model.Solver;
import org.matchfit.matching.sets.SetsSolver;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** The solvers a user can ask for. */
public enum SolverName {
  AUTO("auto"),
  EXACT("exact"),
  HYBRID("nsga2-hybrid"),
  IMPROVED(Variant.IMPROVED.id()),
  NEIGHBOURHOOD(Variant.NEIGHBOURHOOD.id()),
  EVENNESS(Variant.EVENNESS.id()),
  STANDARD(Variant.STANDARD.id()),
  SETS("sets");

  private final String id;

  SolverName(String id) {
    this.id = id;
  }

  public static SolverName of(String id) {
    return Arrays.stream(values())
        .filter(name -> name.id.equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.badInput(
                    "solver.unknown",
                    id,
                    Arrays.stream(values()).map(SolverName::id).collect(Collectors.joining(", "))));
  }

  public String id() {
    return id;
  }

  public Message label() {
    return Message.of("solver.name." + name());
  }

  public SearchSettings defaults() {
    return switch (this) {
      case AUTO, HYBRID -> HybridSolver.DEFAULTS;
      case SETS -> SetsSolver.DEFAULTS;
      default -> SearchSettings.PAPER;
    };
  }

  /**
   * The solver that will take the problem: this one, or for {@code AUTO} the best that can.
   *
   * @throws Refusal with the solver's objection; for {@code AUTO}, with that of {@code SETS}
   */
  public SolverName resolve(Problem problem, Function<SolverName, Search> search) {
    if (this != AUTO) {
      Optional<Refusal> objection = create(search.apply(this)).objection(problem);
      if (objection.isPresent()) {
        throw objection.get();
      }
      return this;
    }
    for (SolverName name : List.of(EXACT, HYBRID)) {
      if (name.create(search.apply(name)).objection(problem).isEmpty()) {
        return name;
      }
    }
    return SETS.resolve(problem, search);
  }

  /** The exact solver ignores the search's settings. */
  public Solver create(Search search) {
    return switch (this) {
      case AUTO -> throw new IllegalStateException("Resolve auto for a problem first");
      case EXACT -> new ExactSolver();
      case HYBRID -> new HybridSolver(search);
      case SETS -> new SetsSolver(search);
      case IMPROVED -> new Nsga2(Variant.IMPROVED, search);
      case NEIGHBOURHOOD -> new Nsga2(Variant.NEIGHBOURHOOD, search);
      case EVENNESS -> new Nsga2(Variant.EVENNESS, search);
      case STANDARD -> new Nsga2(Variant.STANDARD, search);
    };
  }
}

package org.matchfit.matching.model;

import java.util.Optional;
import org.matchfit.text.Refusal;

/** Finds the front between the most assemblies and the least mean loss. */
public interface Solver {

  /** The most heap a solver may need for a problem it accepts: two must fit a 1 GB server. */
  long MEMORY_BUDGET_BYTES = 256L << 20;

  /**
   * Why this solver cannot take the problem, by its shape or its size. Quick, and solves nothing.
   */
  Optional<Refusal> objection(Problem problem);

  /**
   * Solves a problem to which there is no {@link #objection}.
   *
   * @throws java.util.concurrent.CancellationException well within a second of a cancellation
   */
  Solution solve(Problem problem, Progress progress);
}

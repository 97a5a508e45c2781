package org.matchfit.matching.exact;

import java.util.Optional;
import org.matchfit.matching.model.Solver;
import org.matchfit.text.Refusal;

/** The memory limit that both exact solvers keep. */
final class Limits {

  private static final long MEGABYTE = 1 << 20;

  private Limits() {}

  static Optional<Refusal> memory(long bytes) {
    if (bytes <= Solver.MEMORY_BUDGET_BYTES) {
      return Optional.empty();
    }
    return Optional.of(
        Refusal.tooLarge(
            "exact.tooMuchMemory",
            (bytes + MEGABYTE - 1) / MEGABYTE,
            Solver.MEMORY_BUDGET_BYTES / MEGABYTE));
  }
}

package org.matchfit.matching;

import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Specification;

/** A specification and its stock, with no database behind them. */
public record EngineCase(Specification specification, MemoryInventory inventory) {

  public Problem problem() {
    return Problem.from(specification, inventory);
  }
}

package org.matchfit.matching.sets.internal;

import org.matchfit.matching.model.Solver;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Rule;

/** How large a search fits {@link Solver#MEMORY_BUDGET_BYTES}, known before it starts. */
public final class SetsMemory {

  /** The orders of the items, the kept plans of a small problem, and the tiny problems' proof. */
  private static final long FIXED_BYTES = 48L << 20;

  /** The working plan's item and rings, ten kept plans, and two in the making. */
  private static final long BYTES_FOR_A_CELL = 4 * 15;

  private static final long BYTES_FOR_A_CHAIN = 16;
  private static final long BYTES_FOR_A_RULE = 40;
  private static final long BYTES_FOR_A_ROW = 40;

  /** Its kind, its place on the free stock and in an order, and the bounds' passing work. */
  private static final long BYTES_FOR_A_STOCK = 80;

  private SetsMemory() {}

  /** The most assemblies that there is room to work on; 0 if the stock alone takes it all. */
  public static int mostAssemblies(AssemblyModel model) {
    long row = BYTES_FOR_A_ROW + BYTES_FOR_A_CELL * model.slotCount();
    for (Rule rule : model.rules()) {
      row += BYTES_FOR_A_RULE + BYTES_FOR_A_CHAIN * rule.chains().size();
    }
    long sizes =
        model.rules().stream()
            .flatMap(rule -> rule.chains().stream())
            .flatMap(chain -> chain.links().stream())
            .map(link -> Sizes.of(model, link))
            .distinct()
            .mapToLong(read -> (read.least() == read.most() ? 8L : 16L) * read.least().length)
            .sum();
    long stock = (BYTES_FOR_A_STOCK + 8L * model.componentCount()) * model.supplies().stockCount();
    return (int) Math.max(0, (Solver.MEMORY_BUDGET_BYTES - FIXED_BYTES - sizes - stock) / row);
  }
}

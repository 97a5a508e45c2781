package org.matchfit.matching.genetic;

import java.util.Arrays;
import java.util.BitSet;
import org.matchfit.matching.internal.slots.CompletionSearch;
import org.matchfit.matching.internal.slots.CompletionSearch.Verdict;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.internal.AssemblyModel;

/**
 * Refills an individual's failed rows from the pieces that are in no qualified row, with the first
 * assemblies that a bounded search finds. It does not mind the loss, and leaves qualified rows as
 * they are. The result depends on the genes alone. Not for several threads.
 */
final class Repair {

  private static final long STEPS_PER_GENE = 200;

  /** As a multiple of a search that meets no dead end. */
  private static final long EFFORT_PER_ASSEMBLY = 10;

  private static final int MOST_FAILURES_RUNNING = 3;

  private final AssemblyModel model;
  private final PieceLayout layout;
  private final Progress progress;
  private final CompletionSearch search;
  private final long stepsPerAssembly;
  private final long mostSteps;

  Repair(AssemblyModel model, PieceLayout layout, Progress progress) {
    this.model = model;
    this.layout = layout;
    this.progress = progress;
    search = new CompletionSearch(model);
    stepsPerAssembly = stepsPerAssembly(model);
    mostSteps = mostSteps(model);
  }

  static long mostSteps(AssemblyModel model) {
    return stepsPerAssembly(model) + STEPS_PER_GENE * model.mostAssemblies() * model.slotCount();
  }

  private static long stepsPerAssembly(AssemblyModel model) {
    return EFFORT_PER_ASSEMBLY * CompletionSearch.stepsPerAssembly(model);
  }

  /**
   * The repaired genes; the given ones stay as they are.
   *
   * @param qualified the rows to keep
   * @param left by stock, what those rows leave of the pieces on hand; it is used up
   */
  int[][] applied(int[][] genes, BitSet qualified, int[] left) {
    RandomStream random = new RandomStream(Arrays.deepHashCode(genes));
    search.forgetDeadEnds();
    Refill refill = null;
    long lastStep = search.steps() + mostSteps;
    int open = layout.rows() - qualified.cardinality();
    int openWhenDrawn = Integer.MAX_VALUE;
    for (int failures = 0; open > 0 && failures < MOST_FAILURES_RUNNING; ) {
      progress.stopIfCancelled();
      // Taken pieces lengthen the search, until they are cleared out.
      if (open < openWhenDrawn / 2) {
        search.drawOn(left);
        openWhenDrawn = open;
      }
      int[] items = search.emptyAssembly();
      Verdict verdict = search.complete(items, stepsPerAssembly, random::below);
      if (verdict == Verdict.FOUND) {
        refill = refill == null ? new Refill(genes, qualified) : refill;
        refill.add(items, left);
        open--;
      }
      failures = verdict == Verdict.FOUND ? 0 : failures + 1;
      if (verdict == Verdict.IMPOSSIBLE || search.steps() >= lastStep) {
        break;
      }
    }
    return refill == null ? genes : refill.genes;
  }

  /** A copy of the genes, into which assemblies are swapped. */
  private final class Refill {
    final int[][] genes;
    private final BitSet filled;

    // By lot and piece.
    private final int[][] positions;
    private final BitSet[] taken;

    Refill(int[][] original, BitSet qualified) {
      filled = (BitSet) qualified.clone();
      genes = new int[original.length][];
      positions = new int[original.length][];
      taken = new BitSet[original.length];
      for (int lot = 0; lot < genes.length; lot++) {
        genes[lot] = lot == layout.anchor() ? original[lot] : original[lot].clone();
        positions[lot] = new int[genes[lot].length];
        taken[lot] = new BitSet();
        for (int position = 0; position < genes[lot].length; position++) {
          positions[lot][genes[lot][position]] = position;
          if (filled.get(position / layout.width(lot))) {
            taken[lot].set(genes[lot][position]);
          }
        }
      }
    }

    void add(int[] items, int[] left) {
      int row =
          layout.anchor() == PieceLayout.NO_ANCHOR
              ? filled.nextClearBit(0)
              : freePiece(layout.firstSlot(layout.anchor()), items);
      filled.set(row);
      for (int slot = 0; slot < items.length; slot++) {
        int lot = layout.lotOf(slot);
        int piece = freePiece(slot, items);
        int position = layout.position(row, slot);
        int displaced = genes[lot][position];
        if (displaced != piece) {
          genes[lot][positions[lot][piece]] = displaced;
          positions[lot][displaced] = positions[lot][piece];
          genes[lot][position] = piece;
        }
        taken[lot].set(piece);
        left[model.stockAt(slot, items[slot])]--;
      }
    }

    private int freePiece(int slot, int[] items) {
      int first = layout.firstPiece(model.stockAt(slot, items[slot]));
      return taken[layout.lotOf(slot)].nextClearBit(first);
    }
  }
}

package org.matchfit.matching.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.internal.slots.StockGroup;
import org.matchfit.matching.internal.slots.WorstLoss;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.internal.AssemblyModel;

/**
 * How permutations stand for the plans of a problem that is not simple: as rows of pieces, in a
 * {@link PieceLayout}. A piece is one gene, so no plan takes more than there is. A random row is
 * hardly ever a good engine, so every new individual has a {@link Repair}.
 *
 * <p>Only one thread at a time may make individuals; any may read plans.
 */
final class SetEncoding extends Representation {

  private final AssemblyModel model;
  private final PieceLayout layout;
  private final Repair repair;
  private final int[] furtherLots;
  private final int[] onHand;
  private final long stepsPerIndividual;

  /** More than any mean loss, so that one piece less to order outweighs it. */
  private final double costOfOrdering;

  SetEncoding(Problem problem, Progress progress) {
    model = problem.model();
    layout = new PieceLayout(model);
    repair = new Repair(model, layout, progress);
    furtherLots =
        IntStream.range(0, layout.lotCount()).filter(lot -> lot != layout.anchor()).toArray();
    onHand = StockGroup.onHand(model);
    stepsPerIndividual = Workload.stepsPerIndividual(problem);
    double worst = WorstLoss.of(model);
    costOfOrdering = worst > 0 ? 2 * worst : 1;
  }

  @Override
  int slots() {
    return layout.rows();
  }

  @Override
  int[] furtherLots() {
    return furtherLots;
  }

  @Override
  int length(int lot) {
    return layout.length(lot);
  }

  @Override
  int genesPerSlot(int lot) {
    return layout.width(lot);
  }

  @Override
  long stepsPerIndividual() {
    return stepsPerIndividual;
  }

  @Override
  Individual randomIndividual(RandomStream random) {
    int[][] genes = new int[layout.lotCount()][];
    for (int lot = 0; lot < genes.length; lot++) {
      genes[lot] =
          lot == layout.anchor()
              ? IntStream.range(0, slots()).toArray()
              : shuffled(length(lot), random);
    }
    return offspring(genes);
  }

  @Override
  Individual offspring(int[][] genes) {
    Rows rows = new Rows(genes);
    int[][] repaired = repair.applied(genes, rows.qualified, rows.left);
    return (repaired == genes ? rows : new Rows(repaired)).individual();
  }

  /** Only a trial that the changed rows do not rule out is worked out in full. */
  @Override
  Individual improved(Individual individual, Swap one, Swap other) {
    int[][] genes = individual.genes();
    int[] before = new int[model.slotCount()];
    int[] after = new int[model.slotCount()];
    int gained = 0;
    double change = 0;
    for (int row : changedRows(one, other)) {
      for (int slot = 0; slot < after.length; slot++) {
        int lot = layout.lotOf(slot);
        int origin = one.origin(lot, other.origin(lot, layout.position(row, slot)));
        after[slot] = layout.item(slot, genes[lot][origin]);
      }
      double lossBefore = loss(read(genes, row, before));
      double lossAfter = loss(after);
      gained += (Double.isFinite(lossAfter) ? 1 : 0) - (Double.isFinite(lossBefore) ? 1 : 0);
      change += Double.isFinite(lossAfter) ? lossAfter : 0;
      change -= Double.isFinite(lossBefore) ? lossBefore : 0;
    }
    boolean mayOrderFewer = individual.cost() > individual.meanLoss();
    if (gained < 0 || (gained == 0 && change >= 0 && !mayOrderFewer)) {
      return individual;
    }
    Individual swapped = new Rows(other.appliedTo(one.appliedTo(genes))).individual();
    return ranked(swapped).dominates(ranked(individual)) ? swapped : individual;
  }

  @Override
  Pairing plan(Individual individual) {
    List<int[]> assemblies = new ArrayList<>();
    for (int row = 0; row < slots(); row++) {
      int[] items = read(individual.genes(), row, new int[model.slotCount()]);
      if (Double.isFinite(loss(items))) {
        assemblies.add(items);
      }
    }
    return Pairing.of(model.slotCount(), assemblies);
  }

  private static FrontPoint ranked(Individual individual) {
    return new FrontPoint(individual.assemblies(), individual.cost(), false);
  }

  private int[] changedRows(Swap one, Swap other) {
    int[] rows = new int[4];
    int count = 0;
    for (Swap swap : List.of(one, other)) {
      for (int position : new int[] {swap.first(), swap.second()}) {
        int row = position / layout.width(swap.component());
        boolean known = row >= slots();
        for (int i = 0; i < count; i++) {
          known |= rows[i] == row;
        }
        if (!known) {
          rows[count++] = row;
        }
      }
    }
    return Arrays.copyOf(rows, count);
  }

  private int[] read(int[][] genes, int row, int[] items) {
    for (int slot = 0; slot < items.length; slot++) {
      items[slot] = layout.item(slot, genes[layout.lotOf(slot)][layout.position(row, slot)]);
    }
    return items;
  }

  private double loss(int[] items) {
    for (int item : items) {
      if (item < 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return model.loss(items);
  }

  /** The qualified rows of some genes, and what they take. */
  private final class Rows {
    final BitSet qualified = new BitSet();
    final int[] left = onHand.clone();
    private final int[][] genes;
    private final double[] losses = new double[slots()];
    private int ordered;

    Rows(int[][] genes) {
      this.genes = genes;
      int[] items = new int[model.slotCount()];
      for (int row = 0; row < losses.length; row++) {
        double loss = loss(read(genes, row, items));
        if (Double.isFinite(loss)) {
          qualified.set(row);
          losses[row] = loss;
          for (int slot = 0; slot < items.length; slot++) {
            ordered += --left[model.stockAt(slot, items[slot])] < 0 ? 1 : 0;
          }
        }
      }
    }

    /** The stream's sum is compensated, so the order of the rows moves it by rounding at most. */
    Individual individual() {
      return new Individual(
          genes, qualified.cardinality(), Arrays.stream(losses).sum(), ordered * costOfOrdering);
    }
  }
}

package org.matchfit.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.selection.Candidate;
import org.matchfit.selection.Pool;

/** Shortens a plan: first by the assemblies that order most, and then by those of most loss. */
final class Trimming {

  /** An assembly, by its rank in loss, and the orders that dropping it would spare. */
  private record Saving(int rank, int pieces) {}

  private final Pool pool;
  private final Problem problem;
  private final List<int[]> byLoss;
  private final boolean[] dropped;

  /** By stock id: the pieces used beyond those on hand; negative while some are left. */
  private final Map<Long, Integer> excess = new HashMap<>();

  private final PriorityQueue<Saving> next =
      new PriorityQueue<>(
          Comparator.comparingInt(Saving::pieces).thenComparingInt(Saving::rank).reversed());

  /** The problem is the pool's. */
  Trimming(Pool pool, Problem problem, Pairing plan) {
    this.pool = pool;
    this.problem = problem;
    byLoss =
        IntStream.range(0, plan.size())
            .mapToObj(plan::assembly)
            .map(parts -> Map.entry(parts, problem.loss(parts)))
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
    dropped = new boolean[byLoss.size()];
    for (int rank = 0; rank < dropped.length; rank++) {
      for (Candidate grade : orderable(rank)) {
        excess.put(grade.stockId(), excess.getOrDefault(grade.stockId(), -grade.onHand()) + 1);
      }
    }
    IntStream.range(0, dropped.length).forEach(rank -> next.add(saving(rank)));
  }

  Pairing toCount(int count) {
    while (next.size() > count) {
      drop(first());
    }
    return kept();
  }

  /** Until nothing has to be ordered. */
  Pairing toStock() {
    while (!next.isEmpty() && first().pieces() > 0) {
      drop(first());
    }
    return kept();
  }

  /** Savings only fall, so one that is still right at the head of the queue is the greatest. */
  private Saving first() {
    while (!next.element().equals(saving(next.element().rank()))) {
      next.add(saving(next.remove().rank()));
    }
    return next.element();
  }

  private void drop(Saving head) {
    next.remove();
    dropped[head.rank()] = true;
    orderable(head.rank()).forEach(grade -> excess.merge(grade.stockId(), -1, Integer::sum));
  }

  private Saving saving(int rank) {
    Map<Long, Integer> seen = new HashMap<>();
    int pieces = 0;
    for (Candidate grade : orderable(rank)) {
      if (seen.merge(grade.stockId(), 1, Integer::sum) <= excess.getOrDefault(grade.stockId(), 0)) {
        pieces++;
      }
    }
    return new Saving(rank, pieces);
  }

  private List<Candidate> orderable(int rank) {
    int[] parts = byLoss.get(rank);
    return IntStream.range(0, parts.length)
        .mapToObj(slot -> pool.candidate(problem.componentOf(slot), parts[slot]))
        .filter(Candidate::isOrderable)
        .toList();
  }

  private Pairing kept() {
    return Pairing.of(
        problem.slotCount(),
        IntStream.range(0, dropped.length).filter(i -> !dropped[i]).mapToObj(byLoss::get).toList());
  }
}

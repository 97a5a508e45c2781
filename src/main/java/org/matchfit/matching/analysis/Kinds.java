package org.matchfit.matching.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

/** One component's parts in bins of a kind: those whose offsets are the same in every fit. */
final class Kinds {

  private final int[] parts;
  private final int[] kinds;
  private final int[] starts;
  private final int[] taken;

  Kinds(Problem problem, int component) {
    long[][] columns =
        problem.fits().stream()
            .filter(fit -> fit.involves(component))
            .map(fit -> fit.offsets(component))
            .toArray(long[][]::new);
    int[] order = IntStream.range(0, problem.size(component)).toArray();
    for (long[] column : columns) {
      order = Lots.pick(order, Lots.ascending(Lots.pick(column, order)));
    }
    parts = order;
    kinds = new int[parts.length];
    int[] firsts = new int[parts.length + 1];
    int count = 0;
    for (int i = 0; i < parts.length; i++) {
      if (i == 0 || differ(columns, parts[i - 1], parts[i])) {
        firsts[count++] = i;
      }
      kinds[parts[i]] = count - 1;
    }
    firsts[count] = parts.length;
    starts = Arrays.copyOf(firsts, count + 1);
    taken = new int[count];
  }

  int count() {
    return taken.length;
  }

  int of(int part) {
    return kinds[part];
  }

  /** Picks each kind's value from a {@link ScaledFit#offsets} of this component. */
  long[] offsets(long[] byPart) {
    return IntStream.range(0, count()).mapToLong(kind -> byPart[parts[starts[kind]]]).toArray();
  }

  /** Takes the oldest part still in a bin. */
  int take(int kind) {
    return parts[starts[kind] + taken[kind]++];
  }

  boolean exhausted(int kind) {
    return starts[kind] + taken[kind] == starts[kind + 1];
  }

  private static boolean differ(long[][] columns, int part, int other) {
    for (long[] column : columns) {
      if (column[part] != column[other]) {
        return true;
      }
    }
    return false;
  }
}

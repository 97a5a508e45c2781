package org.matchfit.matching.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.ScaledFit;

/**
 * One component's parts in groups that no fit can tell apart, each group's oldest part first.
 *
 * <p>Solvers break ties by a group's number, so a caller that changed to another of the three
 * numberings would no longer replay its old runs.
 */
public final class EqualParts {

  private static final long ODD_SCATTER = 0x9e3779b97f4a7c15L;

  private final int[] groupOfPart;
  private final int[] starts;
  private final int[] partsByGroup;

  private EqualParts(int[] groupOfPart, int count) {
    this.groupOfPart = groupOfPart;
    starts = new int[count + 1];
    for (int group : groupOfPart) {
      starts[group]++;
    }
    for (int group = 0; group < count; group++) {
      starts[group + 1] += starts[group];
    }
    partsByGroup = new int[groupOfPart.length];
    for (int part = groupOfPart.length - 1; part >= 0; part--) {
      partsByGroup[--starts[groupOfPart[part]]] = part;
    }
  }

  /** Numbered in the order of their oldest parts. Hashing takes O(parts × fits) expected time. */
  public static EqualParts byAge(Problem problem, int component) {
    return byAge(problem.size(component), columns(problem, component).toArray(long[][]::new));
  }

  /** Groups the parts that have the same value in every column. */
  public static EqualParts byAge(int parts, long[]... columns) {
    int[] groupOfPart = new int[parts];
    int[] oldestParts = new int[4 * Integer.highestOneBit(groupOfPart.length)];
    Arrays.fill(oldestParts, -1);
    int mask = oldestParts.length - 1;
    int count = 0;
    for (int part = 0; part < groupOfPart.length; part++) {
      int slot = hash(columns, part) & mask;
      while (oldestParts[slot] >= 0 && differ(columns, oldestParts[slot], part)) {
        slot = (slot + 1) & mask;
      }
      if (oldestParts[slot] < 0) {
        oldestParts[slot] = part;
        groupOfPart[part] = count++;
      } else {
        groupOfPart[part] = groupOfPart[oldestParts[slot]];
      }
    }
    return new EqualParts(groupOfPart, count);
  }

  /** Numbered by rising offset in the first fit, then in the second, and so on. */
  public static EqualParts byFirstFit(Problem problem, int component, Progress progress) {
    return byAge(problem, component).sortedBy(columns(problem, component), progress);
  }

  /** Numbered by rising offset in the last fit, then in the one before, and so on. */
  public static EqualParts byLastFit(Problem problem, int component, Progress progress) {
    List<long[]> columns = new ArrayList<>(columns(problem, component));
    Collections.reverse(columns);
    return byAge(problem, component).sortedBy(columns, progress);
  }

  public int count() {
    return starts.length - 1;
  }

  public int groupOf(int part) {
    return groupOfPart[part];
  }

  public int size(int group) {
    return starts[group + 1] - starts[group];
  }

  /** The part of a group that has {@code rank} older ones. */
  public int member(int group, int rank) {
    return partsByGroup[starts[group] + rank];
  }

  /** Picks each group's value from a {@link ScaledFit#offsets} of this component. */
  public long[] offsets(long[] byPart) {
    return IntStream.range(0, count()).mapToLong(group -> byPart[member(group, 0)]).toArray();
  }

  /** Each column breaks the ties that those before it left, until there are none. */
  private EqualParts sortedBy(List<long[]> columns, Progress progress) {
    int[] ranks = new int[count()];
    for (int column = 0, distinct = 1; distinct < count(); column++) {
      progress.stopIfCancelled();
      long[] keys = offsets(columns.get(column));
      FrequencyTable values = FrequencyTable.of(keys);
      Arrays.setAll(keys, g -> (long) ranks[g] * values.count() + values.ceiling(keys[g]));
      FrequencyTable combined = FrequencyTable.of(keys);
      Arrays.setAll(ranks, g -> combined.ceiling(keys[g]));
      distinct = combined.count();
    }
    return new EqualParts(IndexArrays.pick(ranks, groupOfPart), count());
  }

  private static List<long[]> columns(Problem problem, int component) {
    return problem.fits().stream()
        .filter(fit -> fit.involves(component))
        .map(fit -> fit.offsets(component))
        .toList();
  }

  private static int hash(long[][] columns, int part) {
    long hash = 0;
    for (long[] column : columns) {
      hash = Long.rotateLeft((hash + column[part]) * ODD_SCATTER, Integer.SIZE) * ODD_SCATTER;
    }
    return (int) (hash >>> Integer.SIZE);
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

package org.matchfit.matching.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.model.Progress;

/**
 * The most assemblies that one fit allows, for any limits. Exact for up to two lots. For more it is
 * the best of many trial line-ups, each evened out by the rearrangement algorithm (Puccetti and
 * Rüschendorf, 2012), and tends to fall a little short.
 */
final class YieldEstimate {

  private static final int MOST_SAMPLES = 500;
  private static final int SHARES = 25;
  private static final int POSITIONS = 4;
  private static final int PASSES = 4;

  /** Sorted sub-assemblies and sorted last parts, each of which stands for some assemblies. */
  private static final class LineUp {
    final long[] sums;
    final long[] last;
    final double weight;

    LineUp(long[] sums, long[] last, double weight) {
      this.sums = sums;
      this.last = last;
      this.weight = weight;
    }

    /** Each sum, largest first, takes the smallest part that fits: no matching is larger. */
    int assemblies(long lower, long upper) {
      int count = 0;
      int part = 0;
      for (int i = sums.length - 1; i >= 0 && part < last.length; ) {
        long value = sums[i] + last[part];
        if (value >= lower && value <= upper) {
          count++;
        }
        part += value <= upper ? 1 : 0;
        i -= value >= lower ? 1 : 0;
      }
      return (int) Math.round(count * weight);
    }
  }

  private final List<LineUp> lineUps = new ArrayList<>();

  /** Takes each lot's offsets in rising order; no lot is empty. */
  YieldEstimate(List<long[]> lots, Progress progress) {
    long[] last = lots.get(lots.size() - 1);
    if (lots.size() <= 2) {
      lineUps.add(new LineUp(lots.size() == 2 ? lots.get(0) : new long[last.length], last, 1));
      return;
    }
    int smallest = lots.stream().mapToInt(lot -> lot.length).min().orElseThrow();
    lineUps.add(evenedOut(lots, smallest));
    for (int share = SHARES; share > 0; share--) {
      progress.stopIfCancelled();
      int count = Math.max(1, (int) ((long) smallest * share / SHARES));
      for (int position = 0; position <= POSITIONS; position++) {
        double below = (double) position / POSITIONS;
        lineUps.add(evenedOut(lots.stream().map(lot -> run(lot, count, below)).toList(), count));
      }
    }
  }

  int assemblies(long lower, long upper) {
    return lineUps.stream().mapToInt(lineUp -> lineUp.assemblies(lower, upper)).max().orElse(0);
  }

  /** Neighbouring sizes, with the given share of the lot's other parts below them. */
  private static long[] run(long[] lot, int count, double below) {
    int from = (int) ((lot.length - count) * below);
    return Arrays.copyOfRange(lot, from, from + count);
  }

  private static LineUp evenedOut(List<long[]> lots, int count) {
    int samples = Math.min(count, MOST_SAMPLES);
    long[][] columns = lots.stream().map(lot -> quantiles(lot, samples)).toArray(long[][]::new);
    for (int turn = 0; turn < PASSES * columns.length; turn++) {
      int column = turn % columns.length;
      columns[column] =
          Lots.pick(columns[column], Lots.opposing(sumsWithout(column, columns), columns[column]));
    }
    int last = columns.length - 1;
    return new LineUp(
        Lots.sorted(sumsWithout(last, columns)),
        Lots.sorted(columns[last]),
        (double) count / samples);
  }

  private static long[] quantiles(long[] lot, int count) {
    return IntStream.range(0, count)
        .mapToLong(i -> lot[(int) ((i + 0.5) * lot.length / count)])
        .toArray();
  }

  private static long[] sumsWithout(int column, long[][] columns) {
    long[] sums = new long[columns[0].length];
    for (int other = 0; other < columns.length; other++) {
      if (other != column) {
        Lots.add(sums, columns[other]);
      }
    }
    return sums;
  }
}

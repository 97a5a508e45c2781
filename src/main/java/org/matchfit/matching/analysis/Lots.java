package org.matchfit.matching.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

/** Orders and selects a problem's parts, which are given by their indexes. */
final class Lots {

  private Lots() {}

  /** The indexes by rising key, and by rising index among equal keys. */
  static int[] ascending(long[] keys) {
    long[] sorted = sorted(keys);
    long[] packed = new long[keys.length];
    Arrays.setAll(packed, i -> (long) Arrays.binarySearch(sorted, keys[i]) << 32 | i);
    Arrays.sort(packed);
    return Arrays.stream(packed).mapToInt(rankAndIndex -> (int) rankAndIndex).toArray();
  }

  /** For each sum the index of an offset: the largest for the smallest sum, and so on down. */
  static int[] opposing(long[] sums, long[] offsets) {
    int[] bySum = ascending(sums);
    int[] byOffset = ascending(offsets);
    int[] chosen = new int[sums.length];
    for (int rank = 0; rank < sums.length; rank++) {
      chosen[bySum[rank]] = byOffset[sums.length - 1 - rank];
    }
    return chosen;
  }

  static long[] sorted(long[] values) {
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  static long[] pick(long[] values, int[] indexes) {
    return Arrays.stream(indexes).mapToLong(index -> values[index]).toArray();
  }

  static int[] pick(int[] values, int[] indexes) {
    return Arrays.stream(indexes).map(index -> values[index]).toArray();
  }

  static void add(long[] sums, long[] offsets) {
    Arrays.setAll(sums, i -> sums[i] + offsets[i]);
  }

  static int[] involved(Problem problem, ScaledFit fit) {
    return IntStream.range(0, problem.componentCount()).filter(fit::involves).toArray();
  }

  /** Each component's parts that are in no assembly, oldest first. */
  static int[][] unused(Problem problem, Pairing pairing) {
    int[][] unused = new int[problem.componentCount()][];
    for (int component = 0; component < unused.length; component++) {
      boolean[] used = new boolean[problem.size(component)];
      for (int assembly = 0; assembly < pairing.size(); assembly++) {
        used[pairing.part(assembly, component)] = true;
      }
      unused[component] = IntStream.range(0, used.length).filter(part -> !used[part]).toArray();
    }
    return unused;
  }

  /** The same fits for some of each component's parts. */
  static Problem restricted(Problem problem, int[][] parts) {
    return new Problem(
        Arrays.stream(parts).mapToInt(lot -> lot.length).toArray(),
        problem.fits().stream().map(fit -> restricted(fit, parts)).toList());
  }

  private static ScaledFit restricted(ScaledFit fit, int[][] parts) {
    long[][] offsets = new long[parts.length][];
    Arrays.setAll(offsets, c -> fit.involves(c) ? pick(fit.offsets(c), parts[c]) : new long[0]);
    return new ScaledFit(
        offsets, fit.lower(), fit.upper(), fit.target(), fit.lossFactor(), fit.step());
  }
}

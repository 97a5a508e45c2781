package org.matchfit.matching.hybrid;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

/** Groups the parts of each lot that no fit can tell apart. Kinds are numbered across all lots. */
final class Kinds {

  private static final long ODD_SCATTER = 0x9e3779b97f4a7c15L;

  private final int[] firstKind;
  private final int[][] kindOfPart;
  private final int[][] members;

  Kinds(Problem problem) {
    int lots = problem.componentCount();
    firstKind = new int[lots + 1];
    kindOfPart = new int[lots][];
    for (int lot = 0; lot < lots; lot++) {
      group(problem, lot);
    }
    int[] unplaced = new int[count()];
    Arrays.stream(kindOfPart).flatMapToInt(Arrays::stream).forEach(kind -> unplaced[kind]++);
    members = Arrays.stream(unplaced).mapToObj(int[]::new).toArray(int[][]::new);
    for (int[] kinds : kindOfPart) {
      for (int part = kinds.length - 1; part >= 0; part--) {
        members[kinds[part]][--unplaced[kinds[part]]] = part;
      }
    }
  }

  private void group(Problem problem, int lot) {
    ScaledFit[] fits =
        problem.fits().stream().filter(fit -> fit.involves(lot)).toArray(ScaledFit[]::new);
    Map<LongBuffer, Integer> known = new HashMap<>();
    kindOfPart[lot] = new int[problem.size(lot)];
    for (int part = 0; part < problem.size(lot); part++) {
      // A buffer's hash gives nearby readings few values, so they are scattered first, one to one.
      long[] offsets = new long[fits.length];
      for (int f = 0; f < fits.length; f++) {
        offsets[f] = Long.rotateLeft(fits[f].offsets(lot)[part] * ODD_SCATTER, Integer.SIZE);
      }
      int next = firstKind[lot] + known.size();
      kindOfPart[lot][part] = known.computeIfAbsent(LongBuffer.wrap(offsets), key -> next);
    }
    firstKind[lot + 1] = firstKind[lot] + known.size();
  }

  int count() {
    return firstKind[firstKind.length - 1];
  }

  int countIn(int lot) {
    return firstKind[lot + 1] - firstKind[lot];
  }

  int firstIn(int lot) {
    return firstKind[lot];
  }

  int of(int lot, int part) {
    return kindOfPart[lot][part];
  }

  int size(int kind) {
    return members[kind].length;
  }

  /** The part of this kind that has {@code rank} older ones. */
  int member(int kind, int rank) {
    return members[kind][rank];
  }
}

package org.matchfit.run;

import java.util.Arrays;
import java.util.Map;
import org.matchfit.matching.model.LossCurve;

/**
 * What solving a run gave. Counts include the pinned assemblies.
 *
 * @param exactCurve the proven curve behind a genetic result; empty where there is none to be had
 * @param pairings a {@link PairingLog} over the parts that are not pinned
 * @param ordered the pieces to order, by count; it leaves out the counts that order none
 */
@SuppressWarnings("ArrayRecordComponent") // Compared only through sameResultAs.
record Outcome(
    LossCurve curve,
    LossCurve exactCurve,
    byte[] pairings,
    int upperBound,
    int generations,
    Map<Integer, Integer> ordered) {

  boolean sameResultAs(Outcome other) {
    return curve.equals(other.curve)
        && Arrays.equals(PairingLog.plain(pairings), PairingLog.plain(other.pairings))
        && upperBound == other.upperBound
        && generations == other.generations
        && ordered.equals(other.ordered);
  }
}

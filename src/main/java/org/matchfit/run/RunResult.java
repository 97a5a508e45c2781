package org.matchfit.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.text.Message;

/**
 * What a finished run shows.
 *
 * @param front the points that can become a plan, most assemblies first
 * @param curve the least loss found at each count, dominated counts too
 * @param exactCurve the proven curve behind a genetic result; empty where there is none
 * @param explanation why the front is empty; empty otherwise
 * @param ordered the pieces to order, by count; it leaves out the counts that order none
 * @param headline the count against its upper bound
 * @param findings how the lots were read, what was gained and what limits the count; empty when
 *     nothing fits
 */
public record RunResult(
    List<FrontPoint> front,
    LossCurve curve,
    LossCurve exactCurve,
    Advice advice,
    List<Message> explanation,
    Map<Integer, Integer> ordered,
    Message headline,
    List<Message> findings) {

  /** The offered point with the most assemblies that orders nothing. */
  public Optional<FrontPoint> largestFromStock() {
    return Offers.largestFromStock(front, ordered);
  }

  public int orderedAt(int assemblies) {
    return ordered.getOrDefault(assemblies, 0);
  }
}

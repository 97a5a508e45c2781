package org.matchfit.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.LossCurve.Step;

/** The points of a curve that a user may turn into a plan. */
final class Offers {

  private Offers() {}

  /**
   * Most assemblies first. Unless one count is wanted, a point is offered when no larger one has as
   * little loss and as few pieces to order.
   */
  static List<FrontPoint> of(
      LossCurve curve, Map<Integer, Integer> ordered, @Nullable Integer wanted) {
    if (wanted != null) {
      return curve.at(wanted).stream().toList();
    }
    if (ordered.isEmpty()) {
      return curve.front();
    }
    List<FrontPoint> offered = new ArrayList<>();
    // The least loss so far within each number of pieces; it falls as the pieces rise.
    TreeMap<Integer, Double> leastLoss = new TreeMap<>();
    for (int i = curve.steps().size() - 1; i >= 0; i--) {
      Step step = curve.steps().get(i);
      for (int count = step.last(); count >= step.first(); count--) {
        FrontPoint point = curve.at(count).orElseThrow();
        int pieces = ordered.getOrDefault(count, 0);
        Map.Entry<Integer, Double> rival = leastLoss.floorEntry(pieces);
        if (rival == null || FrontPoint.clearlyLess(point.meanLoss(), rival.getValue())) {
          offered.add(point);
          leastLoss.tailMap(pieces).values().removeIf(loss -> loss >= point.meanLoss());
          leastLoss.put(pieces, point.meanLoss());
        }
      }
    }
    return offered;
  }

  static Optional<FrontPoint> largestFromStock(
      List<FrontPoint> offered, Map<Integer, Integer> ordered) {
    return offered.stream().filter(point -> !ordered.containsKey(point.assemblies())).findFirst();
  }
}

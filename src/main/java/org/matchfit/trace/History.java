package org.matchfit.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchfit.floor.Kit;
import org.matchfit.lot.Lot;
import org.matchfit.lot.OriginalFile;
import org.matchfit.lot.Part;
import org.matchfit.plan.Signature;
import org.matchfit.run.Run;
import org.matchfit.stock.StockedPart;

/**
 * All that is known of one physical piece, or of one grade. Each list is newest first.
 *
 * @param runs the latest runs that could have used it
 * @param uses for a grade, only those in the product that was searched for
 */
public record History(
    StockedPart stocked, List<Measurement> measurements, List<Run> runs, List<Use> uses) {

  /** Whether it is a grade, which stands for many pieces. */
  public boolean isGraded() {
    return measurements.get(0).lot().isGraded();
  }

  /** The piece as one revision of its lot measured it. */
  public record Measurement(Lot lot, List<OriginalFile> files, Part part) {

    /** By name, in the lot's order; null where blank. */
    public Map<String, @Nullable String> labels() {
      List<String> names = lot.getLabels();
      Map<String, @Nullable String> labels = new LinkedHashMap<>();
      for (int i = 0; i < names.size(); i++) {
        labels.put(names.get(i), part.label(i));
      }
      return labels;
    }
  }

  /**
   * The piece's place in a plan, with its mates and those who signed.
   *
   * @param places only a grade can have several
   */
  public record Use(Kit kit, List<Kit.Piece> places, List<Signature> signatures) {}
}

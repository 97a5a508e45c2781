package org.matchfit.trace;

import java.util.List;
import org.matchfit.floor.Kit;
import org.matchfit.lot.Lot;
import org.matchfit.lot.OriginalFile;
import org.matchfit.lot.Part;
import org.matchfit.plan.Signature;
import org.matchfit.run.Run;
import org.matchfit.stock.StockedPart;

/**
 * All that is known of one physical piece. Each list is newest first.
 *
 * @param runs the latest runs that could have used it
 */
public record History(
    StockedPart stocked, List<Measurement> measurements, List<Run> runs, List<Use> uses) {

  /** The piece as one revision of its lot measured it. */
  public record Measurement(Lot lot, List<OriginalFile> files, Part part) {}

  /** The piece's place in a plan, with its mates and those who signed. */
  public record Use(Kit kit, List<Signature> signatures) {}
}

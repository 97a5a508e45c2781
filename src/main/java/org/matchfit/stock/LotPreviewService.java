package org.matchfit.stock;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.lot.Assessment;
import org.matchfit.lot.Inspection;
import org.matchfit.lot.Lot;
import org.matchfit.lot.LotInspector;
import org.matchfit.lot.Upload;
import org.matchfit.lotfile.Reading;
import org.matchfit.store.Bulk;
import org.matchfit.store.Records;

/** Shows what an upload would store, and what it would do to the stock. It stores nothing. */
@Stateless
@Requires(Role.QUALITY)
public class LotPreviewService {

  /**
   * An upload before it is saved.
   *
   * @param changes null unless it is a revision that can be saved
   */
  public record LotPreview(Inspection inspection, @Nullable RevisionChanges changes) {}

  private static final String SPOKEN_FOR = "(r.stock_id IS NOT NULL OR h.stock_id IS NOT NULL)";

  @Inject private LotInspector inspector;
  @Inject private Records records;
  @Inject private Stock stock;
  @Inject private GradeBalances balances;

  @Bulk
  public LotPreview preview(Upload upload) {
    Inspection inspection = inspector.inspect(upload);
    Lot previous = inspection.previous();
    Reading reading = inspection.reading();
    if (previous == null || reading == null || !inspection.assessment().problems().isEmpty()) {
      return new LotPreview(inspection, null);
    }
    GradeRevision quantities =
        new GradeRevision(balances.ofAllRevisions(previous.getFirstId()).values(), reading);
    Assessment assessment = quantities.addTo(inspection.assessment());
    return new LotPreview(
        new Inspection(
            inspection.settings(), inspection.firstRows(), reading, previous, assessment),
        assessment.problems().isEmpty()
            ? changes(previous, reading, assessment, quantities)
            : null);
  }

  private RevisionChanges changes(
      Lot previous, Reading reading, Assessment assessment, GradeRevision quantities) {
    RevisionComparison comparison =
        new RevisionComparison(
            previous, assessment.characteristics(), reading, quantities.quantityChanges());
    stock.each(previous, "TRUE", comparison::seeCurrent);
    records.revisions(Lot.class, previous).stream()
        .filter(older -> older.getRevision() < previous.getRevision())
        .forEach(older -> stock.each(older, SPOKEN_FOR, comparison::seeOlder));
    return comparison.finish();
  }
}

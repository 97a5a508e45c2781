package org.matchfit.stock;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.matchfit.audit.Derived;
import org.matchfit.audit.Subject;
import org.matchfit.store.Sql;

/** A part is on hold or scrapped exactly when its last event says so. */
@ApplicationScoped
class HoldCheck implements Derived {

  /** Each side gives a part at most once, so those that agree come twice. */
  private static final String UNMATCHED =
      """
      SELECT DISTINCT subject FROM (
        SELECT CONCAT('part/', stock_id) AS subject, CONCAT('PART_', state) AS action FROM part_hold
        UNION ALL
        SELECT e.subject, e.action FROM audit_event e
        WHERE e.action IN ('PART_HELD', 'PART_SCRAPPED')
          AND NOT EXISTS (SELECT 1 FROM audit_event n WHERE n.subject = e.subject AND n.id > e.id)
      ) sides GROUP BY subject, action HAVING COUNT(*) <> 2""";

  @Inject private Sql sql;

  @Override
  public List<Subject> contradicted() {
    return sql.list(UNMATCHED, row -> row.getString(1)).stream()
        .flatMap(stored -> Subject.ifValid(stored).stream())
        .toList();
  }
}

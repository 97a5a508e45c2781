package org.matchfit.floor;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.matchfit.audit.Derived;
import org.matchfit.audit.Subject;
import org.matchfit.store.Sql;

/** A plan holds the parts that were built from it and, while it is approved, all its others. */
@ApplicationScoped
class ReservationCheck implements Derived {

  private static final String UNMATCHED =
      """
      SELECT p.id FROM plan p
        LEFT JOIN assembly_part u ON u.plan_id = p.id
        LEFT JOIN build b ON b.plan_id = u.plan_id AND b.number = u.number
        LEFT JOIN reservation r ON r.stock_id = u.stock_id AND r.plan_id = u.plan_id
      WHERE p.status IN ('APPROVED', 'WITHDRAWN') AND r.built IS DISTINCT FROM
        CASE WHEN b.id IS NOT NULL THEN TRUE WHEN p.status = 'APPROVED' THEN FALSE END
      UNION
      SELECT r.plan_id FROM reservation r
        LEFT JOIN assembly_part u ON u.stock_id = r.stock_id AND u.plan_id = r.plan_id
        LEFT JOIN plan p ON p.id = r.plan_id
      WHERE u.stock_id IS NULL OR p.status NOT IN ('APPROVED', 'WITHDRAWN')""";

  @Inject private Sql sql;

  @Override
  public List<Subject> contradicted() {
    return sql.list(UNMATCHED, row -> new Subject("plan", row.getLong(1)));
  }
}

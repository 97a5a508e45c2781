package org.matchfit.floor;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.matchfit.store.Records;
import org.matchfit.store.Sql;

/** The stored builds. */
@ApplicationScoped
public class Builds {

  @Inject private Sql sql;
  @Inject private Records records;

  public Optional<Build> of(long planId, int number) {
    return where("plan_id = ? AND number = ?", planId, number).stream().findFirst();
  }

  public List<Build> ofProduct(String productSerial) {
    return where("product_serial = ?", productSerial);
  }

  public List<Build> ofPlan(long planId) {
    return where("plan_id = ?", planId);
  }

  private List<Build> where(String condition, Object... arguments) {
    return sql
        .numbers("SELECT id FROM build WHERE " + condition + " ORDER BY id", arguments)
        .stream()
        .map(id -> records.get(Build.class, id))
        .toList();
  }
}

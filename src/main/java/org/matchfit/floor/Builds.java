package org.matchfit.floor;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.matchfit.audit.Sealed;
import org.matchfit.store.Digest;
import org.matchfit.store.Records;
import org.matchfit.store.Sql;

/** The stored builds, and their seals. */
@ApplicationScoped
public class Builds implements Sealed {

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

  @Override
  public String kind() {
    return "build";
  }

  @Override
  public List<Long> ids() {
    return sql.numbers("SELECT id FROM build");
  }

  @Override
  public String seal(long id) {
    Digest digest = new Digest();
    sql.each(
        "SELECT id, plan_id, number, product_serial, created_by, created_at FROM build WHERE id = ?",
        digest::addRow,
        id);
    return digest.hex();
  }

  private List<Build> where(String condition, Object... arguments) {
    return sql
        .numbers("SELECT id FROM build WHERE " + condition + " ORDER BY id", arguments)
        .stream()
        .map(id -> records.get(Build.class, id))
        .toList();
  }
}

package org.matchfit.run;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.store.Sql;
import org.matchfit.testing.EngineShop;
import org.matchfit.testing.ServerCase;

class EngineRunSealIT extends ServerCase {

  @Inject private Sql sql;
  @Inject private UserTransaction transaction;

  @Test
  void theGradesQuantitiesAndTheOrdersAreSealed() throws Exception {
    long run = EngineShop.twins("1", "").run("parameters", Map.of("generations", 5));
    long selection = sql.number("SELECT selection_id FROM run WHERE id = ?", run);

    assertSealed(
        run, "selection_lot", "supplies", "supplies IS NOT NULL AND selection_id = " + selection);
    assertSealed(run, "run_result", "ordered", "run_id = " + run);
    quality().makePlan(run);
  }

  private void assertSealed(long run, String table, String column, String where) throws Exception {
    String query = "SELECT " + column + " FROM " + table + " WHERE " + where;
    String before = sql.first(query, row -> row.getString(1)).orElseThrow();
    String update = "UPDATE " + table + " SET " + column + " = ? WHERE " + where;
    write(update, before.replace(":1", ":2"));
    try {
      assertThat(quality().post("plans", Map.of("run", run, "assemblies", 2)).problem(409))
          .contains("changed in the database");
    } finally {
      write(update, before);
    }
  }

  private void write(String update, String value) throws Exception {
    transaction.begin();
    sql.updateUnaudited(update, value);
    transaction.commit();
  }
}

package org.matchfit.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.matchfit.store.Sql;

/** A lot or specification is marked as replaced by its next revision, and by nothing else. */
@ApplicationScoped
class RevisionCheck implements Derived {

  private static final String UNMATCHED =
      """
      SELECT r.id FROM %1$s r
        LEFT JOIN %1$s n ON n.first_id = r.first_id AND n.revision = r.revision + 1
      WHERE r.replaced_by IS DISTINCT FROM n.id""";

  @Inject private Sql sql;

  @Override
  public List<Subject> contradicted() {
    return Stream.of("lot", "spec").flatMap(table -> in(table).stream()).toList();
  }

  private List<Subject> in(String table) {
    return sql.list(UNMATCHED.formatted(table), row -> new Subject(table, row.getLong(1)));
  }
}

package org.matchfit.plan;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchfit.audit.PreparedSeal;
import org.matchfit.audit.Sealed;
import org.matchfit.audit.Subject;
import org.matchfit.store.Digest;
import org.matchfit.store.Sql;

/** Covers a plan's every line, its grades, its status and its signatures. */
@ApplicationScoped
class PlanSeal implements Sealed {

  private static final String ASSEMBLIES =
      "SELECT number, part_ids, serials, fit_values, loss FROM assembly WHERE plan_id = ?";

  @Inject private Sql sql;
  @Inject private AssemblyParts assemblyParts;
  @Inject private PlanGrades grades;

  @Override
  public String kind() {
    return "plan";
  }

  @Override
  public List<Long> ids() {
    return sql.numbers("SELECT id FROM plan");
  }

  @Override
  public boolean covers(long id) {
    return true;
  }

  @Override
  public PreparedSeal prepare(long id) {
    return prepare(id, lines(id, row -> {}));
  }

  /** With the digest of the lines, which are the slow part and never change. */
  PreparedSeal prepare(long id, String lines) {
    return new PreparedSeal(new Subject(kind(), id), () -> seal(id, lines));
  }

  /** From the same reading as the whole, so that a seal that vouches for it vouches for each. */
  LineDigests linesOneByOne(long id) {
    Map<Integer, Long> marks = new HashMap<>();
    String whole =
        lines(id, row -> marks.merge(row.getInt("number"), LineDigests.mark(row), Long::sum));
    // Sized by the rows, since the plan's own count is not yet vouched for.
    long[] byNumber = new long[marks.size() + 1];
    Arrays.setAll(byNumber, number -> marks.getOrDefault(number, 0L));
    return new LineDigests(whole, byNumber);
  }

  boolean isUnchanged(long id, int number, LineDigests known) {
    long[] mark = {0};
    Sql.RowVisitor add = row -> mark[0] += LineDigests.mark(row);
    sql.each(ASSEMBLIES + " AND number = ?", add, id, number);
    assemblyParts.eachSealedRow(id, number, add);
    return known.of(number) == mark[0];
  }

  private String lines(long id, Sql.RowVisitor ofAssembly) {
    Digest digest = new Digest();
    Sql.RowVisitor both =
        row -> {
          digest.addRow(row);
          ofAssembly.visit(row);
        };
    sql.each(ASSEMBLIES + " ORDER BY plan_id, number", both, id);
    assemblyParts.eachSealedRow(id, both);
    sql.each(
        "SELECT part_id, component, serial, reason FROM leftover"
            + " WHERE plan_id = ? ORDER BY plan_id, part_id",
        digest::addRow,
        id);
    return digest.hex();
  }

  private String seal(long id, String lines) {
    Digest digest = new Digest();
    sql.each(
        "SELECT id, run_id, status, assemblies, mean_loss, proven, leftovers, make_next, created_by,"
            + " created_at FROM plan WHERE id = ?",
        digest::addRow,
        id);
    sql.each(
        "SELECT ordinal, meaning, username, display_name, signed_at, remark FROM plan_signature"
            + " WHERE plan_id = ? ORDER BY ordinal",
        digest::addRow,
        id);
    grades.eachSealedRow(id, digest::addRow);
    return Digest.of(lines, digest.hex());
  }
}

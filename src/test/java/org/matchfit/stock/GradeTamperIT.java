package org.matchfit.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchfit.testing.EngineShop.shims;

import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.audit.Seals;
import org.matchfit.audit.Subject;
import org.matchfit.lot.Part;
import org.matchfit.store.Sql;
import org.matchfit.testing.Reply;
import org.matchfit.testing.ServerCase;
import org.matchfit.testing.ShimBin;
import org.matchfit.testing.Shop;

/** Changes graded stock behind Matchfit's back, sees that it notices, and puts it back. */
class GradeTamperIT extends ServerCase {

  @Inject private Sql sql;
  @Inject private Seals seals;
  @Inject private UserTransaction transaction;

  @Test
  void alteredQuantitiesAreNotActedOn() throws Exception {
    ShimBin bin = ShimBin.of(quality(), "4", "4");
    long approved = bin.plan(2);
    long waiting = bin.plan(2);
    Shop.tryToApprove(approved).expect(200);
    String thin = " WHERE stock_id = " + Part.id(bin.id(), 0);

    shifted(
        "UPDATE grade_stock SET on_hand = on_hand + ?" + thin,
        () -> {
          List<Reply> replies =
              List.of(
                  bin.receive(Map.of("thick", 1), "Note"),
                  bin.count(Map.of("thin", 5)),
                  bin.tryToRevise(shims("5", "4")),
                  bin.build(approved, 1),
                  Shop.tryToApprove(waiting),
                  supervisor().post("plans/" + approved + "/withdraw", Map.of("reason", "No")));
          assertThat(replies)
              .allSatisfy(
                  reply ->
                      assertThat(reply.problem(409))
                          .startsWith("Stock of lot " + bin.id() + " was changed"));
        });
    for (String update :
        List.of(
            "grade_stock SET reserved = reserved - ?",
            "grade_stock SET used = used + ?",
            "grade_stock SET filed = filed + ?",
            "grade_stock SET missing = missing + ?",
            "grade_reservation SET pieces = pieces + ?")) {
      shifted(
          "UPDATE " + update + thin,
          () ->
              assertThatThrownBy(() -> seals.requireUnchanged(new Subject("stock", bin.id())))
                  .hasMessageContaining("was changed"));
    }
    bin.build(approved, 1).expect(201);
  }

  @Test
  void verificationFindsAlteredQuantitiesAndMovements() throws Exception {
    long counted = ShimBin.of(quality(), "4", "4").id();
    long edited = ShimBin.of(quality(), "4", "4").id();
    ShimBin cut = ShimBin.of(quality(), "4", "4");
    String lastMovement = "" + quality().list(cut.path("movements")).get(0).get("id");

    write("UPDATE grade_stock SET used = 1 WHERE stock_id = ?", Part.id(counted, 0));
    write("UPDATE grade_movement SET reason = 'x' WHERE stock_id = ?", Part.id(edited, 0));
    // Moved to the front of its lot, as if it were cut off the end.
    write("UPDATE grade_movement SET id = -id WHERE id = ?", Long.valueOf(lastMovement));
    try {
      assertThat(String.join("\n", auditor().get("audit/verify").texts("findings")))
          .contains(
              "Stock of lot " + counted + " differs",
              "Stock of lot " + edited + " has a hold, reservation, stock movement",
              "Stock of lot " + cut.id() + " differs");
    } finally {
      write("UPDATE grade_stock SET used = 0 WHERE stock_id = ?", Part.id(counted, 0));
      write("UPDATE grade_movement SET reason = '' WHERE stock_id = ?", Part.id(edited, 0));
      write("UPDATE grade_movement SET id = -id WHERE id = ?", -Long.parseLong(lastMovement));
    }
    assertThat(auditor().get("audit/verify").texts("findings")).isEmpty();
  }

  @Test
  void theDatabaseItselfRefusesToGoBelowZeroOrToPromiseAPieceTwice() {
    long thin = Part.id(ShimBin.of(quality(), "4", "").id(), 0);

    assertThatThrownBy(() -> write("UPDATE grade_stock SET reserved = 5 WHERE stock_id = ?", thin))
        .hasMessageFindingMatch("(?i)grade_promised_once");
    assertThatThrownBy(
            () -> write("UPDATE grade_stock SET on_hand = -1 WHERE stock_id = ?", thin + 1))
        .hasMessageFindingMatch("(?i)grade_not_negative");
  }

  /** The statement takes the number to shift by. */
  private void shifted(String update, Runnable check) throws Exception {
    write(update, 1);
    try {
      check.run();
    } finally {
      write(update, -1);
    }
  }

  private void write(String statement, Object argument) throws Exception {
    transaction.begin();
    try {
      assertThat(sql.updateUnaudited(statement, argument)).isOne();
    } catch (RuntimeException | AssertionError failure) {
      transaction.rollback();
      throw failure;
    }
    transaction.commit();
  }
}

package org.matchfit.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.row;

import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.transaction.UserTransaction;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.matchfit.lot.Part;
import org.matchfit.store.Sql;
import org.matchfit.testing.Bench;
import org.matchfit.testing.ServerCase;
import org.matchfit.testing.Shop;

/** Changes records behind Matchfit's back, sees that it notices, and puts them back. */
class TamperIT extends ServerCase {

  private static final String RESERVE = "INSERT INTO reservation VALUES (?, ?, FALSE)";

  @Inject private Sql sql;
  @Inject private UserTransaction transaction;

  /** The first call also makes the auditor's account, whose event must not come mid-test. */
  @BeforeEach
  @AfterEach
  void allIsIntact() {
    assertThat(row(auditor().read("audit/verify"), "intact", "findings")).isEqualTo("true []");
  }

  @Test
  void anEditedEvent() throws Exception {
    long event = newEvents() - 1;

    with(
        "audit_event",
        "username",
        "someone",
        "id = " + event,
        () -> assertFinds("Event " + event + " was edited"));
  }

  @Test
  void aRemovedEvent() throws Exception {
    long event = newEvents() - 1;

    withoutEvent(event, () -> assertFinds("Event " + event + " is missing"));
  }

  @Test
  void theLastEventRemoved() throws Exception {
    long last = newEvents();

    withoutEvent(last, () -> assertFinds("events after " + (last - 1) + " were removed"));
  }

  @Test
  void reorderedEvents() throws Exception {
    long second = newEvents() - 1;

    swapEvents(second - 1, second);
    try {
      assertFinds("Event " + second + " was edited or moved");
    } finally {
      swapEvents(second - 1, second);
    }
  }

  @Test
  void aChangedMeasurementIsFoundAndMakesNoPlan() throws Exception {
    Shop shop = Shop.ofThreePairs();
    long run = shop.run();
    long lot = shop.lot("cylinder");
    BigDecimal[] reading = {new BigDecimal("80.121")};

    with(
        "part",
        "readings",
        reading,
        "id = " + Part.id(lot, 0),
        () -> {
          assertFinds("Lot " + lot + " differs");
          assertThat(quality().post("plans", Map.of("run", run, "assemblies", 3)).problem(409))
              .contains("changed in the database");
          String replay = auditor().post("runs/" + run + "/replays").expect(201).header("Location");
          assertThat(row(auditor().awaitEnd(replay), "status", "identical"))
              .isEqualTo("DONE false");
        });
  }

  @Test
  void aChangedLabelOrKindOfLot() throws Exception {
    long lot = quality().uploadLot("cells.csv", "serial,weight (g),batch\nZ1,45.5,0411\n");
    Runnable finds = () -> assertFinds("Lot " + lot + " differs");

    with("part", "labels", new String[] {"0412"}, "id = " + Part.id(lot, 0), finds);
    with("lot", "labels", "[\"shift\"]", "id = " + lot, finds);
    with("lot", "graded", true, "id = " + lot, finds);
  }

  @Test
  void aChangedLineIsFoundAndIsNeitherPrintedNorBuilt() throws Exception {
    long plan = Shop.approved(Shop.ofThreePairs().plan());
    Map<String, Object> build =
        Map.of("plan", plan, "number", 1, "parts", Map.of("cylinder", "C1", "piston", "P2"));

    with(
        "assembly",
        "serials",
        new String[] {"C1", "P2"},
        "number = 1 AND plan_id = " + plan,
        () -> {
          assertFinds("Plan " + plan + " differs");
          quality().get("plans/" + plan + "/assemblies.csv").problem(409);
          quality().post("station/builds", build).problem(409);
        });
  }

  /** The serials still match their parts, so only the seal can tell. */
  @Test
  void anAssemblyAlteredAfterBuildingBeganIsRefused() throws Exception {
    Bench bench = new Bench();
    long plan = Shop.approved(bench.upload().plan());
    bench.build(plan, 1).expect(201);
    String second = "number = 2 AND plan_id = " + plan;
    Runnable isRefused =
        () -> assertThat(bench.build(plan, 2).problem(409)).contains("changed in the database");

    with("assembly", "fit_values", new String[] {"0.120"}, second, isRefused);
    long piece = sql.number("SELECT MIN(stock_id) FROM assembly_part WHERE " + second);
    withPieceMoved("assembly_part", piece, piece + 500, isRefused);

    bench.build(plan, 2).expect(201);
  }

  @Test
  void aStopOrAWarningTakenAway() throws Exception {
    Bench bench = new Bench();
    Shop shop = bench.upload();
    long plan = Shop.approved(shop.plan());
    long run = bench.upload().run();
    long spec = quality().postSpec(Bench.revision(shop.spec(), Shop.LIMITS, true));
    long build = bench.build(plan, 1).expect(201).id();

    with(
        "spec",
        "stops_plans",
        false,
        "id = " + spec,
        () -> {
          assertFinds("Specification " + spec + " differs");
          assertThat(bench.build(plan, 2).problem(409)).contains("changed in the database");
        });
    long stop = sql.number("SELECT id FROM stop WHERE plan_id = ?", plan);
    with(
        "stop",
        "created_by",
        "someone",
        "id = " + stop,
        () -> assertFinds("Wrong scan " + stop + " differs"));
    with("run", "warnings", null, "id = " + run, () -> assertFinds("Run " + run + " differs"));
    with(
        "build",
        "warnings",
        null,
        "id = " + build,
        () -> assertFinds("Build record " + build + " differs"));
  }

  @Test
  void aChangedStatusIsFoundAndIsNeitherBuiltNorSealedAfresh() throws Exception {
    long plan = Shop.ofThreePairs().plan();
    Map<String, Object> build =
        Map.of("plan", plan, "number", 1, "parts", Map.of("cylinder", "C1", "piston", "P1"));

    with(
        "plan",
        "status",
        "APPROVED",
        "id = " + plan,
        () -> {
          assertFinds("Plan " + plan + " differs");
          quality().post("station/builds", build).problem(409);
          supervisor()
              .post("plans/" + plan + "/withdraw", Map.of("reason", "Hide it"))
              .problem(409);
        });
  }

  @Test
  void changedLimitsAreFoundAndAreNeitherPrintedNorApproved() throws Exception {
    Shop shop = Shop.ofThreePairs();
    long plan = quality().submit(shop.plan());
    String where = "id = " + shop.spec();
    String wider = read("spec", "definition", where).toString().replace("0.130", "0.190");

    with(
        "spec",
        "definition",
        wider,
        where,
        () -> {
          assertFinds("Specification " + shop.spec() + " differs");
          quality().get("plans/" + plan + "/plan.pdf").problem(409);
          Shop.tryToApprove(plan).problem(409);
        });
  }

  @Test
  void aScrapMarkChangedOrMoved() throws Exception {
    Shop shop = Shop.ofThreePairs();
    shop.change("piston", "P1", "hold").expect(200);
    shop.change("piston", "P1", "release").expect(200);
    shop.change("piston", "P2", "hold").expect(200);
    shop.change("piston", "P2", "scrap").expect(200);
    long released = Part.id(shop.lot("piston"), 0);
    long scrapped = Part.id(shop.lot("piston"), 1);
    allIsIntact();

    with(
        "part_hold",
        "state",
        "HELD",
        "stock_id = " + scrapped,
        () -> assertFinds("Part " + scrapped + " has a hold"));
    withPieceMoved(
        "part_hold",
        scrapped,
        released,
        () -> {
          assertFinds("Part " + scrapped + " has a hold");
          assertFinds("Part " + released + " has a hold");
        });
  }

  @Test
  void aReservationChangedRemovedOrAdded() throws Exception {
    Shop shop = Shop.of(Shop.CYLINDERS + " C4=81.000", Shop.PISTONS);
    long plan = Shop.approved(shop.plan());
    Map<String, String> first = Map.of("cylinder", "C1", "piston", "P1");
    quality().post("station/builds", Map.of("plan", plan, "number", 1, "parts", first)).expect(201);
    long built = Part.id(shop.lot("cylinder"), 0);
    long waiting = Part.id(shop.lot("cylinder"), 1);
    long leftover = Part.id(shop.lot("cylinder"), 3);
    Runnable isFound = () -> assertFinds("Plan " + plan + " has a hold, reservation");
    allIsIntact();

    with("reservation", "built", false, "stock_id = " + built, isFound);
    with("reservation", "built", true, "stock_id = " + waiting, isFound);
    withReservation(leftover, plan, isFound);
    write("DELETE FROM reservation WHERE stock_id = ?", waiting);
    try {
      isFound.run();
    } finally {
      write(RESERVE, waiting, plan);
    }

    supervisor().post("plans/" + plan + "/withdraw", Map.of("reason", "Stopped")).expect(200);
    allIsIntact();
    withReservation(waiting, plan, isFound);
  }

  @Test
  void aReplacedLotPassedOffAsCurrent() throws Exception {
    Shop shop = Shop.ofThreePairs();
    shop.revise("piston", "skirt", Shop.PISTONS.replace("80.000", "80.001"));
    long old = shop.lot("piston");
    with(
        "lot",
        "replaced_by",
        null,
        "id = " + old,
        () ->
            assertFinds(
                "Lot " + old + " has a hold, reservation, stock movement or revision mark"));
  }

  private static void assertFinds(String words) {
    JsonObject verdict = auditor().read("audit/verify");
    assertThat(verdict.getBoolean("intact")).isFalse();
    assertThat(verdict.get("findings").toString()).contains(words);
  }

  /** Adds three events that seal nothing, and gives the number of the last. */
  private long newEvents() {
    for (int i = 0; i < 3; i++) {
      quality().newToken();
    }
    return sql.number("SELECT MAX(id) FROM audit_event");
  }

  private void with(String table, String column, Object value, String where, Runnable check)
      throws Exception {
    Object before = read(table, column, where);
    String update = "UPDATE " + table + " SET " + column + " = ? WHERE " + where;
    write(update, value);
    try {
      check.run();
    } finally {
      write(update, before);
    }
  }

  private void withPieceMoved(String table, long from, long to, Runnable check) throws Exception {
    String move = "UPDATE " + table + " SET stock_id = ? WHERE stock_id = ?";
    write(move, to, from);
    try {
      check.run();
    } finally {
      write(move, from, to);
    }
  }

  private void withReservation(long piece, long plan, Runnable check) throws Exception {
    write(RESERVE, piece, plan);
    try {
      check.run();
    } finally {
      write("DELETE FROM reservation WHERE stock_id = ?", piece);
    }
  }

  private void withoutEvent(long id, Runnable check) throws Exception {
    Object[] event = new Object[8];
    sql.each(
        "SELECT * FROM audit_event WHERE id = ?",
        row -> {
          for (int i = 0; i < event.length; i++) {
            event[i] = row.getObject(i + 1);
          }
        },
        id);
    write("DELETE FROM audit_event WHERE id = ?", id);
    try {
      check.run();
    } finally {
      write("INSERT INTO audit_event VALUES (?, ?, ?, ?, ?, ?, ?, ?)", event);
    }
  }

  private void swapEvents(long first, long second) throws Exception {
    for (List<Long> move :
        List.of(List.of(0L, first), List.of(first, second), List.of(second, 0L))) {
      write("UPDATE audit_event SET id = ? WHERE id = ?", move.toArray());
    }
  }

  private Object read(String table, String column, String where) {
    return sql.<Object>first(
            "SELECT " + column + " FROM " + table + " WHERE " + where,
            row ->
                switch (column) {
                  case "readings" ->
                      Sql.array(row, column, BigDecimal.class).toArray(BigDecimal[]::new);
                  case "serials", "fit_values" ->
                      Sql.array(row, column, String.class).toArray(String[]::new);
                  case "labels" ->
                      table.equals("lot")
                          ? row.getString(column)
                          : Sql.array(row, column, String.class).toArray(String[]::new);
                  case "built", "graded", "replaced_by", "stops_plans" -> row.getObject(column);
                  default -> row.getString(column);
                })
        .orElseThrow();
  }

  private void write(String statement, Object... arguments) throws Exception {
    transaction.begin();
    try {
      assertThat(sql.updateUnaudited(statement, arguments)).isOne();
    } finally {
      transaction.commit();
    }
  }
}

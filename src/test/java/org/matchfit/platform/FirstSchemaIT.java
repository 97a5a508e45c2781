package org.matchfit.platform;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.matchfit.testing.ApiClient;

/** Today's server on a database that the first release wrote, and was killed on. */
@DisabledIfEnvironmentVariable(named = "MATCHFIT_TEST_DB_URL", matches = ".+")
class FirstSchemaIT {

  private static final String OLD_BACKUP = "matchfit-20250101T000000.000Z-scheduled.zip";

  private static Server server;
  private static ApiClient admin;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    server = new Server(folder).quick().set("BACKUPS_KEPT", 1);
    Files.createFile(Files.createDirectories(server.data().resolve("backups")).resolve(OLD_BACKUP));
    Databases.ofFirstSchema(server.data());
    admin = server.start().as("admin");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void theChainIsIntact() {
    Shop.assertIntact(admin);
  }

  @Test
  void hasItsAccountsLotsAndSpecifications() {
    assertThat(texts("users", "username")).containsExactly("admin", "quality", "supervisor");
    assertThat(server.as("quality").list("tokens")).hasSize(1);
    assertThat(admin.list("lots"))
        .map(lot -> lot.getInt("partCount"))
        .containsExactly(3, 3, 3, 2, 12, 12, 12);
    assertThat(admin.read("lots/1").getInt("replacedBy")).isEqualTo(2);
    assertThat(admin.read("lots/2").getJsonArray("warnings")).isNotEmpty();
    assertThat(admin.get("lots/1/files/1").expect(200).text()).isEqualTo(Shop.cylinders(12, 1));
    assertThat(admin.list("lots/1/statistics")).hasSize(1);
    assertThat(admin.list("lots/3/parts?state=held")).hasSize(1);
    assertThat(admin.list("specs")).map(s -> s.getInt("revision")).containsExactly(1, 2, 1);
  }

  @Test
  void hasItsPlans() {
    assertThat(texts("plans", "status")).containsExactly("DRAFT", "REJECTED", "APPROVED");
    assertThat(admin.list("plans/1/assemblies")).hasSize(4);
    assertThat(admin.list("plans/1/leftovers")).hasSize(admin.read("plans/1").getInt("leftovers"));
    assertThat(admin.list("plans/1/make-next")).isNotEmpty();
    assertThat(texts("plans/1/builds", "productSerial")).containsExactly("ENGINE-1");
    assertThat(admin.read("plans/1").getJsonArray("signatures")).hasSize(3);
    admin.get("plans/1/evidence.zip").expect(200);
  }

  @Test
  void itsRunsReplayIdentically() {
    int interrupted = admin.list("runs").get(0).getInt("id");
    admin.awaitEnd("runs/" + interrupted);
    assertThat(texts("runs", "status"))
        .containsExactly("DONE", "FAILED", "CANCELLED", "DONE", "DONE", "DONE", "DONE", "DONE");
    assertThat(texts("runs?status=FAILED", "error").get(0)).contains("The server stopped");
    for (int run = 1; run <= 5; run++) {
      admin.get("runs/" + run + "/advice").expect(200);
      JsonObject replay =
          admin.awaitEnd("replays/" + admin.post("runs/" + run + "/replays").expect(201).id());
      assertThat(replay.getBoolean("identical", false)).as(replay::toString).isTrue();
    }
  }

  @Test
  void theBackupThatFellDueWhileItWasStoppedIsMade() {
    admin.await("backups", backups -> !backups.toString().contains(OLD_BACKUP));
    assertThat(Shop.count(admin, "audit?action=BACKUP_MADE")).isOne();
    assertThat(texts("backups", "name")).singleElement().asString().endsWith("-scheduled.zip");
  }

  private static List<String> texts(String list, String field) {
    return admin.list(list).stream().map(item -> item.getString(field)).toList();
  }
}

package org.matchfit.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchfit.backup.Dumps;

/** Restores into H2, or into PostgreSQL when {@code MATCHFIT_TEST_DB_URL} names one. */
class RestoreIT {

  private static final String POSTGRES = variable("URL");

  @TempDir private Path folder;

  private final List<String> schemas = new ArrayList<>();
  private Database original;

  @BeforeEach
  void openOriginal() throws Exception {
    original = Databases.ofFirstSchema(folder.resolve("original"));
  }

  @AfterEach
  void dropSchemas() throws SQLException {
    for (String schema : schemas) {
      Databases.execute(postgres(""), "DROP SCHEMA " + schema + " CASCADE");
    }
  }

  @Test
  void everyValueComesBackThroughEitherDatabase() throws Exception {
    Databases.execute(
        original,
        """
        INSERT INTO part VALUES (99, 99, 'a "b", {c} \\ 缸😀', ARRAY[NULL, -999999999999.000000001, 1E-9]);
        INSERT INTO assembly VALUES (1, 99, ARRAY[], ARRAY['NULL', NULL, '', '{"\\,'], ARRAY['1'], 4.9E-324)
        """);
    assertThat(contents(original)).allSatisfy((table, rows) -> assertThat(rows).isNotEmpty());
    Database there = empty();
    there.restore(backupOf(original));
    assertThat(contents(there)).isEqualTo(contents(original));
    assertThat(Databases.rows(there, "(SELECT nextval('lot_id') AS id) following"))
        .containsExactly(Map.of("id", "8"));

    there.migrate();
    Databases.execute(there, "UPDATE part SET labels = ARRAY['007', NULL, '甲 \"{,'] WHERE id = 99");
    Database back = Databases.embedded(folder.resolve("back"));
    back.restore(backupOf(there));
    assertThat(contents(back)).isEqualTo(contents(there));
  }

  @Test
  void aBackupHoldsOneMomentWhileWorkGoesOn() throws Exception {
    Database busy = empty();
    busy.restore(backupOf(original));
    ByteArrayOutputStream bytes =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] more, int from, int length) {
            if (size() == 0) {
              changeEarlyAndLateTables(busy);
            }
            super.write(more, from, length);
          }

          @Override
          public synchronized void write(int next) {
            write(new byte[] {(byte) next}, 0, 1);
          }
        };
    Dumps.write(busy::connect, bytes);
    Database copy = empty();
    copy.restore(Files.write(folder.resolve("busy.zip"), bytes.toByteArray()));
    assertThat(contents(copy)).isEqualTo(contents(original)).isNotEqualTo(contents(busy));
  }

  @Test
  void recordsAreNeverOverwritten() throws Exception {
    Database used = empty();
    Path backup = backupOf(original);
    used.restore(backup);
    assertThatThrownBy(() -> used.restore(backup))
        .isInstanceOf(StartUpFailure.class)
        .hasMessageContaining("the database has records");
  }

  @Test
  void aDamagedBackupIsRefusedBeforeAnythingIsWritten() throws Exception {
    byte[] whole = Files.readAllBytes(backupOf(original));
    byte[] flipped = whole.clone();
    flipped[whole.length / 2] ^= 1;
    Database target = empty();
    for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), flipped)) {
      Path file = Files.write(folder.resolve("damaged.zip"), damaged);
      assertThatThrownBy(() -> target.restore(file))
          .isInstanceOf(StartUpFailure.class)
          .hasMessageContaining("is not a whole Matchfit backup");
    }
    assertThat(Dumps.tables(target::connect)).isEmpty();
  }

  @Test
  void whatALaterReleaseWroteIsRefused() throws Exception {
    original.migrate();
    Databases.execute(
        original,
        """
        INSERT INTO "flyway_schema_history"
        VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'SA', LOCALTIMESTAMP, 1, TRUE)
        """);
    Database target = empty();
    Path backup = backupOf(original);
    assertThatThrownBy(() -> target.restore(backup)).hasMessageContainingAll("release", "999");
    assertThatThrownBy(original::migrate).hasMessageContainingAll("release", "999");
  }

  private static void changeEarlyAndLateTables(Database database) {
    try {
      Databases.execute(
          database,
          "UPDATE account SET display_name = 'x'; DELETE FROM leftover; DELETE FROM run_result");
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }

  private Path backupOf(Database database) throws IOException, SQLException {
    Path file = Files.createTempFile(folder, "backup", ".zip");
    try (OutputStream out = Files.newOutputStream(file)) {
      Dumps.write(database::connect, out);
    }
    return file;
  }

  private Database empty() throws SQLException {
    String name = "restore_" + UUID.randomUUID().toString().replace("-", "");
    if (POSTGRES.isBlank()) {
      return Databases.embedded(folder.resolve(name));
    }
    Databases.execute(postgres(""), "CREATE SCHEMA " + name);
    schemas.add(name);
    return postgres((POSTGRES.contains("?") ? "&" : "?") + "currentSchema=" + name);
  }

  private static Database postgres(String options) {
    return new Database(POSTGRES + options, variable("USER"), variable("PASSWORD"));
  }

  private static Map<String, Set<Map<String, String>>> contents(Database database)
      throws SQLException {
    Map<String, Set<Map<String, String>>> tables = new TreeMap<>();
    for (String table : Dumps.tables(database::connect)) {
      tables.put(table, Set.copyOf(Databases.rows(database, table)));
    }
    return tables;
  }

  private static String variable(String name) {
    return System.getenv().getOrDefault("MATCHFIT_TEST_DB_" + name, "");
  }
}

package org.matchfit.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** A server that cannot work says why and ends, so that its supervisor notices. */
@DisabledIfEnvironmentVariable(named = "MATCHFIT_TEST_DB_URL", matches = ".+")
class StartUpFailureIT {

  @TempDir private Path folder;

  @Test
  void aPortInUse() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(lastWords(new Server(folder).onPort(taken.getLocalPort())))
          .contains("127.0.0.1:" + taken.getLocalPort(), "--port");
    }
  }

  @Test
  void aPortThatCannotExist() throws IOException {
    assertThat(lastWords(new Server(folder).onPort(65536))).contains("--port", "1 to 65535");
  }

  @Test
  void anUnwritableDataFolder() throws IOException {
    // Permissions do not stop root, but nobody can make a folder inside a file.
    Path data = Files.createFile(folder.resolve("file")).resolve("data");
    assertThat(lastWords(new Server(folder).set("DATA", data)))
        .contains(data + " cannot be written", "MATCHFIT_DATA");
  }

  @Test
  void aFailedMigration() throws IOException, SQLException {
    Server server = new Server(folder);
    Databases.embedded(server.data()).migrate();
    // The first migration is due again, and meets its own tables.
    Databases.execute(server.data(), "DELETE FROM \"flyway_schema_history\"");
    assertThat(lastWords(server))
        .contains("migration failed", "restore a backup", "already exists");
  }

  private static String lastWords(Server server) throws IOException {
    try (server) {
      assertThat(server.quick().launch().awaitExit()).as(server::output).isOne();
      assertThat(server.output()).contains("Matchfit cannot start.").doesNotContain(Server.READY);
      return server.output().substring(server.output().indexOf("Matchfit cannot start."));
    }
  }
}

package org.matchfit.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedFileTest {

  private static final int COMMITS = 2000;

  @Test
  void tidyingLetsNewCommitsReuseTheSpaceOfOldOnes(@TempDir Path folder) throws Exception {
    long untidy = bytesAfterSmallCommits(folder.resolve("untidy"), false);
    assertThat(bytesAfterSmallCommits(folder.resolve("tidy"), true)).isLessThan(untidy / 2);
  }

  private static long bytesAfterSmallCommits(Path file, boolean tidied)
      throws SQLException, IOException {
    // H2 would otherwise spare all that was written in the last 45 s.
    Database database =
        new Database("jdbc:h2:file:" + file + ";WRITE_DELAY=0;RETENTION_TIME=0", "sa", "");
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE event (id INT PRIMARY KEY, detail VARCHAR)");
      for (int id = 1; id <= COMMITS; id++) {
        statement.execute("INSERT INTO event VALUES (" + id + ", REPEAT('x', 300))");
        if (tidied && id % 200 == 0) {
          new EmbeddedFile(database).tidy();
        }
      }
      assertThat(Databases.rows(database, "event")).hasSize(COMMITS);
      return Files.size(Path.of(file + ".mv.db"));
    }
  }
}

package org.matchfit.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupFolderTest {

  private static final Instant NOON = Instant.parse("2026-03-31T12:00:00.123Z");

  @TempDir private Path path;
  private BackupFolder folder;

  @BeforeEach
  void open() {
    folder = new BackupFolder(path);
  }

  @Test
  void aBackupIsListedOnlyOnceItIsWhole() throws IOException {
    Backup made =
        folder.add(
            NOON,
            Backup.MANUAL,
            out -> {
              out.write(new byte[100_000]);
              assertThat(folder.list()).isEmpty();
            });
    assertThat(folder.list())
        .containsExactly(made)
        .containsExactly(new Backup("matchfit-20260331T120000.123Z-manual.zip", 100_000, NOON));
  }

  @Test
  void aFailedBackupLeavesNothing() {
    assertThatIOException()
        .isThrownBy(
            () ->
                folder.add(
                    NOON,
                    Backup.MANUAL,
                    out -> {
                      throw new IOException("No space left on device");
                    }));
    assertThat(path).isEmptyDirectory();
  }

  @Test
  void keepsTheNewestOfEachKindAndOtherPeoplesFiles() throws IOException {
    Path notes = Files.createFile(path.resolve("matchfit-20269999T120000.123Z-manual.zip"));
    Backup scheduled = add(0, Backup.SCHEDULED);
    add(1, Backup.MANUAL);
    Backup second = add(2, Backup.MANUAL);
    Backup third = add(3, Backup.MANUAL);
    folder.prune(third, 2);
    assertThat(folder.list()).containsExactly(third, second, scheduled);
    assertThat(notes).exists();
  }

  @Test
  void aBackupDatedInTheFutureNeitherStopsTheScheduleNorPushesOutANewOne() throws IOException {
    add(1000, Backup.SCHEDULED);
    Backup real = add(0, Backup.SCHEDULED);
    add(1, Backup.MANUAL);
    folder.prune(real, 1);
    assertThat(folder.lastScheduled(NOON.plus(Duration.ofDays(2)))).contains(NOON);
  }

  @Test
  void removesWhatAKilledServerLeftButNotAnotherNodesWork() throws IOException {
    Path abandoned = Files.createFile(path.resolve("matchfit-1.unfinished"));
    Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));
    Path growing = Files.createFile(path.resolve("matchfit-2.unfinished"));
    add(0, Backup.MANUAL);
    assertThat(abandoned).doesNotExist();
    assertThat(growing).exists();
  }

  private Backup add(int day, String kind) throws IOException {
    return folder.add(NOON.plus(Duration.ofDays(day)), kind, out -> out.write(day));
  }
}

package org.matchfit.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.matchfit.store.Download;

/** The backup files. One that has a backup's name is whole; other files are left alone. */
record BackupFolder(Path path) {

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final Pattern NAME = Pattern.compile("matchfit-(.{20})-(scheduled|manual)\\.zip");
  private static final Pattern UNFINISHED = Pattern.compile("matchfit-\\d+\\.unfinished");

  /** Until then, an unfinished file may be another node's work in progress. */
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  /** Newest first. */
  List<Backup> list() {
    return files().stream()
        .flatMap(file -> backupIn(file).stream())
        .sorted(Comparator.comparing(Backup::madeAt).reversed())
        .toList();
  }

  /** Gives the file its name only once it is on the disk. Only its owner can read it. */
  Backup add(Instant at, String kind, Download.Content content) throws IOException {
    Files.createDirectories(path);
    removeAbandoned();
    Path unfinished = Files.createTempFile(path, "matchfit-", ".unfinished");
    try {
      try (FileChannel file = FileChannel.open(unfinished, StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file));
        content.writeTo(out);
        out.flush();
        file.force(true);
      }
      Path finished = path.resolve("matchfit-" + TIME.format(at) + "-" + kind + ".zip");
      return backupIn(Files.move(unfinished, finished, StandardCopyOption.ATOMIC_MOVE))
          .orElseThrow();
    } finally {
      Files.deleteIfExists(unfinished);
    }
  }

  /** Removes all but the newest of this backup's kind. */
  void prune(Backup newest, int kept) throws IOException {
    List<Backup> surplus =
        list().stream()
            .filter(other -> other.isScheduled() == newest.isScheduled())
            .filter(other -> other.madeAt().isBefore(newest.madeAt()))
            .skip(kept - 1L)
            .toList();
    for (Backup backup : surplus) {
      Files.deleteIfExists(path.resolve(backup.name()));
    }
  }

  /** Ignores backups dated in the future, so that a clock once wrong does not stop the schedule. */
  Optional<Instant> lastScheduled(Instant now) {
    return list().stream()
        .filter(Backup::isScheduled)
        .map(Backup::madeAt)
        .filter(at -> !at.isAfter(now))
        .findFirst();
  }

  private void removeAbandoned() throws IOException {
    long before = Instant.now().minus(ABANDONED_AFTER).toEpochMilli();
    for (Path file : files()) {
      if (UNFINISHED.matcher(file.getFileName().toString()).matches()
          && file.toFile().lastModified() < before) {
        Files.deleteIfExists(file);
      }
    }
  }

  private List<Path> files() {
    if (!Files.isDirectory(path)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.filter(Files::isRegularFile).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<Backup> backupIn(Path file) {
    Matcher name = NAME.matcher(file.getFileName().toString());
    try {
      return name.matches()
          ? Optional.of(
              new Backup(
                  name.group(), file.toFile().length(), TIME.parse(name.group(1), Instant::from)))
          : Optional.empty();
    } catch (DateTimeParseException notOurs) {
      return Optional.empty();
    }
  }
}

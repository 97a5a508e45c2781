package org.matchfit.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The {@code MATCHFIT_} variables. A blank one counts as not set. */
final class Environment {

  private Environment() {}

  static Optional<String> text(String name) {
    return Optional.ofNullable(System.getenv("MATCHFIT_" + name)).filter(text -> !text.isBlank());
  }

  static int number(String name, int otherwise, int least, int most) {
    return within(
        "MATCHFIT_" + name, text(name).orElse(String.valueOf(otherwise)).strip(), least, most);
  }

  static int within(String setting, String text, int least, int most) {
    if (!text.matches("\\d{1,9}")
        || Integer.parseInt(text) < least
        || Integer.parseInt(text) > most) {
      throw new StartUpFailure(
          "%s is “%s”. Set it to a whole number from %d to %d."
              .formatted(setting, text, least, most));
    }
    return Integer.parseInt(text);
  }

  static Optional<Path> path(String name) {
    return text(name).map(text -> Path.of(text).toAbsolutePath().normalize());
  }

  static Path dataFolder() {
    return path("DATA").orElseGet(() -> Path.of("data").toAbsolutePath());
  }

  /** Makes the folder if need be, and proves that files can be written in it. */
  static Path writable(Path folder, String name) {
    try {
      Files.createDirectories(folder);
      Files.delete(Files.createTempFile(folder, "probe", null));
      return folder;
    } catch (IOException e) {
      throw new StartUpFailure(
          "The folder %s cannot be written. Set MATCHFIT_%s to a folder that this user can write to."
              .formatted(folder, name),
          e);
    }
  }
}

package org.matchfit.platform;

import java.nio.file.Path;
import java.util.Optional;

/** The {@code MATCHFIT_} variables. A blank one counts as not set. */
final class Environment {

  private Environment() {}

  static Optional<String> text(String name) {
    return Optional.ofNullable(System.getenv("MATCHFIT_" + name)).filter(text -> !text.isBlank());
  }

  static int number(String name, int otherwise, int least, int most) {
    String text = text(name).orElse(String.valueOf(otherwise)).strip();
    if (!text.matches("\\d{1,9}")
        || Integer.parseInt(text) < least
        || Integer.parseInt(text) > most) {
      throw new StartUpFailure(
          "MATCHFIT_%s is “%s”. Set it to a whole number from %d to %d."
              .formatted(name, text, least, most));
    }
    return Integer.parseInt(text);
  }

  static Path dataFolder() {
    return Path.of(text("DATA").orElse("data")).toAbsolutePath().normalize();
  }
}

package org.matchfit.lotfile.internal.context;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.matchfit.text.Message;

/** The choices a user can make, in the order a page shows them. */
public enum ChoiceKey {
  GRADED("graded", "false", "true"),
  SHEET("sheet"),
  ENCODING("encoding"),
  DELIMITER(
      "delimiter", "comma", "semicolon", "tab", "pipe", "fullwidth", "spaces", "space", "none"),
  DECIMAL("decimal", "auto", "point", "comma"),
  HEADER_ROW("headerRow"),
  LAYOUT("layout", "wide", "long", "transposed"),
  SERIAL_COLUMN("serialColumn"),
  QUANTITY_COLUMN("quantityColumn"),
  NAME_COLUMN("nameColumn"),
  VALUE_COLUMN("valueColumn"),
  SIGNS("signs", "apply", "ignore"),
  SUMMARY_ROWS("summaryRows", "skip", "parts"),
  MASTERS("masters", "skip", "parts"),
  PART_TYPE("partType"),
  IDENTITY("identity", "serial", "batch", "batchCavity", "row"),
  REPEATS("repeats", "last", "smallest", "largest", "mean"),
  CHARACTERISTICS("characteristics"),
  UNIT("unit");

  private final String key;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> words;

  ChoiceKey(String key, String... words) {
    this.key = key;
    this.words = List.of(words);
  }

  public static Optional<ChoiceKey> named(String key) {
    return Arrays.stream(values()).filter(parameter -> parameter.key.equals(key)).findFirst();
  }

  public String key() {
    return key;
  }

  /** The only values allowed; empty when they depend on the file. */
  public List<String> words() {
    return words;
  }

  Message label() {
    return Message.of("lotfile.setting." + key);
  }

  public List<SettingOption> options() {
    return words.stream()
        .map(word -> new SettingOption(word, Message.of("lotfile.option." + key + "." + word)))
        .toList();
  }
}

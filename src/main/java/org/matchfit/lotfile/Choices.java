package org.matchfit.lotfile;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.UserChoices;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.lotfile.internal.notation.Numbers;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** The user's answers about how to read some files. Immutable. */
public final class Choices implements Serializable {

  public static final Choices NONE = new Choices(new TreeMap<>());

  private static final Pattern PER_CHARACTERISTIC = Pattern.compile("(unit|lower|upper)\\..+");
  private static final Map<String, String> DELIMITER_NAMES =
      Map.of(",", "comma", ";", "semicolon", "\t", "tab", "\\t", "tab", "|", "pipe");
  private static final Map<String, String> DECIMAL_NAMES = Map.of(",", "comma", ".", "point");

  private final Map<String, String> values;

  private Choices(Map<String, String> values) {
    this.values = values;
  }

  /**
   * Takes query parameters or page fields. A blank value is no choice.
   *
   * @throws Refusal for an unknown parameter or a value that no file could make right
   */
  public static Choices of(Map<String, String> parameters) {
    TreeMap<String, String> values = new TreeMap<>();
    parameters.forEach(
        (key, given) -> {
          if (ChoiceKey.named(key).isEmpty() && !PER_CHARACTERISTIC.matcher(key).matches()) {
            throw Refusal.badInput(
                "lotfile.unknownParameter",
                CellTexts.shown(key),
                Arrays.stream(ChoiceKey.values())
                    .map(ChoiceKey::key)
                    .collect(Collectors.joining(", ")));
          }
          String value = given == null ? "" : spelledOut(key, given).strip();
          if (!value.isEmpty()) {
            values.put(key, checked(key, value));
          }
        });
    return new Choices(values);
  }

  public Map<String, String> asMap() {
    return Collections.unmodifiableMap(values);
  }

  /** Whether the rows are said to be grades; empty if nothing is said. */
  public Optional<Boolean> graded() {
    return Optional.ofNullable(values.get(ChoiceKey.GRADED.key())).map(Boolean::valueOf);
  }

  public Choices withGraded(boolean graded) {
    Map<String, String> more = new TreeMap<>(values);
    more.put(ChoiceKey.GRADED.key(), Boolean.toString(graded));
    return new Choices(more);
  }

  /** Joins names with commas; a comma or backslash within a name gets a backslash before it. */
  public static String join(List<String> names) {
    return UserChoices.join(names);
  }

  /** The reverse of {@link #join}. */
  public static List<String> split(String joined) {
    return UserChoices.split(joined);
  }

  private static String spelledOut(String key, String value) {
    return switch (key) {
      case "delimiter" -> DELIMITER_NAMES.getOrDefault(value, value);
      case "decimal" -> DECIMAL_NAMES.getOrDefault(value, value);
      default -> value;
    };
  }

  private static String checked(String key, String value) {
    List<String> words = ChoiceKey.named(key).map(ChoiceKey::words).orElse(List.of());
    if (!words.isEmpty()) {
      return words.stream()
          .filter(value::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(() -> UserChoices.notAmong(key, value, words));
    }
    String kind = key.split("\\.", 2)[0];
    boolean valid =
        switch (kind) {
          case "encoding" -> value.matches("\\w[\\w.:+-]*") && Charset.isSupported(value);
          case "headerRow" -> value.matches("[0-9]{1,4}");
          case "unit" -> CellTexts.isFit(value, FileLimits.UNIT_LENGTH);
          case "lower", "upper" ->
              Numbers.plain(value) != null || CellTexts.meansNotMeasured(value);
          case "characteristics" -> !split(value).isEmpty();
          default -> true;
        };
    if (!valid) {
      throw Refusal.badInput(
          "lotfile.badValue",
          CellTexts.shown(key),
          CellTexts.shown(value),
          Message.of("lotfile.valid." + kind));
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Choices choices && values.equals(choices.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}

package org.matchfit.lotfile.internal.context;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.text.Refusal;

/** The user's answers by parameter, once their spelling has been checked. */
public record UserChoices(Map<String, String> values) {

  public @Nullable String get(ChoiceKey parameter) {
    return values.get(parameter.key());
  }

  public boolean is(ChoiceKey parameter, String value) {
    return value.equals(get(parameter));
  }

  /** Whether each row is a grade with a quantity. */
  public boolean isGraded() {
    return is(ChoiceKey.GRADED, "true");
  }

  /** The unit chosen for this one characteristic. */
  public @Nullable String unitOf(String characteristic) {
    return values.get("unit." + characteristic);
  }

  /** The unit chosen for this characteristic, or else for all. */
  public @Nullable String unitFor(String characteristic) {
    return values.getOrDefault("unit." + characteristic, get(ChoiceKey.UNIT));
  }

  public static String join(List<String> names) {
    return names.stream()
        .map(name -> name.replace("\\", "\\\\").replace(",", "\\,"))
        .collect(Collectors.joining(","));
  }

  public static List<String> split(String joined) {
    List<String> names = new ArrayList<>();
    StringBuilder name = new StringBuilder();
    boolean escaped = false;
    for (int i = 0; i < joined.length(); i++) {
      char c = joined.charAt(i);
      if (!escaped && c == ',') {
        names.add(name.toString());
        name.setLength(0);
      } else if (escaped || c != '\\') {
        name.append(c);
      }
      escaped = !escaped && c == '\\';
    }
    names.add(name.toString());
    return names.stream().map(String::strip).filter(each -> !each.isEmpty()).toList();
  }

  public static Refusal notAmong(String key, String value, Collection<String> valid) {
    return Refusal.badInput(
        "lotfile.notAmong", key, CellTexts.shown(value), Examples.of(valid, 50));
  }
}

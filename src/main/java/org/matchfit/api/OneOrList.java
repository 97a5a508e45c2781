package org.matchfit.api;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value for each position: in JSON a list, or the bare value where there is just one. */
public final class OneOrList<T> {

  private final List<T> values;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public OneOrList(List<T> values) {
    this.values = List.copyOf(values);
  }

  /** Gathers the values that have the same name, in their order. */
  static <T> Map<String, OneOrList<T>> byName(List<String> names, List<T> values) {
    Map<String, List<T>> gathered = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      gathered.computeIfAbsent(names.get(i), any -> new ArrayList<>()).add(values.get(i));
    }
    Map<String, OneOrList<T>> named = new LinkedHashMap<>();
    gathered.forEach((name, own) -> named.put(name, new OneOrList<>(own)));
    return named;
  }

  public List<T> values() {
    return values;
  }

  @JsonValue
  Object written() {
    return values.size() == 1 ? values.get(0) : values;
  }
}

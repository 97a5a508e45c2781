package org.matchfit.store;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchfit.text.Refusal;

/**
 * Which rows of a list are wanted.
 *
 * @param sort a field's name, with a leading minus for falling order; null for the list's own order
 */
public record PageRequest(
    int offset, int limit, @Nullable String sort, Map<String, String> filters) {

  public static final int MOST_ROWS = 10_000;

  public PageRequest {
    if (offset < 0 || limit < 0 || limit > MOST_ROWS) {
      throw Refusal.badInput("store.badPage", offset, limit, MOST_ROWS);
    }
    filters = Map.copyOf(filters);
  }

  public static PageRequest first(int limit) {
    return new PageRequest(0, limit, null, Map.of());
  }

  public PageRequest where(String filter, Object value) {
    Map<String, String> more = new HashMap<>(filters);
    more.put(filter, value.toString());
    return new PageRequest(offset, limit, sort, more);
  }

  /** Adds a filter that can only be on or absent. */
  public PageRequest switched(String filter, boolean on) {
    return on ? where(filter, true) : this;
  }

  /** Refuses {@code false}, which one caller would mean as "all" and another as "the others". */
  public boolean isOn(String name) {
    Optional<String> given = filter(name);
    if (given.isPresent() && !given.get().equalsIgnoreCase("true")) {
      throw Refusal.badInput("store.badSwitch", name, given.get());
    }
    return given.isPresent();
  }

  public Optional<String> filter(String name) {
    return Optional.ofNullable(filters.get(name))
        // PostgreSQL refuses NUL in any text.
        .map(text -> text.replace('\0', ' ').strip())
        .filter(text -> !text.isEmpty());
  }
}

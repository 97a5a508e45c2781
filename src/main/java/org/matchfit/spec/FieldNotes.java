package org.matchfit.spec;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/**
 * What there is to say about the fields of a draft, each named by a path such as {@code
 * fits/0/terms/1/position}. A field keeps its first note, since later ones follow from that.
 */
public final class FieldNotes {

  private final Map<String, Message> notes;
  private final String prefix;

  public FieldNotes() {
    this(new LinkedHashMap<>(), "");
  }

  private FieldNotes(Map<String, Message> notes, String prefix) {
    this.notes = notes;
    this.prefix = prefix;
  }

  /** The same notes, with fields named from one item of a list. */
  public FieldNotes within(String list, int place) {
    return new FieldNotes(notes, prefix + list + "/" + place + "/");
  }

  public void add(String field, Message note) {
    notes.putIfAbsent(prefix + field, note);
  }

  /** What the check gives, or null once its refusal is noted. */
  public <T> @Nullable T attempt(String field, Supplier<@Nullable T> check) {
    try {
      return check.get();
    } catch (Refusal refusal) {
      add(field, refusal.reasons().get(0));
      return null;
    }
  }

  public boolean has(String field) {
    return notes.containsKey(prefix + field);
  }

  /** Every note by its whole path, in the order they were made. */
  public Map<String, Message> all() {
    return Collections.unmodifiableMap(notes);
  }

  /** Refuses with the first few notes, if there are any. */
  public void refuseIfAny() {
    if (!notes.isEmpty()) {
      throw new Refusal(
          Refusal.Kind.BAD_INPUT,
          notes.values().stream().distinct().limit(Texts.MOST_NAMED).toList());
    }
  }
}

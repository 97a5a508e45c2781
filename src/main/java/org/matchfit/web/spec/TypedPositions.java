package org.matchfit.web.spec;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Specification;
import org.matchfit.spec.FieldNotes;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;
import org.matchfit.web.support.Typed;

/** Reads positions and quantities from the editor's fields, and notes those that it cannot. */
final class TypedPositions {

  /** The rules refuse this too, and so find no further faults that only follow from the first. */
  private static final int UNREADABLE = 0;

  private static final Pattern RUN = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

  private TypedPositions() {}

  /** Null for a blank field. */
  static @Nullable Integer whole(String field, Message label, String text, FieldNotes faults) {
    Integer value = faults.attempt(field, () -> Typed.count(label, text));
    return faults.has(field) ? Integer.valueOf(UNREADABLE) : value;
  }

  /** As {@code 1-4, 7}; empty for a blank field. */
  static List<Integer> list(String field, String text, FieldNotes faults) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replaceAll("\\s+", " ")
            .replaceAll(" ?[-–—−~] ?", "-");
    List<Integer> positions = new ArrayList<>();
    for (String item : plain.split("[ ,;、]+", -1)) {
      if (!item.isEmpty() && !addRun(item, positions)) {
        faults.add(field, Message.of("specpage.notPositions", Texts.harmless(text.strip())));
        return List.of(UNREADABLE);
      }
    }
    return positions;
  }

  private static boolean addRun(String item, List<Integer> positions) {
    Matcher run = RUN.matcher(item);
    if (!run.matches()) {
      return false;
    }
    int first = Integer.parseInt(run.group(1));
    int last = run.group(2) == null ? first : Integer.parseInt(run.group(2));
    // One more than an assembly can have is enough to be refused.
    for (int at = first; at <= last && positions.size() <= Specification.MOST_PARTS; at++) {
      positions.add(at);
    }
    return first <= last;
  }
}

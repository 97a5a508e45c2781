package org.matchfit.spec;

import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.matchfit.matching.model.Specification;
import org.matchfit.store.StoredJson;
import org.matchfit.text.Message;

/** Writes specifications briefly: {@code block piston*4}, and {@code -1 piston[2].weight}. */
final class Drafts {

  private static final Pattern TERM =
      Pattern.compile("(?:(-?[\\d.]+) )?(\\w+)(?:\\[(-?\\d+)])?\\.(.+)");

  private Drafts() {}

  /** Terms are parted by semicolons. The other fields are JSON, with single quotes. */
  static String fit(String name, String terms, String fields) {
    return "{'name': '%s', 'terms': [%s]%s}"
        .formatted(
            name,
            Arrays.stream(terms.split("; ")).map(Drafts::term).collect(Collectors.joining(", ")),
            fields.isEmpty() ? "" : ", " + fields);
  }

  static String json(String components, String... fits) {
    String names = components.replaceAll("(\\w+)(\\*-?\\d+)?", "'$1'").replace(" ", ", ");
    String quantities =
        Arrays.stream(components.split(" "))
            .filter(component -> component.contains("*"))
            .map(component -> "'" + component.replace("*", "': "))
            .collect(Collectors.joining(", "));
    return "{'name': 's', 'components': [%s], 'quantities': {%s}, 'fits': [%s]}"
        .formatted(names, quantities, String.join(", ", fits))
        .replace('\'', '"');
  }

  static SpecDraft read(String json) {
    return StoredJson.read(json, SpecDraft.class);
  }

  static Specification checked(String components, String... fits) {
    return SpecRules.check(read(json(components, fits)));
  }

  static Map<String, Message> faults(String json) {
    FieldNotes faults = new FieldNotes();
    SpecRules.review(read(json), faults);
    return faults.all();
  }

  private static String term(String text) {
    Matcher parts = TERM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("Not a term: " + text);
    }
    return "{'factor': %s, 'component': '%s', 'position': %s, 'characteristic': '%s'}"
        .formatted(parts.group(1), parts.group(2), parts.group(3), parts.group(4));
  }
}

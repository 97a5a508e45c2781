package org.matchfit.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchfit.selection.Conversion;
import org.matchfit.selection.Pool;
import org.matchfit.selection.Pool.SetAside;
import org.matchfit.text.Message;

/** What a run did to its lots unasked: the columns it converted, and the rows it set aside. */
public record Intake(List<Conversion> conversions, List<Incomplete> incomplete)
    implements Serializable {

  /**
   * Parts or grades that these components could not use.
   *
   * @param columns each of the rows is blank in at least one of them
   */
  public record Incomplete(List<String> components, boolean grades, int count, List<String> columns)
      implements Serializable {}

  static Intake of(Pool pool, List<Conversion> conversions) {
    record Rows(boolean grades, List<Long> ids, List<String> columns) {}
    // Components that share a lot lose the same rows, which are told once.
    Map<Rows, List<String>> losers = new LinkedHashMap<>();
    for (String component : pool.specification().components()) {
      for (boolean grades : List.of(false, true)) {
        List<SetAside> lost =
            pool.unusable().stream()
                .filter(row -> row.component().equals(component))
                .filter(row -> !row.excluded() && row.grade() == grades)
                .toList();
        if (!lost.isEmpty()) {
          Rows rows =
              new Rows(
                  grades,
                  lost.stream().map(SetAside::id).toList(),
                  lost.stream().flatMap(row -> row.blank().stream()).distinct().toList());
          losers.computeIfAbsent(rows, any -> new ArrayList<>()).add(component);
        }
      }
    }
    List<Incomplete> incomplete = new ArrayList<>();
    losers.forEach(
        (rows, components) ->
            incomplete.add(
                new Incomplete(components, rows.grades(), rows.ids().size(), rows.columns())));
    return new Intake(conversions, incomplete);
  }

  List<Message> sentences() {
    List<Message> sentences = new ArrayList<>();
    for (Conversion conversion : conversions) {
      sentences.add(
          Message.of(
              "run.converted",
              conversion.lot(),
              String.join(", ", conversion.columns()),
              conversion.from(),
              conversion.to(),
              conversion.rate()));
    }
    for (Incomplete rows : incomplete) {
      sentences.add(
          Message.of(
              rows.grades() ? "run.gradesSetAside" : "run.partsSetAside",
              String.join(", ", rows.components()),
              String.join(", ", rows.columns()),
              rows.count()));
    }
    return sentences;
  }
}

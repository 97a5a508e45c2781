package org.matchfit.lotfile;

import java.util.HashMap;
import java.util.Map;

/** Reads the unit and limits that a table repeats in each row, beside the value. */
final class RowStatements {

  private final Header header;
  private final int[] positions;
  private final Map<NumberReader, String[]> lastTexts = new HashMap<>();

  RowStatements(Columns columns) {
    header = columns.header();
    positions =
        columns
            .where(
                column ->
                    header.at(column).term() == Term.UNIT || header.at(column).term().isLimit())
            .stream()
            .mapToInt(Integer::intValue)
            .toArray();
  }

  void read(Row row, NumberReader reader) {
    if (positions.length == 0) {
      return;
    }
    String[] last = lastTexts.computeIfAbsent(reader, each -> new String[positions.length]);
    for (int i = 0; i < positions.length; i++) {
      String text = row.text(positions[i]);
      if (text.equals(last[i])) {
        continue;
      }
      last[i] = text;
      Term term = header.at(positions[i]).term();
      if (term != Term.UNIT) {
        reader.tolerance().give(term, text);
      } else if (!Texts.hasDigit(text)) {
        reader.stateUnit(Units.stated(text));
      }
    }
  }
}

package org.matchfit.lotfile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the unit and limits that a table repeats in each row, beside the value. */
final class RowStatements {

  private final Header header;
  private final int[] positions;
  private final Map<NumberReader, String[]> lastTexts = new HashMap<>();

  private RowStatements(Header header, List<Integer> positions) {
    this.header = header;
    this.positions = positions.stream().mapToInt(Integer::intValue).toArray();
  }

  /** For a table with one column of values. */
  static RowStatements all(Columns columns) {
    Header header = columns.header();
    return new RowStatements(
        header,
        columns.where(
            column ->
                header.at(column).term() == Term.UNIT
                    || header.at(column).term().isLimit()
                    || columns.survey().holdsUnits(column)));
  }

  /** For one of several columns of values: the unit column right after it, or the only one. */
  static RowStatements unitOf(int valueColumn, List<Integer> units, Header header) {
    boolean shared = units.size() == 1 && header.at(valueColumn).unit() == null;
    return new RowStatements(
        header, units.stream().filter(column -> shared || column == valueColumn + 1).toList());
  }

  boolean isEmpty() {
    return positions.length == 0;
  }

  void read(Row row, NumberReader reader) {
    if (isEmpty()) {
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
      if (term.isLimit()) {
        reader.tolerance().give(term, text);
        reader.tolerance().giveUnit(header.at(positions[i]).unit());
      } else if (!Texts.hasDigit(text) || Steps.in(text) != null) {
        reader.stateUnit(Units.stated(text));
      }
    }
  }
}

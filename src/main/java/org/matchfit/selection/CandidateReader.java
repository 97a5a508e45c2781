package org.matchfit.selection;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.LabelColumn;
import org.matchfit.lot.Parts;
import org.matchfit.lot.SizeColumn;
import org.matchfit.matching.model.Specification;
import org.matchfit.selection.Candidate.Column;
import org.matchfit.selection.Pool.SetAside;
import org.matchfit.selection.Selection.Source;

/** Makes candidates of the rows of one source's lot. */
final class CandidateReader {

  private static final int FIRST_READING = 4;

  private final Source source;
  private final List<String> readings = new ArrayList<>();

  /** The lot's name for each reading, and then for each label. */
  private final List<String> names = new ArrayList<>();

  private final Map<String, Column> columns = new HashMap<>();
  private final Map<String, LabelColumn> labels = new LinkedHashMap<>();

  /** Many parts have the same labels, and share one map of them. */
  private final Map<Map<String, String>, Map<String, String>> labelSets = new HashMap<>();

  CandidateReader(Specification specification, Source source) {
    this.source = source;
    for (String name : specification.characteristicsOf(source.component())) {
      SizeColumn size = source.size(name).orElseThrow();
      int least = readings.size();
      readings.add(Parts.readingColumn(size.least()));
      if (size.most() != size.least()) {
        readings.add(Parts.readingColumn(size.most()));
      }
      names.addAll(Collections.nCopies(readings.size() - least, size.name()));
      columns.put(name, new Column(least, readings.size() - 1, size));
    }
    for (String name : specification.labelsOf(source.component())) {
      labels.put(name, source.label(name).orElseThrow());
    }
    labels.values().forEach(label -> names.add(label.name()));
  }

  /** The columns to select, of which the part's id is the first. */
  String sql() {
    List<String> selected = new ArrayList<>(List.of("id", "stock_id", "serial"));
    selected.addAll(readings);
    labels.values().forEach(label -> selected.add(label.sql()));
    return String.join(", ", selected);
  }

  /** Null when a reading or a label is missing. */
  @Nullable Candidate read(ResultSet row) throws SQLException {
    int place = FIRST_READING;
    BigDecimal[] sizes = new BigDecimal[readings.size()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = row.getBigDecimal(place++);
      if (sizes[i] == null) {
        return null;
      }
    }
    Map<String, String> texts = new HashMap<>();
    for (Map.Entry<String, LabelColumn> label : labels.entrySet()) {
      String text = label.getValue().text(row, place++);
      if (text == null || text.isBlank()) {
        return null;
      }
      texts.put(label.getKey(), text);
    }
    long stockId = row.getLong(2);
    return new Candidate(
        row.getLong(1),
        stockId,
        row.getString(3),
        List.of(sizes),
        columns,
        labelSets.computeIfAbsent(texts, Map::copyOf),
        source.lot().isGraded() ? source.supplyOf(stockId) : null);
  }

  SetAside setAside(ResultSet row, boolean excluded) throws SQLException {
    List<String> blank = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String text = row.getString(FIRST_READING + i);
      if (text == null || text.isBlank()) {
        blank.add(names.get(i));
      }
    }
    return new SetAside(
        source.component(),
        row.getLong(1),
        row.getString(3),
        excluded,
        source.lot().isGraded(),
        List.copyOf(blank));
  }
}

package org.matchfit.selection;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Unit;
import org.matchfit.selection.Candidate.Column;
import org.matchfit.selection.Pool.SetAside;
import org.matchfit.selection.Selection.Source;

/** Reads a selection's parts from the database. */
@ApplicationScoped
public class Pools {

  private static final int FIRST_READING = 4;

  @Inject private Parts parts;

  public Pool load(Selection selection) {
    Specification specification = selection.spec().getSpecification();
    Set<Long> excluded = Set.copyOf(selection.excluded());
    List<List<Candidate>> candidates = new ArrayList<>();
    List<SetAside> setAside = new ArrayList<>();
    for (String component : specification.components()) {
      List<Candidate> own = new ArrayList<>();
      selection.sourcesOf(component).forEach(source -> read(source, excluded, own, setAside));
      candidates.add(own);
    }
    return new Pool(specification, candidates, setAside);
  }

  private void read(
      Source source, Set<Long> excluded, List<Candidate> candidates, List<SetAside> setAside) {
    List<Characteristic> all = source.lot().getCharacteristics();
    List<String> names = all.stream().map(Characteristic::name).toList();
    StringBuilder selected = new StringBuilder("id, stock_id, serial");
    Map<String, Column> columns = new HashMap<>();
    source
        .columns()
        .forEach(
            (characteristic, columnName) -> {
              int place = names.indexOf(columnName);
              selected.append(", ").append(Parts.readingColumn(place));
              columns.put(characteristic, column(columns.size(), all.get(place)));
            });
    parts.each(
        source.lot().getId(),
        selected.toString(),
        row -> {
          long id = row.getLong(1);
          if (!source.available().get(Part.placeOf(id))) {
            return;
          }
          List<BigDecimal> readings = new ArrayList<>(columns.size());
          for (int i = 0; i < columns.size(); i++) {
            readings.add(row.getBigDecimal(FIRST_READING + i));
          }
          if (excluded.contains(id) || readings.contains(null)) {
            setAside.add(
                new SetAside(source.component(), id, row.getString(3), excluded.contains(id)));
          } else {
            candidates.add(
                new Candidate(
                    id, row.getLong(2), row.getString(3), List.copyOf(readings), columns));
          }
        });
  }

  private static Column column(int index, Characteristic characteristic) {
    String unit = characteristic.unit();
    return new Column(
        index, unit == null ? null : Unit.named(unit).orElseThrow(), characteristic.decimals());
  }
}

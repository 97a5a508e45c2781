package org.matchfit.selection;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.Lot;
import org.matchfit.selection.Selection.Source;
import org.matchfit.spec.Spec;
import org.matchfit.store.Digest;
import org.matchfit.store.Records;
import org.matchfit.store.Sql;
import org.matchfit.store.StoredJson;

/** The stored selections. */
@ApplicationScoped
public class Selections {

  private static final String HEAD = "SELECT spec_id, pinned, excluded FROM selection WHERE id = ?";
  private static final String SOURCE = "SELECT lot_id, component, column_names, available";
  private static final String OF_SELECTION = " FROM selection_lot WHERE selection_id = ?";
  private static final String IN_ORDER = " ORDER BY lot_id, use_number";

  private record Head(long spec, String pinned, String excluded) {}

  private record Row(
      long lot,
      String component,
      Map<String, String> columns,
      BitSet available,
      Map<Long, GradeSupply> supplies) {}

  private record StoredSupply(long stockId, int free, boolean orderable) {}

  @Inject private Sql sql;
  @Inject private Records records;

  /** Gives the new selection's id. */
  public long add(Selection selection) {
    long id = records.nextId("selection");
    sql.insertAll(
        "INTO selection (id, spec_id, pinned, excluded) VALUES (?, ?, ?, ?)",
        List.of(selection),
        one ->
            List.of(
                id,
                one.spec().getId(),
                StoredJson.write(one.pinned()),
                StoredJson.write(one.excluded())));
    Map<Long, Integer> uses = new HashMap<>();
    sql.insertAll(
        "INTO selection_lot (selection_id, lot_id, component, column_names, available,"
            + " use_number, supplies) VALUES (?, ?, ?, ?, ?, ?, ?)",
        selection.sources(),
        source ->
            Arrays.asList(
                id,
                source.lot().getId(),
                source.component(),
                StoredJson.write(source.columns()),
                source.available().toByteArray(),
                uses.merge(source.lot().getId(), 1, Integer::sum) - 1,
                source.lot().isGraded() ? stored(source.supplies()) : null));
    return id;
  }

  public Selection get(long id) {
    Head head =
        sql.first(HEAD, row -> new Head(row.getLong(1), row.getString(2), row.getString(3)), id)
            .orElseThrow();
    Spec spec = records.get(Spec.class, head.spec());
    List<Row> rows =
        sql.list(
            SOURCE + ", supplies" + OF_SELECTION + IN_ORDER,
            row ->
                new Row(
                    row.getLong(1),
                    row.getString(2),
                    StoredJson.texts(row.getString(3)),
                    BitSet.valueOf(row.getBytes(4)),
                    supplies(row.getString(5))),
            id);
    return new Selection(
        spec,
        rows.stream()
            .map(
                r ->
                    new Source(
                        r.component(),
                        records.get(Lot.class, r.lot()),
                        r.columns(),
                        r.available(),
                        r.supplies()))
            .sorted(Selector.inSolvingOrder(spec.getSpecification()))
            .toList(),
        StoredJson.list(head.pinned(), Long[].class).stream().map(Arrays::asList).toList(),
        StoredJson.list(head.excluded(), Long.class));
  }

  public boolean hasPins(long id) {
    String pinned = sql.first(HEAD, row -> row.getString(2), id).orElseThrow();
    return !StoredJson.list(pinned, Long[].class).isEmpty();
  }

  public Map<String, List<Long>> lotsByComponent(long id) {
    Map<String, List<Long>> lots = new TreeMap<>();
    sql.each(
        "SELECT component, lot_id FROM selection_lot WHERE selection_id = ? ORDER BY lot_id",
        row -> lots.computeIfAbsent(row.getString(1), any -> new ArrayList<>()).add(row.getLong(2)),
        id);
    return lots;
  }

  /** Adds a job's selection to its seal. */
  public void addTo(Digest seal, String jobTable, long jobId) {
    for (long id : sql.numbers("SELECT selection_id FROM " + jobTable + " WHERE id = ?", jobId)) {
      sql.each(HEAD, seal::addRow, id);
      sql.each(SOURCE + OF_SELECTION + IN_ORDER, seal::addRow, id);
      // Apart, so that the seal of a selection without grades is what it always was.
      sql.each(
          "SELECT lot_id, use_number, supplies"
              + OF_SELECTION
              + " AND supplies IS NOT NULL"
              + IN_ORDER,
          seal::addRow,
          id);
    }
  }

  private static String stored(Map<Long, GradeSupply> supplies) {
    List<StoredSupply> list = new ArrayList<>();
    new TreeMap<>(supplies)
        .forEach((id, supply) -> list.add(new StoredSupply(id, supply.free(), supply.orderable())));
    return StoredJson.write(list);
  }

  private static Map<Long, GradeSupply> supplies(@Nullable String stored) {
    return stored == null
        ? Map.of()
        : StoredJson.list(stored, StoredSupply.class).stream()
            .collect(
                Collectors.toMap(
                    StoredSupply::stockId, one -> new GradeSupply(one.free(), one.orderable())));
  }
}

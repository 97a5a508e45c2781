package org.matchfit.plan;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.matchfit.access.Identity;
import org.matchfit.lot.Part;
import org.matchfit.matching.model.FitColumn;
import org.matchfit.matching.model.Slot;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.Signature.Meaning;
import org.matchfit.store.Listing;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Sql;

/** The stored assemblies, leftovers and signatures of plans. */
@ApplicationScoped
public class PlanRows {

  private static final String ASSEMBLIES =
      "SELECT " + Assembly.COLUMNS + " FROM assembly a WHERE a.plan_id = ?";

  private static final int PARTS_A_QUERY = 256;

  @Inject private Sql sql;

  public Optional<Assembly> assembly(long planId, int number) {
    return sql.first(ASSEMBLIES + " AND a.number = ?", Assembly::read, planId, number);
  }

  public List<Signature> signatures(long planId) {
    return sql.list(
        "SELECT meaning, username, display_name, signed_at, remark FROM plan_signature"
            + " WHERE plan_id = ? ORDER BY ordinal",
        row ->
            new Signature(
                Meaning.valueOf(row.getString(1)),
                row.getString(2),
                row.getString(3),
                Instant.ofEpochMilli(row.getLong(4)),
                row.getString(5)),
        planId);
  }

  List<Assembly> assemblies(long planId) {
    return sql.list(ASSEMBLIES + " ORDER BY a.plan_id, a.number", Assembly::read, planId);
  }

  Page<Assembly> assemblies(Plan plan, PageRequest request) {
    Specification specification = plan.getRun().getSpec().getSpecification();
    List<Slot> slots = specification.slots();
    List<FitColumn> columns = specification.fitColumns();
    String[] serials =
        IntStream.rangeClosed(1, slots.size())
            .mapToObj(place -> "a.serials[" + place + "]")
            .toArray(String[]::new);
    Listing listing =
        new Listing("assembly a", "a.plan_id, a.number", request)
            .where("a.plan_id = ?", plan.getId())
            .search(serials)
            .sortableFields("a", "number", "loss");
    // Backwards, so that a bare name sorts by its first position.
    for (int i = slots.size() - 1; i >= 0; i--) {
      listing.sortable("parts." + slots.get(i).component(), serials[i]);
      listing.sortable("parts." + slots.get(i).label(), serials[i]);
    }
    for (int i = columns.size() - 1; i >= 0; i--) {
      listing.sortable("fits." + columns.get(i).fit().name(), fitColumn(i));
      listing.sortable("fits." + columns.get(i).label(), fitColumn(i));
    }
    return listing.rowsOf(plan.getAssemblies(), sql, Assembly.COLUMNS, Assembly::read);
  }

  /** Visits each assembly's parts, with its number. */
  void eachWithParts(Plan plan, ObjIntConsumer<List<Part>> visitor) {
    int width = plan.getRun().getSpec().getSpecification().slots().size();
    int batch = Math.max(1, PARTS_A_QUERY / width);
    for (int first = 1; first <= plan.getAssemblies(); first += batch) {
      List<Assembly> lines =
          sql.list(
              ASSEMBLIES + " AND a.number BETWEEN ? AND ?",
              Assembly::read,
              plan.getId(),
              first,
              first + batch - 1);
      Map<Long, Part> parts = partsOf(lines);
      for (Assembly line : lines) {
        visitor.accept(line.partIds().stream().map(parts::get).toList(), line.number());
      }
    }
  }

  private Map<Long, Part> partsOf(List<Assembly> lines) {
    Long[] ids = lines.stream().flatMap(line -> line.partIds().stream()).toArray(Long[]::new);
    return sql
        .list(
            "SELECT " + Part.COLUMNS + " FROM part p WHERE p.id = ANY(?)", Part::read, (Object) ids)
        .stream()
        .collect(Collectors.toMap(Part::id, part -> part));
  }

  BitSet builtNumbers(long planId) {
    BitSet numbers = new BitSet();
    sql.each(
        "SELECT number FROM build WHERE plan_id = ?", row -> numbers.set(row.getInt(1)), planId);
    return numbers;
  }

  /** Of some of the fit columns together. */
  double[] fitValues(long planId, int[] columns) {
    DoubleStream.Builder values = DoubleStream.builder();
    sql.each(
        "SELECT "
            + IntStream.of(columns).mapToObj(PlanRows::fitColumn).collect(Collectors.joining(", "))
            + " FROM assembly a WHERE a.plan_id = ?",
        row -> {
          for (int column = 1; column <= columns.length; column++) {
            values.add(row.getDouble(column));
          }
        },
        planId);
    return values.build().toArray();
  }

  List<Leftover> leftovers(long planId) {
    return sql.list(
        "SELECT " + Leftover.COLUMNS + " FROM leftover WHERE plan_id = ? ORDER BY plan_id, part_id",
        Leftover::read,
        planId);
  }

  Page<Leftover> leftovers(Plan plan, PageRequest request) {
    return new Listing("leftover", "plan_id, part_id", request)
        .where("plan_id = ?", plan.getId())
        .search("serial", "component")
        .choice("reason", "reason", Leftover.Reason.class)
        .sortableFields("leftover", "component", "serial", "reason")
        .rowsOf(plan.getLeftovers(), sql, Leftover.COLUMNS, Leftover::read);
  }

  void insert(long planId, Draft draft) {
    sql.insertAll(
        "INTO assembly (plan_id, number, part_ids, serials, fit_values, loss)"
            + " VALUES (?, ?, ?, ?, ?, ?)",
        (Iterable<Assembly>)
            () -> IntStream.range(0, draft.parts().size()).mapToObj(draft::assembly).iterator(),
        line ->
            List.of(
                planId,
                line.number(),
                line.partIds().toArray(Long[]::new),
                line.serials().toArray(String[]::new),
                line.fits().stream().map(BigDecimal::toPlainString).toArray(String[]::new),
                line.loss()));

    sql.insertAll(
        "INTO leftover (plan_id, " + Leftover.COLUMNS + ") VALUES (?, ?, ?, ?, ?)",
        draft.leftovers(),
        part -> List.of(planId, part.component(), part.partId(), part.serial(), part.reason()));
  }

  void sign(long planId, Meaning meaning, Identity signer, String comment) {
    sql.update(
        "INSERT INTO plan_signature"
            + " (plan_id, ordinal, meaning, username, display_name, signed_at, remark)"
            + " VALUES (?, ?, ?, ?, ?, ?, ?)",
        planId,
        signatures(planId).size() + 1,
        meaning,
        signer.username(),
        signer.displayName(),
        System.currentTimeMillis(),
        comment);
  }

  private static String fitColumn(int fit) {
    return "CAST(a.fit_values[" + (fit + 1) + "] AS DOUBLE PRECISION)";
  }
}

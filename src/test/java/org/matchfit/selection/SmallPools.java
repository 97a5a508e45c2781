package org.matchfit.selection;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.SizeColumn;
import org.matchfit.matching.EngineCase;
import org.matchfit.matching.MemoryInventory.Item;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.Unit;

/** Holes and shafts for tests without a server. Each has one reading, its size. */
public final class SmallPools {

  public static final long FIRST_SHAFT = 1000;

  private SmallPools() {}

  /** Hole − shaft, from the lower limit, upper limit, target, edge loss, weight and guard band. */
  public static Fit fit(Unit unit, String numbers) {
    List<BigDecimal> n = decimals(numbers);
    List<Term> terms =
        List.of(
            new Term("hole", "size", BigDecimal.ONE),
            new Term("shaft", "size", BigDecimal.ONE.negate()));
    return new Fit("gap", terms, unit, n.get(0), n.get(1), n.get(2), n.get(3), n.get(4), n.get(5));
  }

  public static Specification specification(Fit... fits) {
    return new Specification(List.of("hole", "shaft"), List.of(fits));
  }

  /** Its serial is its id after an S. */
  public static Candidate part(long id, String size, @Nullable Unit unit) {
    return item(id, unit == null ? null : unit.symbol(), Map.of("size", size), Map.of(), null);
  }

  /**
   * Any part or grade.
   *
   * @param sizes each a number, or a range as {@code 1.500..1.503}
   * @param supply null for a serialised part
   */
  public static Candidate item(
      long id,
      @Nullable String unit,
      Map<String, String> sizes,
      Map<String, String> labels,
      @Nullable GradeSupply supply) {
    List<BigDecimal> readings = new ArrayList<>();
    Map<String, Candidate.Column> columns = new HashMap<>();
    sizes.forEach(
        (name, size) -> {
          int least = readings.size();
          readings.addAll(decimals(size.replace("..", " ")));
          int most = readings.size() - 1;
          SizeColumn column =
              new SizeColumn(name, least, most, unit, readings.get(least).scale(), false);
          columns.put(name, new Candidate.Column(least, most, column));
        });
    return new Candidate(id, id, "S" + id, readings, columns, labels, supply);
  }

  /** Sizes are separated by spaces. Ids count from 0, and from {@link #FIRST_SHAFT}. */
  public static Pool pool(Specification specification, String holes, String shafts) {
    return new Pool(specification, List.of(lot(0, holes), lot(FIRST_SHAFT, shafts)), List.of());
  }

  /** The same stock as a pool, with no units. */
  public static Pool of(EngineCase engine) {
    return new Pool(
        engine.specification(),
        engine.inventory().items().stream()
            .map(items -> items.stream().map(SmallPools::candidate).toList())
            .toList(),
        List.of());
  }

  private static Candidate candidate(Item item) {
    Map<String, String> sizes = new HashMap<>();
    item.least().forEach((name, least) -> sizes.put(name, least + ".." + item.most().get(name)));
    GradeSupply supply = item.grade() ? new GradeSupply(item.onHand(), item.orderable()) : null;
    return item(item.identity(), null, sizes, item.labels(), supply);
  }

  private static List<Candidate> lot(long firstId, String sizes) {
    List<Candidate> parts = new ArrayList<>();
    decimals(sizes)
        .forEach(size -> parts.add(part(firstId + parts.size(), size.toPlainString(), null)));
    return parts;
  }

  private static List<BigDecimal> decimals(String numbers) {
    return List.of(numbers.split(" ", -1)).stream().map(BigDecimal::new).toList();
  }
}

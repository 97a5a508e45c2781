package org.matchfit.matching;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.matchfit.matching.MemoryInventory.Item;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;

/** Synthetic heads with a shim at each position. A shim fits a gap that it is within 1 of. */
public final class ShimmedHeads {

  private static final Fit LASH =
      EngineCases.fit(
          "lash",
          Over.EACH,
          List.of(
              new Term("head", "gap{i}", BigDecimal.ONE),
              new Term("shim", "size", BigDecimal.ONE.negate())),
          List.of(),
          "mm",
          BigDecimal.ONE.negate(),
          BigDecimal.ONE,
          BigDecimal.ONE);

  private ShimmedHeads() {}

  /** Takes each head's gaps. */
  public static EngineCase of(List<Item> shims, int[]... heads) {
    List<Item> parts = new ArrayList<>();
    for (int[] gaps : heads) {
      Map<String, BigDecimal> sizes = new HashMap<>();
      for (int i = 0; i < gaps.length; i++) {
        sizes.put("gap" + (i + 1), BigDecimal.valueOf(gaps[i]));
      }
      parts.add(Item.part(-1L - parts.size(), sizes, Map.of()));
    }
    return new EngineCase(
        new Specification(List.of("head", "shim"), List.of(LASH), Map.of("shim", heads[0].length)),
        new MemoryInventory(List.of(parts, shims)));
  }

  /** Heads of eight gaps, and a serialised shim for each gap. Hardly any random set fits. */
  public static EngineCase serialised(int heads) {
    Random random = new Random(1);
    int[][] gaps = new int[heads][];
    List<Item> shims = new ArrayList<>();
    for (int head = 0; head < heads; head++) {
      gaps[head] = IntStream.range(0, 8).map(i -> random.nextInt(30)).toArray();
      for (int gap : gaps[head]) {
        shims.add(Item.part(shims.size(), Map.of("size", BigDecimal.valueOf(gap)), Map.of()));
      }
    }
    return of(shims, gaps);
  }

  public static Item grade(int size, int onHand, boolean orderable) {
    Map<String, BigDecimal> sizes = Map.of("size", BigDecimal.valueOf(size));
    return new Item(size, "S" + size, true, onHand, orderable, sizes, sizes, Map.of());
  }
}

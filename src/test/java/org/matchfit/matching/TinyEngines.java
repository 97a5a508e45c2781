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

/**
 * Synthetic engines of up to four parts, small enough for brute force. Between them they have
 * positions, every kind of fit, one-limit fits, shared lots, ranges and orderable grades. The first
 * component can never be ordered, so the count is always limited.
 */
public final class TinyEngines {

  private static final int MOST_SLOTS = 4;
  private static final List<String> SIZES = List.of("x", "y", "z1", "z2", "z3");
  private static final int[] FACTORS = {1, 1, 1, -1, -1, 2};

  private final Random random;
  private final List<String> components = new ArrayList<>();
  private final Map<String, Integer> quantities = new HashMap<>();
  private final List<List<Item>> items = new ArrayList<>();
  private long identities;

  private TinyEngines(Random random) {
    this.random = random;
  }

  public static EngineCase any(Random random) {
    // The first draws of neighbouring seeds are alike.
    return new TinyEngines(new Random(random.nextLong())).engine();
  }

  private EngineCase engine() {
    int several = 2 + random.nextInt(2);
    int slots = 0;
    for (int wanted = 2 + random.nextInt(MOST_SLOTS - 1); slots < wanted; ) {
      int quantity = slots + several <= MOST_SLOTS && random.nextBoolean() ? several : 1;
      String name = "c" + components.size();
      items.add(lot(quantity));
      components.add(name);
      quantities.put(name, quantity);
      slots += quantity;
    }
    List<Fit> fits = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); fits.size() < count; ) {
      fits.add(fit("f" + fits.size(), several));
    }
    return new EngineCase(
        new Specification(components, fits, quantities), new MemoryInventory(items));
  }

  private List<Item> lot(int quantity) {
    List<Item> lot = new ArrayList<>();
    boolean first = items.isEmpty();
    if (!first && random.nextInt(5) == 0) {
      lot.addAll(items.get(random.nextInt(items.size())));
      if (random.nextBoolean()) {
        lot.add(Item.part(++identities, sizes(), labels()));
      }
      return lot;
    }
    int kind = random.nextInt(5);
    int parts = kind == 0 ? 0 : kind == 1 ? 2 : 2 * quantity + random.nextInt(3);
    while (lot.size() < parts) {
      boolean twin = !lot.isEmpty() && random.nextInt(5) == 0;
      lot.add(
          twin
              ? Item.part(++identities, lot.get(0).least(), lot.get(0).labels())
              : Item.part(++identities, sizes(), labels()));
    }
    for (int grades = kind > 1 ? 0 : 2 + random.nextInt(2); grades > 0; grades--) {
      Map<String, BigDecimal> least = sizes();
      Map<String, BigDecimal> most = new HashMap<>();
      SIZES.forEach(
          size ->
              most.put(size, least.getOrDefault(size, tenths(0)).add(tenths(random.nextInt(2)))));
      boolean orderable = !first && random.nextInt(3) == 0;
      int onHand = random.nextInt(2 + quantity);
      identities++;
      lot.add(
          new Item(identities, "G" + identities, true, onHand, orderable, least, most, labels()));
    }
    return lot;
  }

  private Map<String, BigDecimal> sizes() {
    Map<String, BigDecimal> sizes = new HashMap<>();
    SIZES.forEach(size -> sizes.put(size, tenths(random.nextInt(7))));
    return sizes;
  }

  private Map<String, String> labels() {
    return Map.of("batch", random.nextInt(4) == 0 ? "B" : "A");
  }

  private Fit fit(String name, int several) {
    Over over = random.nextInt(3) == 0 ? Over.EACH : List.of(Over.values()).get(random.nextInt(4));
    List<Term> terms = new ArrayList<>();
    boolean moves = false;
    boolean indexed = false;
    int middle = 0;
    for (int count = 1 + random.nextInt(3); terms.size() < count; ) {
      String component = components.get(random.nextInt(components.size()));
      int quantity = quantities.getOrDefault(component, 1);
      Integer position =
          quantity > 1 && random.nextInt(4) == 0 ? 1 + random.nextInt(quantity) : null;
      String size = quantity == 1 && random.nextBoolean() ? "z{i}" : SIZES.get(random.nextInt(2));
      int factor = over == Over.SAME ? 1 : FACTORS[random.nextInt(FACTORS.length)];
      Term term =
          new Term(
              component, over == Over.SAME ? "batch" : size, BigDecimal.valueOf(factor), position);
      terms.add(term);
      moves |= quantity > 1 && position == null;
      indexed |= term.indexed();
      middle += 3 * factor;
    }
    boolean listed = moves ? random.nextInt(5) == 0 : indexed;
    List<Integer> positions =
        listed ? IntStream.rangeClosed(several - 1, several).boxed().toList() : List.of();
    int looked = listed ? positions.size() : moves ? several : 1;
    if (looked == 1 && over != Over.SAME) {
      over = Over.EACH;
    }
    middle *= over == Over.SUM ? looked : 1;
    int reach = 1 + terms.size() + random.nextInt(4);
    boolean spread = over == Over.SPREAD;
    BigDecimal lower = tenths(spread ? random.nextInt(4) / 3 : middle - reach);
    BigDecimal upper = tenths(spread ? reach : middle + reach - random.nextInt(2));
    int open = random.nextInt(10);
    return EngineCases.fit(
        name,
        over,
        terms,
        positions,
        random.nextBoolean() ? "mm" : "g",
        over == Over.SAME || open == 0 ? null : lower,
        over == Over.SAME || (open == 1 && !spread) ? null : upper,
        BigDecimal.valueOf(random.nextInt(6) == 0 ? 0 : 1 + random.nextInt(3)));
  }

  private static BigDecimal tenths(int count) {
    return BigDecimal.valueOf(count, 1);
  }
}

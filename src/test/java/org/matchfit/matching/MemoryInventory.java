package org.matchfit.matching;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.matchfit.matching.model.Inventory;
import org.matchfit.matching.model.UnitOfMeasure;

/** An inventory in lists, by component. Its sizes are in the unit of whichever fit reads them. */
public record MemoryInventory(List<List<Item>> items) implements Inventory {

  /** A serialised part or a grade. Two components share it by listing the same identity. */
  public record Item(
      long identity,
      String name,
      boolean grade,
      int onHand,
      boolean orderable,
      Map<String, BigDecimal> least,
      Map<String, BigDecimal> most,
      Map<String, String> labels) {

    public static Item part(
        long identity, Map<String, BigDecimal> sizes, Map<String, String> labels) {
      return new Item(identity, "P" + identity, false, 1, false, sizes, sizes, labels);
    }
  }

  public Item item(int component, int item) {
    return items.get(component).get(item);
  }

  @Override
  public int itemCount(int component) {
    return items.get(component).size();
  }

  @Override
  public long identity(int component, int item) {
    return item(component, item).identity();
  }

  @Override
  public boolean isGrade(int component, int item) {
    return item(component, item).grade();
  }

  @Override
  public int onHand(int component, int item) {
    return item(component, item).onHand();
  }

  @Override
  public boolean isOrderable(int component, int item) {
    return item(component, item).orderable();
  }

  @Override
  public BigDecimal least(int component, int item, String characteristic, UnitOfMeasure fitUnit) {
    return read(item(component, item).least(), characteristic).multiply(fitUnit.size());
  }

  @Override
  public BigDecimal most(int component, int item, String characteristic, UnitOfMeasure fitUnit) {
    return read(item(component, item).most(), characteristic).multiply(fitUnit.size());
  }

  @Override
  public String label(int component, int item, String name) {
    return read(item(component, item).labels(), name);
  }

  private static <T> T read(Map<String, T> columns, String name) {
    return Objects.requireNonNull(columns.get(name), name);
  }
}

package org.matchfit.matching.internal.slots;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Supplies;

/**
 * Some components, and all the stock that they draw on.
 *
 * @param width the pieces that an assembly takes from it
 */
public record StockGroup(List<Integer> components, BitSet stock, int width) {

  public static StockGroup of(AssemblyModel model, List<Integer> components) {
    Supplies supplies = model.supplies();
    BitSet stock = new BitSet();
    for (int component : components) {
      for (int item = 0; item < supplies.itemCount(component); item++) {
        stock.set(supplies.stockOf(component, item));
      }
    }
    return new StockGroup(components, stock, components.stream().mapToInt(model::quantity).sum());
  }

  /** The smallest groups that have no stock in common, by their first components. */
  public static List<StockGroup> separate(AssemblyModel model) {
    int count = model.componentCount();
    List<StockGroup> single =
        IntStream.range(0, count).mapToObj(c -> of(model, List.of(c))).toList();
    int[] leader = IntStream.range(0, count).toArray();
    for (int one = 0; one < count; one++) {
      for (int other = 0; other < one; other++) {
        if (single.get(one).stock().intersects(single.get(other).stock())) {
          int kept = Math.min(leader[one], leader[other]);
          int joined = Math.max(leader[one], leader[other]);
          Arrays.setAll(leader, c -> leader[c] == joined ? kept : leader[c]);
        }
      }
    }
    return Arrays.stream(leader)
        .distinct()
        .mapToObj(first -> IntStream.range(0, count).filter(c -> leader[c] == first))
        .map(members -> of(model, members.boxed().toList()))
        .toList();
  }

  /** By stock, the pieces on hand. */
  public static int[] onHand(AssemblyModel model) {
    Supplies supplies = model.supplies();
    return IntStream.range(0, supplies.stockCount()).map(supplies::onHand).toArray();
  }

  /** By stock, the pieces on hand less those that a plan takes; negative where it orders some. */
  public static int[] leftBy(AssemblyModel model, Pairing plan) {
    int[] left = onHand(model);
    for (int slot = 0; slot < model.slotCount(); slot++) {
      for (int assembly = 0; assembly < plan.size(); assembly++) {
        left[model.stockAt(slot, plan.part(assembly, slot))]--;
      }
    }
    return left;
  }
}

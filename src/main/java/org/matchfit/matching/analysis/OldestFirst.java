package org.matchfit.matching.analysis;

import java.util.Arrays;
import org.matchfit.matching.internal.EqualParts;
import org.matchfit.matching.internal.IndexArrays;
import org.matchfit.matching.internal.slots.EqualStock;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.internal.AssemblyModel;

/** First in, first out among parts that no fit can tell apart. */
public final class OldestFirst {

  private OldestFirst() {}

  /**
   * A pairing with the same fit values that uses the lowest indexes among equal parts, in the order
   * of the first component's parts. O(n log n).
   */
  public static Pairing apply(Problem problem, Pairing pairing) {
    int[][] parts =
        problem.isSimple() ? oldestParts(problem, pairing) : oldestStock(problem.model(), pairing);
    int[] order = IndexArrays.ascending(Arrays.stream(parts[0]).asLongStream().toArray());
    Arrays.setAll(parts, slot -> IndexArrays.pick(parts[slot], order));
    return new Pairing(parts);
  }

  private static int[][] oldestParts(Problem problem, Pairing pairing) {
    int[][] parts = new int[problem.componentCount()][pairing.size()];
    for (int component = 0; component < parts.length; component++) {
      EqualParts groups = EqualParts.byAge(problem, component);
      int[] taken = new int[groups.count()];
      for (int assembly = 0; assembly < pairing.size(); assembly++) {
        int group = groups.groupOf(pairing.part(assembly, component));
        parts[component][assembly] = groups.member(group, taken[group]++);
      }
    }
    return parts;
  }

  /** A piece of a grade stays as it is. */
  private static int[][] oldestStock(AssemblyModel model, Pairing pairing) {
    EqualStock classes = new EqualStock(model);
    int[] taken = new int[classes.count()];
    int[][] items = new int[model.slotCount()][pairing.size()];
    for (int assembly = 0; assembly < pairing.size(); assembly++) {
      for (int slot = 0; slot < items.length; slot++) {
        int stock = model.stockAt(slot, pairing.part(assembly, slot));
        if (!model.supplies().isGrade(stock)) {
          int number = classes.classOf(stock);
          stock = classes.member(number, taken[number]++);
        }
        items[slot][assembly] = classes.itemOf(model.componentOf(slot), stock);
      }
    }
    return items;
  }
}

package org.matchfit.run;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.matchfit.matching.model.Pairing;

/**
 * The format of a {@link PairingLog} for a problem that is not simple. There no part can stand for
 * its assembly: a plan may use a grade many times, and even hold equal assemblies.
 *
 * <p>After {@link #MARK} come the slots and the number of plans; then for each plan its count, the
 * number and the places of the assemblies that it drops from the plan before, and the items of
 * those that it adds at the end.
 */
final class AssemblyLog {

  /** Stands where the other format has its components. */
  static final int MARK = -2;

  private AssemblyLog() {}

  static void write(
      DataOutputStream out, int slots, List<Integer> counts, IntFunction<Pairing> plans)
      throws IOException {
    out.writeInt(MARK);
    out.writeInt(slots);
    out.writeInt(counts.size());
    List<int[]> held = List.of();
    for (int count : counts) {
      // A buffer, unlike an array, is equal to another with the same content.
      Map<IntBuffer, Deque<Integer>> places = new HashMap<>();
      for (int place = 0; place < held.size(); place++) {
        places
            .computeIfAbsent(IntBuffer.wrap(held.get(place)), any -> new ArrayDeque<>(1))
            .add(place);
      }
      BitSet dropped = new BitSet();
      dropped.set(0, held.size());
      List<int[]> added = new ArrayList<>();
      Pairing plan = plans.apply(count);
      for (int i = 0; i < plan.size(); i++) {
        int[] assembly = plan.assembly(i);
        Deque<Integer> same = places.get(IntBuffer.wrap(assembly));
        if (same == null || same.isEmpty()) {
          added.add(assembly);
        } else {
          dropped.clear(same.remove());
        }
      }
      out.writeInt(count);
      out.writeInt(dropped.cardinality());
      writeAll(out, dropped.stream().toArray());
      for (int[] assembly : added) {
        writeAll(out, assembly);
      }
      held = without(held, dropped);
      held.addAll(added);
    }
  }

  /** Reads on from {@link #MARK}. The assemblies come in the order of their items. */
  static Optional<Pairing> read(DataInputStream in, int count) throws IOException {
    int slots = in.readInt();
    List<int[]> held = List.of();
    for (int plans = in.readInt(); plans > 0; plans--) {
      int reached = in.readInt();
      BitSet dropped = new BitSet();
      Arrays.stream(readAll(in, in.readInt())).forEach(dropped::set);
      held = without(held, dropped);
      while (held.size() < reached) {
        held.add(readAll(in, slots));
      }
      if (reached == count) {
        held.sort(Arrays::compare);
        return Optional.of(Pairing.of(slots, held));
      }
    }
    return Optional.empty();
  }

  private static List<int[]> without(List<int[]> assemblies, BitSet dropped) {
    List<int[]> kept = new ArrayList<>();
    for (int i = dropped.nextClearBit(0); i < assemblies.size(); i = dropped.nextClearBit(i + 1)) {
      kept.add(assemblies.get(i));
    }
    return kept;
  }

  private static void writeAll(DataOutputStream out, int[] numbers) throws IOException {
    for (int number : numbers) {
      out.writeInt(number);
    }
  }

  private static int[] readAll(DataInputStream in, int count) throws IOException {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = in.readInt();
    }
    return numbers;
  }
}

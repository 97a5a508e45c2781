package org.matchfit.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Specification;
import org.matchfit.selection.SmallPools;

class PairingLogTest {

  @Test
  void everyPlanComesBackAndNoOther() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int[] sizes = random.ints(2 + random.nextInt(5), 1, 12).toArray();
      Problem problem = new Problem(sizes, List.of());
      List<Integer> counts =
          shuffled(problem.smallestSize(), random).stream()
              .filter(n -> random.nextBoolean())
              .map(n -> n + 1)
              .toList();
      Map<Integer, Pairing> plans = new HashMap<>();
      counts.forEach(count -> plans.put(count, plan(sizes, count, random)));

      byte[] log = PairingLog.write(problem, counts, plans::get, Progress.UNWATCHED);

      for (int count = 0; count <= 12; count++) {
        assertThat(PairingLog.read(log, count).orElse(null)).isEqualTo(plans.get(count));
      }
    }
  }

  /** Stored runs are in this form, so it must not change. */
  @Test
  void theStoredFormHoldsOnlyTheChanges() {
    Map<Integer, Pairing> plans =
        Map.of(
            2, new Pairing(new int[][] {{2, 0}, {0, 1}}), 1, new Pairing(new int[][] {{2}, {0}}));

    byte[] log =
        PairingLog.write(
            new Problem(new int[] {3, 2}, List.of()),
            List.of(2, 1),
            plans::get,
            Progress.UNWATCHED);

    ByteBuffer plain = ByteBuffer.wrap(PairingLog.plain(log));
    assertThat(IntStream.generate(plain::getInt).limit(plain.capacity() / Integer.BYTES))
        .containsExactly(2, 3, 2, 2, 2, 0, 1, 2, 0, 1, 1, 0, -1);
  }

  /** Stored runs are in this form too. Equal assemblies may repeat, as grades do. */
  @Test
  void plansOfOtherProblemsAreStoredAsAssembliesDroppedAndAdded() {
    Specification twoShafts =
        new Specification(List.of("hole", "shaft"), List.of(), Map.of("shaft", 2));
    Problem problem = SmallPools.pool(twoShafts, "1", "1").problem();
    Map<Integer, Pairing> plans =
        Map.of(
            3, new Pairing(new int[][] {{0, 0, 4}, {1, 1, 5}, {2, 2, 6}}),
            2, new Pairing(new int[][] {{0, 4}, {1, 6}, {2, 5}}));

    byte[] log = PairingLog.write(problem, List.of(3, 2), plans::get, Progress.UNWATCHED);

    ByteBuffer plain = ByteBuffer.wrap(PairingLog.plain(log));
    assertThat(IntStream.generate(plain::getInt).limit(plain.capacity() / Integer.BYTES))
        .containsExactly(-2, 3, 2, 3, 0, 0, 1, 2, 0, 1, 2, 4, 5, 6, 2, 2, 1, 2, 4, 6, 5);
    for (int count = 1; count <= 3; count++) {
      assertThat(PairingLog.read(log, count).orElse(null)).isEqualTo(plans.get(count));
    }
  }

  /** In the order of the first lot, as the log gives it back. */
  private static Pairing plan(int[] sizes, int count, Random random) {
    int[][] parts = new int[sizes.length][];
    Arrays.setAll(
        parts, c -> shuffled(sizes[c], random).stream().limit(count).mapToInt(n -> n).toArray());
    Arrays.sort(parts[0]);
    return new Pairing(parts);
  }

  private static List<Integer> shuffled(int size, Random random) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(numbers, random);
    return numbers;
  }
}

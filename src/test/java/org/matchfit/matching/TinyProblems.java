package org.matchfit.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

/**
 * Random problems small enough for {@link BruteForce}. They are rich in ties, lopsided targets,
 * targets on a limit, limits that coincide and fits without loss.
 */
public final class TinyProblems {

  private static final int[] MOST_PARTS_BY_LOTS = {0, 0, 6, 4, 3, 3, 2};

  private TinyProblems() {}

  /** Two lots and one fit between them. */
  public static Problem line(Random random) {
    int[] sizes = sizes(random, 2);
    return new Problem(sizes, List.of(fit(random, sizes, 0, 1)));
  }

  /**
   * Two to six lots in a shuffled row, with up to two fits between neighbours and some fits of one
   * component alone.
   */
  public static Problem path(Random random) {
    int[] sizes = sizes(random, lots(random));
    List<Integer> row = shuffled(random, sizes.length);
    List<ScaledFit> fits = new ArrayList<>();
    for (int i = 1; i < sizes.length; i++) {
      int between = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(2);
      for (int fit = 0; fit < between; fit++) {
        fits.add(fit(random, sizes, row.get(i - 1), row.get(i)));
      }
    }
    while (fits.isEmpty() || random.nextInt(4) == 0) {
      fits.add(fit(random, sizes, random.nextInt(sizes.length)));
    }
    Collections.shuffle(fits, random);
    return new Problem(sizes, fits);
  }

  /** Two to six lots and one to three fits, each of any components. */
  public static Problem anyShape(Random random) {
    int[] sizes = sizes(random, lots(random));
    List<ScaledFit> fits = new ArrayList<>();
    for (int missing = 1 + random.nextInt(3); missing > 0; missing--) {
      int terms = random.nextInt(8) == 0 ? 1 : 2 + random.nextInt(sizes.length - 1);
      int[] components =
          shuffled(random, sizes.length).stream().limit(terms).mapToInt(c -> c).toArray();
      fits.add(fit(random, sizes, components));
    }
    return new Problem(sizes, fits);
  }

  /** A random fit of some components, for lots of any size. */
  public static ScaledFit fit(Random random, int[] sizes, int... components) {
    int spread = 1 + random.nextInt(random.nextBoolean() ? 4 : 30);
    long[][] offsets = new long[sizes.length][0];
    long middle = 0;
    for (int component : components) {
      long nominal = random.nextLong(-1000, 1001);
      offsets[component] =
          random.longs(sizes[component], nominal - spread, nominal + spread + 1).toArray();
      middle += nominal;
    }
    long target = middle + random.nextInt(3) - 1;
    return new ScaledFit(
        offsets,
        target - random.nextInt(2 * spread + 1),
        target + random.nextInt(2 * spread + 1),
        target,
        random.nextInt(10) == 0 ? 0 : (0.1 + random.nextDouble()) / (spread * spread));
  }

  private static int lots(Random random) {
    return 2 + random.nextInt(random.nextBoolean() ? 2 : 5);
  }

  private static int[] sizes(Random random, int lots) {
    int most = MOST_PARTS_BY_LOTS[lots];
    int[] sizes = new int[lots];
    Arrays.setAll(sizes, lot -> random.nextBoolean() ? most : 1 + random.nextInt(most));
    return sizes;
  }

  private static List<Integer> shuffled(Random random, int count) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(numbers, random);
    return numbers;
  }
}

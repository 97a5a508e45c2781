package org.matchfit.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

/** Synthetic problems of three and four lots, in micrometres, that no exact solver takes. */
final class ManyLots {

  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final long[] APART = {};

  private final Random random;
  private final int parts;

  /** Fresh lots with normal sizes. Each spread and mean is itself drawn near the case's. */
  ManyLots(long seed, int parts) {
    random = new Random(seed);
    this.parts = parts;
  }

  static Problem bearingStackCase() throws IOException {
    return bearingStack(
        read("bearing-stack/rod.csv", 1),
        read("bearing-stack/journal.csv", 1),
        read("bearing-stack/shell.csv", 1));
  }

  static Problem threeWayCase() throws IOException {
    return threeWay(
        read("three-way/piston.csv", 1),
        read("three-way/piston.csv", 2),
        read("three-way/pin.csv", 1),
        read("three-way/rod.csv", 1),
        read("three-way/rod.csv", 2));
  }

  Problem bearingStack() {
    return bearingStack(draw(55_016, 8), draw(51_992, 4), draw(1494, 2));
  }

  Problem threeWay() {
    return threeWay(
        draw(20_004, 3), draw(24_200, 28), draw(19_993, 3), draw(20_015, 4.5), draw(24_000, 28));
  }

  /** Piston, pin, rod and journal: the three-way cycle, and the rod's bearing besides. */
  Problem crankTrain() {
    long[] pin = times(-1, draw(19_993, 3));
    return problem(
        4,
        fit(4, 8, 12, draw(20_004, 3), pin, APART, APART),
        fit(4, 18, 24, APART, pin, draw(20_015, 4.5), APART),
        fit(4, 170, 230, draw(24_200, 28), APART, times(-1, draw(24_000, 28)), APART),
        fit(4, 30, 36, APART, APART, draw(52_027, 5), times(-1, draw(51_992, 4))));
  }

  /** One chain through four lots: a bearing whose two shells come from lots of their own. */
  Problem twoShellBearing() {
    long[] bore = draw(55_017, 8);
    long[] journal = times(-1, draw(51_992, 4));
    return problem(
        4, fit(1, 30, 36, bore, journal, times(-1, draw(1494, 2)), times(-1, draw(1494, 2))));
  }

  private static Problem bearingStack(long[] bore, long[] journal, long[] wall) {
    return problem(3, fit(1, 30, 36, bore, times(-1, journal), times(-2, wall)));
  }

  private static Problem threeWay(
      long[] pinBore, long[] span, long[] pin, long[] eye, long[] width) {
    return problem(
        3,
        fit(3, 8, 12, pinBore, times(-1, pin), APART),
        fit(3, 18, 24, APART, times(-1, pin), eye),
        fit(3, 170, 230, span, APART, times(-1, width)));
  }

  private static Problem problem(int lots, ScaledFit... fits) {
    int[] sizes = new int[lots];
    Arrays.fill(sizes, fits[0].offsets(0).length);
    return new Problem(sizes, List.of(fits));
  }

  private static ScaledFit fit(int fits, long lower, long upper, long[]... offsets) {
    double reach = (double) (upper - lower) / 2;
    return new ScaledFit(offsets, lower, upper, (lower + upper) / 2, 1 / (fits * reach * reach));
  }

  private long[] draw(double usualMean, double usualSpread) {
    double spread = usualSpread * random.nextDouble(0.75, 1.25);
    double mean = usualMean + usualSpread * random.nextDouble(-0.15, 0.15);
    return LongStream.generate(() -> Math.round(mean + spread * random.nextGaussian()))
        .limit(parts)
        .toArray();
  }

  private static long[] times(int factor, long[] sizes) {
    return Arrays.stream(sizes).map(size -> factor * size).toArray();
  }

  private static long[] read(String file, int column) throws IOException {
    return Files.readAllLines(CASES.resolve(file)).stream()
        .skip(1)
        .map(line -> new BigDecimal(line.split(",", -1)[column]))
        .mapToLong(millimetres -> millimetres.movePointRight(3).longValueExact())
        .toArray();
  }
}

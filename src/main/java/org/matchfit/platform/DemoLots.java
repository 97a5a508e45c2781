package org.matchfit.platform;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchfit.lot.Upload;
import org.matchfit.lotfile.Choices;
import org.matchfit.lotfile.LotFile;

/** The demo's synthetic lots. They are the same on every start. */
final class DemoLots {

  private static final int PAIRS = 151;
  private static final int ENGINES = 30;

  private static final String SHELLS =
      """
      grade,thickness min (mm),thickness max (mm),quantity
      white,1.738,1.741,40
      green,1.741,1.744,100
      yellow,1.744,1.747,90
      red,1.747,1.750,34
      blue,1.750,1.753,6
      """;

  /**
   * A process. The part limits are four deviations either side of the nominal size, whose decimals
   * are the gauge's.
   */
  private record Size(String name, String unit, String nominal, double drift, double deviation) {

    String offBy(double error) {
      BigDecimal size = new BigDecimal(nominal);
      return size.add(BigDecimal.valueOf(error))
          .setScale(size.scale(), RoundingMode.HALF_EVEN)
          .toPlainString();
    }
  }

  private DemoLots() {}

  /** Blocks, crankshafts, pistons, rods and a bin of shells, in that order. */
  static List<Upload> ofEngine() {
    Random random = new Random(4);
    int sets = 4 * ENGINES + 4;
    return List.of(
        lot(
            "Blocks for the inline-four",
            "EB",
            ENGINES,
            random,
            numbered("cylinder", 4, "76.510", 0.005),
            numbered("tunnel", 5, "53.512", 0.004)),
        lot(
            "Crankshafts for the inline-four",
            "EK",
            ENGINES,
            random,
            numbered("pin", 4, "44.990", 0.004),
            numbered("main", 5, "49.992", 0.003)),
        lot(
            "Pistons for the inline-four",
            "EP",
            sets,
            random,
            length("skirt", "76.483", 0.002, 0.005),
            weight("268.0", 1.5)),
        lot(
            "Rods for the inline-four",
            "ER",
            sets,
            random,
            length("bigend", "45.026", 0, 0.005),
            weight("471.0", 2.5)),
        upload("Main shells for the inline-four", SHELLS, Map.of("graded", "true")));
  }

  /** Rods, journals, shells, cylinders and pistons, in that order. */
  static List<Upload> ofSingleParts() {
    Random random = new Random(151);
    return List.of(
        lot("Rods", "R", PAIRS, random, length("bore", "55.012", 0, 0.005)),
        lot("Journals", "J", PAIRS, random, length("diameter", "51.991", 0.005, 0.004)),
        lot("Shells", "B", PAIRS, random, length("wall", "1.494", 0, 0.002)),
        lot("Cylinders", "C", PAIRS, random, length("bore", "84.005", 0, 0.011)),
        lot("Pistons", "P", PAIRS, random, length("skirt", "83.885", 0.009, 0.007)));
  }

  private static Size[] length(String name, String nominal, double drift, double deviation) {
    return new Size[] {new Size(name, "mm", nominal, drift, deviation)};
  }

  private static Size[] weight(String nominal, double deviation) {
    return new Size[] {new Size("weight", "g", nominal, 0, deviation)};
  }

  private static Size[] numbered(String name, int count, String nominal, double deviation) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(position -> new Size(name + position, "mm", nominal, 0, deviation))
        .toArray(Size[]::new);
  }

  private static Upload lot(
      String name, String prefix, int parts, Random random, Size[]... groups) {
    List<Size> sizes = Stream.of(groups).flatMap(Stream::of).toList();
    List<String> header = new ArrayList<>(List.of("serial"));
    Map<String, String> limits = new HashMap<>();
    for (Size size : sizes) {
      header.add(size.name() + " (" + size.unit() + ")");
      limits.put("lower." + size.name(), size.offBy(-4 * size.deviation()));
      limits.put("upper." + size.name(), size.offBy(4 * size.deviation()));
    }
    StringBuilder csv = new StringBuilder(String.join(",", header)).append('\n');
    for (int part = 1; part <= parts; part++) {
      csv.append(String.format(Locale.ROOT, "%s%04d", prefix, part));
      for (Size size : sizes) {
        csv.append(',').append(size.offBy(size.drift() + size.deviation() * random.nextGaussian()));
      }
      csv.append('\n');
    }
    return upload(name, csv.toString(), limits);
  }

  private static Upload upload(String name, String csv, Map<String, String> choices) {
    String filename = name.toLowerCase(Locale.ROOT).replace(' ', '-') + "-synthetic.csv";
    return new Upload(
        name + " (synthetic)",
        () -> List.of(new LotFile(filename, csv.getBytes(StandardCharsets.UTF_8))),
        Choices.of(choices),
        null,
        null);
  }
}

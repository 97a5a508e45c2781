package org.matchfit.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Synthetic engines of any size, each of whose components is measured at nine places. */
public final class SyntheticEngines {

  private static final int SIZES = 9;

  private SyntheticEngines() {}

  /**
   * The first component takes the parts that do not divide evenly. Each fit joins two neighbouring
   * components, but for a spread on the first.
   */
  public static EngineFiles of(int components, int parts, int fits, int engines, long seed) {
    int each = (parts - 1) / (components - 1);
    List<Integer> quantities = new ArrayList<>(List.of(parts - each * (components - 1)));
    IntStream.range(1, components).forEach(any -> quantities.add(each));
    Random random = new Random(seed);
    Map<String, String> lots = new TreeMap<>();
    for (int c = 0; c < components; c++) {
      lots.put("c" + c, lot(seed + "-" + c + "-", engines * quantities.get(c), random));
    }
    String specification =
        """
        {"name": "Synthetic engine", "components": [%s], "quantities": {%s}, "fits": [%s]}"""
            .formatted(
                joined(IntStream.range(0, components).mapToObj("\"c%d\""::formatted).toList()),
                joined(
                    IntStream.range(0, components)
                        .mapToObj(c -> "\"c%d\": %d".formatted(c, quantities.get(c)))
                        .toList()),
                joined(IntStream.range(0, fits).mapToObj(fit -> fit(fit, components)).toList()));
    return new EngineFiles(specification, lots);
  }

  private static String fit(int number, int components) {
    int component = number % components;
    String term = "{\"component\": \"c%d\", \"characteristic\": \"d%d\", \"factor\": %d}";
    int size = 1 + number / components % SIZES;
    String own = term.formatted(component, size, 1);
    if (component == 0) {
      return """
          {"name": "fit %d", "over": "spread", "upper": 0.02, "terms": [%s]}"""
          .formatted(number, own);
    }
    int mate = 1 + component % (components - 1);
    return """
        {"name": "fit %d", "lower": -0.014, "upper": 0.014, "terms": [%s, %s]}"""
        .formatted(number, own, term.formatted(mate, size, -1));
  }

  private static String lot(String prefix, int parts, Random random) {
    StringBuilder csv = new StringBuilder("serial");
    IntStream.rangeClosed(1, SIZES).forEach(size -> csv.append(",d").append(size).append(" (mm)"));
    for (int part = 1; part <= parts; part++) {
      csv.append("\nS").append(prefix).append(part);
      for (int size = 0; size < SIZES; size++) {
        csv.append(String.format(Locale.ROOT, ",%.3f", 20 + 0.004 * random.nextGaussian()));
      }
    }
    return csv.toString();
  }

  private static String joined(List<String> items) {
    return String.join(", ", items);
  }
}

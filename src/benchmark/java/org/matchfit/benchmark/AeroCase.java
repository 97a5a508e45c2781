package org.matchfit.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;

/** The synthetic lots after the paper's case: 151 cylinders and pistons, 110 to 130 µm apart. */
record AeroCase(Problem problem, LossCurve optimum) {

  private static final Path FOLDER = Path.of("src/test/resources/cases/aero-151");

  static AeroCase read() throws IOException {
    long[][] sizes = {micrometres("cylinder.csv", 1), micrometres("piston.csv", -1)};
    ScaledFit clearance = new ScaledFit(sizes, 110, 130, 120, 1.0 / (10 * 10));
    return new AeroCase(
        new Problem(new int[] {sizes[0].length, sizes[1].length}, List.of(clearance)),
        LossCurve.through(
            rows("optimum.csv").stream()
                .map(
                    row ->
                        new FrontPoint(Integer.parseInt(row[0]), Double.parseDouble(row[1]), true))
                .toList()));
  }

  private static long[] micrometres(String file, int sign) throws IOException {
    return rows(file).stream()
        .mapToLong(row -> sign * new BigDecimal(row[1]).movePointRight(3).longValueExact())
        .toArray();
  }

  private static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(FOLDER.resolve(file)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }
}

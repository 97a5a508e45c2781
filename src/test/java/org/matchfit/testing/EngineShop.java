package org.matchfit.testing;

import static org.matchfit.testing.ServerCase.quality;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.matchfit.Cases;

/** Makes a {@link Shop} of whole engines on the shared server, to be run like any other. */
public final class EngineShop {

  /** A synthetic twin: a block, two pistons of one batch that weigh alike, and two graded shims. */
  public static final String TWIN =
      """
      {"name": "twin", "components": ["block", "piston", "shim"],
       "quantities": {"piston": 2, "shim": 2}, "fits": [
        {"name": "clearance", "lower": 0.110, "upper": 0.130, "terms": [
          {"component": "block", "characteristic": "bore{i}", "factor": 1},
          {"component": "piston", "characteristic": "skirt", "factor": -1}]},
        {"name": "balance", "over": "spread", "unit": "g", "upper": 2, "terms": [
          {"component": "piston", "characteristic": "weight", "factor": 1}]},
        {"name": "one batch", "over": "same", "terms": [
          {"component": "piston", "characteristic": "batch"}]},
        {"name": "lash", "lower": 0.17, "upper": 0.23, "terms": [
          {"component": "block", "characteristic": "gap{i}", "factor": 1},
          {"component": "shim", "characteristic": "thickness", "factor": -1}]}]}""";

  public static final String BLOCKS =
      """
      serial,bore1 (mm),bore2 (mm),gap1 (mm),gap2 (mm)
      B1,80.120,80.220,3.00,3.10
      B2,80.322,80.420,3.00,3.10
      B3,80.525,80.625,3.10,3.10
      """;

  public static final String PISTONS =
      """
      serial,skirt (mm),weight (g),batch
      P1,80.000,400.0,A
      P2,80.100,400.0,A
      P3,80.200,410.0,B
      P4,80.300,410.5,B
      P5,80.400,405.0,A
      P6,80.500,406.0,A
      P7,80.700,403.0,B
      """;

  private EngineShop() {}

  /**
   * Three twins can be built, in just one way and with rising loss: B1 with P1, P2, thin, thick; B2
   * with P3, P4, thin, thick; B3 with P5, P6, thick, thick. P7 fits nothing. There are 10 of each
   * shim.
   */
  public static Shop twins() {
    return twins("10", "10");
  }

  /** With these quantities of shims. A blank one can be ordered. */
  public static Shop twins(String thin, String thick) {
    return of(
        TWIN,
        Map.of(
            "block", lot("block.csv", BLOCKS),
            "piston", lot("piston.csv", PISTONS),
            "shim", lot("shim.csv", shims(thin, thick))));
  }

  public static String shims(String thin, String thick) {
    return """
        grade,thickness min (mm),thickness max (mm),quantity
        thin,2.79,2.81,%s
        thick,2.89,2.91,%s
        """
        .formatted(thin, thick);
  }

  /** A case of the shared engines; the test is skipped where they are absent. */
  public static Shop ofCase(String name) {
    Path folder = Cases.shared("engines/" + name);
    Map<String, Object> lots = new HashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String filename = file.getFileName().toString();
        if (filename.endsWith(".csv") && !filename.equals("optimum.csv")) {
          long lot = lot(filename, Files.readString(file));
          for (String component : filename.replace(".csv", "").split("\\+", -1)) {
            lots.put(component, lot);
          }
        }
      }
      return of(Files.readString(folder.resolve("spec.json")), lots);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Shop of(String specification, Map<String, Object> lots) {
    return new Shop(quality().postSpec(specification), lots);
  }

  /** A file that begins with {@code grade} is uploaded as graded stock. */
  public static long lot(String filename, String csv) {
    return csv.startsWith("grade")
        ? quality().uploadLot(filename, csv, "graded", "true")
        : quality().uploadLot(filename, csv);
  }
}

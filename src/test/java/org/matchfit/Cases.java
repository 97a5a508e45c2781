package org.matchfit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Measurements;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.Unit;

/** Lots with a known optimum, read without the product's importer. */
public final class Cases {

  private Cases() {}

  /** Other people's data lies beside the project; a test that needs it is skipped without it. */
  public static Path shared(String path) {
    Path file = Path.of("..", "shared").resolve(path);
    assumeTrue(Files.exists(file), file + " is absent");
    return file;
  }

  public static Path folder(String name) {
    Path synthetic = Path.of("src/test/resources/cases", name);
    return Files.exists(synthetic) ? synthetic : shared("cases/" + name);
  }

  public static String text(String name, String file) {
    try {
      return Files.readString(folder(name).resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The least mean loss by count. */
  public static SortedMap<Integer, Double> optimum(String name) {
    SortedMap<Integer, Double> optimum = new TreeMap<>();
    table(name, "optimum").stream()
        .skip(1)
        .forEach(row -> optimum.put(Integer.valueOf(row.get(0)), Double.valueOf(row.get(1))));
    return optimum;
  }

  public static Specification specification(String name) {
    try (JsonReader reader = Json.createReader(new StringReader(text(name, "spec.json")))) {
      JsonObject json = reader.readObject();
      return new Specification(
          json.getJsonArray("components").getValuesAs(JsonString::getString),
          json.getJsonArray("fits").getValuesAs(Cases::fit));
    }
  }

  public static Problem problem(String name) {
    Specification specification = specification(name);
    List<List<List<String>>> lots =
        specification.components().stream().map(component -> table(name, component)).toList();
    return Problem.of(
        specification,
        new Measurements() {
          @Override
          public int partCount(int component) {
            return lots.get(component).size() - 1;
          }

          @Override
          public BigDecimal millimetres(int component, int part, String column, Unit assumed) {
            List<List<String>> rows = lots.get(component);
            return new BigDecimal(rows.get(part + 1).get(rows.get(0).indexOf(column)));
          }
        });
  }

  private static List<List<String>> table(String name, String file) {
    return text(name, file + ".csv").lines().map(line -> List.of(line.split(",", -1))).toList();
  }

  private static Fit fit(JsonObject json) {
    BigDecimal lower = json.getJsonNumber("lower").bigDecimalValue();
    BigDecimal upper = json.getJsonNumber("upper").bigDecimalValue();
    return new Fit(
        json.getString("name"),
        json.getJsonArray("terms").getValuesAs(Cases::term),
        Unit.MILLIMETRE,
        lower,
        upper,
        number(json, "target", lower.add(upper).multiply(new BigDecimal("0.5"))),
        number(json, "edgeLoss", BigDecimal.ONE),
        number(json, "weight", BigDecimal.ONE),
        BigDecimal.ZERO);
  }

  private static Term term(JsonObject json) {
    return new Term(
        json.getString("component"),
        json.getString("characteristic"),
        json.getJsonNumber("factor").bigDecimalValue());
  }

  private static BigDecimal number(JsonObject json, String name, BigDecimal otherwise) {
    return json.containsKey(name) ? json.getJsonNumber(name).bigDecimalValue() : otherwise;
  }
}

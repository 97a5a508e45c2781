package org.matchfit.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchfit.Cases;

/**
 * A specification and its lots as a user has them, which can hold a plan from the API against the
 * files' own text. It uses none of the product's code, and converts no units.
 *
 * @param lots CSV by the components that it serves, such as {@code upper+lower}
 */
public record EngineFiles(String specification, Map<String, String> lots) {

  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  public static EngineFiles ofCase(String name) {
    Path folder = Cases.shared("engines/" + name);
    try (Stream<Path> files = Files.list(folder)) {
      Map<String, String> lots = new TreeMap<>();
      for (Path file : files.filter(any -> any.toString().endsWith(".csv")).toList()) {
        lots.put(file.getFileName().toString().replace(".csv", ""), Files.readString(file));
      }
      lots.remove("optimum");
      return new EngineFiles(Files.readString(folder.resolve("spec.json")), lots);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static int mostAssemblies(String name) {
    try {
      List<String> rows = Files.readAllLines(Cases.shared("engines/" + name + "/optimum.csv"));
      return Integer.parseInt(rows.get(rows.size() - 1).split(",", -1)[0]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Stores it all, and gives the request that runs it. */
  public Map<String, Object> upload(ApiClient quality) {
    Map<String, Long> ids = new HashMap<>();
    lots.forEach(
        (name, csv) -> {
          String graded = String.valueOf(csv.startsWith("grade"));
          long id = quality.uploadLot(name + ".csv", csv, "graded", graded);
          Stream.of(name.split("\\+")).forEach(component -> ids.put(component, id));
        });
    return new HashMap<>(Map.of("spec", quality.postSpec(specification), "lots", ids));
  }

  /** Asserts every fit, value and loss of the lines, and that they take no more than there is. */
  public void check(List<JsonObject> lines) {
    JsonObject spec = Json.createReader(new StringReader(specification)).readObject();
    Map<String, Map<String, String>> rows = rows();
    Map<Map<String, String>, Integer> taken = new HashMap<>();
    for (JsonObject line : lines) {
      Map<String, List<Map<String, String>>> parts = new HashMap<>();
      line.getJsonObject("parts")
          .forEach(
              (component, named) ->
                  parts.put(
                      component,
                      listed(named).stream()
                          .map(name -> rows.get(component + " " + ((JsonString) name).getString()))
                          .toList()));
      JsonObject quantities =
          spec.getOrDefault("quantities", JsonValue.EMPTY_JSON_OBJECT).asJsonObject();
      for (JsonString component : spec.getJsonArray("components").getValuesAs(JsonString.class)) {
        List<Map<String, String>> own = parts.get(component.getString());
        assertThat(own).hasSize(quantities.getInt(component.getString(), 1));
        own.forEach(row -> taken.merge(row, 1, Integer::sum));
      }
      checkFits(spec.getJsonArray("fits").getValuesAs(JsonObject.class), parts, line);
    }
    taken.forEach(
        (row, pieces) ->
            assertThat(pieces)
                .isLessThanOrEqualTo(Integer.parseInt(row.getOrDefault("quantity", "1"))));
  }

  private static void checkFits(
      List<JsonObject> fits, Map<String, List<Map<String, String>>> parts, JsonObject line) {
    double loss = 0;
    double weights = 0;
    for (JsonObject fit : fits) {
      if (fit.getString("over", "").equals("same")) {
        JsonObject term = fit.getJsonArray("terms").getJsonObject(0);
        assertThat(
                parts.get(term.getString("component")).stream()
                    .map(row -> row.get(term.getString("characteristic")))
                    .distinct())
            .hasSize(1);
        continue;
      }
      BigDecimal lower = number(fit, "lower", BigDecimal.ZERO);
      BigDecimal upper = number(fit, "upper", BigDecimal.ZERO);
      boolean spread = fit.getString("over", "").equals("spread");
      double target = spread ? 0 : lower.add(upper).divide(TWO).doubleValue();
      List<BigDecimal[]> values = values(fit, parts);
      List<JsonValue> stated = listed(line.getJsonObject("fits").get(fit.getString("name")));
      assertThat(stated).hasSameSizeAs(values);
      double weight = number(fit, "weight", BigDecimal.ONE).doubleValue();
      weights += weight;
      for (int i = 0; i < values.size(); i++) {
        assertThat(values.get(i)).allSatisfy(end -> assertThat(end).isBetween(lower, upper));
        BigDecimal middle = values.get(i)[0].add(values.get(i)[1]).divide(TWO);
        assertThat(((JsonNumber) stated.get(i)).bigDecimalValue()).isEqualByComparingTo(middle);
        double share = (middle.doubleValue() - target) / (upper.doubleValue() - target);
        loss += weight * share * share / values.size();
      }
    }
    assertThat(line.getJsonNumber("loss").doubleValue()).isCloseTo(loss / weights, within(1e-9));
  }

  /** The least and the most of each of a fit's values. */
  private static List<BigDecimal[]> values(
      JsonObject fit, Map<String, List<Map<String, String>>> parts) {
    List<JsonObject> terms = fit.getJsonArray("terms").getValuesAs(JsonObject.class);
    int count =
        terms.stream()
            .mapToInt(
                t -> t.containsKey("position") ? 1 : parts.get(t.getString("component")).size())
            .max()
            .orElseThrow();
    List<Integer> positions =
        fit.containsKey("positions")
            ? fit.getJsonArray("positions").getValuesAs(JsonNumber::intValue)
            : IntStream.rangeClosed(1, count).boxed().toList();
    List<BigDecimal[]> chains = positions.stream().map(i -> chain(terms, parts, i)).toList();
    List<BigDecimal> least = chains.stream().map(ends -> ends[0]).toList();
    List<BigDecimal> most = chains.stream().map(ends -> ends[1]).toList();
    BigDecimal worst = Collections.max(most).subtract(Collections.min(least));
    return switch (fit.getString("over", "each")) {
      case "spread" -> List.<BigDecimal[]>of(new BigDecimal[] {worst, worst});
      case "sum" -> List.<BigDecimal[]>of(new BigDecimal[] {sum(least), sum(most)});
      default -> chains;
    };
  }

  private static BigDecimal[] chain(
      List<JsonObject> terms, Map<String, List<Map<String, String>>> parts, int position) {
    List<BigDecimal> least = new ArrayList<>();
    List<BigDecimal> most = new ArrayList<>();
    for (JsonObject term : terms) {
      List<Map<String, String>> own = parts.get(term.getString("component"));
      Map<String, String> row =
          own.get(own.size() == 1 ? 0 : term.getInt("position", position) - 1);
      String name = term.getString("characteristic").replace("{i}", String.valueOf(position));
      List<BigDecimal> ends =
          Stream.of(" min", " max")
              .map(end -> new BigDecimal(row.getOrDefault(name + end, row.get(name))))
              .map(number(term, "factor", BigDecimal.ONE)::multiply)
              .sorted()
              .toList();
      least.add(ends.get(0));
      most.add(ends.get(1));
    }
    return new BigDecimal[] {sum(least), sum(most)};
  }

  /** By component and serial. A row also has its lot's name, so that no two are equal. */
  private Map<String, Map<String, String>> rows() {
    Map<String, Map<String, String>> rows = new HashMap<>();
    lots.forEach(
        (name, csv) -> {
          List<String[]> table = csv.lines().map(line -> line.split(",", -1)).toList();
          for (String[] cells : table.subList(1, table.size())) {
            Map<String, String> row = new HashMap<>(Map.of("", name));
            for (int i = 0; i < cells.length; i++) {
              row.put(table.get(0)[i].replaceFirst(" \\(.*", ""), cells[i]);
            }
            Stream.of(name.split("\\+"))
                .forEach(component -> rows.put(component + " " + cells[0], row));
          }
        });
    return rows;
  }

  private static BigDecimal sum(List<BigDecimal> values) {
    return values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static List<JsonValue> listed(JsonValue value) {
    return value instanceof JsonArray several ? several : List.of(value);
  }

  private static BigDecimal number(JsonObject json, String name, BigDecimal otherwise) {
    return json.containsKey(name) ? json.getJsonNumber(name).bigDecimalValue() : otherwise;
  }
}

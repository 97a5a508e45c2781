package org.matchfit.matching;

import jakarta.json.Json;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.Cases;
import org.matchfit.matching.MemoryInventory.Item;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.Unit;

/** The shared cases of whole engines, read without the product's importer. */
public final class EngineCases {

  private EngineCases() {}

  public static EngineCase named(String name) {
    return in(Cases.shared("engines/" + name));
  }

  /** The least or best known mean loss by count; NaN where none is given. The last is the most. */
  public static SortedMap<Integer, Double> optimum(String name) {
    SortedMap<Integer, Double> optimum = new TreeMap<>();
    for (List<String> row : table(Cases.shared("engines/" + name + "/optimum.csv"))) {
      if (!row.get(0).equals("assemblies")) {
        String loss = row.get(1);
        optimum.put(Integer.valueOf(row.get(0)), Double.valueOf(loss.isEmpty() ? "NaN" : loss));
      }
    }
    return optimum;
  }

  /** A folder with a {@code spec.json}, and lots named after the components that they serve. */
  public static EngineCase in(Path folder) {
    try (JsonReader reader =
            Json.createReader(Files.newBufferedReader(folder.resolve("spec.json")));
        Stream<Path> listing = Files.list(folder)) {
      JsonObject json = reader.readObject();
      List<String> components = json.getJsonArray("components").getValuesAs(JsonString::getString);
      Map<String, Integer> quantities = new HashMap<>();
      if (json.containsKey("quantities")) {
        JsonObject given = json.getJsonObject("quantities");
        given.keySet().forEach(component -> quantities.put(component, given.getInt(component)));
      }
      List<List<Item>> items = new ArrayList<>();
      components.forEach(component -> items.add(new ArrayList<>()));
      long lots = 0;
      for (Path file : listing.sorted().toList()) {
        lots++;
        for (String component : file.getFileName().toString().split("[+.]", -1)) {
          if (components.contains(component)) {
            items.get(components.indexOf(component)).addAll(lot(table(file), lots << 32));
          }
        }
      }
      List<Fit> fits = json.getJsonArray("fits").getValuesAs(EngineCases::parsedFit);
      return new EngineCase(
          new Specification(components, fits, quantities), new MemoryInventory(items));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<List<String>> table(Path file) {
    try {
      return Files.readAllLines(file).stream().map(line -> List.of(line.split(",", -1))).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Item> lot(List<List<String>> rows, long firstIdentity) {
    List<String> headings = rows.get(0);
    boolean graded = headings.get(0).equals("grade");
    List<Item> items = new ArrayList<>();
    for (List<String> row : rows.subList(1, rows.size())) {
      Map<String, BigDecimal> least = new HashMap<>();
      Map<String, BigDecimal> most = graded ? new HashMap<>() : least;
      Map<String, String> labels = new HashMap<>();
      for (int column = 1; column < headings.size(); column++) {
        String heading = headings.get(column);
        if (heading.endsWith(")")) {
          String name = heading.substring(0, heading.indexOf(' '));
          least.merge(name, new BigDecimal(row.get(column)), BigDecimal::min);
          most.merge(name, new BigDecimal(row.get(column)), BigDecimal::max);
        } else {
          labels.put(heading, row.get(column));
        }
      }
      String quantity = labels.getOrDefault("quantity", "1");
      int onHand = quantity.isEmpty() ? 0 : Integer.parseInt(quantity);
      long identity = firstIdentity + items.size();
      items.add(
          new Item(identity, row.get(0), graded, onHand, quantity.isEmpty(), least, most, labels));
    }
    return items;
  }

  private static Fit parsedFit(JsonObject json) {
    Over over = Over.valueOf(json.getString("over", "each").toUpperCase(Locale.ROOT));
    return fit(
        json.getString("name"),
        over,
        json.getJsonArray("terms").getValuesAs(EngineCases::term),
        json.containsKey("positions")
            ? json.getJsonArray("positions").getValuesAs(JsonNumber::intValue)
            : List.of(),
        json.getString("unit", "mm"),
        number(json, "lower"),
        number(json, "upper"),
        Objects.requireNonNullElse(number(json, "weight"), BigDecimal.ONE));
  }

  /** A fit as a specification stores it, with the default target and no guard band. */
  public static Fit fit(
      String name,
      Over over,
      List<Term> terms,
      List<Integer> positions,
      String unit,
      @Nullable BigDecimal givenLower,
      @Nullable BigDecimal upper,
      BigDecimal weight) {
    BigDecimal lower = givenLower == null && over == Over.SPREAD ? BigDecimal.ZERO : givenLower;
    BigDecimal target = null;
    if (lower != null && upper != null) {
      target = over == Over.SPREAD ? lower : lower.add(upper).multiply(new BigDecimal("0.5"));
    }
    String symbol = over == Over.SAME ? "" : unit;
    Unit length = Unit.named(symbol).orElse(null);
    return new Fit(
        name,
        terms,
        length,
        lower,
        upper,
        target,
        BigDecimal.ONE,
        target == null ? BigDecimal.ZERO : weight,
        BigDecimal.ZERO,
        over,
        positions,
        length == null ? symbol : null);
  }

  private static Term term(JsonObject json) {
    return new Term(
        json.getString("component"),
        json.getString("characteristic"),
        Objects.requireNonNullElse(number(json, "factor"), BigDecimal.ONE),
        json.containsKey("position") ? json.getInt("position") : null);
  }

  private static @Nullable BigDecimal number(JsonObject json, String name) {
    return json.containsKey(name) ? json.getJsonNumber(name).bigDecimalValue() : null;
  }
}

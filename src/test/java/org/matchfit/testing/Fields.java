package org.matchfit.testing;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.List;

/** Picks values out of JSON by a pointer without its first slash, such as {@code fits/0/name}. */
public final class Fields {

  private Fields() {}

  /** A string as it is, and any other value as JSON writes it. */
  public static String text(JsonObject json, String pointer) {
    JsonValue value = json.getValue("/" + pointer);
    return value instanceof JsonString string ? string.getString() : value.toString();
  }

  public static BigDecimal decimal(JsonObject json, String pointer) {
    return new BigDecimal(json.getValue("/" + pointer).toString());
  }

  public static List<String> each(List<JsonObject> items, String pointer) {
    return items.stream().map(item -> text(item, pointer)).toList();
  }

  /** Several values of each item, joined by spaces. */
  public static List<String> rows(List<JsonObject> items, String... pointers) {
    return items.stream().map(item -> row(item, pointers)).toList();
  }

  public static String row(JsonObject json, String... pointers) {
    return String.join(" ", List.of(pointers).stream().map(p -> text(json, p)).toList());
  }
}

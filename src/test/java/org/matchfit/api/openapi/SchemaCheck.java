package org.matchfit.api.openapi;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/**
 * Holds a JSON value against a schema. Unlike a stock validator, it objects to a field that the
 * schema lacks, and to a keyword that it does not know.
 */
final class SchemaCheck {

  private static final Set<String> KEYWORDS =
      Set.of(
          "$ref allOf oneOf type format enum nullable description required properties items additionalProperties"
              .split(" "));

  /** An object within the value, at a JSON pointer, with the name of its schema. */
  record Instance(String schema, String pointer) {}

  private final JsonNode api;
  private final List<String> faults = new ArrayList<>();
  private final List<Instance> instances = new ArrayList<>();

  SchemaCheck(JsonNode api, JsonNode schema, JsonNode value) {
    this.api = api;
    check(schema, value, "");
  }

  List<String> faults() {
    return faults;
  }

  List<Instance> instances() {
    return instances;
  }

  private void check(JsonNode schema, JsonNode value, String at) {
    if (schema.isMissingNode() || !KEYWORDS.containsAll(schema.propertyNames())) {
      faults.add(at + " is not described");
    } else if (value.isNull() && !schema.path("nullable").asBoolean(false)) {
      faults.add(at + " is null");
    } else if (schema.has("enum") && schema.get("enum").valueStream().noneMatch(value::equals)) {
      faults.add(at + " is not among the values");
    } else if (!value.isNull()) {
      checkPresent(schema, value, at);
    }
  }

  private void checkPresent(JsonNode schema, JsonNode value, String at) {
    if (schema.has("$ref")) {
      String reference = schema.get("$ref").asString();
      instances.add(new Instance(reference.replaceFirst(".*/", ""), at));
      check(api.at(reference.substring(1)), value, at);
    } else if (schema.has("allOf")) {
      schema.get("allOf").forEach(part -> check(part, value, at));
    } else if (schema.has("oneOf")) {
      schema
          .get("oneOf")
          .valueStream()
          .filter(form -> form.has("items") == value.isArray())
          .findFirst()
          .ifPresentOrElse(
              form -> check(form, value, at), () -> faults.add(at + " has none of the forms"));
    } else if (!hasType(schema, value)) {
      faults.add(at + " has another type");
    } else if (value.isArray()) {
      for (int i = 0; i < value.size(); i++) {
        check(schema.path("items"), value.get(i), at + "/" + i);
      }
    } else if (value.isObject()) {
      for (JsonNode name : schema.path("required")) {
        if (!value.has(name.asString())) {
          faults.add(at + "/" + name.asString() + " is missing");
        }
      }
      JsonNode fields = schema.path("properties");
      value.forEachEntry(
          (name, field) ->
              check(
                  fields.has(name) ? fields.get(name) : schema.path("additionalProperties"),
                  field,
                  at + "/" + name));
    }
  }

  private static boolean hasType(JsonNode schema, JsonNode value) {
    return switch (schema.path("format").asString(schema.path("type").asString("any"))) {
      case "any" -> true;
      case "object" -> value.isObject();
      case "array" -> value.isArray();
      case "boolean" -> value.isBoolean();
      case "string" -> value.isString();
      case "date-time" -> value.isString() && isInstant(value.asString());
      case "int32" -> value.isInt();
      case "int64" -> value.isInt() || value.isLong();
      case "number", "double" -> value.isNumber();
      default -> false;
    };
  }

  private static boolean isInstant(String text) {
    try {
      return Instant.parse(text).isAfter(Instant.EPOCH);
    } catch (DateTimeParseException e) {
      return false;
    }
  }
}

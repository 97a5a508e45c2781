package org.matchfit.api.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.matchfit.api.OneOrList;
import org.matchfit.lot.Distribution;
import org.matchfit.store.Page;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Describes the records that the API reads and writes. */
final class Schemas {

  private static final String PREFIX = "#/components/schemas/";

  /** Generated clients have a class for each schema, so its name outlasts the record's. */
  private static final Map<Class<?>, String> RELEASED_NAMES = Map.of(Distribution.class, "Spread");

  private final Descriptions descriptions;
  private final Map<String, ObjectNode> named = new TreeMap<>();
  private final Map<String, Class<?>> records = new HashMap<>();

  Schemas(Descriptions descriptions) {
    this.descriptions = descriptions;
  }

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  static ObjectNode plain(String type) {
    return object().put("type", type);
  }

  /** Every schema that was referred to so far, by name. */
  Map<String, ObjectNode> named() {
    return named;
  }

  ObjectNode of(AnnotatedType type) {
    if (!(type instanceof AnnotatedParameterizedType generic)) {
      return of((Class<?>) type.getType());
    }
    AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
    AnnotatedType last = arguments[arguments.length - 1];
    ObjectNode element = isNullable(last) ? orNull(extensible(of(last))) : of(last);
    Type container = ((ParameterizedType) type.getType()).getRawType();
    if (container == Map.class) {
      return plain("object").set("additionalProperties", element);
    }
    ObjectNode list = plain("array").set("items", element);
    if (container == OneOrList.class) {
      return object().set("oneOf", list.arrayNode().add(element.deepCopy()).add(list));
    }
    return container == Page.class ? page(name((Class<?>) last.getType()), list) : list;
  }

  ObjectNode of(Class<?> type) {
    if (type.isRecord()) {
      return record(type);
    }
    if (type.isEnum()) {
      ObjectNode schema = plain("string");
      ArrayNode constants = schema.putArray("enum");
      for (Object constant : type.getEnumConstants()) {
        constants.add(constant.toString());
      }
      return schema;
    }
    return switch (type.getSimpleName()) {
      case "int", "Integer" -> plain("integer").put("format", "int32");
      case "long", "Long" -> plain("integer").put("format", "int64");
      case "double", "Double" -> plain("number").put("format", "double");
      case "BigDecimal" -> plain("number");
      case "boolean", "Boolean" -> plain("boolean");
      case "Instant" -> plain("string").put("format", "date-time");
      case "String" -> plain("string");
      case "Object" -> object();
      default -> throw new IllegalStateException("No schema is known for " + type);
    };
  }

  private ObjectNode page(String itemName, ObjectNode items) {
    ObjectNode page = descriptions.describe(plain("object"), "/schemas/Page/description");
    page.putArray("required").add("items").add("total");
    page.putObject("properties")
        .set("items", field("Page", "items", items))
        .set("total", field("Page", "total", of(long.class)));
    named.put(itemName + "Page", page);
    return object().put("$ref", PREFIX + itemName + "Page");
  }

  private ObjectNode record(Class<?> record) {
    String name = name(record);
    Class<?> known = records.putIfAbsent(name, record);
    if (known == null) {
      named.put(name, fields(name, record));
    } else if (known != record) {
      throw new IllegalStateException(known + " and " + record + " share the schema " + name);
    }
    return object().put("$ref", PREFIX + name);
  }

  /**
   * A request's fields are all {@code @Nullable}, so that a service can word the refusal. Its entry
   * therefore lists the required ones. In an answer, all that is always written is required.
   */
  private ObjectNode fields(String name, Class<?> record) {
    String place = "/schemas/" + name;
    ObjectNode schema = descriptions.describe(plain("object"), place + "/description");
    boolean request = descriptions.has(place + "/required");
    ArrayNode required =
        request ? (ArrayNode) descriptions.at(place + "/required") : schema.arrayNode();
    ObjectNode properties = object();
    for (RecordComponent field : record.getRecordComponents()) {
      ObjectNode property = field(name, field.getName(), of(field.getAnnotatedType()));
      boolean nullable = isNullable(field.getAnnotatedType());
      boolean omitted = nullable && (omitsNull(record) || omitsNull(field.getAccessor()));
      boolean demanded =
          required.valueStream().map(JsonNode::asString).anyMatch(field.getName()::equals);
      if (!request && !omitted) {
        required.add(field.getName());
      }
      properties.set(
          field.getName(), nullable && !omitted && !demanded ? orNull(property) : property);
    }
    if (!required.isEmpty()) {
      schema.set("required", required);
    }
    return schema.set("properties", properties);
  }

  private ObjectNode field(String owner, String name, ObjectNode schema) {
    return descriptions.describe(
        extensible(schema), "/schemas/" + owner + "/properties/" + name, "/schemas/any/" + name);
  }

  private static String name(Class<?> type) {
    return RELEASED_NAMES.getOrDefault(type, type.getSimpleName().replaceFirst("Json$", ""));
  }

  /** OpenAPI 3.0 disregards whatever stands beside a reference. */
  private static ObjectNode extensible(ObjectNode schema) {
    return schema.has("$ref") ? object().set("allOf", schema.arrayNode().add(schema)) : schema;
  }

  private static ObjectNode orNull(ObjectNode schema) {
    if (schema.get("enum") instanceof ArrayNode constants) {
      constants.addNull();
    }
    return schema.put("nullable", true);
  }

  private static boolean isNullable(AnnotatedType type) {
    return type.isAnnotationPresent(Nullable.class);
  }

  private static boolean omitsNull(AnnotatedElement element) {
    JsonInclude include = element.getAnnotation(JsonInclude.class);
    return include != null && include.value() == JsonInclude.Include.NON_NULL;
  }
}

package org.matchfit.api.openapi;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;
import org.matchfit.store.Page;

/** Describes the records that the API reads and writes. */
final class Schemas {

  private final Map<String, Schema> named = new TreeMap<>();

  static Schema plain(SchemaType type) {
    return OASFactory.createSchema().type(type);
  }

  /** Every record described so far, by name. */
  Map<String, Schema> named() {
    return named;
  }

  Schema of(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      Schema element = of(arguments[arguments.length - 1]);
      if (generic.getRawType() == Map.class) {
        return plain(SchemaType.OBJECT).additionalPropertiesSchema(element);
      }
      Schema list = plain(SchemaType.ARRAY).items(element);
      return generic.getRawType() == Page.class
          ? plain(SchemaType.OBJECT).addProperty("items", list).addProperty("total", of(long.class))
          : list;
    }
    return type instanceof Class<?> plain ? ofClass(plain) : OASFactory.createSchema();
  }

  private Schema ofClass(Class<?> type) {
    if (type.isRecord()) {
      return reference(type);
    }
    if (type.isEnum()) {
      Schema schema = plain(SchemaType.STRING);
      for (Object constant : type.getEnumConstants()) {
        schema.addEnumeration(constant.toString());
      }
      return schema;
    }
    if (List.of(int.class, long.class, Integer.class, Long.class).contains(type)) {
      return plain(SchemaType.INTEGER);
    }
    if (List.of(double.class, Double.class, BigDecimal.class).contains(type)) {
      return plain(SchemaType.NUMBER);
    }
    if (type == boolean.class || type == Boolean.class) {
      return plain(SchemaType.BOOLEAN);
    }
    if (type == Instant.class) {
      return plain(SchemaType.STRING).format("date-time");
    }
    return type == String.class ? plain(SchemaType.STRING) : OASFactory.createSchema();
  }

  private Schema reference(Class<?> record) {
    String name = record.getSimpleName().replaceFirst("Json$", "");
    if (!named.containsKey(name)) {
      Schema schema = plain(SchemaType.OBJECT);
      named.put(name, schema);
      for (RecordComponent field : record.getRecordComponents()) {
        Schema property = of(field.getGenericType());
        boolean nullable = field.getAnnotatedType().isAnnotationPresent(Nullable.class);
        schema.addProperty(
            field.getName(),
            nullable && property.getRef() == null ? property.nullable(true) : property);
      }
    }
    return OASFactory.createSchema().ref("#/components/schemas/" + name);
  }
}

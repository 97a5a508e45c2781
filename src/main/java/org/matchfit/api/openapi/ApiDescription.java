package org.matchfit.api.openapi;

import static org.matchfit.api.openapi.Schemas.object;
import static org.matchfit.api.openapi.Schemas.plain;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.api.Api;
import org.matchfit.api.ProblemDetail;
import org.matchfit.api.Route;
import org.matchfit.store.Page;
import org.matchfit.store.Release;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Describes every route, in OpenAPI 3.0. */
final class ApiDescription {

  private final Descriptions descriptions;
  private final Schemas schemas;

  private ApiDescription(Descriptions descriptions) {
    this.descriptions = descriptions;
    schemas = new Schemas(descriptions);
  }

  /**
   * The whole document.
   *
   * @throws IllegalStateException if the files lack a description, or have one too many
   */
  static ObjectNode of(ObjectNode files) {
    return new ApiDescription(new Descriptions(files)).document();
  }

  private ObjectNode document() {
    ObjectNode api = (ObjectNode) descriptions.at("/frame/document");
    api.withObjectProperty("info").put("version", Release.VERSION);
    Map<String, ObjectNode> paths = new TreeMap<>();
    Set<String> groups = new TreeSet<>();
    for (Class<?> resource : Api.RESOURCES) {
      String group = resource.getAnnotation(Path.class).value();
      if (groups.add(group)) {
        ObjectNode tag = api.withArrayProperty("tags").addObject().put("name", group);
        descriptions.describe(tag, "/frame/tags/" + group);
      }
      for (Method method : resource.getDeclaredMethods()) {
        if (method.isAnnotationPresent(Route.class)) {
          Path own = method.getAnnotation(Path.class);
          String path = "/api/" + group + (own == null ? "" : "/" + own.value());
          paths.computeIfAbsent(path, any -> object()).set(verb(method), operation(group, method));
        }
      }
    }
    api.putObject("paths").setAll(paths);
    api.withObject("/components/schemas").setAll(schemas.named());
    descriptions.requireAllUsed();
    return api;
  }

  private static String verb(Method method) {
    return Arrays.stream(method.getAnnotations())
        .map(mark -> mark.annotationType().getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow()
        .value()
        .toLowerCase(Locale.ROOT);
  }

  private ObjectNode operation(String group, Method method) {
    Route route = method.getAnnotation(Route.class);
    String id = group + "-" + method.getName();
    ObjectNode operation = object();
    operation.putArray("tags").add(group);
    operation
        .put("summary", route.summary())
        .put("description", roles(method.getAnnotation(Requires.class)))
        .put("operationId", id);
    ArrayNode parameters = operation.putArray("parameters");
    for (Parameter parameter : method.getParameters()) {
      PathParam inPath = parameter.getAnnotation(PathParam.class);
      if (inPath != null) {
        ObjectNode schema = schemas.of(parameter.getType());
        parameters.add(parameter(inPath.value(), "path", schema, id, group).put("required", true));
      } else {
        operation.set("requestBody", requestBody(parameter.getType(), id).put("required", true));
      }
    }
    for (String name : query(method, route)) {
      parameters.add(parameter(name, "query", plain("string"), id, group));
    }
    if (route.readsLot()) {
      for (String name : descriptions.at("/parameters/reading").propertyNames()) {
        parameters.add(parameter(name, "query", plain("string"), "reading"));
      }
    }
    parameters.addAll((ArrayNode) descriptions.at("/frame/parametersOfEveryRoute"));
    ObjectNode responses = success(method, route);
    for (int status : refusals(method, route)) {
      responses.putObject("" + status).put("$ref", "#/components/responses/" + status);
    }
    responses.set(
        "default",
        answer("fault", body(schemas.of(ProblemDetail.class), "application/problem+json")));
    return operation.set("responses", responses);
  }

  private static List<String> query(Method method, Route route) {
    List<String> query = new ArrayList<>(List.of(route.query()));
    if (method.getReturnType() == Page.class) {
      query.addAll(route.sorts() ? List.of("offset", "limit", "sort") : List.of("offset", "limit"));
    }
    return query;
  }

  /** Described in the first of the sections that has it, or else in the one for any route. */
  private ObjectNode parameter(String name, String in, ObjectNode schema, String... sections) {
    descriptions.describe(
        schema,
        Stream.concat(Arrays.stream(sections), Stream.of("any"))
            .map(section -> "/parameters/" + section + "/" + name)
            .toArray(String[]::new));
    ObjectNode parameter = object().put("name", name).put("in", in);
    for (String keyword : List.of("description", "required", "style", "explode")) {
      if (schema.has(keyword)) {
        parameter.set(keyword, schema.remove(keyword));
      }
    }
    return parameter.set("schema", schema);
  }

  private ObjectNode requestBody(Class<?> type, String id) {
    return type == InputStream.class
        ? descriptions.describe(file(MediaType.WILDCARD), "/frame/uploads/" + id)
        : json(schemas.of(type));
  }

  private ObjectNode success(Method method, Route route) {
    if (route.creates() != void.class) {
      return object().set("201", answer("created", json(schemas.of(route.creates()))));
    }
    if (method.getReturnType() == void.class) {
      return object().set("204", answer("done", object()));
    }
    if (method.getReturnType() == Response.class) {
      String mediaType = method.getAnnotation(Produces.class).value()[0];
      return object().set("200", answer("file", file(mediaType)));
    }
    return object().set("200", answer("ok", json(schemas.of(method.getAnnotatedReturnType()))));
  }

  private static Set<Integer> refusals(Method method, Route route) {
    Set<Integer> statuses = new TreeSet<>(Set.of(401, 429));
    Arrays.stream(route.refuses()).forEach(statuses::add);
    if (method.isAnnotationPresent(Requires.class)) {
      statuses.add(403);
    }
    if (!verb(method).equals("get")) {
      statuses.addAll(Set.of(403, 409));
    }
    for (Parameter parameter : method.getParameters()) {
      statuses.addAll(
          parameter.isAnnotationPresent(PathParam.class) ? Set.of(404) : Set.of(413, 422));
    }
    if (!query(method, route).isEmpty()) {
      statuses.add(422);
    }
    return statuses;
  }

  private ObjectNode answer(String kind, ObjectNode body) {
    return descriptions.describe(body, "/frame/answers/" + kind);
  }

  private static String roles(@Nullable Requires requires) {
    return requires == null
        ? "For any signed-in user."
        : Arrays.stream(requires.value())
            .map(Role::id)
            .collect(Collectors.joining(" or ", "For the role ", "."));
  }

  private static ObjectNode json(ObjectNode schema) {
    return body(schema, MediaType.APPLICATION_JSON);
  }

  /** A generated client needs a type that it can name in a header, and takes the first. */
  private static ObjectNode file(String mediaType) {
    ObjectNode bytes = plain("string").put("format", "binary");
    return mediaType.equals(MediaType.WILDCARD)
        ? body(bytes, MediaType.APPLICATION_OCTET_STREAM, mediaType)
        : body(bytes, mediaType);
  }

  private static ObjectNode body(ObjectNode schema, String... mediaTypes) {
    ObjectNode body = object();
    for (String mediaType : mediaTypes) {
      body.withObjectProperty("content").putObject(mediaType).set("schema", schema);
    }
    return body;
  }
}

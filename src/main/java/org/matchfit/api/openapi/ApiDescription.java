package org.matchfit.api.openapi;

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
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASModelReader;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter.In;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.api.Api;
import org.matchfit.api.ProblemDetail;
import org.matchfit.api.Route;
import org.matchfit.store.Page;
import org.matchfit.store.Release;

/** Describes every route. Payara's own scanner is off: it cannot see into records or pages. */
public class ApiDescription implements OASModelReader {

  private final Schemas schemas = new Schemas();

  @Override
  public OpenAPI buildModel() {
    Map<String, PathItem> paths = new TreeMap<>();
    for (Class<?> resource : Api.RESOURCES) {
      for (Method method : resource.getDeclaredMethods()) {
        if (method.isAnnotationPresent(Route.class)) {
          add(paths.computeIfAbsent(path(method), any -> OASFactory.createPathItem()), method);
        }
      }
    }
    OpenAPI api = OASFactory.createOpenAPI().openapi("3.0.3").paths(OASFactory.createPaths());
    paths.forEach(api.getPaths()::addPathItem);
    api.info(OASFactory.createInfo().title("Matchfit").version(Release.VERSION))
        .addServer(OASFactory.createServer().url("/"))
        .components(OASFactory.createComponents().schemas(schemas.named()));
    for (String scheme : List.of("basic", "bearer")) {
      api.getComponents()
          .addSecurityScheme(
              scheme,
              OASFactory.createSecurityScheme().type(SecurityScheme.Type.HTTP).scheme(scheme));
      api.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme(scheme));
    }
    return api;
  }

  private static String path(Method method) {
    Path own = method.getAnnotation(Path.class);
    return "/api/"
        + method.getDeclaringClass().getAnnotation(Path.class).value()
        + (own == null ? "" : "/" + own.value());
  }

  private void add(PathItem item, Method method) {
    String verb =
        Arrays.stream(method.getAnnotations())
            .map(mark -> mark.annotationType().getAnnotation(HttpMethod.class))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow()
            .value();
    item.setOperation(PathItem.HttpMethod.valueOf(verb), operation(method));
  }

  private Operation operation(Method method) {
    Route route = method.getAnnotation(Route.class);
    String group = method.getDeclaringClass().getAnnotation(Path.class).value();
    Operation operation =
        OASFactory.createOperation()
            .operationId(group + "-" + method.getName())
            .addTag(group)
            .summary(route.summary())
            .description(roles(method.getAnnotation(Requires.class)))
            .responses(responses(method, route));
    for (Parameter parameter : method.getParameters()) {
      PathParam inPath = parameter.getAnnotation(PathParam.class);
      if (inPath != null) {
        operation.addParameter(
            OASFactory.createParameter()
                .name(inPath.value())
                .in(In.PATH)
                .required(true)
                .schema(schemas.of(parameter.getType())));
      } else {
        operation.requestBody(
            OASFactory.createRequestBody()
                .required(true)
                .content(
                    parameter.getType() == InputStream.class
                        ? file(MediaType.WILDCARD)
                        : json(schemas.of(parameter.getType()))));
      }
    }
    List<String> query = new ArrayList<>(List.of(route.query()));
    if (method.getReturnType() == Page.class) {
      query.addAll(route.sorts() ? List.of("offset", "limit", "sort") : List.of("offset", "limit"));
    }
    for (String name : query) {
      SchemaType type =
          name.equals("offset") || name.equals("limit") ? SchemaType.INTEGER : SchemaType.STRING;
      operation.addParameter(
          OASFactory.createParameter().name(name).in(In.QUERY).schema(Schemas.plain(type)));
    }
    return operation;
  }

  private APIResponses responses(Method method, Route route) {
    APIResponses responses = OASFactory.createAPIResponses();
    if (route.creates() != void.class) {
      responses.addAPIResponse("201", answer("Created").content(json(schemas.of(route.creates()))));
    } else if (method.getReturnType() == void.class) {
      responses.addAPIResponse("204", answer("Done"));
    } else if (method.getReturnType() == Response.class) {
      responses.addAPIResponse(
          "200", answer("A file").content(file(method.getAnnotation(Produces.class).value()[0])));
    } else {
      responses.addAPIResponse(
          "200", answer("OK").content(json(schemas.of(method.getGenericReturnType()))));
    }
    return responses.addAPIResponse(
        "default",
        answer("Refused: 401, 403, 404, 409, 413, 422 or 429")
            .content(content("application/problem+json", schemas.of(ProblemDetail.class))));
  }

  private static String roles(@Nullable Requires requires) {
    return requires == null
        ? "For any signed-in user."
        : Arrays.stream(requires.value())
            .map(Role::id)
            .collect(Collectors.joining(" or ", "For the role ", "."));
  }

  private static APIResponse answer(String description) {
    return OASFactory.createAPIResponse().description(description);
  }

  private static Content json(Schema schema) {
    return content(MediaType.APPLICATION_JSON, schema);
  }

  private static Content file(String type) {
    return content(type, Schemas.plain(SchemaType.STRING).format("binary"));
  }

  private static Content content(String type, Schema schema) {
    return OASFactory.createContent()
        .addMediaType(type, OASFactory.createMediaType().schema(schema));
  }
}

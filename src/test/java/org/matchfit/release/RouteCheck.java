package org.matchfit.release;

import static jakarta.json.JsonValue.EMPTY_JSON_ARRAY;
import static jakarta.json.JsonValue.EMPTY_JSON_OBJECT;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Compares two OpenAPI documents, each taken apart into lines such as {@code get /api/lots 200
 * application/json.items[].id is "integer"}.
 */
final class RouteCheck {

  /**
   * What release 34edb17 refused to do without, although it described it as optional: a parameter
   * with its route, or a field with its schema.
   */
  private static final Set<String> ALWAYS_NEEDED =
      Set.of(
          """
          get /api/parts query serial, get /api/station/scan query serial, Approval.password,
          FitDraft.name, FitDraft.terms, FitDraft.lower, FitDraft.upper, NamedPart.serial,
          NewBuild.plan, NewBuild.number, NewBuild.parts, NewPassword.password, NewPlan.run,
          NewPlan.assemblies, NewRun.spec, NewRun.lots, NewStudy.spec, NewStudy.lots, NewToken.name,
          NewUser.username, NewUser.password, NewUser.roles, PasswordChange.current,
          PasswordChange.password, Reason.reason, SpecDraft.name, SpecDraft.components,
          SpecDraft.fits, TermDraft.component, TermDraft.characteristic, TermDraft.factor,
          UserChange.displayName, UserChange.roles"""
              .split(",\\s"));

  /** What that release took only as a whole number, although it described it as a string. */
  private static final Set<String> ALWAYS_WHOLE =
      Set.of(
          "post /api/lots query replaces",
          "post /api/lots/preview query replaces",
          "get /api/plans query run",
          "get /api/runs query spec",
          "get /api/station/scan query plan");

  private final JsonObject document;
  private final Set<String> offers = new TreeSet<>();
  private final Set<Demand> demands = new LinkedHashSet<>();
  private final Set<String> openSchemas = new HashSet<>();

  /** Something that a caller must send, if it uses the offer. */
  private record Demand(String offer, String what) {}

  private RouteCheck(JsonObject document) {
    this.document = document;
    document.keySet().forEach(field -> offers.add("the description's " + field));
    object(document, "paths")
        .forEach(
            (path, item) ->
                item.asJsonObject()
                    .forEach((verb, route) -> addRoute(verb + " " + path, route.asJsonObject())));
    object(object(document, "components"), "schemas")
        .keySet()
        .forEach(name -> offers.add("schema " + name));
  }

  /** What the release offered and is gone, and what its routes did not require and now do. */
  static List<String> breaks(JsonObject released, JsonObject now) {
    RouteCheck before = new RouteCheck(released);
    RouteCheck after = new RouteCheck(now);
    List<String> breaks = new ArrayList<>();
    before.offers.stream()
        .filter(offer -> !after.offers.contains(offer) && !after.offers.contains(corrected(offer)))
        .forEach(offer -> breaks.add("gone: " + offer));
    after.demands.stream()
        .filter(demand -> before.offers.contains(demand.offer) && !before.demands.contains(demand))
        .map(Demand::what)
        .filter(what -> !ALWAYS_NEEDED.contains(what))
        .distinct()
        .forEach(what -> breaks.add("now required: " + what));
    return breaks;
  }

  private static String corrected(String offer) {
    String place = offer.replaceFirst(" is \"string\"$", "");
    return ALWAYS_WHOLE.contains(place) ? place + " is \"integer\"" : offer;
  }

  private void addRoute(String route, JsonObject operation) {
    offers.add(route);
    offers.add(route + " as " + operation.getString("operationId"));
    for (JsonValue listed : array(operation, "parameters")) {
      JsonObject parameter = resolved(listed);
      String name = parameter.getString("in") + " " + parameter.getString("name");
      addSchema(route + " " + name, object(parameter, "schema"));
      addDemand(route, name, parameter);
    }
    addContent(route + " body", object(operation, "requestBody"));
    addDemand(route, "body", object(operation, "requestBody"));
    object(operation, "responses")
        .forEach((status, answer) -> addContent(route + " " + status, resolved(answer)));
  }

  private void addDemand(String route, String what, JsonObject input) {
    if (input.getBoolean("required", false)) {
      demands.add(new Demand(route, route + " " + what));
    }
  }

  private void addContent(String place, JsonObject message) {
    if (!message.isEmpty()) {
      offers.add(place);
    }
    object(message, "content")
        .forEach(
            (type, media) -> addSchema(place + " " + type, object(media.asJsonObject(), "schema")));
  }

  private void addSchema(String place, JsonObject schema) {
    offers.add(place);
    String reference = schema.getString("$ref", "");
    // A schema may hold itself.
    if (!reference.isEmpty() && openSchemas.add(reference)) {
      addSchema(place, resolved(schema));
      addRequiredFields(place, reference.replaceFirst(".*/", ""), resolved(schema));
      openSchemas.remove(reference);
    }
    array(schema, "allOf").forEach(part -> addSchema(place, part.asJsonObject()));
    array(schema, "oneOf").forEach(form -> addSchema(place, form.asJsonObject()));
    JsonValue type = schema.getOrDefault("type", EMPTY_JSON_ARRAY);
    // OpenAPI 3.1 gives a list of types where 3.0 gives one.
    for (JsonValue each : type instanceof JsonArray several ? several : List.of(type)) {
      offers.add(place + " is " + each);
    }
    array(schema, "enum").forEach(value -> offers.add(place + " may be " + value));
    object(schema, "properties")
        .forEach((name, field) -> addSchema(place + "." + name, field.asJsonObject()));
    if (schema.get("items") instanceof JsonObject element) {
      addSchema(place + "[]", element);
    }
    if (schema.get("additionalProperties") instanceof JsonObject element) {
      addSchema(place + ".*", element);
    }
  }

  private void addRequiredFields(String place, String name, JsonObject schema) {
    if (place.matches("\\S+ \\S+ body .*")) {
      for (JsonString field : array(schema, "required").getValuesAs(JsonString.class)) {
        demands.add(new Demand(place, name + "." + field.getString()));
      }
    }
  }

  private JsonObject resolved(JsonValue value) {
    String reference = value.asJsonObject().getString("$ref", "");
    return (reference.isEmpty() ? value : document.getValue(reference.substring(1))).asJsonObject();
  }

  private static JsonObject object(JsonObject parent, String name) {
    return parent.getOrDefault(name, EMPTY_JSON_OBJECT).asJsonObject();
  }

  private static JsonArray array(JsonObject parent, String name) {
    return parent.getOrDefault(name, EMPTY_JSON_ARRAY).asJsonArray();
  }
}

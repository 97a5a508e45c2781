package org.matchfit.api.openapi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.matchfit.access.Role;
import org.matchfit.audit.Action;
import org.matchfit.job.JobStatus;
import org.matchfit.matching.SolverName;
import org.matchfit.matching.comparison.Parameter;
import org.matchfit.matching.genetic.Variant;
import org.matchfit.plan.Leftover;
import org.matchfit.plan.PlanStatus;
import org.matchfit.stock.StockState;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/**
 * What the code cannot say of the API, from the YAML files in {@code openapi}. A place is a JSON
 * pointer that begins with a file's name, such as {@code /schemas/Lot/properties/id}.
 */
final class Descriptions {

  private static final YAMLMapper YAML =
      YAMLMapper.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  /** What an entry's {@code enumOf} may name, for a value that Java passes as a string. */
  private static final Map<String, List<String>> VOCABULARIES =
      Map.of(
          "actions", Arrays.stream(Action.values()).map(Enum::name).toList(),
          "jobStatuses", Arrays.stream(JobStatus.values()).map(Enum::name).toList(),
          "leftoverReasons", Arrays.stream(Leftover.Reason.values()).map(Enum::name).toList(),
          "planStatuses", Arrays.stream(PlanStatus.values()).map(Enum::name).toList(),
          "roles", Arrays.stream(Role.values()).map(Role::id).toList(),
          "searchParameters", Arrays.stream(Parameter.values()).map(Parameter::id).toList(),
          "solvers", Arrays.stream(SolverName.values()).map(SolverName::id).toList(),
          "stockStates", Arrays.stream(StockState.values()).map(Enum::name).toList(),
          "variants", Arrays.stream(Variant.values()).map(Variant::id).toList());

  private static final List<String> SCHEMA_AREAS =
      List.of(
          "common",
          "lots",
          "stock",
          "specs",
          "runs",
          "plans",
          "floor",
          "studies",
          "administration");

  private final ObjectNode files;
  private final Set<String> used = new HashSet<>();

  Descriptions(ObjectNode files) {
    this.files = files;
  }

  static ObjectNode read() {
    ObjectNode files = YAML.createObjectNode();
    files.set("frame", file("frame"));
    files.set("parameters", file("parameters"));
    ObjectNode schemas = files.putObject("schemas");
    for (String area : SCHEMA_AREAS) {
      file("schemas/" + area)
          .forEachEntry(
              (name, schema) -> {
                if (schemas.replace(name, schema) != null) {
                  throw new IllegalStateException(name + " is described twice");
                }
              });
    }
    return files;
  }

  private static JsonNode file(String name) {
    try (InputStream in = Descriptions.class.getResourceAsStream("/openapi/" + name + ".yaml")) {
      return YAML.readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean has(String place) {
    return !files.at(place).isMissingNode();
  }

  /** The entry at the first of the places that has one. */
  JsonNode at(String... places) {
    String place =
        Arrays.stream(places)
            .filter(this::has)
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("Nothing describes " + places[0]));
    used.add(place);
    return files.at(place).deepCopy();
  }

  /** Adds an entry to a schema: a sentence, or OpenAPI's keywords with a description. */
  ObjectNode describe(ObjectNode schema, String... places) {
    JsonNode entry = at(places);
    if (entry instanceof ObjectNode keywords) {
      schema.setAll(keywords);
    } else {
      schema.set("description", entry);
    }
    if (!schema.path("description").isString()) {
      throw new IllegalStateException("No sentence describes " + places[0]);
    }
    JsonNode vocabulary = schema.remove("enumOf");
    if (vocabulary != null) {
      List<String> words = VOCABULARIES.get(vocabulary.asString());
      if (words == null) {
        throw new IllegalStateException("No vocabulary is called " + vocabulary);
      }
      ObjectNode value = schema.get("items") instanceof ObjectNode item ? item : schema;
      words.forEach(value.putArray("enum")::add);
    }
    return schema;
  }

  void requireAllUsed() {
    List<String> unused = unused("", files).toList();
    if (!unused.isEmpty()) {
      throw new IllegalStateException("The API has nothing that is described at " + unused);
    }
  }

  private Stream<String> unused(String place, JsonNode entry) {
    if (used.contains(place)) {
      return Stream.empty();
    }
    return entry.isObject()
        ? entry.propertyStream().flatMap(own -> unused(place + "/" + own.getKey(), own.getValue()))
        : Stream.of(place);
  }
}

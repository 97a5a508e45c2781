package org.matchfit.api;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.Parameters;
import org.matchfit.matching.SolverName;
import org.matchfit.run.RunRequest;
import org.matchfit.selection.SelectionRequest;
import org.matchfit.selection.SelectionRequest.Draw;
import org.matchfit.selection.SelectionRequest.PartName;
import org.matchfit.store.Texts;
import org.matchfit.text.Refusal;

/** The body that starts a run. */
public record NewRun(
    @Nullable Long spec,
    @Nullable Map<String, List<Long>> lots,
    @Nullable Map<String, Map<String, String>> characteristics,
    @Nullable String solver,
    @Nullable Long seed,
    @Nullable Parameters parameters,
    @Nullable List<Map<String, OneOrList<NamedPart>>> pinned,
    @Nullable Map<String, List<NamedPart>> excluded,
    @Nullable Integer assemblies) {

  /** A serial with its lot, or just the serial as a string. */
  public record NamedPart(@Nullable String serial, @Nullable Long lot) {

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static NamedPart of(String serial) {
      return new NamedPart(serial, null);
    }

    PartName name() {
      return new PartName(Texts.name("field.serial", serial), lot);
    }
  }

  RunRequest request() {
    List<Map<String, OneOrList<NamedPart>>> pins = Objects.requireNonNullElse(pinned, List.of());
    return new RunRequest(
        new SelectionRequest(
            Texts.given("spec", spec),
            draws(lots, characteristics),
            pins.stream().map(pin -> eachValue(pin, parts -> names(parts.values()))).toList(),
            eachValue(excluded, NewRun::names)),
        solver == null ? SolverName.AUTO : SolverName.of(solver),
        seed,
        Objects.requireNonNullElse(parameters, Parameters.NONE),
        assemblies);
  }

  static List<Draw> draws(
      @Nullable Map<String, List<Long>> lots,
      @Nullable Map<String, Map<String, String>> characteristics) {
    Map<String, Map<String, String>> columns =
        Objects.requireNonNullElse(characteristics, Map.of());
    List<Draw> draws = new ArrayList<>();
    Texts.given("lots", lots)
        .forEach(
            (component, ids) -> {
              for (long id : ids) {
                Map<String, String> own = new HashMap<>(columns.getOrDefault(component, Map.of()));
                own.putAll(columns.getOrDefault(Long.toString(id), Map.of()));
                draws.add(new Draw(component, id, own));
              }
            });
    for (String key : columns.keySet()) {
      if (draws.stream()
          .noneMatch(d -> key.equals(d.component()) || key.equals(Long.toString(d.lot())))) {
        throw Refusal.badInput("api.unusedMapping", key);
      }
    }
    return draws;
  }

  private static List<PartName> names(List<NamedPart> parts) {
    return parts.stream().map(NamedPart::name).toList();
  }

  private static <A, B> Map<String, B> eachValue(
      @Nullable Map<String, A> map, Function<A, B> change) {
    Map<String, B> changed = new HashMap<>();
    if (map != null) {
      map.forEach((key, value) -> changed.put(key, change.apply(value)));
    }
    return changed;
  }
}

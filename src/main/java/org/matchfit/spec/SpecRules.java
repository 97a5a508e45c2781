package org.matchfit.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.FitColumn;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Slot;
import org.matchfit.matching.model.Specification;
import org.matchfit.spec.SpecDraft.FitDraft;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;

/** Checks a draft and fills in its defaults. It goes on after a fault, to find them all at once. */
public final class SpecRules {

  private final FieldNotes faults;
  private final List<String> components = new ArrayList<>();
  private final Map<String, Integer> quantities = new LinkedHashMap<>();
  private final SortedMap<Integer, Fit> fits = new TreeMap<>();

  private SpecRules(FieldNotes faults) {
    this.faults = faults;
  }

  /**
   * What could be made of a draft.
   *
   * @param specification holds the draft's meaning only if there was no fault
   * @param fits those that could be made out, by their place in the draft
   */
  public record Review(Specification specification, SortedMap<Integer, Fit> fits) {}

  static Specification check(SpecDraft draft) {
    FieldNotes faults = new FieldNotes();
    Review review = review(draft, faults);
    faults.refuseIfAny();
    return review.specification();
  }

  /** Notes each fault at its field. */
  public static Review review(SpecDraft draft, FieldNotes faults) {
    SpecRules rules = new SpecRules(faults);
    rules.read(draft);
    return new Review(rules.soFar(), rules.fits);
  }

  private void read(SpecDraft draft) {
    faults.attempt("name", () -> Texts.name("field.name", draft.name()));
    List<String> names =
        counted(
            "components", "spec.componentCount", draft.components(), Specification.MOST_COMPONENTS);
    List<FitDraft> drafts = counted("fits", "spec.fitCount", draft.fits(), Specification.MOST_FITS);
    if (names.isEmpty() || drafts.isEmpty()) {
      return;
    }
    for (int place = 0; place < names.size(); place++) {
      components.add(name(names.get(place), "field.component", components, atComponent(place)));
    }
    boolean quantitiesKnown =
        readQuantities(Objects.requireNonNullElse(draft.quantities(), Map.of()));
    readFits(drafts, draft.unit(), quantitiesKnown);
    UnitRules.check(soFar(), fits, faults);
    requireEveryComponentUsed(drafts);
    if (faults.all().isEmpty()) {
      requireSomeWeight();
      requireDistinctLabels();
    }
  }

  private <T> List<T> counted(String field, String key, @Nullable List<T> list, int most) {
    if (list == null) {
      faults.add(field, Message.of("store.missing", field));
    } else if (list.isEmpty() || list.size() > most) {
      faults.add(field, Message.of(key, list.size(), 1, most));
    } else {
      return list;
    }
    return List.of();
  }

  /** Empty where there is no usable name. */
  private static String name(
      @Nullable String given, String label, List<String> earlier, FieldNotes at) {
    String name = at.attempt("name", () -> Texts.name(label, given));
    if (name != null && earlier.contains(name)) {
      at.add("name", Message.of("spec.nameTwice", name));
    }
    return Objects.requireNonNullElse(name, "");
  }

  /** Whether all are sound, so that positions can be held against them. */
  private boolean readQuantities(Map<String, Integer> given) {
    Map<String, Integer> byName = new LinkedHashMap<>();
    given.forEach(
        (key, quantity) -> {
          String name = key.strip();
          if (!components.contains(name)) {
            faults.add(
                "quantities",
                Message.of(
                    "spec.quantityOfUnknown", Texts.harmless(name), String.join(", ", components)));
          } else if (byName.put(name, quantity) != null) {
            faults.add("quantities", Message.of("spec.nameTwice", name));
          }
        });
    List<Integer> each = components.stream().map(name -> byName.getOrDefault(name, 1)).toList();
    boolean sound = !faults.has("quantities");
    long parts = 0;
    for (int place = 0; place < each.size(); place++) {
      int quantity = each.get(place);
      parts += Math.max(1, quantity);
      if (quantity < 1) {
        atComponent(place)
            .add("quantity", Message.of("spec.quantityTooSmall", components.get(place), quantity));
        sound = false;
      }
    }
    if (parts > Specification.MOST_PARTS) {
      atComponent(each.indexOf(Collections.max(each)))
          .add("quantity", Message.of("spec.partCount", parts, Specification.MOST_PARTS));
      sound = false;
    }
    if (sound) {
      components.forEach(name -> quantities.put(name, byName.getOrDefault(name, 1)));
    }
    return sound;
  }

  private void readFits(List<FitDraft> drafts, @Nullable String unit, boolean quantitiesKnown) {
    Specification frame = soFar();
    List<String> names = new ArrayList<>();
    for (int place = 0; place < drafts.size(); place++) {
      FitDraft draft = drafts.get(place);
      FieldNotes at = faults.within("fits", place);
      String name = name(draft.name(), "field.fitName", names, at);
      names.add(name);
      Fit fit =
          new FitRules(name.isEmpty() ? "#" + (place + 1) : name, at).read(draft, unit, components);
      if (fit != null && quantitiesKnown && new PositionRules(frame, fit, at).check()) {
        fits.put(place, fit);
      }
    }
  }

  private void requireEveryComponentUsed(List<FitDraft> drafts) {
    Set<String> used =
        drafts.stream()
            .flatMap(fit -> FitRules.termsOf(fit).stream())
            .map(term -> Objects.requireNonNullElse(term.component(), "").strip())
            .collect(Collectors.toSet());
    for (int place = 0; place < components.size(); place++) {
      if (!used.contains(components.get(place))) {
        atComponent(place).add("name", Message.of("spec.unusedComponent", components.get(place)));
      }
    }
  }

  /** A spread's lower limit of 0 is no limit, so a spread alone may just have to hold. */
  private void requireSomeWeight() {
    if (fits.values().stream()
        .allMatch(
            fit -> fit.twoSided() && fit.over() != Over.SPREAD && fit.weight().signum() == 0)) {
      faults.within("fits", 0).add("weight", Message.of("spec.noWeight"));
    }
  }

  /** Tables head a position's column {@code piston 2}, which must not be a name as well. */
  private void requireDistinctLabels() {
    Specification specification = soFar();
    Set<String> slots = new HashSet<>();
    for (Slot slot : specification.slots()) {
      if (!slots.add(slot.label())) {
        atComponent(components.indexOf(slot.label()))
            .add("name", Message.of("spec.nameOfPosition", slot.label()));
      }
    }
    List<String> names = specification.fits().stream().map(Fit::name).toList();
    Set<String> columns = new HashSet<>();
    for (FitColumn column : specification.fitColumns()) {
      if (!columns.add(column.label())) {
        faults
            .within("fits", names.indexOf(column.label()))
            .add("name", Message.of("spec.nameOfPosition", column.label()));
      }
    }
  }

  private FieldNotes atComponent(int place) {
    return faults.within("components", place);
  }

  private Specification soFar() {
    return new Specification(components, List.copyOf(fits.values()), quantities);
  }
}

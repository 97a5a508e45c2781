package org.matchfit.web.spec;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.spec.FieldNotes;
import org.matchfit.spec.SpecDraft;
import org.matchfit.spec.SpecDraft.FitDraft;
import org.matchfit.store.Texts;

/** The fields of the specification editor. */
public final class SpecForm implements Serializable {

  private final List<ComponentForm> components = new ArrayList<>();
  private final List<FitForm> fits = new ArrayList<>();
  private final @Nullable Long replaces;
  private final String offeredName;
  private String name;
  private String reason = "";

  /** Whether quantities and kinds of fit are offered, which a pair has no need of. */
  private boolean detailed;

  /** The draft must be sound: a template's, or a stored specification's. */
  SpecForm(SpecDraft draft, @Nullable Long replaces) {
    this.replaces = replaces;
    offeredName = Objects.requireNonNull(draft.name());
    name = offeredName;
    List<String> names = Objects.requireNonNull(draft.components());
    Map<String, Integer> quantities = Objects.requireNonNull(draft.quantities());
    names.forEach(one -> components.add(new ComponentForm(one, quantities.getOrDefault(one, 1))));
    Objects.requireNonNull(draft.fits()).forEach(fit -> fits.add(new FitForm(fit, names)));
    detailed = !quantities.isEmpty() || !fits.stream().allMatch(fit -> fit.is(Over.EACH));
  }

  /** A form for the template, which keeps a name that was typed into this one. */
  SpecForm startOver(SpecDraft template) {
    SpecForm fresh = new SpecForm(template, replaces);
    if (!name.isBlank() && !name.equals(offeredName)) {
      fresh.name = name;
    }
    return fresh;
  }

  /** Notes the fields that cannot be read. */
  SpecDraft draft(boolean stopsPlans, FieldNotes faults) {
    if (replaces != null) {
      faults.attempt("reason", () -> Texts.reason(reason));
    }
    List<String> names = new ArrayList<>();
    Map<String, Integer> quantities = new LinkedHashMap<>();
    for (ComponentForm component : components) {
      int quantity = component.quantity(faults.within("components", names.size()));
      quantities.putIfAbsent(component.getName().strip(), quantity);
      names.add(component.getName());
    }
    List<FitDraft> drafts = new ArrayList<>();
    for (FitForm fit : fits) {
      drafts.add(fit.draft(components, faults.within("fits", drafts.size())));
    }
    return new SpecDraft(name, names, quantities, drafts, null, replaces, reason, stopsPlans);
  }

  public boolean isRoomForComponent() {
    return components.size() < Specification.MOST_COMPONENTS;
  }

  public void addComponent() {
    components.add(new ComponentForm("", 1));
  }

  public boolean isComponentToSpare() {
    return components.size() > (detailed ? 1 : 2);
  }

  public void removeComponent(int place) {
    String removed = components.remove(place).getName().strip();
    fits.forEach(fit -> fit.dropComponent(place, removed.isEmpty() ? "#" + (place + 1) : removed));
  }

  public boolean isRoomForFit() {
    return fits.size() < Specification.MOST_FITS;
  }

  public void addFit() {
    fits.add(new FitForm(components.size()));
  }

  public void removeFit(FitForm fit) {
    fits.remove(fit);
  }

  public boolean isDetailed() {
    return detailed;
  }

  public void showDetails() {
    detailed = true;
  }

  public List<ComponentForm> getComponents() {
    return components;
  }

  public List<FitForm> getFits() {
    return fits;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(String reason) {
    this.reason = reason;
  }
}

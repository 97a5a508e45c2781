package org.matchfit.web.spec;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Role;
import org.matchfit.lot.LotService;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.BreachService;
import org.matchfit.plan.SpecImpact;
import org.matchfit.spec.Spec;
import org.matchfit.spec.SpecDraft;
import org.matchfit.spec.SpecService;
import org.matchfit.spec.SpecTemplate;
import org.matchfit.store.PageRequest;
import org.matchfit.text.Refusal;
import org.matchfit.web.support.Notices;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.Pages;
import org.matchfit.web.support.Words;

/** The specification editor, for a new one, a copy or a revision. */
@Named
@ViewScoped
public class NewSpecPage implements Serializable {

  private static final int LOTS_FOR_HINTS = 20;

  @Inject private Caller caller;
  @Inject private SpecService specs;
  @Inject private BreachService breaches;
  @Inject private LotService lots;
  @Inject private Notices notices;
  @Inject private Words words;

  private final List<String> components = new ArrayList<>();
  private final List<FitForm> fits = new ArrayList<>();
  private List<String> knownColumns = List.of();
  private String name = "";
  private String reason = "";
  private @Nullable Spec replaced;
  private SpecImpact impact = SpecImpact.NONE;

  @Opens
  public void load() {
    caller.require(Role.QUALITY);
    replaced = Pages.number("replaces").map(specs::get).orElse(null);
    Spec model = replaced != null ? replaced : Pages.number("copy").map(specs::get).orElse(null);
    if (model == null) {
      startFrom(SpecTemplate.PISTON_AND_CYLINDER);
    } else {
      fill(SpecDraft.of(model.getName(), model.getSpecification()));
    }
    knownColumns =
        lots.list(PageRequest.first(LOTS_FOR_HINTS)).items().stream()
            .flatMap(lot -> lot.getCharacteristics().stream())
            .map(Characteristic::name)
            .distinct()
            .toList();
  }

  public void startFrom(SpecTemplate template) {
    fill(template.draft(words.say(template.label())));
  }

  public boolean isRoomForComponent() {
    return components.size() < Specification.MOST_COMPONENTS;
  }

  public void addComponent() {
    components.add("");
  }

  public void removeComponent(int place) {
    components.remove(place);
    fits.forEach(fit -> fit.dropComponent(place));
  }

  public boolean isRoomForFit() {
    return fits.size() < Specification.MOST_FITS;
  }

  public void addFit() {
    fits.add(new FitForm());
  }

  public void removeFit(FitForm fit) {
    fits.remove(fit);
  }

  public String formula(FitForm fit) {
    return fit.formula(components);
  }

  /** Asks first, when signed plans have assemblies outside the new limits. */
  public void save() {
    SpecImpact shown = impact;
    impact = SpecImpact.NONE;
    saveOrAsk(false);
    if (!shown.plans().isEmpty() && shown.equals(impact)) {
      throw Refusal.conflict("specpage.answerFirst");
    }
  }

  /** Takes the answer to the question, unless the limits or the plans have changed since. */
  public void saveOrAsk(boolean stopsPlans) {
    SpecDraft draft =
        new SpecDraft(
            name,
            components,
            null,
            fits.stream().map(fit -> fit.draft(components)).toList(),
            null,
            replaced == null ? null : replaced.getId(),
            reason,
            stopsPlans);
    SpecImpact shown = impact;
    impact = breaches.preview(draft);
    if (impact.equals(shown)) {
      notices.doneThenGo(
          "/spec?id=" + specs.create(draft).getId(),
          impact.plans().isEmpty() ? "specpage.saved" : "specpage.savedWithImpact");
    } else if (!shown.plans().isEmpty()) {
      throw Refusal.conflict("specpage.impactChanged");
    }
  }

  private void fill(SpecDraft draft) {
    name = Objects.requireNonNull(draft.name());
    components.clear();
    components.addAll(Objects.requireNonNull(draft.components()));
    fits.clear();
    Objects.requireNonNull(draft.fits()).forEach(fit -> fits.add(new FitForm(fit, components)));
  }

  public List<String> getComponents() {
    return components;
  }

  public List<FitForm> getFits() {
    return fits;
  }

  public List<String> getKnownColumns() {
    return knownColumns;
  }

  public @Nullable Spec getReplaced() {
    return replaced;
  }

  public SpecImpact getImpact() {
    return impact;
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

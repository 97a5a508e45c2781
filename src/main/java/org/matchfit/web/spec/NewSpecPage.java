package org.matchfit.web.spec;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Role;
import org.matchfit.lot.Lot;
import org.matchfit.lot.LotService;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.BreachService;
import org.matchfit.plan.SpecImpact;
import org.matchfit.spec.FieldNotes;
import org.matchfit.spec.Spec;
import org.matchfit.spec.SpecDoubts;
import org.matchfit.spec.SpecDraft;
import org.matchfit.spec.SpecRules;
import org.matchfit.spec.SpecService;
import org.matchfit.spec.SpecTemplate;
import org.matchfit.store.PageRequest;
import org.matchfit.text.Message;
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

  private SpecForm form;
  private ReadBack readBack;
  private boolean saveTried;
  private List<Characteristic> recentColumns = List.of();
  private List<String> knownColumns = List.of();
  private @Nullable Spec replaced;
  private SpecImpact impact = SpecImpact.NONE;
  private List<Message> unread = List.of();
  private List<Message> unreadAccepted = List.of();

  @Opens
  public void load() {
    caller.require(Role.QUALITY);
    replaced = Pages.number("replaces").map(specs::get).orElse(null);
    Spec model = replaced != null ? replaced : Pages.number("copy").map(specs::get).orElse(null);
    SpecDraft draft =
        model == null
            ? named(SpecTemplate.PISTON_AND_CYLINDER)
            : SpecDraft.of(model.getName(), model.getSpecification());
    form = new SpecForm(draft, replaced == null ? null : replaced.getId());
    List<Lot> recent = lots.list(PageRequest.first(LOTS_FOR_HINTS)).items();
    recentColumns = recent.stream().flatMap(lot -> lot.getCharacteristics().stream()).toList();
    knownColumns =
        recent.stream()
            .flatMap(lot -> Stream.concat(lot.sizeNames().stream(), lot.getLabels().stream()))
            .distinct()
            .toList();
    readBack = new ReadBack(form, false, recentColumns);
  }

  public void startFrom(SpecTemplate template) {
    form = form.startOver(named(template));
    saveTried = false;
    unread = List.of();
    unreadAccepted = List.of();
  }

  /** Called before the page, or any part of it, is drawn. */
  public void review() {
    readBack = new ReadBack(form, saveTried, recentColumns);
  }

  /** Asks first about positions that no fit reads, and about signed plans outside the limits. */
  public void save() {
    SpecImpact shown = impact;
    List<Message> shownUnread = unread;
    impact = SpecImpact.NONE;
    saveOrAsk(false);
    if (!unread.isEmpty() && unread.equals(shownUnread)) {
      throw Refusal.conflict("specpage.answerUnreadFirst");
    }
    if (!shown.plans().isEmpty() && shown.equals(impact)) {
      throw Refusal.conflict("specpage.answerFirst");
    }
  }

  /** Accepts only the positions that were asked about, so others are asked about anew. */
  public void acceptUnread() {
    unreadAccepted = unread;
    saveOrAsk(false);
  }

  /** Takes the answer to the question, unless the limits or the plans have changed since. */
  public void saveOrAsk(boolean stopsPlans) {
    saveTried = true;
    unread = List.of();
    FieldNotes faults = new FieldNotes();
    SpecDraft draft = form.draft(stopsPlans, faults);
    Specification specification = SpecRules.review(draft, faults).specification();
    faults.refuseIfAny();
    requireReadBack();
    List<Message> doubts = List.copyOf(SpecDoubts.ofUnreadPositions(specification).values());
    if (!unreadAccepted.containsAll(doubts)) {
      unread = doubts;
      impact = SpecImpact.NONE;
      return;
    }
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

  /** A browser may fill fields by itself, with no event that would renew the sentences. */
  private void requireReadBack() {
    List<Message> shown = readBack.getSentences();
    review();
    if (!shown.equals(readBack.getSentences())) {
      throw Refusal.conflict("specpage.notReadBack");
    }
  }

  private SpecDraft named(SpecTemplate template) {
    return template.draft(words.say(template.label()));
  }

  public List<SpecTemplate> templates(boolean withPositions) {
    return Stream.of(SpecTemplate.values())
        .filter(template -> template.hasPositions() == withPositions)
        .toList();
  }

  public List<String> getUnits() {
    return FitForm.UNITS;
  }

  public SpecForm getForm() {
    return form;
  }

  public ReadBack getReadBack() {
    return readBack;
  }

  public List<String> getKnownColumns() {
    return knownColumns;
  }

  public @Nullable Spec getReplaced() {
    return replaced;
  }

  /** The positions that no fit reads, while the question about them is open. */
  public List<Message> getUnread() {
    return unread;
  }

  public SpecImpact getImpact() {
    return impact;
  }
}

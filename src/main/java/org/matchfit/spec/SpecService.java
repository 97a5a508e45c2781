package org.matchfit.spec;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.audit.Action;
import org.matchfit.audit.Change;
import org.matchfit.audit.Changes;
import org.matchfit.matching.model.Specification;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Records;
import org.matchfit.store.Revised.Correction;
import org.matchfit.store.Texts;

/** Stores and shows specifications. */
@Stateless
@Requires
public class SpecService {

  @Inject private Caller caller;
  @Inject private Records records;

  @Inject private Changes changes;

  @Requires(Role.QUALITY)
  public Spec create(SpecDraft draft) {
    Specification specification = SpecRules.check(draft);
    String name = Texts.name("field.name", draft.name());
    return changes.make(caller.username(), () -> store(draft, name, specification));
  }

  /** Refuses what {@link #create} would, and stores nothing. */
  @Requires(Role.QUALITY)
  public Specification check(SpecDraft draft) {
    Specification specification = SpecRules.check(draft);
    correction(draft);
    return specification;
  }

  public Spec get(long id) {
    return records.get(Spec.class, id);
  }

  public Page<Spec> list(PageRequest request) {
    return records.revisedPage(Spec.class, request);
  }

  public List<Spec> revisions(long id) {
    return records.revisions(Spec.class, get(id));
  }

  private Change<Spec> store(SpecDraft draft, String name, Specification specification) {
    Correction correction = correction(draft);
    boolean stops = correction != null && Boolean.TRUE.equals(draft.stopsPlans());
    Spec spec =
        new Spec(records.nextId("spec"), name, caller.username(), correction, specification, stops);
    records.addRevision(spec);
    if (correction == null) {
      return Change.of(spec, Action.SPEC_CREATED, spec.subject(), name);
    }
    correction.previous().replaceWith(spec);
    String detail = name + ": " + correction.reason() + (stops ? " (stops plans)" : "");
    return Change.of(spec, Action.SPEC_REVISED, spec.subject(), detail);
  }

  private @Nullable Correction correction(SpecDraft draft) {
    Long replaces = draft.replaces();
    return records.correction(
        replaces == null ? null : records.named(Spec.class, replaces), draft.reason());
  }
}

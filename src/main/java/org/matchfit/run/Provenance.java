package org.matchfit.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.matchfit.audit.AuditTrail;
import org.matchfit.lot.Lot;
import org.matchfit.lot.LotSeal;
import org.matchfit.selection.Selection;
import org.matchfit.selection.Selections;
import org.matchfit.spec.SpecSeal;

/** Keeps a plan from being made, approved or printed on records altered in the database. */
@ApplicationScoped
public class Provenance {

  @Inject private Selections selections;
  @Inject private AuditTrail audit;
  @Inject private RunSeal runSeal;
  @Inject private LotSeal lotSeal;
  @Inject private SpecSeal specSeal;

  /** Checks a finished run, its specification and its lots. None changes, so it needs no lock. */
  public void requireUnchanged(Run run) {
    audit.requireUnchanged(run.subject(), runSeal.seal(run.getId()));
    Selection selection = selections.get(run.getSelectionId());
    audit.requireUnchanged(selection.spec().subject(), specSeal.seal(selection.spec().getId()));
    for (Selection.Source source : selection.sources()) {
      Lot lot = source.lot();
      audit.requireUnchanged(lot.subject(), lotSeal.seal(lot.getId()));
    }
  }
}

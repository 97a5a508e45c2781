package org.matchfit.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.matchfit.audit.AuditTrail;
import org.matchfit.lot.Lot;
import org.matchfit.lot.LotSeal;
import org.matchfit.matching.analysis.OldestFirst;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.selection.Pool;
import org.matchfit.selection.Pools;
import org.matchfit.selection.Selection;
import org.matchfit.selection.Selections;
import org.matchfit.spec.SpecSeal;
import org.matchfit.text.Refusal;

/** Turns a point of a run's front back into parts. */
@ApplicationScoped
public class Proposals {

  /** The solver's answer for one point, not yet checked. The pairing indexes the pool. */
  public record Proposal(FrontPoint point, Pool pool, Problem problem, Pairing pairing) {}

  @Inject private Results results;
  @Inject private Selections selections;
  @Inject private Pools pools;
  @Inject private AuditTrail audit;
  @Inject private RunJobs runSeal;
  @Inject private LotSeal lotSeal;
  @Inject private SpecSeal specSeal;

  public Proposal of(Run run, int assemblies) {
    Outcome outcome = results.outcome(run);
    FrontPoint point =
        Solving.offered(outcome.curve(), run.getWantedAssemblies()).stream()
            .filter(offered -> offered.assemblies() == assemblies)
            .findFirst()
            .orElseThrow(() -> Refusal.badInput("run.notOnFront", run.getId(), assemblies));
    Selection selection = selections.get(run.getSelectionId());
    requireUnchanged(run, selection);
    Pool pool = pools.load(selection);
    Pins pins = new Pins(pool, selection.pinned());
    Pairing free = Solving.rebuild(pins.free(), outcome.pairings(), assemblies - pins.count());
    return new Proposal(
        point, pool, pins.whole(), pins.addedTo(OldestFirst.apply(pins.free(), free)));
  }

  private void requireUnchanged(Run run, Selection selection) {
    audit.requireUnchanged(run.subject(), runSeal.seal(run.getId()));
    audit.requireUnchanged(selection.spec().subject(), specSeal.seal(selection.spec().getId()));
    for (Selection.Source source : selection.sources()) {
      Lot lot = source.lot();
      audit.requireUnchanged(lot.subject(), lotSeal.seal(lot.getId()));
    }
  }
}

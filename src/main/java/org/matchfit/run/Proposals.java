package org.matchfit.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.matchfit.matching.analysis.OldestFirst;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.selection.Pool;
import org.matchfit.selection.Pools;
import org.matchfit.selection.Selection;
import org.matchfit.selection.Selections;
import org.matchfit.text.Refusal;

/** Turns a point of a run's front back into parts. */
@ApplicationScoped
public class Proposals {

  /**
   * The solver's answer for one point, not yet checked. The pairing is by slot, and indexes the
   * pool.
   *
   * @param proven false with pins or grades to order, since a plan without the pins, or one that
   *     orders more, might be better
   */
  public record Proposal(
      FrontPoint point, boolean proven, Pool pool, Problem problem, Pairing pairing) {}

  @Inject private Results results;
  @Inject private Selections selections;
  @Inject private Pools pools;
  @Inject private Provenance provenance;

  public Proposal of(Run run, int assemblies) {
    Outcome outcome = results.outcome(run);
    FrontPoint point =
        Offers.of(outcome.curve(), outcome.ordered(), run.getWantedAssemblies()).stream()
            .filter(offered -> offered.assemblies() == assemblies)
            .findFirst()
            .orElseThrow(() -> Refusal.badInput("run.notOnFront", run.getId(), assemblies));
    Selection selection = selections.get(run.getSelectionId());
    provenance.requireUnchanged(run);
    Pool pool = pools.load(selection);
    Pins pins = new Pins(pool, selection.pinned());
    Pairing free = Solving.rebuild(pins.free(), outcome.pairings(), assemblies - pins.count());
    return new Proposal(
        point,
        point.proven() && pins.count() == 0 && !selection.hasOrderable(),
        pool,
        pins.whole(),
        pins.addedTo(OldestFirst.apply(pins.free(), free)));
  }
}

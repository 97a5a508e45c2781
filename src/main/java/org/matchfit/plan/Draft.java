package org.matchfit.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.analysis.Leftovers;
import org.matchfit.matching.analysis.MakeNext;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.Leftover.Reason;
import org.matchfit.plan.check.PlanChecker;
import org.matchfit.plan.check.PlanChecker.Checked;
import org.matchfit.run.Proposals.Proposal;
import org.matchfit.selection.Candidate;
import org.matchfit.selection.Pool;

/**
 * A checked plan that is ready to be stored.
 *
 * @param parts the parts of each assembly
 */
public record Draft(
    List<List<Candidate>> parts,
    Checked checked,
    boolean proven,
    List<Leftover> leftovers,
    List<MakeNext.Order> makeNext) {

  static Draft of(Proposal proposal) {
    Pool pool = proposal.pool();
    Pairing pairing = proposal.pairing();
    Specification specification = pool.specification();
    List<List<Candidate>> bySlot =
        specification.slots().stream()
            .map(
                slot -> pool.candidates().get(specification.components().indexOf(slot.component())))
            .toList();
    List<List<Candidate>> parts =
        IntStream.range(0, pairing.size())
            .mapToObj(
                assembly ->
                    IntStream.range(0, bySlot.size())
                        .mapToObj(slot -> bySlot.get(slot).get(pairing.part(assembly, slot)))
                        .toList())
            .toList();
    return new Draft(
        parts,
        new PlanChecker(specification)
            .check(parts, proposal.point().assemblies(), proposal.point().meanLoss()),
        proposal.proven(),
        leftovers(proposal),
        proposal.problem().isSimple() && MakeNext.appliesTo(specification)
            ? MakeNext.of(specification, proposal.problem(), pairing)
            : List.of());
  }

  /** Counts from 0, though an assembly's number is from 1. */
  Assembly assembly(int index) {
    List<Candidate> own = parts.get(index);
    PlanChecker.Line line = checked.lines().get(index);
    return new Assembly(
        index + 1,
        own.stream().map(Candidate::id).toList(),
        own.stream().map(Candidate::serial).toList(),
        line.values(),
        line.loss());
  }

  private static List<Leftover> leftovers(Proposal proposal) {
    Pool pool = proposal.pool();
    List<Leftover> leftovers = new ArrayList<>();
    for (Leftovers.Leftover unused : Leftovers.of(proposal.problem(), proposal.pairing())) {
      Candidate part = pool.candidates().get(unused.component()).get(unused.part());
      leftovers.add(
          new Leftover(
              pool.specification().components().get(unused.component()),
              part.id(),
              part.serial(),
              Reason.valueOf(unused.reason().name())));
    }
    for (Pool.SetAside part : pool.setAside()) {
      Reason reason = part.excluded() ? Reason.EXCLUDED : Reason.NOT_MEASURED;
      leftovers.add(new Leftover(part.component(), part.id(), part.serial(), reason));
    }
    return leftovers;
  }
}

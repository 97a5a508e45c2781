package org.matchfit.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.analysis.Leftovers;
import org.matchfit.matching.analysis.MakeNext;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.Leftover.Reason;
import org.matchfit.run.Proposals.Proposal;
import org.matchfit.selection.Candidate;
import org.matchfit.selection.Pool;

/**
 * A checked plan that is ready to be stored.
 *
 * @param parts the parts of each assembly
 */
public record Draft(
    List<Assembly> assemblies,
    List<List<Candidate>> parts,
    boolean proven,
    List<Leftover> leftovers,
    List<MakeNext.Order> makeNext) {

  static Draft of(Proposal proposal) {
    Pool pool = proposal.pool();
    Pairing pairing = proposal.pairing();
    Specification specification = pool.specification();
    List<List<Candidate>> parts =
        IntStream.range(0, pairing.size())
            .mapToObj(
                assembly ->
                    IntStream.range(0, pairing.componentCount())
                        .mapToObj(c -> pool.candidates().get(c).get(pairing.part(assembly, c)))
                        .toList())
            .toList();
    return new Draft(
        new PlanChecker(specification)
            .check(parts, proposal.point().assemblies(), proposal.point().meanLoss()),
        parts,
        proposal.proven(),
        leftovers(proposal),
        MakeNext.appliesTo(specification)
            ? MakeNext.of(specification, proposal.problem(), pairing)
            : List.of());
  }

  double meanLoss() {
    return PlanChecker.meanLoss(assemblies);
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

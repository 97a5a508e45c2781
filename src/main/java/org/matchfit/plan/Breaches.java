package org.matchfit.plan;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.check.LaterLimits;
import org.matchfit.selection.Selection;
import org.matchfit.selection.Selections;
import org.matchfit.spec.Spec;
import org.matchfit.store.Records;
import org.matchfit.store.Sql;
import org.matchfit.text.Message;

/** Finds the assemblies of signed plans that break a later revision of their specification. */
@ApplicationScoped
public class Breaches {

  // Outer joins make H2 start from the few specifications.
  private static final String SIGNED =
      " FROM spec s LEFT JOIN run r ON r.spec_id = s.id LEFT JOIN plan p ON p.run_id = r.id"
          + " WHERE p.status IN "
          + PlanStatus.in(PlanStatus::wasApproved);

  /** The numbers of a plan's assemblies that break some limits. */
  record Numbers(BitSet unbuilt, BitSet built) {

    boolean isEmpty() {
      return unbuilt.isEmpty() && built.isEmpty();
    }
  }

  private record Key(long plan, long spec) {}

  @Inject private Sql sql;
  @Inject private Records records;
  @Inject private Selections selections;
  @Inject private PlanRows rows;
  @Inject private Parts parts;

  /** Neither a plan's lines nor a revision ever changes. This takes a bit for each assembly. */
  private final Map<Key, BitSet> found = new ConcurrentHashMap<>();

  /**
   * Takes the same time in a plan of any size. It is stopped when it also breaks a revision that
   * stops plans: so that stop outlasts further revisions, and one made in error can be corrected.
   */
  public Optional<Breach> of(Plan plan, Assembly assembly) {
    List<Spec> later = laterRevisions(plan);
    if (later.isEmpty()) {
      return Optional.empty();
    }
    Selection planned = selection(plan);
    List<Part> measured = assembly.partIds().stream().map(parts::get).toList();
    Function<Spec, List<Message>> missed =
        spec -> new LaterLimits(planned, spec.getSpecification()).missedBy(measured);
    List<Message> reasons = missed.apply(later.get(later.size() - 1));
    boolean stopped =
        later.stream().anyMatch(spec -> spec.isStopsPlans() && !missed.apply(spec).isEmpty());
    return reasons.isEmpty()
        ? Optional.empty()
        : Optional.of(new Breach(assembly, reasons, stopped));
  }

  /** Oldest first. */
  public List<Spec> laterRevisions(Plan plan) {
    Spec own = plan.getRun().getSpec();
    return records.revisions(Spec.class, own).stream()
        .filter(spec -> spec.getRevision() > own.getRevision())
        .toList();
  }

  /** Under a stored revision. */
  Numbers under(Plan plan, Spec revision) {
    return split(plan, outside(new Key(plan.getId(), revision.getId())));
  }

  /** Under a revision that is not yet stored. */
  Numbers under(Plan plan, Specification revision) {
    return split(plan, search(plan, revision));
  }

  /** Under the newest revision; none for a plan that was never approved. */
  Numbers now(Plan plan) {

    Spec own = plan.getRun().getSpec();
    return plan.getStatus().wasApproved() && own.getReplacedBy() != null
        ? under(plan, records.newest(Spec.class, own))
        : new Numbers(new BitSet(), new BitSet());
  }

  /** The signed plans of the revisions before this one. */
  List<Plan> plansBefore(long firstSpecId, int revision) {
    return sql
        .numbers(
            "SELECT p.id" + SIGNED + " AND s.first_id = ? AND s.revision < ? ORDER BY p.id",
            firstSpecId,
            revision)
        .stream()
        .map(id -> records.get(Plan.class, id))
        .toList();
  }

  /** The plans for which {@link #now} finds any. The home page asks, so it reads few records. */
  List<Long> breachedPlans() {
    List<Long> plans = new ArrayList<>();
    String newest = "(SELECT MAX(n.id) FROM spec n WHERE n.first_id = s.first_id)";
    record Signed(Key key, boolean approved) {}
    for (Signed signed :
        sql.list(
            "SELECT p.id, "
                + newest
                + ", p.status = 'APPROVED'"
                + SIGNED
                + " AND s.replaced_by > 0",
            row -> new Signed(new Key(row.getLong(1), row.getLong(2)), row.getBoolean(3)))) {
      long plan = signed.key().plan();
      BitSet numbers = outside(signed.key());
      if (!numbers.isEmpty()
          && (signed.approved() || numbers.intersects(rows.builtNumbers(plan)))) {
        plans.add(plan);
      }
    }
    return plans;
  }

  private BitSet outside(Key key) {
    BitSet numbers = found.get(key);
    if (numbers == null) {
      numbers =
          search(
              records.get(Plan.class, key.plan()),
              records.get(Spec.class, key.spec()).getSpecification());
      found.put(key, numbers);
    }
    return numbers;
  }

  private BitSet search(Plan plan, Specification revision) {
    LaterLimits limits = new LaterLimits(selection(plan), revision);
    BitSet numbers = new BitSet();
    if (!limits.areNoTighter()) {
      rows.eachWithParts(
          plan, (measured, number) -> numbers.set(number, !limits.missedBy(measured).isEmpty()));
    }
    return numbers;
  }

  /** What a withdrawn plan has not built, it never will. */
  private Numbers split(Plan plan, BitSet numbers) {
    BitSet built = numbers.isEmpty() ? new BitSet() : rows.builtNumbers(plan.getId());
    built.and(numbers);
    BitSet unbuilt = new BitSet();
    if (plan.getStatus() == PlanStatus.APPROVED) {
      unbuilt.or(numbers);
      unbuilt.andNot(built);
    }
    return new Numbers(unbuilt, built);
  }

  private Selection selection(Plan plan) {
    return selections.get(plan.getRun().getSelectionId());
  }
}

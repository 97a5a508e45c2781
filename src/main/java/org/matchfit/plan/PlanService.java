package org.matchfit.plan;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.matching.analysis.Histogram;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.FitColumn;
import org.matchfit.matching.model.Specification;
import org.matchfit.run.Proposals;
import org.matchfit.run.Run;
import org.matchfit.store.Bulk;
import org.matchfit.store.Listing;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Records;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Makes plans from a run's front, and shows them. */
@Stateless
@Requires
public class PlanService {

  /** The ids of flagged plans go into one query, whose arguments are limited. */
  private static final int MOST_FLAGGED = 5000;

  @Inject private Records records;
  @Inject private Proposals proposals;
  @Inject private Signing signing;
  @Inject private PlanRows rows;
  @Inject private PlanGrades grades;
  @Inject private Flags flags;
  @Inject private Cautions cautions;
  @Inject private PlanDoubts doubts;

  /** The plan may have to be solved again, so only storing it takes a transaction. */
  @Bulk
  @Requires(Role.QUALITY)
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public Plan create(long runId, int assemblies) {
    return signing.create(
        runId, Draft.of(proposals.of(records.named(Run.class, runId), assemblies)));
  }

  public Plan get(long id) {
    return records.get(Plan.class, id);
  }

  public Page<Plan> list(PageRequest request) {
    Listing listing =
        new Listing("Plan p", "p.id DESC", request)
            .search("p.run.title", "p.run.spec.name", "p.createdBy")
            .choice("status", "p.status", PlanStatus.class)
            .filter("run", "p.run.id = ?", Long::valueOf)
            .dated("p.createdAt")
            .sortable("title", "p.run.title")
            .sortable("spec", "p.run.spec.name")
            .sortableFields(
                "p", "id", "status", "assemblies", "meanLoss", "createdBy", "createdAt");
    if (request.isOn("flagged")) {
      List<Long> flagged =
          flags.flaggedPlans().stream()
              .sorted(Comparator.reverseOrder())
              .limit(MOST_FLAGGED)
              .toList();
      listing.where("p.id IN ?", flagged.isEmpty() ? List.of(0L) : flagged);
    }
    return records.page(listing, "p", Plan.class);
  }

  /** Sorts by number, loss, {@code parts.<slot>} or {@code fits.<fit column>}. */
  public Page<Assembly> assemblies(long id, PageRequest request) {
    return rows.assemblies(get(id), request);
  }

  public Assembly assembly(long id, int number) {
    return rows.assembly(get(id).getId(), number)
        .orElseThrow(() -> Refusal.notFound("floor.noSuchAssembly", id, number));
  }

  public List<GradeLine> grades(long id) {
    return grades.of(get(id).getId());
  }

  public Page<Leftover> leftovers(long id, PageRequest request) {
    return rows.leftovers(get(id), request);
  }

  public List<Signature> signatures(long id) {
    return rows.signatures(get(id).getId());
  }

  public List<Message> flags(long id) {
    return flags.of(get(id));
  }

  /** Why pieces of one assembly are on hold or scrapped, by slot. */
  public Map<Integer, Message> outOfUse(long id, int number) {
    return flags.outOfUse(assembly(id, number));
  }

  public List<Message> warnings(long id) {
    return doubts.of(get(id));
  }

  public List<Message> cautions(long id) {
    return cautions.of(get(id));
  }

  /**
   * How one fit's values, at all its positions, lie between its limits. Counts fits from 0. The
   * farthest value stands in for a missing limit.
   */
  public Histogram histogram(long id, int index) {
    Specification specification = get(id).getRun().getSpec().getSpecification();
    Fit fit = specification.fits().get(index);
    List<FitColumn> all = specification.fitColumns();
    int[] columns =
        IntStream.range(0, all.size()).filter(i -> all.get(i).fit().equals(fit)).toArray();
    double[] values = rows.fitValues(id, columns);
    DoubleSummaryStatistics span = Arrays.stream(values).summaryStatistics();
    BigDecimal lower = fit.lower();
    BigDecimal upper = fit.upper();
    return Histogram.of(
        values,
        assembly(id, 1).fits().get(columns[0]).ulp().doubleValue(),
        lower == null ? span.getMin() : lower.doubleValue(),
        upper == null ? span.getMax() : upper.doubleValue());
  }
}

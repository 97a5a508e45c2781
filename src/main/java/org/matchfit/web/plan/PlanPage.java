package org.matchfit.web.plan;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.export.PlanDocument.Grade;
import org.matchfit.floor.Build;
import org.matchfit.floor.StationService;
import org.matchfit.lot.Lot;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.ApprovalService;
import org.matchfit.plan.Assembly;
import org.matchfit.plan.Breach;
import org.matchfit.plan.BreachService;
import org.matchfit.plan.ExportService;
import org.matchfit.plan.Leftover;
import org.matchfit.plan.Plan;
import org.matchfit.plan.PlanService;
import org.matchfit.plan.PlanStatus;
import org.matchfit.plan.Signature;
import org.matchfit.plan.StalePlan;
import org.matchfit.run.Advice;
import org.matchfit.run.RunResult;
import org.matchfit.run.RunService;
import org.matchfit.selection.Selection;
import org.matchfit.selection.SelectionRequest;
import org.matchfit.store.Consent;
import org.matchfit.store.Doubted;
import org.matchfit.store.PageRequest;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;
import org.matchfit.web.chart.Chart;
import org.matchfit.web.chart.Charts;
import org.matchfit.web.support.Notices;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.PagedTable;
import org.matchfit.web.support.Pages;

/** One plan, with the step that it waits for. */
@Named
@ViewScoped
public class PlanPage implements Serializable {

  private static final int SMALLER_PLANS_SHOWN = 4;
  private static final int MOST_PINS = 200;

  /** What stopping at a smaller count would save. */
  public record Smaller(FrontPoint point, int fewer, double lossSavedPercent)
      implements Serializable {}

  @Inject private PlanService plans;
  @Inject private ApprovalService approvals;
  @Inject private RunService runs;
  @Inject private StationService station;
  @Inject private BreachService breachService;
  @Inject private ExportService exports;
  @Inject private Charts charts;
  @Inject private Notices notices;

  private Plan plan;
  private Specification specification;
  private Selection selection;
  private SelectionRequest asked;
  private Advice advice;
  private List<Smaller> smaller;
  private List<Message> flags;
  private List<Message> cautions;
  private List<Message> warnings;
  private boolean warningsChecked;
  private List<Signature> signatures;
  private AssemblyColumns columns;
  private List<Chart> histograms;
  private List<Grade> grades;
  private boolean own;
  private boolean approvable;
  private long built;
  private PagedTable<Assembly> assemblies;
  private PagedTable<Leftover> leftovers;
  private PagedTable<Build> builds;
  private PagedTable<Breach> breaches;
  private boolean breached;
  private final NavigableSet<Integer> pins = new TreeSet<>();
  private String password = "";
  private String comment = "";
  private String reason = "";

  @Opens
  public void load() {
    long id = Pages.id();
    plan = plans.get(id);
    specification = plan.getRun().getSpec().getSpecification();
    selection = runs.selection(plan.getRun().getId());
    asked = runs.asked(plan.getRun().getId());
    if (plan.getStatus() == PlanStatus.DRAFT) {
      // The run's pinned assemblies come first, and stay pinned until they are unpinned.
      IntStream.rangeClosed(1, Math.min(selection.pinned().size(), MOST_PINS)).forEach(pins::add);
    }
    RunResult result = runs.result(plan.getRun().getId());
    advice = result.advice();
    smaller = smallerPlans(result.curve(), plan);
    flags = plans.flags(id);
    cautions = plans.cautions(id);
    warnings = plans.warnings(id);
    signatures = plans.signatures(id);
    own = approvals.isOwn(id);
    approvable = !own && flags.isEmpty();
    built = station.builds(id, PageRequest.first(0)).total();
    grades = exports.grades(id);
    columns =
        new AssemblyColumns(specification, exports.ranges(id), Pages.number("fits").orElse(1L));
    Assembly first = plans.assemblies(id, PageRequest.first(1)).items().get(0);
    histograms = new ArrayList<>();
    for (AssemblyColumns.FitValues fit : columns.getFits()) {
      int decimals = first.fits().get(fit.first()).scale();
      histograms.add(
          charts.fit(fit.fit(), plans.histogram(id, fit.index()), decimals, fit.count()));
    }
    assemblies = new PagedTable<>(request -> plans.assemblies(id, request));
    leftovers = new PagedTable<>(request -> plans.leftovers(id, request));
    builds = new PagedTable<>(request -> station.builds(id, request));
    breaches = new PagedTable<>(request -> breachService.list(id, request));
    breached = breachService.list(id, PageRequest.first(0)).total() > 0;
  }

  public void submit() {
    approvals.submit(plan.getId());
    showAgain("planpage.submitted");
  }

  public void approve() {
    String typed = password;
    password = "";
    try {
      approvals.approve(
          plan.getId(), typed, comment, Consent.to(warningsChecked ? warnings : List.of()));
    } catch (StalePlan stale) {
      flags = plans.flags(plan.getId());
      throw flags.isEmpty() ? stale : Refusal.conflict("planpage.flaggedMeanwhile");
    } catch (Doubted doubted) {
      warnings = doubted.reasons();
      warningsChecked = false;
      throw Refusal.conflict("planpage.checkWarnings");
    }
    showAgain("planpage.approved");
  }

  public void reject() {
    approvals.reject(plan.getId(), reason);
    showAgain("planpage.rejected");
  }

  public void withdraw() {
    approvals.withdraw(plan.getId(), reason);
    showAgain("planpage.withdrawn");
  }

  /** Null while it is unbuilt. */
  public @Nullable Build buildOf(Assembly line) {
    return station.build(plan.getId(), line.number()).orElse(null);
  }

  public boolean isPinned(Assembly line) {
    return pins.contains(line.number());
  }

  public void togglePin(Assembly line) {
    if (!pins.remove(line.number())) {
      if (pins.size() == MOST_PINS) {
        throw Refusal.tooLarge("planpage.tooManyPins", MOST_PINS);
      }
      pins.add(line.number());
    }
  }

  public int getPinCount() {
    return pins.size();
  }

  public String getSolveAgainAddress() {
    return "/new-run?plan="
        + plan.getId()
        + pins.stream().map(String::valueOf).collect(Collectors.joining(",", "&pins=", ""));
  }

  /** The name of a part's lot when its component has several, so that the serial is not enough. */
  public String lotName(String component, long lotId) {
    List<Selection.Source> sources = selection.sourcesOf(component);
    return sources.stream()
        .filter(source -> sources.size() > 1 && source.lot().getId() == lotId)
        .map(source -> source.lot().getName())
        .findFirst()
        .orElse("");
  }

  public String nameOfLot(long lotId) {
    return lot(lotId).getName();
  }

  public boolean isGraded(long lotId) {
    return lot(lotId).isGraded();
  }

  /** The components that draw on a lot. */
  public List<String> componentsOf(long lotId) {
    return selection.sources().stream()
        .filter(source -> source.lot().getId() == lotId)
        .map(Selection.Source::component)
        .toList();
  }

  public List<Grade> getPurchases() {
    return grades.stream().filter(grade -> grade.ordered() > 0).toList();
  }

  public int getOrdered() {
    return grades.stream().mapToInt(Grade::ordered).sum();
  }

  private Lot lot(long id) {
    return selection.lots().stream().filter(lot -> lot.getId() == id).findFirst().orElseThrow();
  }

  private void showAgain(String key) {
    notices.doneThenGo("/plan?id=" + plan.getId(), key);
  }

  private static List<Smaller> smallerPlans(LossCurve curve, Plan plan) {
    return IntStream.iterate(plan.getAssemblies() - 1, count -> count > 0, count -> count - 1)
        .boxed()
        .flatMap(count -> curve.at(count).stream())
        .limit(SMALLER_PLANS_SHOWN)
        .filter(point -> FrontPoint.clearlyLess(point.meanLoss(), plan.getMeanLoss()))
        .map(
            point ->
                new Smaller(
                    point,
                    plan.getAssemblies() - point.assemblies(),
                    100 * (1 - point.meanLoss() / plan.getMeanLoss())))
        .toList();
  }

  public Plan getPlan() {
    return plan;
  }

  public Specification getSpecification() {
    return specification;
  }

  public SelectionRequest getAsked() {
    return asked;
  }

  public Selection getSelection() {
    return selection;
  }

  public Advice getAdvice() {
    return advice;
  }

  public List<Smaller> getSmaller() {
    return smaller;
  }

  public List<Message> getCautions() {
    return cautions;
  }

  public List<Message> getWarnings() {
    return warnings;
  }

  public boolean isWarningsChecked() {
    return warningsChecked;
  }

  public void setWarningsChecked(boolean warningsChecked) {
    this.warningsChecked = warningsChecked;
  }

  public PagedTable<Breach> getBreaches() {
    return breaches;
  }

  public boolean isBreached() {
    return breached;
  }

  public List<Message> getFlags() {
    return flags;
  }

  /** Whether the flags stand in the way of an approval. */
  public boolean isBlocked() {
    return !flags.isEmpty() && plan.getStatus().isBeforeApproval();
  }

  public Message getFlagsTitle() {
    return isBlocked() ? StalePlan.verdict(plan, flags) : Message.of("planpage.flagged");
  }

  /** As the page was opened, so that the form stays in place when a signature is refused. */
  public boolean isApprovable() {
    return approvable;
  }

  public List<Signature> getSignatures() {
    return signatures;
  }

  public AssemblyColumns getColumns() {
    return columns;
  }

  public List<Grade> getGrades() {
    return grades;
  }

  public List<Chart> getHistograms() {
    return histograms;
  }

  public boolean isOwn() {
    return own;
  }

  public long getBuilt() {
    return built;
  }

  public PagedTable<Assembly> getAssemblies() {
    return assemblies;
  }

  public PagedTable<Leftover> getLeftovers() {
    return leftovers;
  }

  public PagedTable<Build> getBuilds() {
    return builds;
  }

  public String getPassword() {
    return password;
  }

  public void setPassword(String password) {
    this.password = password;
  }

  public String getComment() {
    return comment;
  }

  public void setComment(String comment) {
    this.comment = comment;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(String reason) {
    this.reason = reason;
  }
}

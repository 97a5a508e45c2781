package org.matchfit.web.run;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.analysis.MeanShift;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.plan.Plan;
import org.matchfit.plan.PlanService;
import org.matchfit.run.Advice;
import org.matchfit.run.Replay;
import org.matchfit.run.ReplayService;
import org.matchfit.run.Run;
import org.matchfit.run.RunResult;
import org.matchfit.run.RunService;
import org.matchfit.selection.Selection;
import org.matchfit.selection.SelectionRequest;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.text.Message;
import org.matchfit.web.chart.Chart;
import org.matchfit.web.chart.Charts;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.PagedTable;
import org.matchfit.web.support.Pages;
import org.primefaces.event.ItemSelectEvent;

/** One run: its progress, then its front, from which a plan is chosen. */
@Named
@ViewScoped
public class RunPage implements Serializable {

  private static final int POINTS_DRAWN = 400;

  /** A point of the front beside the proven least loss at its count, where that is known. */
  public record Row(FrontPoint point, @Nullable FrontPoint best, int ordered) {}

  @Inject private RunService runs;
  @Inject private PlanService plans;
  @Inject private ReplayService replays;
  @Inject private Charts charts;

  private Run run;
  private Selection selection;
  private SelectionRequest asked;
  // A front can have 250,000 points, so the view keeps a sample and the table reads pages anew.
  private List<FrontPoint> drawn = List.of();
  private List<FrontPoint> exact = List.of();
  private List<Message> explanation = List.of();
  private List<Message> findings = List.of();
  private Map<Integer, Integer> ordered = Map.of();
  private @Nullable Message headline;
  private @Nullable FrontPoint fromStock;
  private @Nullable Advice advice;
  private @Nullable FrontPoint chosen;

  private final PagedTable<Row> front = new PagedTable<>(this::rows);

  @Opens
  public void load() {
    run = runs.get(Pages.id());
    selection = runs.selection(run.getId());
    asked = runs.asked(run.getId());
    if (run.isDone()) {
      RunResult result = runs.result(run.getId());
      drawn = FrontPoint.sample(result.front(), POINTS_DRAWN);
      exact = FrontPoint.sample(result.exactCurve().front(), POINTS_DRAWN);
      explanation = result.explanation();
      findings = result.findings();
      ordered = result.ordered();
      headline = result.headline();
      fromStock = result.largestFromStock().orElse(null);
      advice = result.advice();
      drawn.stream().findFirst().ifPresent(this::choose);
    }
  }

  public void refresh() {
    run = runs.get(run.getId());
    if (!run.isUnderWay()) {
      Pages.go("/run?id=" + run.getId());
    }
  }

  public void cancel() {
    runs.cancel(run.getId());
    refresh();
  }

  public void choose(FrontPoint point) {
    chosen = point;
  }

  public void chooseOnChart(ItemSelectEvent click) {
    if (click.getDataSetIndex() == 0
        && click.getItemIndex() >= 0
        && click.getItemIndex() < drawn.size()) {
      choose(drawn.get(click.getItemIndex()));
    }
  }

  public void makePlan() {
    Plan plan = plans.create(run.getId(), Objects.requireNonNull(chosen).assemblies());
    Pages.go("/plan?id=" + plan.getId());
  }

  public void replay() {
    replays.start(run.getId());
  }

  public void cancelReplay(long id) {
    replays.cancel(id);
  }

  public List<Replay> getReplays() {
    return replays.ofRun(run.getId(), PageRequest.first(5)).items();
  }

  public boolean isReplaying() {
    return getReplays().stream().anyMatch(Replay::isUnderWay);
  }

  /** The point with the most assemblies. */
  public FrontPoint getTop() {
    return drawn.get(0);
  }

  /** The result in one sentence. */
  public @Nullable Message getHeadline() {
    return headline;
  }

  /** The gain over arrival order, the orders, and what limits the count. */
  public List<Message> getFindings() {
    return findings;
  }

  /** Whether some count needs pieces that are not on hand. */
  public boolean isOrdering() {
    return !ordered.isEmpty();
  }

  public int orderedAt(FrontPoint point) {
    return ordered.getOrDefault(point.assemblies(), 0);
  }

  /** The largest point that orders nothing. */
  public @Nullable FrontPoint getFromStock() {
    return fromStock;
  }

  public Chart getChart() {
    return charts.front(run.isDone() ? drawn : run.getPreview(), exact, chosen);
  }

  public Chart getShiftChart() {
    MeanShift shift = Objects.requireNonNull(Objects.requireNonNull(advice).meanShift());
    return charts.meanShift(shift, run.getSpec().getSpecification().fits().get(0));
  }

  public List<Plan> getPlans() {
    return plans.list(PageRequest.first(20).where("run", run.getId())).items();
  }

  public List<Map.Entry<String, String>> getParameters() {
    return ParameterForm.shown(run.getParameters());
  }

  private Page<Row> rows(PageRequest request) {
    RunResult result = runs.result(run.getId());
    return Page.of(result.front(), request)
        .map(
            point ->
                new Row(
                    point,
                    result.exactCurve().at(point.assemblies()).orElse(null),
                    orderedAt(point)));
  }

  public Run getRun() {
    return run;
  }

  public SelectionRequest getAsked() {
    return asked;
  }

  public Selection getSelection() {
    return selection;
  }

  public List<FrontPoint> getExact() {
    return exact;
  }

  public List<Message> getExplanation() {
    return explanation;
  }

  public @Nullable Advice getAdvice() {
    return advice;
  }

  public @Nullable FrontPoint getChosen() {
    return chosen;
  }

  public PagedTable<Row> getFront() {
    return front;
  }
}

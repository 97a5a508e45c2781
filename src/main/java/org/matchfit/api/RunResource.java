package org.matchfit.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.job.JobStatus;
import org.matchfit.matching.Parameters;
import org.matchfit.matching.SolverName;
import org.matchfit.matching.analysis.Baselines.Baseline;
import org.matchfit.matching.analysis.Bottlenecks;
import org.matchfit.matching.analysis.Bottlenecks.Pieces;
import org.matchfit.matching.analysis.Bottlenecks.Purchase;
import org.matchfit.matching.analysis.MeanShift;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Specification;
import org.matchfit.run.Advice;
import org.matchfit.run.CountLimits;
import org.matchfit.run.CountLimits.NamedGrade;
import org.matchfit.run.ReplayService;
import org.matchfit.run.Run;
import org.matchfit.run.RunResult;
import org.matchfit.run.RunService;
import org.matchfit.selection.SelectionRequest;
import org.matchfit.selection.SelectionRequest.Draw;
import org.matchfit.selection.SelectionRequest.PartName;
import org.matchfit.store.Consent;
import org.matchfit.store.Page;

/** Runs and their fronts. */
@Path("runs")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class RunResource extends Resource {

  public record RunJson(
      long id,
      JobStatus status,
      int percent,
      long spec,
      Map<String, List<Long>> lots,
      String solver,
      String requestedSolver,
      long seed,
      Parameters parameters,
      @Nullable Integer assemblies,
      int possible,
      @Nullable Integer mostAssemblies,
      @Nullable Integer upperBound,
      @Nullable Integer generationsReached,
      @Nullable String explanation,
      @Nullable String error,
      List<String> warnings,
      String programVersion,
      String createdBy,
      Instant createdAt,
      @Nullable Instant finishedAt) {}

  /** A run's selection, by the names that people use. */
  public record SelectionRequestJson(
      long spec,
      List<Draw> draws,
      List<Map<String, OneOrList<PartName>>> pinned,
      Map<String, List<PartName>> excluded) {}

  public record FrontPointJson(int assemblies, double meanLoss, boolean proven, int ordered) {

    static FrontPointJson of(FrontPoint point, int ordered) {
      return new FrontPointJson(point.assemblies(), point.meanLoss(), point.proven(), ordered);
    }
  }

  public record AdviceJson(
      String summary,
      List<String> findings,
      List<Integer> usableParts,
      List<Advice.Reach> reaches,
      List<Baseline> baselines,
      @Nullable MeanShift meanShift,
      @Nullable CountLimitsJson limits) {}

  /** What limits the count, by name. */
  public record CountLimitsJson(
      List<ScarceStockJson> scarcest,
      List<BlockingFitJson> blockingFits,
      List<RestockJson> restocks) {

    static CountLimitsJson of(CountLimits limits, Specification specification) {
      List<String> components = specification.components();
      Bottlenecks found = limits.bottlenecks();
      return new CountLimitsJson(
          found.scarcest().stream()
              .map(
                  stock ->
                      new ScarceStockJson(
                          stock.components().stream().map(components::get).toList(),
                          stock.left(),
                          stock.needed()))
              .toList(),
          found.blockingFits().stream()
              .map(
                  fit ->
                      new BlockingFitJson(
                          specification.fits().get(fit.fit()).name(), fit.moreAssemblies()))
              .toList(),
          found.purchases().stream()
              .map(purchase -> RestockJson.of(purchase, limits, components))
              .toList());
    }
  }

  public record ScarceStockJson(List<String> components, long left, int needed) {}

  public record BlockingFitJson(String fit, int moreAssemblies) {}

  public record RestockJson(List<RestockLineJson> grades, int moreAssemblies) {

    static RestockJson of(Purchase purchase, CountLimits limits, List<String> components) {
      List<RestockLineJson> lines = new ArrayList<>();
      for (Pieces pieces : purchase.pieces()) {
        NamedGrade grade = limits.grade(pieces.component(), pieces.item());
        String component = components.get(pieces.component());
        lines.add(new RestockLineJson(component, grade.lot(), grade.name(), pieces.count()));
      }
      return new RestockJson(lines, purchase.moreAssemblies());
    }
  }

  public record RestockLineJson(String component, long lot, String grade, int pieces) {}

  @Inject private RunService runs;
  @Inject private ReplayService replays;

  @POST
  @Requires(Role.QUALITY)
  @Route(summary = "Queue a run", creates = RunJson.class)
  public Response start(NewRun body) {
    return created(runs.start(body.request(), Consent.ANY));
  }

  @GET
  @Route(
      summary = "List runs, newest first",
      query = {"search", "status", "solver", "spec", "from", "to"})
  public Page<RunJson> list() {
    return runs.list(page()).map(this::json);
  }

  @GET
  @Path("{id}")
  @Route(summary = "Read a run")
  public RunJson get(@PathParam("id") long id) {
    return json(runs.get(id));
  }

  @POST
  @Path("{id}/cancel")
  @Requires(Role.QUALITY)
  @Route(summary = "Cancel a queued or running run")
  public RunJson cancel(@PathParam("id") long id) {
    return json(runs.cancel(id));
  }

  @POST
  @Path("{id}/rerun")
  @Requires(Role.QUALITY)
  @Route(
      summary = "Queue the run again on the newest revisions and the parts still available",
      creates = RunJson.class,
      refuses = {413, 422})
  public Response rerun(@PathParam("id") long id) {
    return created(runs.start(runs.again(id), Consent.ANY));
  }

  @GET
  @Path("{id}/inputs")
  @Route(summary = "Read a run's lots with their columns, and its pinned and excluded parts")
  public SelectionRequestJson inputs(@PathParam("id") long id) {
    SelectionRequest asked = runs.asked(id);
    List<Map<String, OneOrList<PartName>>> pinned = new ArrayList<>();
    for (Map<String, List<PartName>> pin : asked.pinned()) {
      Map<String, OneOrList<PartName>> parts = new LinkedHashMap<>();
      pin.forEach((component, names) -> parts.put(component, new OneOrList<>(names)));
      pinned.add(parts);
    }
    return new SelectionRequestJson(asked.spec(), asked.draws(), pinned, asked.excluded());
  }

  @GET
  @Path("{id}/front")
  @Route(
      summary = "List a finished run's non-dominated points, most assemblies first",
      sorts = false,
      refuses = 409)
  public Page<FrontPointJson> front(@PathParam("id") long id) {
    RunResult result = runs.result(id);
    return Page.of(result.front(), page())
        .map(point -> FrontPointJson.of(point, result.orderedAt(point.assemblies())));
  }

  @GET
  @Path("{id}/exact-front")
  @Route(
      summary = "List the proven front of the same parts; empty where none can be proven",
      sorts = false,
      refuses = 409)
  public Page<FrontPointJson> exactFront(@PathParam("id") long id) {
    RunResult result = runs.result(id);
    boolean exact = runs.get(id).getSolver() == SolverName.EXACT;
    return Page.of((exact ? result.curve() : result.exactCurve()).front(), page())
        .map(point -> FrontPointJson.of(point, result.orderedAt(point.assemblies())));
  }

  @GET
  @Path("{id}/advice")
  @Route(
      summary = "Say what limits a finished run's count, and compare it with shop practice",
      refuses = 409)
  public AdviceJson advice(@PathParam("id") long id) {
    RunResult result = runs.result(id);
    Advice advice = result.advice();
    CountLimits limits = advice.limits();
    return new AdviceJson(
        result.headline().in(locale()),
        words(result.findings()),
        advice.usableParts(),
        advice.reaches(),
        advice.baselines(),
        advice.meanShift(),
        limits == null
            ? null
            : CountLimitsJson.of(limits, runs.get(id).getSpec().getSpecification()));
  }

  @POST
  @Path("{id}/replays")
  @Requires({Role.SUPERVISOR, Role.AUDITOR, Role.ADMIN})
  @Route(
      summary = "Solve a finished run again from its stored inputs",
      creates = ReplayResource.ReplayJson.class)
  public Response replay(@PathParam("id") long id) {
    ReplayResource.ReplayJson replay = ReplayResource.ReplayJson.of(replays.start(id), locale());
    return created("replays/" + replay.id(), replay);
  }

  @GET
  @Path("{id}/replays")
  @Requires({Role.SUPERVISOR, Role.AUDITOR, Role.ADMIN})
  @Route(summary = "List a run's replays, newest first", sorts = false)
  public Page<ReplayResource.ReplayJson> replays(@PathParam("id") long id) {
    return replays.ofRun(id, page()).map(replay -> ReplayResource.ReplayJson.of(replay, locale()));
  }

  private Response created(Run run) {
    return created("runs/" + run.getId(), json(run));
  }

  private RunJson json(Run run) {
    return new RunJson(
        run.getId(),
        run.getStatus(),
        run.getPercent(),
        run.getSpec().getId(),
        runs.lots(run.getId()),
        run.getSolver().id(),
        run.getRequestedSolver().id(),
        run.getSeed(),
        Parameters.of(run.getParameters()),
        run.getWantedAssemblies(),
        run.getPossible(),
        run.getMostAssemblies(),
        run.getUpperBound(),
        run.getGenerations(),
        run.isEmptyHanded() ? paragraph(runs.result(run.getId()).explanation(), locale()) : null,
        paragraph(run.getError(), locale()),
        words(run.getWarnings()),
        run.getProgramVersion(),
        run.getCreatedBy(),
        run.getCreatedAt(),
        run.getFinishedAt());
  }
}

package org.matchfit.api;

import com.fasterxml.jackson.annotation.JsonInclude;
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
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.api.KitJson.BuildJson;
import org.matchfit.export.PlanDocument;
import org.matchfit.floor.StationService;
import org.matchfit.matching.analysis.Leftovers.Reason;
import org.matchfit.matching.analysis.MakeNext;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.ApprovalService;
import org.matchfit.plan.BreachService;
import org.matchfit.plan.ExportService;
import org.matchfit.plan.Leftover;
import org.matchfit.plan.Plan;
import org.matchfit.plan.PlanService;
import org.matchfit.plan.PlanStatus;
import org.matchfit.plan.Signature;
import org.matchfit.store.Consent;
import org.matchfit.store.Page;
import org.matchfit.store.Texts;
import org.matchfit.trace.EvidenceService;

/** Plans, their approval and their files. */
@Path("plans")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class PlanResource extends Resource {

  public record NewPlan(@Nullable Long run, @Nullable Integer assemblies) {}

  public record Approval(@Nullable String password, @Nullable String comment) {}

  public record PlanJson(
      long id,
      long run,
      PlanStatus status,
      int assemblies,
      double meanLoss,
      boolean proven,
      int leftovers,
      List<String> flags,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<String> warnings,
      List<Signature> signatures,
      String createdBy,
      Instant createdAt) {}

  public record BreachJson(
      AssemblyJson assembly, List<String> reasons, boolean stopped, @Nullable BuildJson build) {}

  public record LeftoverJson(
      String component, long lot, String serial, Leftover.Reason reason, String explanation) {}

  public record GradeTotalJson(long lot, String grade, String sizes, int pieces, int ordered) {
    static GradeTotalJson of(PlanDocument.Grade grade) {
      return new GradeTotalJson(
          grade.lotId(), grade.name(), grade.sizes(), grade.pieces(), grade.ordered());
    }
  }

  @Inject private PlanService plans;
  @Inject private ApprovalService approvals;
  @Inject private ExportService exports;
  @Inject private EvidenceService evidence;
  @Inject private StationService station;
  @Inject private BreachService breaches;

  @POST
  @Requires(Role.QUALITY)
  @Route(summary = "Make a draft plan from a point of a run's front", creates = PlanJson.class)
  public Response create(NewPlan body) {
    Plan plan =
        plans.create(Texts.given("run", body.run()), Texts.given("assemblies", body.assemblies()));
    return created("plans/" + plan.getId(), json(plan));
  }

  @GET
  @Route(
      summary = "List plans, newest first",
      query = {"search", "status", "run", "flagged", "from", "to"})
  public Page<PlanJson> list() {
    return plans.list(page()).map(plan -> json(plan, null));
  }

  @GET
  @Path("{id}")
  @Route(summary = "Read a plan, with its flags and signatures")
  public PlanJson get(@PathParam("id") long id) {
    return json(plans.get(id));
  }

  @GET
  @Path("{id}/assemblies")
  @Route(summary = "List a plan's assemblies", query = "search")
  public Page<AssemblyJson> assemblies(@PathParam("id") long id) {
    Specification specification = plans.get(id).getRun().getSpec().getSpecification();
    return plans.assemblies(id, page()).map(line -> AssemblyJson.of(line, specification));
  }

  @GET
  @Path("{id}/assemblies/{number}")
  @Route(summary = "Read one assembly of a plan")
  public AssemblyJson assembly(@PathParam("id") long id, @PathParam("number") int number) {
    Specification specification = plans.get(id).getRun().getSpec().getSpecification();
    return AssemblyJson.of(plans.assembly(id, number), specification);
  }

  @GET
  @Path("{id}/assemblies/{number}/sheet.pdf")
  @Produces("application/pdf")
  @Route(summary = "Download one assembly's build sheet, with barcodes", refuses = 409)
  public Response buildSheet(@PathParam("id") long id, @PathParam("number") int number) {
    return file(exports.buildSheetPdf(id, number, locale()));
  }

  @GET
  @Path("{id}/grades")
  @Route(summary = "List how many pieces of each grade a plan takes", sorts = false)
  public Page<GradeTotalJson> grades(@PathParam("id") long id) {
    return Page.of(exports.grades(id), page()).map(GradeTotalJson::of);
  }

  @GET
  @Path("{id}/purchases")
  @Route(summary = "List the grades of which pieces must be ordered", sorts = false)
  public Page<GradeTotalJson> purchases(@PathParam("id") long id) {
    return Page.of(exports.purchases(id), page()).map(GradeTotalJson::of);
  }

  @GET
  @Path("{id}/grades.csv")
  @Produces("text/csv")
  @Route(summary = "Download the pick list by grade for a spreadsheet", refuses = 409)
  public Response gradesCsv(@PathParam("id") long id) {
    return file(exports.gradesCsv(id));
  }

  @GET
  @Path("{id}/purchases.csv")
  @Produces("text/csv")
  @Route(summary = "Download the purchase list for a spreadsheet", refuses = 409)
  public Response purchasesCsv(@PathParam("id") long id) {
    return file(exports.purchasesCsv(id));
  }

  @GET
  @Path("{id}/leftovers")
  @Route(
      summary = "List the parts a plan leaves over, each with why",
      query = {"search", "reason"})
  public Page<LeftoverJson> leftovers(@PathParam("id") long id) {
    return plans
        .leftovers(id, page())
        .map(
            l ->
                new LeftoverJson(
                    l.component(),
                    l.lotId(),
                    l.serial(),
                    l.reason(),
                    l.reason().label().in(locale())));
  }

  @GET
  @Path("{id}/cautions")
  @Route(
      summary = "List notes on the plan's parts that are outside their own limits",
      sorts = false)
  public Page<String> cautions(@PathParam("id") long id) {
    return Page.of(words(plans.cautions(id)), page());
  }

  @GET
  @Path("{id}/make-next")
  @Route(summary = "List the sizes and quantities that would use up the leftovers", sorts = false)
  public Page<MakeNext.Order> makeNext(@PathParam("id") long id) {
    return Page.of(plans.get(id).getMakeNext(), page());
  }

  @GET
  @Path("{id}/builds")
  @Route(summary = "List what has been built of a plan, newest first", query = "search")
  public Page<BuildJson> builds(@PathParam("id") long id) {
    return station.builds(id, page()).map(build -> BuildJson.of(build, locale()));
  }

  @GET
  @Path("{id}/outside-limits")
  @Route(
      summary =
          "List the assemblies that break the newest limits of their specification, built ones first",
      query = "built",
      sorts = false)
  public Page<BreachJson> outsideLimits(@PathParam("id") long id) {
    Specification specification = plans.get(id).getRun().getSpec().getSpecification();
    return breaches
        .list(id, page())
        .map(
            breach ->
                new BreachJson(
                    AssemblyJson.of(breach.assembly(), specification),
                    words(breach.reasons()),
                    breach.stopped(),
                    station
                        .build(id, breach.assembly().number())
                        .map(build -> BuildJson.of(build, locale()))
                        .orElse(null)));
  }

  @GET
  @Path("{id}/assemblies.csv")
  @Produces("text/csv")
  @Route(summary = "Download the assemblies for a spreadsheet", refuses = 409)
  public Response csv(@PathParam("id") long id) {
    return file(exports.csv(id));
  }

  @GET
  @Path("{id}/plan.xlsx")
  @Produces("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
  @Route(summary = "Download the plan as a workbook", refuses = 409)
  public Response workbook(@PathParam("id") long id) {
    return file(exports.workbook(id, locale()));
  }

  @GET
  @Path("{id}/plan.pdf")
  @Produces("application/pdf")
  @Route(
      summary = "Download the pick list or the build sheets, with barcodes and signatures",
      refuses = {409, 413})
  public Response pdf(@PathParam("id") long id) {
    return file(exports.pdf(id, locale()));
  }

  @GET
  @Path("{id}/evidence.zip")
  @Produces("application/zip")
  @Requires({Role.SUPERVISOR, Role.AUDITOR, Role.ADMIN})
  @Route(summary = "Download all that stands behind a plan", refuses = 409)
  public Response evidence(@PathParam("id") long id) {
    return file(evidence.ofPlan(id));
  }

  @POST
  @Path("{id}/submit")
  @Requires(Role.QUALITY)
  @Route(summary = "Submit a draft for approval")
  public PlanJson submit(@PathParam("id") long id) {
    return json(approvals.submit(id));
  }

  @POST
  @Path("{id}/approve")
  @Requires(Role.SUPERVISOR)
  @Route(summary = "Sign a submitted plan and reserve its parts; not for its author")
  public PlanJson approve(@PathParam("id") long id, Approval body) {
    return json(approvals.approve(id, body.password(), body.comment(), Consent.ANY));
  }

  @POST
  @Path("{id}/reject")
  @Requires(Role.SUPERVISOR)
  @Route(summary = "Reject a submitted plan")
  public PlanJson reject(@PathParam("id") long id, Reason body) {
    return json(approvals.reject(id, body.reason()));
  }

  @POST
  @Path("{id}/withdraw")
  @Requires(Role.SUPERVISOR)
  @Route(summary = "Withdraw an approved plan and release the parts not yet built")
  public PlanJson withdraw(@PathParam("id") long id, Reason body) {
    return json(approvals.withdraw(id, body.reason()));
  }

  private PlanJson json(Plan plan) {
    return json(plan, words(plans.warnings(plan.getId())));
  }

  /** A list leaves the warnings out, since finding them compares whole lots. */
  private PlanJson json(Plan plan, @Nullable List<String> warnings) {
    return new PlanJson(
        plan.getId(),
        plan.getRun().getId(),
        plan.getStatus(),
        plan.getAssemblies(),
        plan.getMeanLoss(),
        plan.isProven(),
        plan.getLeftovers(),
        words(plans.flags(plan.getId())),
        warnings,
        plans.signatures(plan.getId()),
        plan.getCreatedBy(),
        plan.getCreatedAt());
  }
}

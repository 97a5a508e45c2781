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
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.export.FitSentence;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.plan.BreachService;
import org.matchfit.plan.SpecImpact;
import org.matchfit.spec.Spec;
import org.matchfit.spec.SpecDoubts;
import org.matchfit.spec.SpecDraft;
import org.matchfit.spec.SpecDraft.FitDraft;
import org.matchfit.spec.SpecService;
import org.matchfit.store.Page;
import org.matchfit.text.Message;

/** Specifications. */
@Path("specs")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class SpecResource extends Resource {

  public record TermJson(
      String component,
      String characteristic,
      @Nullable BigDecimal factor,
      @Nullable Integer position) {

    static TermJson of(Term term, boolean hasFactor) {
      return new TermJson(
          term.component(),
          term.characteristic(),
          hasFactor ? term.factor() : null,
          term.position());
    }
  }

  public record FitJson(
      String name,
      String formula,
      String sentence,
      List<TermJson> terms,
      String over,
      @Nullable List<Integer> positions,
      @Nullable String unit,
      @Nullable BigDecimal lower,
      @Nullable BigDecimal upper,
      @Nullable BigDecimal target,
      @Nullable BigDecimal edgeLoss,
      BigDecimal weight,
      BigDecimal guardBand) {

    static FitJson of(Specification specification, Fit fit, Locale locale) {
      FitDraft again = FitDraft.of(fit);
      return new FitJson(
          fit.name(),
          fit.formula(),
          FitSentence.of(specification, fit).in(locale),
          fit.terms().stream().map(term -> TermJson.of(term, fit.over() != Over.SAME)).toList(),
          fit.over().id(),
          again.positions(),
          again.unit(),
          fit.lower(),
          fit.upper(),
          fit.target(),
          again.edgeLoss(),
          fit.weight(),
          fit.guardBand());
    }
  }

  public record SpecJson(
      long id,
      String name,
      int revision,
      @Nullable String reason,
      @Nullable Long replacedBy,
      boolean stopsPlans,
      List<String> components,
      Map<String, Integer> quantities,
      List<FitJson> fits,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<String> warnings,
      String createdBy,
      Instant createdAt) {

    static SpecJson of(Spec spec, Locale locale) {
      return of(spec, locale, null);
    }

    static SpecJson of(Spec spec, Locale locale, @Nullable List<String> warnings) {
      Specification specification = spec.getSpecification();
      return new SpecJson(
          spec.getId(),
          spec.getName(),
          spec.getRevision(),
          spec.getReason(),
          spec.getReplacedBy(),
          spec.isStopsPlans(),
          specification.components(),
          specification.quantities(),
          specification.fits().stream().map(fit -> FitJson.of(specification, fit, locale)).toList(),
          warnings,
          spec.getCreatedBy(),
          spec.getCreatedAt());
    }
  }

  @Inject private SpecService specs;
  @Inject private BreachService breaches;

  @POST
  @Requires(Role.QUALITY)
  @Route(
      summary = "Store a specification, or with replaces and reason a new revision",
      creates = SpecJson.class)
  public Response create(SpecDraft draft) {
    Spec spec = specs.create(draft);
    List<Message> warnings = new ArrayList<>(breaches.impact(spec.getId()).warnings());
    warnings.addAll(SpecDoubts.ofSingleLimits(draft, spec.getSpecification()));
    warnings.addAll(SpecDoubts.ofUnreadPositions(spec.getSpecification()).values());
    if (Boolean.TRUE.equals(draft.stopsPlans()) && !spec.isStopsPlans()) {
      warnings.add(Message.of("spec.nothingToStop"));
    }
    return created("specs/" + spec.getId(), SpecJson.of(spec, locale(), words(warnings)));
  }

  @POST
  @Path("preview")
  @Requires(Role.QUALITY)
  @Route(
      summary = "Count the assemblies of signed plans that would break a revision, storing nothing")
  public SpecImpact preview(SpecDraft draft) {
    return breaches.preview(draft);
  }

  @GET
  @Route(
      summary = "List specifications, newest first",
      query = {"search", "current", "from", "to"})
  public Page<SpecJson> list() {
    return specs.list(page()).map(spec -> SpecJson.of(spec, locale()));
  }

  @GET
  @Path("{id}")
  @Route(summary = "Read a specification")
  public SpecJson get(@PathParam("id") long id) {
    return SpecJson.of(specs.get(id), locale());
  }
}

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
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.spec.Spec;
import org.matchfit.spec.SpecDraft;
import org.matchfit.spec.SpecService;
import org.matchfit.store.Page;

/** Specifications. */
@Path("specs")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class SpecResource extends Resource {

  public record FitJson(
      String name,
      String formula,
      List<Term> terms,
      String unit,
      BigDecimal lower,
      BigDecimal upper,
      BigDecimal target,
      BigDecimal edgeLoss,
      BigDecimal weight,
      BigDecimal guardBand) {

    static FitJson of(Fit fit) {
      return new FitJson(
          fit.name(),
          fit.formula(),
          fit.terms(),
          fit.unit().symbol(),
          fit.lower(),
          fit.upper(),
          fit.target(),
          fit.edgeLoss(),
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
      List<String> components,
      List<FitJson> fits,
      String createdBy,
      Instant createdAt) {

    static SpecJson of(Spec spec) {
      Specification specification = spec.getSpecification();
      return new SpecJson(
          spec.getId(),
          spec.getName(),
          spec.getRevision(),
          spec.getReason(),
          spec.getReplacedBy(),
          specification.components(),
          specification.fits().stream().map(FitJson::of).toList(),
          spec.getCreatedBy(),
          spec.getCreatedAt());
    }
  }

  @Inject private SpecService specs;

  @POST
  @Requires(Role.QUALITY)
  @Route(
      summary = "Store a specification, or with replaces and reason a new revision",
      creates = SpecJson.class)
  public Response create(SpecDraft draft) {
    Spec spec = specs.create(draft);
    return created("specs/" + spec.getId(), SpecJson.of(spec));
  }

  @GET
  @Route(
      summary = "List specifications, newest first",
      query = {"search", "current", "from", "to"})
  public Page<SpecJson> list() {
    return specs.list(page()).map(SpecJson::of);
  }

  @GET
  @Path("{id}")
  @Route(summary = "Read a specification")
  public SpecJson get(@PathParam("id") long id) {
    return SpecJson.of(specs.get(id));
  }
}

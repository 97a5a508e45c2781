package org.matchfit.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.matchfit.store.Page;
import org.matchfit.trace.OverviewService;

/** The figures of the home page. */
@Path("overview")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class OverviewResource extends Resource {

  @Inject private OverviewService overview;

  @GET
  @Path("stock")
  @Route(summary = "List the available parts by component", sorts = false)
  public Page<OverviewService.ComponentStock> stock() {
    return Page.of(overview.stockByComponent(), page());
  }

  @GET
  @Path("yield")
  @Route(summary = "List the yield of the latest approved plans", sorts = false)
  public Page<OverviewService.Yield> recentYield() {
    return Page.of(overview.recentYield(), page());
  }
}

package org.matchfit.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.api.KitJson.PieceJson;
import org.matchfit.lot.LotService;
import org.matchfit.lot.OriginalFile;
import org.matchfit.plan.Signature;
import org.matchfit.run.Run;
import org.matchfit.stock.HoldService;
import org.matchfit.stock.StockedPart;
import org.matchfit.store.Page;
import org.matchfit.trace.History;
import org.matchfit.trace.TraceService;

/** Single parts: their history, and holds on them. */
@Path("parts")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class PartResource extends Resource {

  public record MeasurementJson(
      long lot,
      String lotName,
      int revision,
      List<OriginalFile> files,
      Map<String, @Nullable BigDecimal> values,
      Map<String, @Nullable String> labels) {}

  public record UseJson(KitJson assembly, List<PieceJson> places, List<Signature> signatures) {}

  public record HistoryJson(
      PartJson part,
      boolean graded,
      List<MeasurementJson> measurements,
      List<Long> runs,
      List<UseJson> plans) {}

  @Inject private HoldService holds;
  @Inject private LotService lots;
  @Inject private TraceService trace;

  @GET
  @Route(
      summary =
          "List the history of each part that bears a serial, or went into a product that does",
      query = "serial",
      sorts = false)
  public Page<HistoryJson> search() {
    return trace.find(parameter("serial"), page()).map(this::json);
  }

  @GET
  @Path("{id}")
  @Route(summary = "Read a part's history")
  public HistoryJson get(@PathParam("id") long id) {
    return json(trace.ofPart(id));
  }

  @POST
  @Path("{id}/hold")
  @Requires({Role.QUALITY, Role.SUPERVISOR})
  @Route(summary = "Put a part on hold")
  public PartJson hold(@PathParam("id") long id, Reason body) {
    return json(holds.hold(id, body.reason()));
  }

  @POST
  @Path("{id}/release")
  @Requires({Role.QUALITY, Role.SUPERVISOR})
  @Route(summary = "Lift a hold")
  public PartJson release(@PathParam("id") long id, Reason body) {
    return json(holds.release(id, body.reason()));
  }

  @POST
  @Path("{id}/scrap")
  @Requires({Role.QUALITY, Role.SUPERVISOR})
  @Route(summary = "Scrap a part, for good")
  public PartJson scrap(@PathParam("id") long id, Reason body) {
    return json(holds.scrap(id, body.reason()));
  }

  private PartJson json(StockedPart stocked) {
    return PartJson.of(stocked, lots.get(stocked.part().lotId()));
  }

  private HistoryJson json(History history) {
    return new HistoryJson(
        json(history.stocked()),
        history.isGraded(),
        history.measurements().stream()
            .map(
                m ->
                    new MeasurementJson(
                        m.lot().getId(),
                        m.lot().getName(),
                        m.lot().getRevision(),
                        m.files(),
                        PartJson.values(m.part(), m.lot().getCharacteristics()),
                        m.labels()))
            .toList(),
        history.runs().stream().map(Run::getId).toList(),
        history.uses().stream()
            .map(
                use ->
                    new UseJson(
                        KitJson.of(use.kit(), locale()),
                        use.places().stream().map(PieceJson::of).toList(),
                        use.signatures()))
            .toList());
  }
}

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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.lot.Lot;
import org.matchfit.lot.LotService;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.stock.GradeBalance;
import org.matchfit.stock.GradeMovement;
import org.matchfit.stock.GradeService;
import org.matchfit.stock.StockState;
import org.matchfit.stock.StockedGrade;
import org.matchfit.store.Consent;
import org.matchfit.store.Page;
import org.matchfit.store.Texts;

/**
 * The stock of graded lots. Its path is exactly that of {@link LotResource}: JAX-RS merges equal
 * paths, but a longer one would take over the other's routes.
 */
@Path("lots")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class GradeResource extends Resource {

  public record GradeJson(
      long id,
      String name,
      Map<String, @Nullable BigDecimal> values,
      Map<String, @Nullable String> labels,
      boolean orderable,
      int onHand,
      int reserved,
      int used,
      int free,
      int toOrder,
      List<StockedGrade.Reservation> reservations,
      StockState state,
      @Nullable String reason) {}

  public record NewReceipt(@Nullable Map<String, Integer> quantities, @Nullable String reason) {}

  public record NewStocktake(
      @Nullable Map<String, Integer> quantities,
      @Nullable Map<String, Integer> expected,
      @Nullable String reason) {}

  public record StockChangeJson(List<GradeMovement> movements, List<String> warnings) {}

  @Inject private LotService lots;
  @Inject private GradeService stock;

  @GET
  @Path("{id}/grades")
  @Route(
      summary = "List a graded lot's grades with their quantities, in file order",
      sorts = false,
      refuses = 409)
  public Page<GradeJson> grades(@PathParam("id") long id) {
    Lot lot = lots.get(id);
    List<Characteristic> characteristics = lot.getCharacteristics();
    List<String> labels = lot.getLabels();
    return Page.of(stock.grades(id), page())
        .map(grade -> json(grade, PartJson.of(grade.stocked(), characteristics, labels)));
  }

  @GET
  @Path("{id}/movements")
  @Route(
      summary = "List every change to a graded lot's quantities, newest first",
      query = {"search", "grade", "plan", "kind"})
  public Page<GradeMovement> movements(@PathParam("id") long id) {
    return stock.movements(id, page());
  }

  @POST
  @Path("{id}/receipts")
  @Requires({Role.QUALITY, Role.SUPERVISOR})
  @Route(summary = "Add delivered pieces to a graded lot", creates = StockChangeJson.class)
  public Response receive(@PathParam("id") long id, NewReceipt body) {
    Map<String, Integer> pieces = Texts.given("quantities", body.quantities());
    return answer(id, stock.receive(id, pieces, body.reason(), Consent.ANY));
  }

  @POST
  @Path("{id}/stocktakes")
  @Requires({Role.QUALITY, Role.SUPERVISOR})
  @Route(
      summary = "Set what a graded lot has on hand to what was counted",
      creates = StockChangeJson.class)
  public Response count(@PathParam("id") long id, NewStocktake body) {
    Map<String, Integer> pieces = Texts.given("quantities", body.quantities());
    Map<String, Integer> expected = Objects.requireNonNullElse(body.expected(), Map.of());
    return answer(id, stock.count(id, pieces, expected, body.reason(), Consent.ANY));
  }

  private Response answer(long id, GradeService.Recorded recorded) {
    return created(
        "lots/" + id + "/movements",
        new StockChangeJson(recorded.movements(), words(recorded.warnings())));
  }

  private static GradeJson json(StockedGrade grade, PartJson part) {
    GradeBalance balance = grade.balance();
    return new GradeJson(
        part.id(),
        balance.name(),
        part.values(),
        part.labels(),
        balance.orderable(),
        balance.onHand(),
        balance.reserved(),
        balance.used(),
        balance.free(),
        balance.toOrder(),
        grade.reservations(),
        part.state(),
        part.reason());
  }
}

package org.matchfit.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.api.KitJson.BuildJson;
import org.matchfit.floor.Build;
import org.matchfit.floor.BuildRequest;
import org.matchfit.floor.StationService;
import org.matchfit.store.Consent;
import org.matchfit.store.Page;
import org.matchfit.store.Texts;

/** The assembly station. */
@Path("station")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class StationResource extends Resource {

  public record NewBuild(
      @Nullable Long plan,
      @Nullable Integer number,
      @Nullable Map<String, OneOrList<String>> parts,
      @Nullable Map<String, OneOrList<Long>> lots,
      @Nullable String productSerial) {}

  public record StopJson(
      long id,
      String scanned,
      @Nullable Long plan,
      @Nullable Integer number,
      List<String> reasons,
      String createdBy,
      Instant createdAt) {}

  @Inject private StationService station;

  @GET
  @Path("scan")
  @Requires({Role.QUALITY, Role.SUPERVISOR})
  @Route(
      summary =
          "List the assemblies that a serial is reserved for, or that a build sheet's code names",
      sorts = false,
      query = {"serial", "plan"},
      refuses = {404, 409})
  public Page<KitJson> scan() {
    return Page.of(station.scan(parameter("serial"), number("plan")), page())
        .map(kit -> KitJson.of(kit, locale()));
  }

  @POST
  @Path("builds")
  @Requires({Role.QUALITY, Role.SUPERVISOR})
  @Route(
      summary = "Confirm an assembly as built from the scanned serials",
      creates = BuildJson.class,
      refuses = 404)
  public Response confirm(NewBuild body) {
    Build build =
        station.confirm(
            new BuildRequest(
                Texts.given("plan", body.plan()),
                Texts.given("number", body.number()),
                lists(Texts.given("parts", body.parts())),
                lists(Objects.requireNonNullElse(body.lots(), Map.of())),
                body.productSerial()),
            Consent.ANY);
    return created("plans/" + build.getPlanId() + "/builds", BuildJson.of(build, locale()));
  }

  @GET
  @Path("stops")
  @Requires({Role.SUPERVISOR, Role.AUDITOR, Role.ADMIN})
  @Route(
      summary = "List the scans that the station refused, newest first",
      query = {"search", "plan", "from", "to"})
  public Page<StopJson> stops() {
    return station
        .stops(page())
        .map(
            stop ->
                new StopJson(
                    stop.getId(),
                    stop.getScanned(),
                    stop.getPlanId(),
                    stop.getNumber(),
                    words(stop.getReasons()),
                    stop.getCreatedBy(),
                    stop.getCreatedAt()));
  }

  private static <T> Map<String, List<T>> lists(Map<String, OneOrList<T>> given) {
    Map<String, List<T>> lists = new LinkedHashMap<>();
    given.forEach((name, own) -> lists.put(name, own.values()));
    return lists;
  }
}

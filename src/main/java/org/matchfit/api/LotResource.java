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
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.lot.Assessment;
import org.matchfit.lot.Distribution;
import org.matchfit.lot.Inspection;
import org.matchfit.lot.Lot;
import org.matchfit.lot.LotService;
import org.matchfit.lot.OriginalFile;
import org.matchfit.lot.SpooledFile;
import org.matchfit.lot.Upload;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.Choices;
import org.matchfit.lotfile.LotReader;
import org.matchfit.lotfile.LotTemplate;
import org.matchfit.lotfile.Option;
import org.matchfit.lotfile.Reading;
import org.matchfit.stock.LotPreviewService;
import org.matchfit.stock.RevisionChanges;
import org.matchfit.stock.StockService;
import org.matchfit.store.Consent;
import org.matchfit.store.Download;
import org.matchfit.store.Page;

/** Lots, their parts and their files. */
@Path("lots")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class LotResource extends Resource {

  public record LotJson(
      long id,
      String name,
      int revision,
      @Nullable String reason,
      @Nullable Long replacedBy,
      String format,
      boolean graded,
      int partCount,
      int availableCount,
      List<Characteristic> characteristics,
      List<String> labels,
      List<String> warnings,
      List<OriginalFile> files,
      String createdBy,
      Instant createdAt) {}

  public record SettingJson(String parameter, String value, List<String> options, boolean open) {}

  public record PreviewJson(
      List<SettingJson> settings,
      List<List<String>> firstRows,
      int partCount,
      List<@Nullable Integer> quantities,
      List<Characteristic> characteristics,
      List<String> labels,
      List<String> warnings,
      List<String> doubts,
      List<String> problems,
      @Nullable RevisionChanges changes) {}

  @Inject private LotService lots;
  @Inject private LotPreviewService previews;
  @Inject private StockService stock;

  @POST
  @Requires(Role.QUALITY)
  @Route(
      summary = "Store a file, or a zip of files, as a lot",
      query = {"name", "filename", "replaces", "reason"},
      readsLot = true,
      creates = LotJson.class)
  public Response upload(InputStream body) throws IOException {
    Lot lot = receive(body, upload -> lots.upload(upload, Consent.ANY));
    return created("lots/" + lot.getId(), json(lot));
  }

  @POST
  @Path("preview")
  @Requires(Role.QUALITY)
  @Route(
      summary = "Show how a file would be read, and what it would change in a lot, storing nothing",
      query = {"filename", "replaces", "name", "reason"},
      readsLot = true)
  public PreviewJson preview(InputStream body) throws IOException {
    LotPreviewService.LotPreview preview = receive(body, previews::preview);
    Inspection inspection = preview.inspection();
    Reading reading = inspection.reading();
    Assessment assessment = inspection.assessment();
    return new PreviewJson(
        inspection.settings().stream()
            .map(
                s ->
                    new SettingJson(
                        s.parameter(),
                        s.value(),
                        s.options().stream().map(Option::value).toList(),
                        s.open()))
            .toList(),
        inspection.firstRows(),
        reading == null ? 0 : reading.parts().size(),
        reading == null ? List.of() : reading.quantities(),
        assessment.characteristics(),
        reading == null ? List.of() : reading.labels(),
        words(assessment.warnings()),
        words(assessment.doubts()),
        words(assessment.problems()),
        preview.changes());
  }

  @GET
  @Path("template.csv")
  @Produces("text/csv")
  @Route(summary = "Download a blank lot file", query = "graded")
  public Response template() {
    String asked = Objects.requireNonNullElse(parameter("graded"), "");
    boolean graded = Choices.of(Map.of("graded", asked)).graded().orElse(false);
    byte[] csv = graded ? LotTemplate.gradedCsv() : LotTemplate.csv();
    String name = graded ? "graded-template.csv" : "lot-template.csv";
    return file(new Download(name, Download.CSV, out -> out.write(csv)));
  }

  @GET
  @Route(
      summary = "List lots, newest first",
      query = {"search", "current", "from", "to"})
  public Page<LotJson> list() {
    return lots.list(page()).map(this::json);
  }

  @GET
  @Path("{id}")
  @Route(summary = "Read a lot")
  public LotJson get(@PathParam("id") long id) {
    return json(lots.get(id));
  }

  @GET
  @Path("{id}/revisions")
  @Route(summary = "List every revision of a lot, oldest first", sorts = false)
  public Page<LotJson> revisions(@PathParam("id") long id) {
    return Page.of(lots.revisions(id), page()).map(this::json);
  }

  @GET
  @Path("{id}/parts")
  @Route(
      summary = "List a lot's parts in file order",
      query = {"search", "state", "outOfLimits"})
  public Page<PartJson> parts(@PathParam("id") long id) {
    Lot lot = lots.get(id);
    List<Characteristic> characteristics = lot.getCharacteristics();
    List<String> labels = lot.getLabels();
    return stock.parts(id, page()).map(part -> PartJson.of(part, characteristics, labels));
  }

  @GET
  @Path("{id}/statistics")
  @Route(summary = "List each characteristic's mean, spread, Cp, Cpk and histogram", sorts = false)
  public Page<Distribution> statistics(@PathParam("id") long id) {
    List<Integer> all =
        IntStream.range(0, lots.get(id).getCharacteristics().size()).boxed().toList();
    return Page.of(all, page()).map(index -> lots.spread(id, index));
  }

  @GET
  @Path("{id}/files/{number}")
  @Produces(MediaType.WILDCARD)
  @Route(summary = "Download an original file")
  public Response original(@PathParam("id") long id, @PathParam("number") int number) {
    return file(lots.file(id, number));
  }

  private <T> T receive(InputStream body, Function<Upload, T> service) throws IOException {
    String filename = parameter("filename");
    try (SpooledFile file =
        Bodies.spool(
            filename == null || filename.isBlank() ? "upload" : filename,
            body,
            LotReader.MOST_BYTES)) {
      Long replaces = number("replaces");
      return service.apply(
          new Upload(
              parameter("name"),
              () -> List.of(file.load()),
              choices(),
              replaces,
              parameter("reason")));
    }
  }

  private LotJson json(Lot lot) {
    return new LotJson(
        lot.getId(),
        lot.getName(),
        lot.getRevision(),
        lot.getReason(),
        lot.getReplacedBy(),
        lot.getFormat(),
        lot.isGraded(),
        lot.getPartCount(),
        lot.getAvailableCount(),
        lot.getCharacteristics(),
        lot.getLabels(),
        words(lot.getWarnings()),
        lots.files(lot.getId()),
        lot.getCreatedBy(),
        lot.getCreatedAt());
  }
}

package org.matchfit.lot;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.audit.Action;
import org.matchfit.audit.AuditTrail;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.LotFile;
import org.matchfit.lotfile.LotReader;
import org.matchfit.lotfile.Preview;
import org.matchfit.lotfile.Reading;
import org.matchfit.store.Bulk;
import org.matchfit.store.Download;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Records;
import org.matchfit.store.Revised.Correction;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Takes in lots and shows them. A refused upload stores nothing. */
@Stateless
@Requires
public class LotService {

  /** What was understood of some files, with the findings that saving them would store. */
  public record Inspection(Preview preview, List<Message> warnings) {}

  @Inject private Caller caller;
  @Inject private Records records;
  @Inject private Parts parts;
  @Inject private OriginalFiles files;
  @Inject private LotSeal seal;
  @Inject private AuditTrail audit;
  @Inject private Event<LotRevised> revised;

  @Bulk
  @Requires(Role.QUALITY)
  public Inspection inspect(Upload upload) {
    List<LotFile> sent = checkedFiles(upload);
    Preview preview = LotReader.preview(sent, upload.choices());
    Reading reading = preview.reading();
    return new Inspection(
        preview, reading == null ? List.of() : warnings(sent, previous(upload), reading));
  }

  @Bulk
  @Requires(Role.QUALITY)
  public Lot upload(Upload upload) {
    List<LotFile> sent = checkedFiles(upload);
    Lot previous = previous(upload);
    Correction correction = records.correction(previous, upload.reason());
    String name = name(upload, sent, previous);
    Reading reading = LotReader.read(sent, upload.choices());
    if (previous != null) {
      Revising.requireSamePieces(previous, reading);
    }
    Map<String, Long> stockIds =
        previous == null ? Map.of() : parts.stockIds(records.revisions(Lot.class, previous));

    long id = records.nextId("lot");
    List<Message> warnings = warnings(sent, previous, reading);
    Lot lot = new Lot(id, name, caller.username(), correction, reading, upload.choices(), warnings);
    records.addRevision(lot);
    files.insert(id, sent);
    parts.insert(id, reading, stockIds);

    String detail = correction == null ? name : name + ": " + correction.reason();
    Action action = previous == null ? Action.LOT_UPLOADED : Action.LOT_REVISED;
    audit.record(caller.username(), action, lot.subject(), detail, seal.seal(id));
    if (previous != null) {
      previous.replaceWith(lot);
      records.flush();
      revised.fire(new LotRevised(previous.getId(), id));
    }
    return records.fresh(Lot.class, id);
  }

  public Lot get(long id) {
    return records.get(Lot.class, id);
  }

  public Page<Lot> list(PageRequest request) {
    return records.revisedPage(Lot.class, request, "partCount", "availableCount");
  }

  public List<Lot> revisions(long id) {
    return records.revisions(Lot.class, get(id));
  }

  public List<OriginalFile> files(long id) {
    return files.of(get(id).getId());
  }

  public Download file(long id, int number) {
    OriginalFile file =
        files(id).stream()
            .filter(candidate -> candidate.number() == number)
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("lot.noSuchFile", id, number));
    return new Download(
        file.name(), "application/octet-stream", out -> out.write(files.content(id, file)));
  }

  /** Counts characteristics from 0. */
  public Spread spread(long id, int index) {
    Characteristic characteristic = get(id).getCharacteristics().get(index);
    return Spread.of(characteristic, parts.measured(id, index));
  }

  private @Nullable Lot previous(Upload upload) {
    Long id = upload.replaces();
    return id == null ? null : records.named(Lot.class, id);
  }

  private List<Message> warnings(List<LotFile> sent, @Nullable Lot previous, Reading reading) {
    List<Message> warnings = new ArrayList<>(reading.warnings());
    for (LotFile file : sent) {
      files.lotsFrom(file).stream()
          .map(this::get)
          .filter(other -> previous == null || other.getFirstId() != previous.getFirstId())
          .map(
              other ->
                  Message.of("lot.uploadedBefore", file.name(), other.getId(), other.getName()))
          .forEach(warnings::add);
    }
    if (previous != null) {
      warnings.addAll(
          Revising.warnings(previous, parts.stockIds(List.of(previous)).keySet(), reading));
    }
    return warnings;
  }

  private static List<LotFile> checkedFiles(Upload upload) {
    List<LotFile> sent = upload.files().get();
    if (sent.isEmpty()) {
      throw Refusal.badInput("lot.noFile");
    }
    return sent.stream()
        .map(file -> new LotFile(Texts.name("field.filename", file.name()), file.bytes()))
        .toList();
  }

  private static String name(Upload upload, List<LotFile> sent, @Nullable Lot previous) {
    String given = Texts.line("field.name", upload.name());
    if (!given.isEmpty()) {
      return given;
    }
    return previous != null ? previous.getName() : nameAfter(sent.get(0).name());
  }

  /** The name a lot gets from its file. */
  public static String nameAfter(String filename) {
    return filename.strip().replaceFirst("(?<=.)\\.[A-Za-z]{1,4}$", "");
  }
}

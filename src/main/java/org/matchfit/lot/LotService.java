package org.matchfit.lot;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.audit.Action;
import org.matchfit.audit.Change;
import org.matchfit.audit.Changes;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.Choices;
import org.matchfit.lotfile.LotFile;
import org.matchfit.lotfile.LotReader;
import org.matchfit.lotfile.Reading;
import org.matchfit.store.Bulk;
import org.matchfit.store.Consent;
import org.matchfit.store.Download;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Records;
import org.matchfit.store.Revised.Correction;
import org.matchfit.store.Texts;
import org.matchfit.text.Refusal;

/** Takes in lots and shows them. A refused upload stores nothing. */
@Stateless
@Requires
public class LotService {

  @Inject private Caller caller;
  @Inject private Records records;
  @Inject private LotInspector inspector;
  @Inject private Parts parts;
  @Inject private OriginalFiles files;
  @Inject private LotSeal seal;
  @Inject private Changes changes;
  @Inject private Event<LotRevised> revised;
  @Inject private Event<GradesRead> gradesRead;

  /** The doubts that it is stored in spite of go into its warnings. */
  @Bulk
  @Requires(Role.QUALITY)
  public Lot upload(Upload upload, Consent consent) {
    List<LotFile> sent = LotInspector.checkedFiles(upload);
    Lot previous = inspector.previous(upload);
    Correction correction = records.correction(previous, upload.reason());
    String name = name(upload, sent, previous);
    Choices choices = LotInspector.choices(upload, previous);
    Reading reading = LotReader.read(sent, choices);
    Assessment assessment = inspector.assess(sent, choices, reading, previous);
    if (!assessment.problems().isEmpty()) {
      throw new Refusal(Refusal.Kind.BAD_INPUT, assessment.problems());
    }
    consent.require(assessment.doubts());
    Map<String, Long> stockIds =
        previous == null ? Map.of() : parts.stockIds(records.revisions(Lot.class, previous));

    long id = records.nextId("lot");
    Lot lot = new Lot(id, name, caller.username(), correction, reading, choices, assessment);
    records.addRevision(lot);
    files.insert(id, sent);
    parts.insert(id, reading, stockIds);

    changes.add(caller.username(), seal.prepare(id), () -> takeEffect(lot, reading, correction));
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
  public Distribution spread(long id, int index) {
    Characteristic characteristic = get(id).getCharacteristics().get(index);
    return Distribution.of(characteristic, parts.measured(id, index));
  }

  private Change<Lot> takeEffect(Lot lot, Reading reading, @Nullable Correction correction) {
    if (correction == null) {
      announceGrades(lot, reading, null, "");
      return Change.of(lot, Action.LOT_UPLOADED, lot.subject(), lot.getName());
    }
    correction.previous().replaceWith(lot);
    records.flush();
    announceGrades(lot, reading, correction.previous().getId(), correction.reason());
    revised.fire(new LotRevised(correction.previous().getId(), lot.getId()));
    return Change.of(
        lot, Action.LOT_REVISED, lot.subject(), lot.getName() + ": " + correction.reason());
  }

  private void announceGrades(Lot lot, Reading reading, @Nullable Long previousId, String reason) {
    if (lot.isGraded()) {
      gradesRead.fire(
          new GradesRead(lot.getId(), previousId, reading.quantities(), caller.username(), reason));
    }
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

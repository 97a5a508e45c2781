package org.matchfit.web.lot;

import jakarta.annotation.PreDestroy;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Role;
import org.matchfit.lot.Lot;
import org.matchfit.lot.LotService;
import org.matchfit.lot.SpooledFile;
import org.matchfit.lot.Upload;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.Choices;
import org.matchfit.lotfile.LotReader;
import org.matchfit.stock.LotPreviewService;
import org.matchfit.store.Consent;
import org.matchfit.store.Doubted;
import org.matchfit.text.Refusal;
import org.matchfit.web.chart.Chart;
import org.matchfit.web.chart.Charts;
import org.matchfit.web.support.Formats;
import org.matchfit.web.support.Notices;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.Pages;
import org.matchfit.web.support.Words;

/** Takes files or pasted cells, shows how they are understood, and saves them as lots. */
@Named
@ViewScoped
public class UploadPage implements Serializable {

  private static final int MOST_FILES = 30;

  @Inject private Caller caller;
  @Inject private LotService lots;
  @Inject private LotPreviewService previews;
  @Inject private Charts charts;
  @Inject private Formats formats;
  @Inject private Notices notices;
  @Inject private Words words;

  private final List<PendingLot> pending = new ArrayList<>();
  private final List<SpooledFile> spooled = new ArrayList<>();
  private @Nullable Lot replaced;
  private boolean graded;
  private String reason = "";
  private String pasted = "";

  @Opens
  public void load() {
    caller.require(Role.QUALITY);
    replaced = Pages.number("replaces").map(lots::get).orElse(null);
    graded =
        replaced == null
            ? Pages.parameter("graded").filter("true"::equals).isPresent()
            : replaced.isGraded();
  }

  /** Reads the request's parts itself, because upload components decode a name like lot%20A.csv. */
  public void receive() throws IOException, ServletException {
    List<Part> sent =
        Pages.request().getParts().stream()
            .filter(part -> part.getName().equals("files"))
            .filter(part -> !Objects.requireNonNullElse(part.getSubmittedFileName(), "").isEmpty())
            .toList();
    requireRoom(sent.size(), sent.stream().mapToLong(Part::getSize).sum());
    Map<String, List<SpooledFile>> byLot = new LinkedHashMap<>();
    for (Part part : sent) {
      try (InputStream in = part.getInputStream()) {
        SpooledFile file = spool(part.getSubmittedFileName(), in);
        // An AQDEF description and its values are one lot.
        String lot = file.name().toLowerCase(Locale.ROOT).replaceFirst("\\.df[dx]$", ".dfd");
        byLot.computeIfAbsent(lot, any -> new ArrayList<>()).add(file);
      }
      part.delete();
    }
    byLot.values().forEach(this::add);
  }

  public void paste() throws IOException {
    if (pasted.isBlank()) {
      throw Refusal.badInput("lot.noFile");
    }
    byte[] cells = pasted.getBytes(StandardCharsets.UTF_8);
    requireRoom(1, cells.length);
    add(
        List.of(
            spool(
                words.get("upload.pastedName") + ".txt", new java.io.ByteArrayInputStream(cells))));
    pasted = "";
  }

  public void combine() {
    PendingLot whole = PendingLot.of(pending);
    if (pending.stream().anyMatch(lot -> !lot.answered().equals(whole.answered()))) {
      notices.done("upload.answersDropped");
    }
    inspect(whole);
    pending.clear();
    pending.add(whole);
  }

  public void inspect(PendingLot lot) {
    Upload upload = upload(lot, true);
    LotPreviewService.LotPreview preview = previews.preview(upload);
    if (lot.hasNewColumns() && preview.inspection().reading() == null) {
      upload = upload(lot, false);
      preview = previews.preview(upload);
    }
    lot.show(upload, preview);
  }

  /** Shows the files again before they are saved, as they now take nothing from the other lot. */
  public void makeNewLot() {
    replaced = null;
    reason = "";
    for (PendingLot lot : pending) {
      lot.setName(LotService.nameAfter(lot.getFiles().get(0).name()));
      inspect(lot);
    }
    notices.done("upload.nowNewLot");
  }

  public void detectAgain(PendingLot lot) {
    lot.forgetAnswers();
    inspect(lot);
  }

  public void readAsGraded(PendingLot lot) {
    lot.takeAsGraded();
    inspect(lot);
  }

  public void discard(PendingLot lot) {
    pending.remove(lot);
    lot.getFiles().forEach(SpooledFile::close);
  }

  @PreDestroy
  void deleteFiles() {
    spooled.forEach(SpooledFile::close);
  }

  public void save() {
    // What is saved must be what was shown.
    List<PendingLot> changed = pending.stream().filter(PendingLot::hasUnreadAnswers).toList();
    changed.forEach(this::inspect);
    if (pending.isEmpty() || pending.stream().anyMatch(lot -> !lot.getProblems().isEmpty())) {
      throw Refusal.badInput(pending.isEmpty() ? "lot.noFile" : "upload.mendFirst");
    }
    if (!changed.isEmpty()) {
      notices.done("upload.readAgain");
      return;
    }
    for (PendingLot lot : pending) {
      if (!lot.getDoubts().isEmpty() && !lot.isConfirmed()) {
        throw unconfirmed(lot);
      }
    }
    List<Lot> saved = new ArrayList<>();
    try {
      while (!pending.isEmpty()) {
        PendingLot lot = pending.get(0);
        saved.add(lots.upload(upload(lot, true), Consent.to(lot.getDoubts())));
        discard(lot);
      }
    } catch (Refusal refusal) {
      saved.forEach(lot -> notices.done("upload.savedOne", lot.getName()));
      if (refusal.kind() == Refusal.Kind.CONFLICT) {
        // Another lot, perhaps one of these, may have been saved since the preview.
        inspect(pending.get(0));
      }
      throw refusal instanceof Doubted ? unconfirmed(pending.get(0)) : refusal;
    }
    if (saved.size() == 1) {
      notices.doneThenGo(
          LotPage.addressOf(saved.get(0)), "upload.savedOne", saved.get(0).getName());
    } else {
      notices.doneThenGo("/lots?saved=true", "upload.savedSeveral", saved.size());
    }
  }

  private static Refusal unconfirmed(PendingLot lot) {
    return Refusal.conflict("lot.confirmFirst", lot.getFileNames());
  }

  public Chart chart(PendingLot lot) {
    return charts.spread(Objects.requireNonNull(lot.getSpread()));
  }

  public String described(@Nullable Characteristic column) {
    if (column == null) {
      return "–";
    }
    String heading = formats.heading(column);
    return column.lower() == null && column.upper() == null
        ? heading
        : words.of(
            "upload.withLimits",
            heading,
            formats.exact(column.lower()),
            formats.exact(column.upper()));
  }

  public int getMostBytes() {
    return LotReader.MOST_BYTES;
  }

  public int getMostMegabytes() {
    return LotReader.MOST_BYTES >> 20;
  }

  private SpooledFile spool(String name, InputStream content) throws IOException {
    SpooledFile file = SpooledFile.of(name, content, LotReader.MOST_BYTES);
    spooled.add(file);
    return file;
  }

  private void add(List<SpooledFile> files) {
    PendingLot lot =
        new PendingLot(
            files,
            replaced == null ? LotService.nameAfter(files.get(0).name()) : replaced.getName(),
            graded ? Choices.NONE.withGraded(true).asMap() : Map.of());
    inspect(lot);
    pending.add(lot);
    if (replaced != null && pending.size() > 1) {
      combine();
    }
  }

  /** The waiting files may be joined, so together they must be no more than one lot. */
  private void requireRoom(int moreFiles, long moreBytes) {
    long bytes = moreBytes + files().stream().mapToLong(SpooledFile::size).sum();
    if (bytes > LotReader.MOST_BYTES || moreFiles + files().size() > MOST_FILES) {
      throw Refusal.tooLarge("upload.tooMuch", getMostMegabytes(), MOST_FILES);
    }
  }

  private List<SpooledFile> files() {
    return pending.stream().flatMap(lot -> lot.getFiles().stream()).toList();
  }

  private Upload upload(PendingLot lot, boolean keepColumns) {
    return lot.upload(replaced == null ? null : replaced.getId(), reason, keepColumns);
  }

  public List<PendingLot> getPending() {
    return pending;
  }

  public @Nullable Lot getReplaced() {
    return replaced;
  }

  public boolean isGraded() {
    return graded;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(@Nullable String reason) {
    this.reason = Objects.requireNonNullElse(reason, "");
  }

  public String getPasted() {
    return pasted;
  }

  public void setPasted(@Nullable String pasted) {
    this.pasted = Objects.requireNonNullElse(pasted, "");
  }
}

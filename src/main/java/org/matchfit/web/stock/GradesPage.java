package org.matchfit.web.stock;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Role;
import org.matchfit.lot.Lot;
import org.matchfit.lot.LotService;
import org.matchfit.lot.OriginalFile;
import org.matchfit.lot.Part;
import org.matchfit.lot.SizeColumn;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.stock.GradeBalance;
import org.matchfit.stock.GradeMovement;
import org.matchfit.stock.GradeService;
import org.matchfit.stock.MovementKind;
import org.matchfit.stock.StaleStocktake;
import org.matchfit.stock.StockedGrade;
import org.matchfit.store.Consent;
import org.matchfit.store.Doubted;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;
import org.matchfit.web.support.Formats;
import org.matchfit.web.support.Notices;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.PagedTable;
import org.matchfit.web.support.Pages;
import org.matchfit.web.support.Typed;

/**
 * One graded lot: its grades, their quantities and their movements. The address chooses between a
 * receipt and a stocktake, so that no slip of the mouse can record one as the other.
 */
@Named
@ViewScoped
public class GradesPage implements Serializable {

  private static final String RECEIPT = "receipt";
  private static final String STOCKTAKE = "stocktake";

  @Inject private Caller caller;
  @Inject private LotService lots;
  @Inject private GradeService stock;
  @Inject private Notices notices;
  @Inject private Formats formats;

  private Lot lot;
  private List<Characteristic> characteristics;
  private List<StockedGrade> grades;
  private final PagedTable<GradeMovement> movements = new PagedTable<>(this::movements);

  private String entry = "";
  private final Map<String, @Nullable String> typed = new HashMap<>();
  private String reason = "";
  private List<Message> doubts = List.of();

  @Opens
  public void load() {
    lot = lots.get(Pages.id());
    characteristics = lot.getCharacteristics();
    grades = stock.grades(lot.getId());
    movements.filterByAddress("search", "kind");
    entry = Pages.parameter("record").orElse("");
    if (!List.of("", RECEIPT, STOCKTAKE).contains(entry)) {
      throw Refusal.notFound("ui.noSuchPage");
    }
    if (isEntering()) {
      caller.require(Role.QUALITY, Role.SUPERVISOR);
    }
  }

  public void save() {
    saveWith(Consent.NONE);
  }

  public void saveAnyway() {
    saveWith(Consent.to(doubts));
  }

  private void saveWith(Consent consent) {
    doubts = List.of();
    Map<String, Integer> pieces = new HashMap<>();
    Map<String, Integer> shown = new HashMap<>();
    for (StockedGrade grade : grades) {
      String name = grade.balance().name();
      String text = Objects.requireNonNullElse(typed.get(name), "");
      Integer quantity = Typed.count(Message.of("gradespage.field." + entry, name), text);
      if (quantity != null) {
        pieces.put(name, quantity);
        shown.put(name, grade.balance().onHand());
      }
    }
    try {
      GradeService.Recorded recorded =
          entry.equals(RECEIPT)
              ? stock.receive(lot.getId(), pieces, reason, consent)
              : stock.count(lot.getId(), pieces, shown, reason, consent);
      notices.doneThenGo(
          "/grades?id=" + lot.getId(), "gradespage.saved." + entry, recorded.movements().size());
    } catch (Doubted doubted) {
      doubts = doubted.reasons();
    } catch (StaleStocktake stale) {
      // Only now: after any other refusal, fresh figures would hide that the counts are stale.
      grades = stock.grades(lot.getId());
      notices.refused(stale);
    }
  }

  public boolean isEntering() {
    return !entry.isEmpty();
  }

  public List<SizeColumn> getSizes() {
    return lot.sizeNames().stream().flatMap(name -> lot.size(name).stream()).toList();
  }

  public String heading(SizeColumn size) {
    String unit = characteristics.get(size.least()).unit();
    return unit == null ? size.name() : size.name() + " (" + unit + ")";
  }

  /** One value, or the two ends of a range. */
  public String size(StockedGrade grade, SizeColumn size) {
    Part part = grade.stocked().part();
    return String.join(
        " – ",
        Stream.of(size.least(), size.most())
            .map(index -> formats.exact(part.reading(index, characteristics.get(index))))
            .distinct()
            .toList());
  }

  /** The grades of which a stocktake found fewer than are reserved. */
  public List<Message> getShortages() {
    return grades.stream()
        .map(StockedGrade::balance)
        .filter(grade -> grade.missing() > 0)
        .map(GradesPage::shortage)
        .toList();
  }

  /** With its sign, and nothing for no change. */
  public String change(int pieces) {
    return pieces == 0 ? "" : (pieces > 0 ? "+" : "−") + Math.abs(pieces);
  }

  private static Message shortage(GradeBalance grade) {
    return Message.of("gradespage.shortage", grade.name(), grade.onHand(), grade.reserved());
  }

  private Page<GradeMovement> movements(PageRequest request) {
    return stock.movements(lot.getId(), request);
  }

  public List<MovementKind> getKinds() {
    return List.of(MovementKind.values());
  }

  public List<OriginalFile> getFiles() {
    return lots.files(lot.getId());
  }

  public List<Lot> getRevisions() {
    return lots.revisions(lot.getId());
  }

  public Lot getLot() {
    return lot;
  }

  public List<StockedGrade> getGrades() {
    return grades;
  }

  public PagedTable<GradeMovement> getMovements() {
    return movements;
  }

  /** What is being recorded: {@code receipt}, {@code stocktake} or nothing. */
  public String getEntry() {
    return entry;
  }

  /** The quantity fields, by grade. */
  public Map<String, @Nullable String> getTyped() {
    return typed;
  }

  public List<Message> getDoubts() {
    return doubts;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(String reason) {
    this.reason = reason;
  }
}

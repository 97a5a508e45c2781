package org.matchfit.stock;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.audit.Action;
import org.matchfit.audit.AuditTrail;
import org.matchfit.audit.Subject;
import org.matchfit.lot.Lot;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.store.Listing;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Records;
import org.matchfit.store.Sql;
import org.matchfit.store.Texts;
import org.matchfit.text.Refusal;

/** Shows parts with their stock, and takes them out of use and back. */
@Stateless
@Requires({Role.QUALITY, Role.SUPERVISOR})
public class StockService {

  @Inject private Caller caller;
  @Inject private Records records;
  @Inject private Sql sql;
  @Inject private Stock stock;
  @Inject private Parts parts;
  @Inject private AuditTrail audit;

  /** In file order. Sorts by {@code serial}, {@code state} or {@code values.<characteristic>}. */
  @Requires
  public Page<StockedPart> parts(long lotId, PageRequest request) {
    Lot lot = records.get(Lot.class, lotId);
    List<Characteristic> characteristics = lot.getCharacteristics();
    Listing listing =
        new Listing(StockedPart.TABLES, "p.id", request)
            .where("p.id BETWEEN ? AND ?", Part.id(lotId, 0), Part.lastId(lotId))
            .search("p.serial")
            .choice("state", StockedPart.STATE, StockState.class)
            .sortable("serial", "p.serial")
            .sortable("state", StockedPart.STATE);
    for (int i = 0; i < characteristics.size(); i++) {
      listing.sortable("values." + characteristics.get(i).name(), "p." + Parts.readingColumn(i));
    }
    if (request.isOn("outOfLimits")) {
      keepOutOfLimits(listing, characteristics);
    }
    return listing.rowsOf(lot.getPartCount(), sql, StockedPart.COLUMNS, StockedPart::read);
  }

  @Requires
  public StockedPart find(long lotId, @Nullable String serial) {
    Lot lot = records.get(Lot.class, lotId);
    String wanted = Texts.name("field.serial", serial);
    return parts
        .find(lotId, wanted)
        .map(part -> stock.of(part.id()))
        .orElseThrow(() -> Refusal.notFound("stock.noSuchSerial", wanted, lot.getName()));
  }

  public StockedPart hold(long partId, @Nullable String reason) {
    return change(partId, StockState.HELD, Action.PART_HELD, reason);
  }

  /** Cannot be undone. */
  public StockedPart scrap(long partId, @Nullable String reason) {
    return change(partId, StockState.SCRAPPED, Action.PART_SCRAPPED, reason);
  }

  public StockedPart release(long partId, @Nullable String reason) {
    return change(partId, StockState.AVAILABLE, Action.PART_RELEASED, reason);
  }

  private StockedPart change(
      long partId, StockState wanted, Action action, @Nullable String given) {
    String reason = Texts.reason(given);
    audit.lock();
    StockedPart before = stock.of(partId);
    Part part = before.part();
    if (before.state() == StockState.SCRAPPED) {
      throw Refusal.conflict("stock.scrappedForGood", part.serial());
    }
    boolean held = before.state() == StockState.HELD;
    if (wanted == StockState.HELD ? held : (wanted == StockState.AVAILABLE && !held)) {
      throw Refusal.conflict("stock.nothingToChange", part.serial(), before.state().label());
    }
    sql.update("DELETE FROM part_hold WHERE stock_id = ?", part.stockId());
    if (wanted != StockState.AVAILABLE) {
      sql.update(
          "INSERT INTO part_hold (stock_id, state, reason, created_by, created_at)"
              + " VALUES (?, ?, ?, ?, ?)",
          part.stockId(),
          wanted,
          reason,
          caller.username(),
          System.currentTimeMillis());
    }
    stock.recount(part.lotId());
    audit.record(
        caller.username(),
        action,
        new Subject("part", part.stockId()),
        part.serial() + ": " + reason);
    return stock.of(partId);
  }

  private static void keepOutOfLimits(Listing listing, List<Characteristic> characteristics) {
    List<String> tests = new ArrayList<>(List.of("FALSE"));
    List<BigDecimal> limits = new ArrayList<>();
    for (int i = 0; i < characteristics.size(); i++) {
      BigDecimal lower = characteristics.get(i).lower();
      BigDecimal upper = characteristics.get(i).upper();
      if (lower != null) {
        tests.add("p." + Parts.readingColumn(i) + " < ?");
        limits.add(lower);
      }
      if (upper != null) {
        tests.add("p." + Parts.readingColumn(i) + " > ?");
        limits.add(upper);
      }
    }
    listing.where(String.join(" OR ", tests), limits.toArray());
  }
}

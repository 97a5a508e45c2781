package org.matchfit.web.lot;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.lot.Distribution;
import org.matchfit.lot.LabelColumn;
import org.matchfit.lot.Lot;
import org.matchfit.lot.LotService;
import org.matchfit.lot.OriginalFile;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.stock.StockService;
import org.matchfit.stock.StockedPart;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.web.chart.Chart;
import org.matchfit.web.chart.Charts;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.PagedTable;
import org.matchfit.web.support.Pages;

/** One lot: where it came from, how it is spread, and its parts. */
@Named
@ViewScoped
public class LotPage implements Serializable {

  /** The parts table shows this many characteristics, starting from the one that is drawn. */
  private static final int MOST_COLUMNS = 8;

  /** A characteristic with its place among the lot's. */
  public record Column(int index, Characteristic characteristic) implements Serializable {}

  @Inject private LotService lots;
  @Inject private StockService stock;
  @Inject private Charts charts;

  private Lot lot;
  private List<Characteristic> characteristics;
  private int shown;
  private Distribution spread;
  private boolean onlyOutOfLimits;
  private final PagedTable<StockedPart> parts = new PagedTable<>(this::parts);

  @Opens
  public void load() {
    lot = lots.get(Pages.id());
    characteristics = lot.getCharacteristics();
    shown = (int) Math.min(Pages.number("show").orElse(0L), characteristics.size() - 1);
    spread = lots.spread(lot.getId(), shown);
    if (lot.isGraded()) {
      Pages.go(addressOf(lot));
    }
  }

  /** A graded lot has a page of another kind. */
  static String addressOf(Lot lot) {
    return (lot.isGraded() ? "/grades?id=" : "/lot?id=") + lot.getId();
  }

  public void showAnother() {
    Pages.go("/lot?id=" + lot.getId() + "&show=" + shown);
  }

  public List<Column> getColumns() {
    int first = Math.max(0, Math.min(shown, characteristics.size() - MOST_COLUMNS));
    return getAllColumns().stream().skip(first).limit(MOST_COLUMNS).toList();
  }

  public List<Column> getAllColumns() {
    return IntStream.range(0, characteristics.size())
        .mapToObj(index -> new Column(index, characteristics.get(index)))
        .toList();
  }

  public List<LabelColumn> getLabels() {
    return lot.getLabels().stream().flatMap(name -> lot.label(name).stream()).toList();
  }

  public boolean isLimited() {
    return characteristics.stream().anyMatch(c -> c.lower() != null || c.upper() != null);
  }

  public Chart getChart() {
    return charts.spread(spread);
  }

  public List<OriginalFile> getFiles() {
    return lots.files(lot.getId());
  }

  public List<Lot> getRevisions() {
    return lots.revisions(lot.getId());
  }

  private Page<StockedPart> parts(PageRequest request) {
    return stock.parts(lot.getId(), request.switched("outOfLimits", onlyOutOfLimits));
  }

  public Lot getLot() {
    return lot;
  }

  public Distribution getSpread() {
    return spread;
  }

  public PagedTable<StockedPart> getParts() {
    return parts;
  }

  public int getShown() {
    return shown;
  }

  public void setShown(int shown) {
    this.shown = shown;
  }

  public boolean isOnlyOutOfLimits() {
    return onlyOutOfLimits;
  }

  public void setOnlyOutOfLimits(boolean onlyOutOfLimits) {
    this.onlyOutOfLimits = onlyOutOfLimits;
  }
}

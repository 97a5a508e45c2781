package org.matchfit.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.FitColumn;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Slot;
import org.matchfit.matching.model.Specification;
import org.matchfit.text.Message;

/** A plan as an xlsx workbook: its assemblies, grades, purchases and leftovers, and a summary. */
public final class PlanWorkbook {

  private static final int ROWS_PER_SHEET = SpreadsheetVersion.EXCEL2007.getMaxRows() - 1;
  private static final int CHARACTER = 256;

  private final PlanDocument plan;
  private final Wording words;
  private final LotNames lots;
  private final SXSSFWorkbook workbook;
  private final Sheets sheets;

  private PlanWorkbook(PlanDocument plan, Wording words, SXSSFWorkbook workbook) {
    this.plan = plan;
    this.words = words;
    this.workbook = workbook;
    lots = new LotNames(plan);
    sheets = new Sheets(workbook);
  }

  /**
   * Streams the rows through temporary files, and leaves the stream open.
   *
   * @throws UncheckedIOException when the stream fails
   */
  public static void write(PlanDocument plan, Locale locale, ZoneId zone, OutputStream out) {
    try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
      PlanWorkbook writer = new PlanWorkbook(plan, new Wording(locale, zone), workbook);
      writer.assemblies();
      writer.grades();
      writer.leftovers();
      writer.summary();
      workbook.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void assemblies() {
    Specification specification = plan.specification();
    List<String> slots = specification.slots().stream().map(Slot::label).toList();
    List<String> header = new ArrayList<>(words.texts("export.number"));
    header.addAll(slots);
    List<Fit> ranged = plan.rangedFits();
    for (FitColumn column : specification.fitColumns()) {
      String heading = words.heading(column);
      String key = column.fit().over() == Over.SPREAD ? "export.atWorst" : "export.atMiddle";
      header.add(ranged.contains(column.fit()) ? words.text(key, heading) : heading);
    }
    header.add(words.text("export.loss"));
    lots.mixedSlots().forEach(slot -> header.add(words.text("export.lotOf", slots.get(slot))));
    list(words.text("export.assemblies"), header, 20, plan.assemblies(), lots::cells);
  }

  private void grades() {
    GradeTables grades = new GradeTables(plan);
    for (Summary.Table table : List.of(grades.pickList(words), grades.purchaseList(words))) {
      if (!table.rows().isEmpty()) {
        list(table.title(), table.header(), 28, table.rows(), row -> row);
      }
    }
  }

  private void leftovers() {
    Map<Message, String> reasons = new HashMap<>();
    list(
        words.text("export.leftovers"),
        words.texts("export.component", "export.serial", "export.lot", "export.reason"),
        28,
        plan.leftovers(),
        leftover ->
            List.of(
                leftover.component(),
                leftover.part().serial(),
                lots.of(leftover.part()),
                reasons.computeIfAbsent(leftover.reason(), reason -> reason.in(words.locale()))));
  }

  /** Goes on in further sheets when one is full. */
  private <T> void list(
      String name, List<String> header, int width, List<T> items, Function<T, List<?>> cells) {
    for (int from = 0; from == 0 || from < items.size(); from += ROWS_PER_SHEET) {
      List<T> page = items.subList(from, Math.min(items.size(), from + ROWS_PER_SHEET));
      String suffix = from == 0 ? "" : " " + (from / ROWS_PER_SHEET + 1);
      Sheet sheet = sheet(name + suffix, header.size(), width);
      sheet.createFreezePane(0, 1);
      sheet.setRepeatingRows(new CellRangeAddress(0, 0, -1, -1));
      sheet.setAutoFilter(new CellRangeAddress(0, page.size(), 0, header.size() - 1));
      sheets.header(sheet, header);
      page.forEach(item -> sheets.row(sheet, cells.apply(item)));
    }
  }

  private void summary() {
    Sheet sheet = sheet(words.text("export.summary"), 7, 34);
    sheets.title(sheet, words.text("export.title", plan.id()));
    for (Summary.Table table : new Summary(plan, words).tables(List.of())) {
      sheets.row(sheet, List.of());
      sheets.title(sheet, table.title());
      if (!table.header().isEmpty()) {
        sheets.header(sheet, table.header());
      }
      table.rows().forEach(row -> sheets.wrappedRow(sheet, row));
    }
    if (!plan.clearToBuild()) {
      // Open on the warning, not on a list that looks ready to build.
      workbook.setActiveSheet(workbook.getSheetIndex(sheet));
      workbook.setSelectedTab(workbook.getSheetIndex(sheet));
    }
  }

  private Sheet sheet(String name, int columns, int width) {
    Sheet sheet = workbook.createSheet(name);
    for (int column = 0; column < columns; column++) {
      sheet.setColumnWidth(column, width * CHARACTER);
    }
    sheet.getHeader().setCenter(words.text("export.title", plan.id()) + "\n" + words.status(plan));
    sheet.getFooter().setCenter(words.text("export.page", "&P", "&N"));
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    return sheet;
  }
}

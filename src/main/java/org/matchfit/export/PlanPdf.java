package org.matchfit.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.FileUtils;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.matchfit.export.Typeface.Style;
import org.matchfit.matching.model.Specification;
import org.matchfit.text.Bundles;
import org.matchfit.text.Refusal;

/**
 * A plan on A4 paper, with its status on every page: its record first, then the pick list, or a
 * build sheet for each assembly of positions or graded pieces.
 */
public final class PlanPdf {

  /** Well over a thousand pages. */
  public static final int MOST_ASSEMBLIES = 20_000;

  /** Each takes a page or more, and every page takes memory until the document is saved. */
  private static final int MOST_SHEETS = 5_000;

  /** Parts and fit values on all the build sheets. */
  private static final int MOST_ENTRIES = 250_000;

  private static final long PAGE_BYTES_IN_MEMORY = 8L << 20;
  private static final float GUTTER = 6;

  /** What goes between the pages' heads and feet. */
  private interface Body {
    void print(PlanPdf pdf, PageFlow pages) throws IOException;
  }

  private final PlanDocument plan;
  private final Wording words;
  private final PDDocument document;
  private final Typeface type;
  private final String title;

  private PlanPdf(PlanDocument plan, Wording words, PDDocument document) throws IOException {
    this.plan = plan;
    this.words = words;
    this.document = document;
    type = new Typeface(document, words.locale());
    title = words.text("export.title", plan.id());
  }

  /** Refuses a plan too long to print, for callers who must know before they start a response. */
  public static void requirePrintable(int assemblies) {
    if (assemblies > MOST_ASSEMBLIES) {
      throw Refusal.tooLarge("export.tooLongToPrint", assemblies, MOST_ASSEMBLIES);
    }
  }

  /** Fewer build sheets than lines of a pick list are too many. */
  private static void requireFewSheets(PlanDocument plan) {
    Specification specification = plan.specification();
    int entries = specification.slots().size() + specification.fitColumns().size();
    int most = Math.min(MOST_SHEETS, MOST_ENTRIES / entries);
    if (plan.assemblies().size() > most) {
      throw Refusal.tooLarge("export.tooLargeToPrint", plan.assemblies().size(), most);
    }
  }

  /**
   * Writes nothing until the document is complete, and leaves the stream open.
   *
   * @throws Refusal for more than {@link #MOST_ASSEMBLIES}, or fewer that need a build sheet each
   * @throws UncheckedIOException when the stream fails
   */
  public static void write(PlanDocument plan, Locale locale, ZoneId zone, OutputStream out) {
    if (PickList.suits(plan)) {
      requirePrintable(plan.assemblies().size());
    } else {
      requireFewSheets(plan);
    }
    write(plan, new Wording(locale, zone), out, PlanPdf::wholePlan);
  }

  /** As {@link #write}, but only the flags, the cautions and a build sheet for each assembly. */
  public static void writeBuildSheets(
      PlanDocument plan, Locale locale, ZoneId zone, OutputStream out) {
    requireFewSheets(plan);
    write(plan, new Wording(locale, zone), out, PlanPdf::sheetsAlone);
  }

  private static void write(PlanDocument plan, Wording words, OutputStream out, Body body) {
    MemoryUsageSetting memory =
        MemoryUsageSetting.setupMixed(PAGE_BYTES_IN_MEMORY)
            .setTempDir(FileUtils.getTempDirectory());
    try (PDDocument document = new PDDocument(memory.streamCache)) {
      new PlanPdf(plan, words, document).compose(body);
      // The pages are compressed already; this spares a second copy of the document's structure.
      document.save(out, CompressParameters.NO_COMPRESSION);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void compose(Body body) throws IOException {
    document.getDocumentInformation().setTitle(title);
    document.getDocumentInformation().setCreator("Matchfit");
    document.getDocumentCatalog().setLanguage(Bundles.supported(words.locale()).toLanguageTag());
    try (PageFlow pages = new PageFlow(document)) {
      body.print(this, pages);
    }
    int number = 0;
    int count = document.getNumberOfPages();
    for (PDPage page : document.getPages()) {
      try (PDPageContentStream margins =
          new PDPageContentStream(document, page, AppendMode.APPEND, true)) {
        head(margins);
        foot(margins, words.text("export.page", ++number, count));
      }
    }
  }

  private void wholePlan(PageFlow pages) throws IOException {
    pages.text(new Band().add(0, type.lines(title, Style.TITLE, PageFlow.WIDTH)));
    GradeTables grades = new GradeTables(plan);
    List<Summary.Table> lists = List.of(grades.purchaseList(words), grades.pickList(words));
    for (Summary.Table table : new Summary(plan, words).tables(lists)) {
      print(table, pages);
    }
    if (!plan.assemblies().isEmpty()) {
      pages.turnPage();
      if (PickList.suits(plan)) {
        new PickList(plan, words, type).print(pages);
      } else {
        new SheetPages(plan, words, type).print(pages);
      }
    }
  }

  private void sheetsAlone(PageFlow pages) throws IOException {
    for (Summary.Table table : new Summary(plan, words).warnings()) {
      print(table, pages);
    }
    new SheetPages(plan, words, type).print(pages);
  }

  private void print(Summary.Table table, PageFlow pages) throws IOException {
    Band heading = new Band().add(0, type.lines(table.title(), Style.HEADING, PageFlow.WIDTH));
    pages.table(
        table.header().isEmpty()
            ? List.of(heading)
            : List.of(heading, columns(table.header(), table.shares(), Style.LABEL)));
    for (List<?> row : table.rows()) {
      pages.row(columns(row, table.shares(), Style.BODY));
    }
  }

  private Band columns(List<?> cells, List<Integer> shares, Style style) {
    float unit = PageFlow.WIDTH / shares.stream().mapToInt(Integer::intValue).sum();
    Band band = new Band();
    float left = 0;
    for (int column = 0; column < cells.size(); column++) {
      float width = unit * shares.get(column);
      band.add(left, type.lines(text(cells.get(column)), style, width - GUTTER));
      left += width;
    }
    return band;
  }

  private static String text(Object cell) {
    if (cell instanceof BigDecimal exact) {
      return exact.toPlainString();
    }
    return cell instanceof Double loss ? PickList.loss(loss) : cell.toString();
  }

  /** A warning has a heavy frame as well as its colour, for printers without colour. */
  private void head(PDPageContentStream page) throws IOException {
    boolean warning = !plan.clearToBuild();
    float bottom = PageFlow.TOP + 10;
    page.saveGraphicsState();
    if (warning) {
      page.setNonStrokingColor(1f, 0.92f, 0.9f);
      page.setStrokingColor(0.7f, 0.1f, 0.1f);
    } else {
      page.setNonStrokingColor(0.96f);
      page.setStrokingColor(0.75f);
    }
    page.setLineWidth(warning ? 2 : 0.5f);
    page.addRect(PageFlow.LEFT, bottom, PageFlow.WIDTH, 24);
    page.fillAndStroke();
    page.restoreGraphicsState();
    place(page, words.status(plan), Style.HEADING, 0.5f, bottom + 19.5f);
  }

  private void foot(PDPageContentStream page, String pageNumber) throws IOException {
    float top = PageFlow.BOTTOM - 12;
    place(page, title, Style.LABEL, 0, top);
    String printed =
        words.text("export.named", words.text("export.printed"), words.time(plan.printedAt()));
    place(page, printed, Style.LABEL, 0.5f, top);
    place(page, pageNumber, Style.LABEL, 1, top);
  }

  /** Sets one line at the left (0), in the middle (0.5) or at the right (1). */
  private void place(PDPageContentStream page, String text, Style style, float across, float top)
      throws IOException {
    float left = PageFlow.LEFT + across * (PageFlow.WIDTH - type.width(text, style));
    type.lines(text, style, Float.MAX_VALUE).get(0).draw(page, left, top);
  }
}

package org.matchfit.export;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.matchfit.export.Band.Placed;

/** Flows bands down A4 pages, between margins left free for each page's head and foot. */
final class PageFlow implements Closeable {

  static final float LEFT = 36;
  static final float WIDTH = PDRectangle.A4.getWidth() - 2 * LEFT;
  static final float TOP = PDRectangle.A4.getHeight() - 62;
  static final float BOTTOM = 50;

  private static final float GAP_BEFORE_TABLE = 10;

  private final PDDocument document;
  private PDPageContentStream page;
  private float y = TOP;
  private List<Band> heads = List.of();
  private List<Ink> continuation = List.of();
  private boolean headsDue;

  PageFlow(PDDocument document) throws IOException {
    this.document = document;
    page = blankPage(document);
  }

  /** Starts a table. Its title and header stay with its first row, and repeat on later pages. */
  void table(List<Band> titleAndHeader) {
    table(titleAndHeader, List.of());
  }

  /**
   * With a line to end each page that the table goes on from. The foot's margin has room for it.
   */
  void table(List<Band> titleAndHeader, List<Ink> lineIfContinued) {
    continuation = lineIfContinued;
    heads = titleAndHeader;
    headsDue = true;
    y -= y < TOP ? GAP_BEFORE_TABLE : 0;
  }

  /** Adds a row above a thin rule. Only a row taller than a page is divided. */
  void row(Band band) throws IOException {
    float headsHeight = (float) heads.stream().mapToDouble(Band::height).sum();
    boolean fitsOnePage = headsHeight + band.height() <= TOP - BOTTOM;
    if (y < TOP && y - band.height() - (headsDue ? headsHeight : 0) < BOTTOM) {
      if (!headsDue) {
        sayContinued(Math.max(BOTTOM, y - GAP_BEFORE_TABLE));
      }
      turnPage();
      headsDue = true;
    }
    if (headsDue) {
      for (Band head : heads) {
        flow(head, head.fromTop());
      }
      rule(0.2f);
      headsDue = false;
    }
    flow(band, fitsOnePage ? band.asAdded() : band.fromTop());
    rule(0.75f);
  }

  void text(Band band) throws IOException {
    flow(band, band.fromTop());
  }

  void turnPage() throws IOException {
    page.close();
    page = blankPage(document);
    y = TOP;
  }

  @Override
  public void close() throws IOException {
    page.close();
  }

  private void flow(Band band, List<Placed> inks) throws IOException {
    float origin = y;
    for (Placed placed : inks) {
      if (origin - placed.bottom() < BOTTOM) {
        sayContinued(BOTTOM);
        turnPage();
        origin = TOP + placed.top();
      }
      placed.ink().draw(page, LEFT + placed.left(), origin - placed.top());
    }
    y = origin - band.height();
  }

  private void sayContinued(float top) throws IOException {
    for (Ink line : continuation) {
      line.draw(page, LEFT, top);
    }
  }

  private void rule(float grey) throws IOException {
    page.saveGraphicsState();
    page.setNonStrokingColor(grey);
    page.addRect(LEFT, y, WIDTH, 0.5f);
    page.fill();
    page.restoreGraphicsState();
  }

  private static PDPageContentStream blankPage(PDDocument document) throws IOException {
    PDPage page = new PDPage(PDRectangle.A4);
    document.addPage(page);
    return new PDPageContentStream(document, page);
  }
}

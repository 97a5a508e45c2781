package org.matchfit.export;

import java.util.Optional;
import org.matchfit.export.PlanDocument.Part;
import org.matchfit.export.PlanDocument.Row;

/**
 * The one kind of code in a document: Code 128, which a laser scanner reads, unless it cannot carry
 * one of the serials. Widths are in points, and bars are whole dots at 300 and 600 dpi.
 *
 * @param mostModules of the longest Code 128, with the quiet zone on its right; 0 for QR codes
 */
record Symbology(boolean isQr, int mostModules) {

  /** 0.254 mm. */
  private static final float NARROW_BAR = 0.72f;

  private static final float WIDE_BAR = 0.96f;
  private static final int QUIET_MODULES = 10;
  private static final float LEAST_HEIGHT = 20;

  static Symbology of(PlanDocument plan, float room) {
    int most = 0;
    for (Row row : plan.assemblies()) {
      for (Part part : row.parts()) {
        String serial = part.serial();
        if (Barcode.canCarry(serial)) {
          if (!Barcode.isAscii(serial)) {
            return new Symbology(true, 0);
          }
          most = Math.max(most, Barcode.code128(serial).getWidth() + QUIET_MODULES);
        }
      }
    }
    return most * NARROW_BAR > room ? new Symbology(true, 0) : new Symbology(false, most);
  }

  /** Bars for a text of our own, whatever the document's serials need. */
  static Barcode code128(String ascii, float room) {
    int modules = Barcode.code128(ascii).getWidth() + QUIET_MODULES;
    return new Symbology(false, modules).barcode(ascii, room).orElseThrow();
  }

  /** What a column needs for the longest bars. A QR code fits in any. */
  float leastWidth() {
    return mostModules * NARROW_BAR;
  }

  Optional<Barcode> barcode(String serial, float columnWidth) {
    if (!Barcode.canCarry(serial)) {
      return Optional.empty();
    }
    if (isQr) {
      return Optional.of(Barcode.qrCode(serial));
    }
    float bar = mostModules * WIDE_BAR <= columnWidth ? WIDE_BAR : NARROW_BAR;
    // A tilted beam leaves a long code sooner, so that is taller.
    float height = Math.max(LEAST_HEIGHT, mostModules * bar / 10);
    return Optional.of(new Barcode(Barcode.code128(serial), bar, height));
  }
}

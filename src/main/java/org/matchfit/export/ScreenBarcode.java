package org.matchfit.export;

import com.google.zxing.common.BitArray;
import com.google.zxing.common.BitMatrix;
import java.util.Optional;

/**
 * A barcode for a web page, in modules and with its quiet zones: Code 128, which is one module
 * high, or a QR code for a text that is long or not ASCII.
 *
 * @param path the dark modules, as SVG path data
 */
public record ScreenBarcode(int width, int height, String path) {

  /** At two pixels each, these fit a tablet. */
  private static final int MOST_MODULES = 300;

  private static final int QUIET_BESIDE_BARS = 10;
  private static final int QUIET_ROUND_SQUARES = 4;

  /** Empty for a text that no scanner could send. */
  public static Optional<ScreenBarcode> of(String text) {
    if (!Barcode.canCarry(text)) {
      return Optional.empty();
    }
    if (Barcode.isAscii(text)) {
      BitMatrix bars = Barcode.code128(text);
      if (bars.getWidth() <= MOST_MODULES) {
        return Optional.of(drawn(bars, QUIET_BESIDE_BARS, 0));
      }
    }
    return Optional.of(
        drawn(Barcode.qrCode(text).modules(), QUIET_ROUND_SQUARES, QUIET_ROUND_SQUARES));
  }

  private static ScreenBarcode drawn(BitMatrix modules, int left, int top) {
    StringBuilder path = new StringBuilder();
    for (int y = 0; y < modules.getHeight(); y++) {
      BitArray row = modules.getRow(y, null);
      int end = 0;
      for (int x = row.getNextSet(0); x < modules.getWidth(); x = row.getNextSet(end)) {
        end = row.getNextUnset(x);
        path.append(
            "M" + (left + x) + " " + (top + y) + "h" + (end - x) + "v1H" + (left + x) + "z");
      }
    }
    return new ScreenBarcode(
        modules.getWidth() + 2 * left, modules.getHeight() + 2 * top, path.toString());
  }
}

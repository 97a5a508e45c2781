package org.matchfit.export;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitArray;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.oned.Code128Writer;
import com.google.zxing.qrcode.QRCodeWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.util.Matrix;

/**
 * A serial for a scanner; whoever places it keeps 10 points clear on its left. Modules are whole
 * dots at 300 and 600 dpi.
 */
record Barcode(BitMatrix modules, float moduleWidth, float moduleHeight) implements Ink {

  private static final float NARROW_BAR = 0.72f;
  private static final float WIDE_BAR = 0.96f;
  private static final float BAR_HEIGHT = 20;
  private static final float SQUARE = 1.44f;
  private static final int QUIET_BARS = 10;
  private static final int MOST_BYTES = 300;

  /**
   * Code 128 where it can carry the serial within the width, or else a QR code. None for a very
   * long serial, or for one with control characters, which a scanner would send as keystrokes.
   */
  static Optional<Barcode> of(String serial, float width) {
    if (serial.isEmpty()
        || serial.chars().anyMatch(Character::isISOControl)
        || !StandardCharsets.UTF_8.newEncoder().canEncode(serial)
        || serial.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
      return Optional.empty();
    }
    boolean ascii = serial.chars().allMatch(character -> character < 128);
    if (ascii) {
      BitMatrix bars =
          new Code128Writer()
              .encode(serial, BarcodeFormat.CODE_128, 0, 1, Map.of(EncodeHintType.MARGIN, 0));
      float room = width / (bars.getWidth() + QUIET_BARS);
      if (room >= NARROW_BAR) {
        return Optional.of(new Barcode(bars, room >= WIDE_BAR ? WIDE_BAR : NARROW_BAR, BAR_HEIGHT));
      }
    }
    Map<EncodeHintType, Object> hints =
        Map.of(
            EncodeHintType.MARGIN,
            0,
            EncodeHintType.ERROR_CORRECTION,
            "M",
            EncodeHintType.CHARACTER_SET,
            ascii ? "ISO-8859-1" : "UTF-8");
    try {
      BitMatrix squares = new QRCodeWriter().encode(serial, BarcodeFormat.QR_CODE, 0, 0, hints);
      return Optional.of(new Barcode(squares, SQUARE, SQUARE));
    } catch (WriterException e) {
      throw new IllegalStateException("A QR code holds " + MOST_BYTES + " bytes", e);
    }
  }

  @Override
  public float height() {
    return modules.getHeight() * moduleHeight + 2 * margin();
  }

  /** A QR code needs four clear modules above and below, where bars need none. */
  private float margin() {
    return modules.getHeight() == 1 ? 1 : 4 * SQUARE;
  }

  @Override
  public void draw(PDPageContentStream page, float left, float top) throws IOException {
    page.saveGraphicsState();
    page.transform(new Matrix(moduleWidth, 0, 0, -moduleHeight, left, top - margin()));
    for (int y = 0; y < modules.getHeight(); y++) {
      BitArray row = modules.getRow(y, null);
      for (int x = row.getNextSet(0); x < modules.getWidth(); ) {
        int end = row.getNextUnset(x);
        page.addRect(x, y, end - x, 1);
        x = row.getNextSet(end);
      }
    }
    page.fill();
    page.restoreGraphicsState();
  }
}

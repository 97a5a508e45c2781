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
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.util.Matrix;

/** A serial for a scanner; whoever places it keeps 10 points clear on its left. */
record Barcode(BitMatrix modules, float moduleWidth, float moduleHeight) implements Ink {

  private static final float SQUARE = 1.44f;
  private static final int MOST_BYTES = 300;

  /** Not a very long serial, nor one with control characters, which a scanner sends as keys. */
  static boolean canCarry(String serial) {
    return !serial.isEmpty()
        && serial.chars().noneMatch(Character::isISOControl)
        && StandardCharsets.UTF_8.newEncoder().canEncode(serial)
        && serial.getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES;
  }

  static boolean isAscii(String serial) {
    return serial.chars().allMatch(character -> character < 128);
  }

  static BitMatrix code128(String ascii) {
    return new Code128Writer()
        .encode(ascii, BarcodeFormat.CODE_128, 0, 1, Map.of(EncodeHintType.MARGIN, 0));
  }

  static Barcode qrCode(String serial) {
    Map<EncodeHintType, Object> hints =
        Map.of(
            EncodeHintType.MARGIN,
            0,
            EncodeHintType.ERROR_CORRECTION,
            "M",
            EncodeHintType.CHARACTER_SET,
            isAscii(serial) ? "ISO-8859-1" : "UTF-8");
    try {
      BitMatrix squares = new QRCodeWriter().encode(serial, BarcodeFormat.QR_CODE, 0, 0, hints);
      return new Barcode(squares, SQUARE, SQUARE);
    } catch (WriterException e) {
      throw new IllegalStateException("A QR code holds " + MOST_BYTES + " bytes", e);
    }
  }

  float width() {
    return modules.getWidth() * moduleWidth;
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

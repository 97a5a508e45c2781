package org.matchfit.export;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.BitArray;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.oned.Code128Reader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Reads codes back from a page, rendered as a 300 dpi printer would print it. */
final class PrintedCodes {

  private static final int DPI = 300;

  /** 0.254 mm, which common laser scanners resolve. */
  private static final int LEAST_MODULE_DOTS = 3;

  private static final int QUIET_MODULES = 10;

  private PrintedCodes() {}

  /** Leaves the picture in {@code target/screenshots}. */
  static BufferedImage print(PDDocument document, int page, String name) throws IOException {
    BufferedImage image = new PDFRenderer(document).renderImageWithDPI(page, DPI, ImageType.GRAY);
    Path folder = Files.createDirectories(Path.of("target", "screenshots"));
    ImageIO.write(image, "png", folder.resolve(name + ".png").toFile());
    return image;
  }

  /** Reads along single lines as a laser does, and only wide bars between whole quiet zones. */
  static Set<String> sweep(BufferedImage page) {
    Set<String> found = new HashSet<>();
    for (int y = 0; y < page.getHeight(); y += 20) {
      BitArray line = new BitArray(page.getWidth());
      for (int x = 0; x < page.getWidth(); x++) {
        if ((page.getRGB(x, y) & 0xFF) < 128) {
          line.set(x);
        }
      }
      for (int start = line.getNextSet(0); start < line.getSize(); ) {
        int end = endOfInk(line, start);
        readBars(line, start, end, found);
        start = line.getNextSet(end);
      }
    }
    return found;
  }

  /** No space within a code is wider than four modules, of at most four dots each. */
  private static int endOfInk(BitArray line, int start) {
    int end = line.getNextUnset(start);
    while (end < line.getSize() && line.getNextSet(end) - end <= 20) {
      end = line.getNextUnset(line.getNextSet(end));
    }
    return end;
  }

  private static void readBars(BitArray line, int start, int end, Set<String> found) {
    // The start character is three bars and three spaces, and 11 modules wide.
    int afterStart = start;
    for (int bar = 0; bar < 3; bar++) {
      afterStart = line.getNextSet(line.getNextUnset(afterStart));
    }
    int module = Math.round((afterStart - start) / 11f);
    int quiet = QUIET_MODULES * module;
    if (module < LEAST_MODULE_DOTS
        || start < quiet
        || end + quiet > line.getSize()
        || !line.isRange(start - quiet, start, false)
        || !line.isRange(end, end + quiet, false)) {
      return;
    }
    BitArray alone = new BitArray(line.getSize());
    IntStream.range(start, end).filter(line::get).forEach(alone::set);
    try {
      found.add(new Code128Reader().decodeRow(0, alone, Map.of()).getText());
    } catch (ReaderException notACode) {
      // Text and rules lie on the line too.
    }
  }

  /** Moves a camera's window over the upper part of the page. */
  static Set<String> photograph(BufferedImage page) {
    int side = 440;
    MultiFormatReader reader = new MultiFormatReader();
    reader.setHints(Map.of(DecodeHintType.POSSIBLE_FORMATS, List.of(BarcodeFormat.QR_CODE)));
    Set<String> found = new HashSet<>();
    for (int top = 0; top < page.getHeight() / 3; top += 80) {
      for (int left = 0; left + side <= page.getWidth(); left += 120) {
        int[] pixels = page.getRGB(left, top, side, side, null, 0, side);
        RGBLuminanceSource window = new RGBLuminanceSource(side, side, pixels);
        try {
          found.add(
              reader.decodeWithState(new BinaryBitmap(new HybridBinarizer(window))).getText());
        } catch (NotFoundException nothingHere) {
          reader.reset();
        }
      }
    }
    return found;
  }
}

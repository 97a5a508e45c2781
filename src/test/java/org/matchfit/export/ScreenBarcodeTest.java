package org.matchfit.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.common.HybridBinarizer;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenBarcodeTest {

  private static final int PIXELS = 4;

  @ParameterizedTest
  @CsvSource({"P0012,CODE_128", "黑,QR_CODE", "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdef,QR_CODE"})
  void itsPathScans(String text, String format) throws NotFoundException {
    ScreenBarcode code = ScreenBarcode.of(text).orElseThrow();
    int width = code.width() * PIXELS;
    int[] image = new int[width * code.height() * PIXELS];
    Arrays.fill(image, 0xFFFFFF);
    Matcher run = Pattern.compile("M(\\d+) (\\d+)h(\\d+)v1H\\1z").matcher(code.path());
    while (run.find()) {
      for (int line = 0; line < PIXELS; line++) {
        int y = Integer.parseInt(run.group(2)) * PIXELS + line;
        int from = y * width + Integer.parseInt(run.group(1)) * PIXELS;
        Arrays.fill(image, from, from + Integer.parseInt(run.group(3)) * PIXELS, 0);
      }
    }

    RGBLuminanceSource screen = new RGBLuminanceSource(width, image.length / width, image);
    Result read = new MultiFormatReader().decode(new BinaryBitmap(new HybridBinarizer(screen)));

    assertThat(read.getText()).isEqualTo(text);
    assertThat(read.getBarcodeFormat()).hasToString(format);
  }

  @Test
  void thereIsNoneForWhatAScannerWouldSendAsAKey() {
    assertThat(ScreenBarcode.of("a\tb")).isEmpty();
  }
}

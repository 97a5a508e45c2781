package org.matchfit.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.export.PrintedCodes.photograph;
import static org.matchfit.export.PrintedCodes.sweep;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the codes back from the pick list's page, rendered as a 300 dpi printer would print it. */
class PickListCodesTest {

  private final Plans plans = new Plans();
  private String text;

  @ParameterizedTest
  @CsvSource({
    "2,5", "2,18", "2,20", "2,26", "2,30", "3,20", "3,30", "4,30", "5,30", "6,15", "6,30", "2,56"
  })
  void serialsOfLettersAreCode128(int components, int length) throws IOException {
    List<String> serials =
        IntStream.range(0, 2 * components)
            .mapToObj(i -> "ABCDEFGHIJKLMNOPQRSTUVWXYZ".repeat(3).substring(i, i + length))
            .toList();

    BufferedImage page = pickList(components, serials, components + "x" + length);

    assertThat(sweep(page)).containsExactlyInAnyOrderElementsOf(serials);
    assertThat(text).doesNotContain("camera scanner");
  }

  @Test
  void shortAndLongSerialsOfAnyAsciiShareOneKind() throws IOException {
    List<String> serials =
        List.of(
            "7",
            "007",
            "=1+1 a/b",
            "a1234b5678-C9012d3456/e7890_f~",
            "1234567890".repeat(3),
            "@P1");

    assertThat(sweep(pickList(2, serials, "mixed"))).containsExactlyInAnyOrderElementsOf(serials);
  }

  @ParameterizedTest
  @ValueSource(strings = {"缸体-01", "µ😀", "Añó", "x"})
  void oneSerialThatCode128CannotCarryMakesAllQrCodes(String stem) throws IOException {
    String odd = stem.length() == 1 ? stem.repeat(120) : stem;
    List<String> serials = List.of("C0001", "007", "=1+1 a/b", "P-2", "P-3", odd);

    BufferedImage page = pickList(stem.length() == 1 ? 2 : 6, serials, "qr-" + odd.length());

    assertThat(photograph(page)).containsExactlyInAnyOrderElementsOf(serials);
    assertThat(sweep(page)).isEmpty();
    assertThat(text).contains("camera scanner");
  }

  private BufferedImage pickList(int components, List<String> serials, String name)
      throws IOException {
    plans.components = components;
    plans.assemblies = serials.size() / components;
    plans.serials = serials;
    try (PDDocument document =
        Loader.loadPDF(
            Plans.written(out -> PlanPdf.write(plans.build(), Locale.ENGLISH, Plans.ZONE, out)))) {
      text = new PDFTextStripper().getText(document);
      return PrintedCodes.print(document, document.getNumberOfPages() - 1, "pick-list-" + name);
    }
  }
}

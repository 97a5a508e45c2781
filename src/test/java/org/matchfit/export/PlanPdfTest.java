package org.matchfit.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

class PlanPdfTest {

  private final Plans plans = new Plans();

  @Test
  void holdsTheWholeRecord() throws IOException {
    assertThat(String.join("", pages(Locale.ENGLISH)))
        .contains(
            "Assembly plan 42",
            "cylinder.bore − 2 × 活塞.skirt -0.050 -0.0305 -0.010",
            "narrowed by 0.002 mm",
            "from -0.048 to -0.012 mm",
            "缸体 Über 0.csv",
            Plans.HASH,
            "not chosen by the solver: 1.",
            "Approved 王伟 (wang) 2026-03-01 16:30:00 UTC+08:00 已核对 fine",
            "Lot: April")
        .doesNotContain("NOT APPROVED", "Lot: March 0", "[U+");
  }

  @ParameterizedTest
  @ValueSource(strings = {"DRAFT", "SUBMITTED", "REJECTED", "WITHDRAWN"})
  void marksEveryPageOfWhatIsNotApproved(String status) throws IOException {
    plans.status = status;
    plans.assemblies = 40;
    List<String> pages = pages(Locale.ENGLISH);
    assertThat(pages).hasSizeGreaterThan(2);
    for (int page = 0; page < pages.size(); page++) {
      assertThat(pages.get(page))
          .contains("NOT APPROVED", "Page " + (page + 1) + " of " + pages.size());
    }
  }

  @Test
  void warnsOfFlagsOnEveryPageInChinese() throws IOException {
    plans.flags = List.of(Message.of("advice.undecided"));
    List<String> pages = pages(Locale.SIMPLIFIED_CHINESE);
    assertThat(pages)
        .allSatisfy(page -> assertThat(page).contains("已批准，但有警示").doesNotContain("[U+"));
    assertThat(pages.get(0)).contains("选择装配方案 42", "平均质量损失", "组合过多", "第 1 页");
  }

  @Test
  void showsEveryFitOfTheLargestSpecification() throws IOException {
    plans.components = 6;
    plans.fits = 20;
    assertThat(String.join("", pages(Locale.ENGLISH)).replaceAll("\\s", ""))
        .containsSubsequence(
            "C-1003", "J-1003", "clearance(mm):-0.020", "land1(µm):-0.021", "land19(mm):-0.039");
  }

  @Test
  void neverPartsAMinusSignFromItsNumber() throws IOException {
    plans.comment =
        IntStream.range(0, 60)
            .mapToObj(i -> "i".repeat(i % 7) + "a -0.020")
            .collect(Collectors.joining(" "));
    assertThat(pages(Locale.ENGLISH).get(0).lines())
        .anyMatch(line -> line.startsWith("-0.020"))
        .noneMatch(line -> line.endsWith("-"));
  }

  @Test
  void losesNoText() throws IOException {
    String longSerial = "0123456789".repeat(40);
    plans.serials = List.of(longSerial, "A😀\u0001\u200B", "\uD800");
    plans.comment =
        IntStream.range(0, 200).mapToObj(i -> "note" + i + ".").collect(Collectors.joining("\n"));
    assertThat(String.join("", pages(Locale.ENGLISH)).replaceAll("\\s", ""))
        .contains(longSerial, "A[U+1F600][U+0001][U+200B]", "[U+D800]")
        .containsSubsequence(plans.comment.lines().toList());
  }

  @Test
  void refusesTooLongAPlanBeforeWriting() {
    plans.assemblies = PlanPdf.MOST_ASSEMBLIES + 1;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> PlanPdf.write(plans.build(), Locale.ENGLISH, Plans.ZONE, out))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.kind()).isEqualTo(Refusal.Kind.TOO_LARGE))
        .hasMessageContaining("CSV or xlsx");
    assertThat(out.size()).isZero();
  }

  private PDDocument pdf(Locale locale) throws IOException {
    return Loader.loadPDF(
        Plans.written(out -> PlanPdf.write(plans.build(), locale, Plans.ZONE, out)));
  }

  private List<String> pages(Locale locale) throws IOException {
    try (PDDocument document = pdf(locale)) {
      return Plans.pages(document);
    }
  }
}

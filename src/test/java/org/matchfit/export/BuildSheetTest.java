package org.matchfit.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchfit.export.EnginePlans.fit;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

class BuildSheetTest {

  private final EnginePlans plans = new EnginePlans();

  @Test
  void eachValueStandsWithItsLimitsWhereItsLastPartGoesIn() {
    PlanDocument plan = plans.build();

    BuildSheet sheet = BuildSheet.of(plan, plan.assemblies().get(1));

    assertThat(sheet.code()).isEqualTo("PLAN-42-2");
    assertThat(sheet.steps().stream().map(BuildSheetTest::words))
        .containsExactly(
            "Single parts|block=bl2-1 of blocks",
            "Position 1|piston 1=pi2-1 of pistons|clearance 1=0.001 mm, 0.000 to 0.130",
            "Position 2|piston 2=pi2-2 of pistons|clearance 2=0.002 mm, 0.000 to 0.130",
            "Position 3|piston 3=pi2-3 of pistons|clearance 3=0.003 mm, 0.000 to 0.130",
            "Position 1|shell 1=brown of bin (graded)|oil 1=0.005 mm*, at least 0.002",
            "Position 2|shell 2=sh2-2 of shells|oil 2=0.006 mm, at least 0.002",
            "Whole assembly|weights=0.004 g, spread at most 2.000|batch=All the same, in piston.batch"
                + "|walls=0.007 mm*, spread at most 0.010|total=0.008 kg, total at most 1.500");
    assertThat(sheet.notes())
        .map(Message::toString)
        .satisfiesExactly(
            note -> assertThat(note).startsWith("* ").contains("middle of that range"),
            note -> assertThat(note).startsWith("* ").contains("spread is the greatest"));
  }

  @Test
  void thePlansPdfHasItsListsAndThenAPageForEachAssembly() throws IOException {
    plans.status = "SUBMITTED";
    try (PDDocument pdf =
        Loader.loadPDF(
            Plans.written(out -> PlanPdf.write(plans.build(), Locale.ENGLISH, Plans.ZONE, out)))) {
      List<String> pages = Plans.pages(pdf);
      int last = pages.size() - 1;

      assertThat(pages).allSatisfy(page -> assertThat(page).contains("NOT APPROVED"));
      assertThat(String.join(" ", pages.subList(0, last - 1)).replaceAll("\\s+", " "))
          .containsSubsequence(
              "3 × piston, 1 × block, 2 × shell",
              "Purchase list",
              "shell bin brown wall 1.995 … 1.998 mm 3",
              "Pick list by grade",
              "shell bin black wall 1.992 … 1.995 mm 5 0",
              "0.002 – – – –",
              "only where the value is at least 0.003 mm")
          .doesNotContain("null", "[U+", "Build sheet");
      assertThat(pages.get(last - 1)).contains("Build sheet: assembly 1").doesNotContain("pi2-1");
      assertThat(pages.get(last))
          .contains("middle of that range", "0.005 mm*", "piston from the lot \"pistons\"")
          .contains("Grade, from the lot bin", "Lot: shells")
          .doesNotContain("Lot: pistons", "continues");
      assertThat(PrintedCodes.sweep(PrintedCodes.print(pdf, last, "build-sheet")))
          .containsExactlyInAnyOrder(
              "PLAN-42-2", "bl2-1", "pi2-1", "pi2-2", "pi2-3", "brown", "sh2-2");
    }
  }

  @Test
  void aSheetAloneCarriesTheFlagsAndItsOwnCodeStaysCode128() throws IOException {
    plans.assemblies = 1;
    plans.flags = List.of(Message.of("advice.undecided"));
    plans.grades = List.of("黑", "棕");
    plans.specification =
        new Specification(
            List.of("shell"),
            List.of(fit("walls", Over.SPREAD, "mm", "0", "0.01", "shell.wall")),
            Map.of("shell", 3));
    try (PDDocument pdf = sheets(Locale.SIMPLIFIED_CHINESE)) {
      assertThat(Plans.pages(pdf))
          .singleElement()
          .asString()
          .contains("已批准，但有警示", "组合过多", "装配单：第 1 号", "极差 不大于 0.010", "二维码")
          .doesNotContain("[U+");
      BufferedImage page = PrintedCodes.print(pdf, 0, "build-sheet-zh");
      assertThat(PrintedCodes.sweep(page)).containsExactly("PLAN-42-1");
      assertThat(PrintedCodes.photograph(page)).contains("黑", "棕", "sh1-3");
    }
  }

  @Test
  void theLargestAssemblyLosesNothingAndEveryPageSaysWhoseItIs() throws IOException {
    plans.assemblies = 1;
    plans.serialStart = "LONG-SERIAL-";
    plans.specification = largest();
    PlanDocument plan = plans.build();
    try (PDDocument pdf = sheets(Locale.ENGLISH)) {
      List<String> pages = Plans.pages(pdf);

      assertThat(plan.specification().slots()).hasSize(Specification.MOST_PARTS);
      assertThat(pages).allSatisfy(page -> assertThat(page).contains("PLAN-42-1", "APPROVED"));
      assertThat(pages.subList(0, pages.size() - 1))
          .isNotEmpty()
          .allSatisfy(page -> assertThat(page).contains("assembly 1 continues on the next page"));
      assertThat(pages.get(pages.size() - 1)).doesNotContain("continues");
      assertThat(String.join("", pages))
          .contains(plan.assemblies().get(0).parts().stream().map(p -> p.serial()).toList())
          .contains(plan.assemblies().get(0).fits().stream().map(v -> v + " mm").toList());
    }
  }

  @Test
  void anEngineOfTwentyPartsTakesOnePage() throws IOException {
    plans.assemblies = 1;
    plans.specification =
        new Specification(
            List.of("block", "crank", "piston", "rod", "upper", "lower"),
            List.of(
                fit("bore", Over.EACH, "mm", "0", "9", "block.bore{i}", "piston.skirt"),
                fit("big end", Over.EACH, "mm", "0", "9", "crank.pin{i}", "rod.bore"),
                fit("main", Over.EACH, "mm", "0", "9", "upper.wall", "lower.wall"),
                fit("balance", Over.SPREAD, "g", "0", "9", "piston.weight")),
            Map.of("piston", 4, "rod", 4, "upper", 5, "lower", 5));
    try (PDDocument pdf = sheets(Locale.ENGLISH)) {
      PrintedCodes.print(pdf, 0, "build-sheet-of-twenty");
      assertThat(Plans.pages(pdf)).singleElement().asString().contains("lower 5", "balance");
    }
  }

  @Test
  void fewerLargeAssembliesAreTooManyToPrint() {
    plans.specification = largest();
    plans.assemblies = 250;
    PlanDocument plan = plans.build();

    assertThatThrownBy(
            () -> Plans.written(out -> PlanPdf.write(plan, Locale.ENGLISH, Plans.ZONE, out)))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("250 assemblies", "Print each build sheet");
  }

  static Specification largest() {
    List<String> components =
        IntStream.range(0, Specification.MOST_COMPONENTS)
            .mapToObj(c -> (char) ('a' + c) + "x")
            .toList();
    Map<String, Integer> quantities = new HashMap<>();
    components.forEach(name -> quantities.put(name, quantities.size() < 8 ? 12 : 8));
    List<Fit> fits = new ArrayList<>();
    for (int i = 0; i < Specification.MOST_FITS; i++) {
      String size = components.get(i % 12) + ".size";
      String other = (i % 12 < 8 ? "ax" : "lx") + ".other";
      fits.add(fit("fit " + i + "/", i < 90 ? Over.EACH : Over.SUM, "mm", "0", "9", size, other));
    }
    return new Specification(components, fits, quantities);
  }

  private PDDocument sheets(Locale locale) throws IOException {
    return Loader.loadPDF(
        Plans.written(out -> PlanPdf.writeBuildSheets(plans.build(), locale, Plans.ZONE, out)));
  }

  private static String words(BuildSheet.Step step) {
    List<String> words = new ArrayList<>(List.of(step.title().toString()));
    for (BuildSheet.Piece piece : step.pieces()) {
      words.add(
          piece.label()
              + "="
              + piece.serial()
              + " of "
              + piece.lot()
              + (piece.graded() ? " (graded)" : ""));
    }
    step.values().forEach(v -> words.add(v.label() + "=" + v.value() + ", " + v.limits()));
    return String.join("|", words);
  }
}

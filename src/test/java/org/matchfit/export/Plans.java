package org.matchfit.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.matchfit.export.PlanDocument.Leftover;
import org.matchfit.export.PlanDocument.Part;
import org.matchfit.export.PlanDocument.Row;
import org.matchfit.export.PlanDocument.Signature;
import org.matchfit.export.PlanDocument.Source;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.Unit;
import org.matchfit.text.Message;

/** Synthetic plans to export. The second component draws on two lots. */
final class Plans {

  static final ZoneId ZONE = ZoneId.of("Asia/Shanghai");
  static final String HASH = "0123456789abcdef".repeat(4);

  private static final List<String> COMPONENTS =
      List.of("cylinder", "活塞", "pin", "rod", "shell", "journal");
  private static final Instant NOW = Instant.parse("2026-03-01T08:30:00Z");

  String status = "APPROVED";
  int components = 2;
  int fits = 1;
  int assemblies = 3;
  String comment = "已核对 fine";
  List<Message> flags = List.of();

  /** Replace the first serials, assembly by assembly. */
  List<String> serials = List.of();

  PlanDocument build() {
    List<String> names = COMPONENTS.subList(0, components);
    List<Source> lots = new ArrayList<>();
    for (int c = 0; c < components; c++) {
      lots.add(new Source(names.get(c), c, "March " + c, 1, "缸体 Über " + c + ".csv", HASH));
    }
    lots.add(new Source(names.get(0), 0, "March 0", 1, "second shift.csv", HASH));
    lots.add(new Source(names.get(1), 9, "April", 2, "april.xlsx", HASH));
    return new PlanDocument(
        42,
        status,
        7,
        "exact",
        true,
        0.125,
        "Piston set",
        new Specification(names, IntStream.range(0, fits).mapToObj(Plans::fit).toList()),
        lots,
        List.of(Message.of("export.pinned", 1)),
        List.of(
            new Signature("SUBMITTED", "Ann Lee", "ann", NOW.minusSeconds(3600), ""),
            new Signature("APPROVED", "王伟", "wang", NOW, comment)),
        flags,
        List.of(),
        IntStream.range(0, fits).mapToObj(fit -> 3).toList(),
        IntStream.range(0, assemblies).mapToObj(this::row).toList(),
        List.of(new Leftover(names.get(0), new Part("0099", 0), Message.of("advice.noMate"))),
        NOW);
  }

  /** What a writer produces; it must leave the stream open. */
  static byte[] written(Consumer<OutputStream> writer) {
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            throw new AssertionError("The stream was closed");
          }
        };
    writer.accept(out);
    return out.toByteArray();
  }

  /** The text of each page. */
  static List<String> pages(PDDocument document) throws IOException {
    PDFTextStripper stripper = new PDFTextStripper();
    List<String> pages = new ArrayList<>();
    for (int page = 1; page <= document.getNumberOfPages(); page++) {
      stripper.setStartPage(page);
      stripper.setEndPage(page);
      pages.add(stripper.getText(document));
    }
    return pages;
  }

  private Row row(int index) {
    List<Part> parts = new ArrayList<>();
    for (int c = 0; c < components; c++) {
      int place = index * components + c;
      String serial =
          place < serials.size() ? serials.get(place) : "CPNRSJ".charAt(c) + "-" + (1001 + index);
      parts.add(new Part(serial, c == 1 && index % 2 == 1 ? 9 : c));
    }
    List<BigDecimal> values =
        IntStream.range(0, fits).mapToObj(fit -> BigDecimal.valueOf(-20 - fit, 3)).toList();
    return new Row(index + 1, parts, values, 0.0000001);
  }

  private static Fit fit(int index) {
    return new Fit(
        index == 0 ? "clearance" : "land " + index,
        List.of(
            new Term("cylinder", "bore", BigDecimal.ONE),
            new Term("活塞", "skirt", new BigDecimal("-2"))),
        index == 1 ? Unit.MICROMETRE : Unit.MILLIMETRE,
        new BigDecimal("-0.05"),
        new BigDecimal("-0.01"),
        new BigDecimal("-0.0305"),
        BigDecimal.ONE,
        BigDecimal.ONE,
        index == 0 ? new BigDecimal("0.002") : BigDecimal.ZERO);
  }
}

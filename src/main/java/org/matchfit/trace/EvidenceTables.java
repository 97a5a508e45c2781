package org.matchfit.trace;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.audit.Seals;
import org.matchfit.export.Csv;
import org.matchfit.export.PlanDocument;
import org.matchfit.lot.Lot;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.matching.model.Slot;
import org.matchfit.plan.GradeLine;
import org.matchfit.stock.GradeMovement;
import org.matchfit.stock.GradeStock;

/** The tables of a plan's evidence. One that would have nothing to say is left out. */
@ApplicationScoped
class EvidenceTables {

  @Inject private Parts parts;
  @Inject private Seals seals;
  @Inject private GradeStock gradeStock;

  void addLeftovers(EvidenceZip zip, PlanDocument document) {
    add(
        zip,
        "leftovers.csv",
        "component,serial,lot,reason",
        () ->
            document.leftovers().stream()
                .map(l -> row(l.component(), l.part().serial(), l.part().lotId(), l.reason()))
                .iterator());
  }

  /** A row for each position of each assembly. */
  void addPieces(EvidenceZip zip, PlanDocument document, List<Lot> lots) {
    Set<Long> graded =
        lots.stream().filter(Lot::isGraded).map(Lot::getId).collect(Collectors.toSet());
    if (graded.isEmpty() && document.specification().quantities().isEmpty()) {
      return;
    }
    List<Slot> slots = document.specification().slots();
    add(
        zip,
        "pieces.csv",
        "assembly,component,position,serial,grade,lot",
        () -> document.assemblies().stream().flatMap(row -> pieces(row, slots, graded)).iterator());
  }

  void addGrades(EvidenceZip zip, long plan, List<GradeLine> lines) {
    if (lines.isEmpty()) {
      return;
    }
    Map<Long, GradeStock.Claim> claims = gradeStock.claims(plan);
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (GradeLine line : lines) {
      GradeStock.Claim claim = claims.getOrDefault(line.stockId(), new GradeStock.Claim(0, 0));
      rows.add(
          row(
              line.lotId(),
              line.grade(),
              line.pieces(),
              line.ordered(),
              claim.reserved(),
              claim.used()));
    }
    add(zip, "grades.csv", "lot,grade,pieces,ordered,reserved,used", rows);
  }

  /** Those of other plans too, or the quantities would not add up. */
  void addMovements(EvidenceZip zip, String folder, Lot lot) {
    if (lot.isGraded()) {
      seals.requireUnchanged(GradeStock.subject(lot));
      add(
          zip,
          folder + "movements.csv",
          "id,grade,kind,onHandChange,reservedChange,onHand,reserved,plan,assembly,reason,by,at",
          gradeStock.movements(lot).stream().map(EvidenceTables::movement).toList());
    }
  }

  void addLabels(EvidenceZip zip, String folder, Lot lot) {
    if (!lot.getLabels().isEmpty()) {
      zip.add(folder + "labels.csv", out -> writeLabels(lot, out));
    }
  }

  private void writeLabels(Lot lot, OutputStream out) {
    List<String> header = new ArrayList<>(List.of(lot.isGraded() ? "grade" : "serial"));
    header.addAll(lot.getLabels());
    List<List<@Nullable String>> rows = new ArrayList<>();
    parts.each(
        lot.getId(),
        Part.COLUMNS.replace("p.", ""),
        stored -> {
          Part part = Part.read(stored);
          List<@Nullable String> cells = new ArrayList<>(part.labels());
          cells.add(0, part.serial());
          rows.add(cells);
        });
    Csv.write(header, rows, out);
  }

  private static Stream<List<@Nullable Object>> pieces(
      PlanDocument.Row assembly, List<Slot> slots, Set<Long> gradedLots) {
    return IntStream.range(0, slots.size())
        .mapToObj(
            i -> {
              PlanDocument.Part part = assembly.parts().get(i);
              boolean graded = gradedLots.contains(part.lotId());
              return row(
                  assembly.number(),
                  slots.get(i).component(),
                  slots.get(i).position(),
                  graded ? null : part.serial(),
                  graded ? part.serial() : null,
                  part.lotId());
            });
  }

  private static List<@Nullable Object> movement(GradeMovement moved) {
    return row(
        moved.id(),
        moved.grade(),
        moved.kind(),
        moved.onHandChange(),
        moved.reservedChange(),
        moved.onHand(),
        moved.reserved(),
        moved.plan(),
        moved.number(),
        moved.reason(),
        moved.createdBy(),
        moved.createdAt());
  }

  private static void add(
      EvidenceZip zip, String name, String header, Iterable<List<@Nullable Object>> rows) {
    zip.add(name, out -> Csv.write(List.of(header.split(",", -1)), rows, out));
  }

  private static List<@Nullable Object> row(@Nullable Object... cells) {
    return Arrays.asList(cells);
  }
}

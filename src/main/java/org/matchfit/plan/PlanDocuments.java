package org.matchfit.plan;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchfit.audit.Seals;
import org.matchfit.export.BuildSheet;
import org.matchfit.export.PlanDocument;
import org.matchfit.export.RangedSizes;
import org.matchfit.lot.Lot;
import org.matchfit.lot.OriginalFile;
import org.matchfit.lot.OriginalFiles;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.lot.SizeColumn;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.FitColumn;
import org.matchfit.matching.model.Specification;
import org.matchfit.run.Provenance;
import org.matchfit.run.Run;
import org.matchfit.selection.Selection;
import org.matchfit.selection.Selections;
import org.matchfit.store.Records;
import org.matchfit.text.Message;

/** Gathers all that a printed or exported plan shows. */
@ApplicationScoped
public class PlanDocuments {

  @Inject private PlanRows rows;
  @Inject private Flags flags;
  @Inject private Cautions cautions;
  @Inject private PlanDoubts doubts;
  @Inject private Selections selections;
  @Inject private OriginalFiles files;
  @Inject private Seals seals;
  @Inject private Provenance provenance;
  @Inject private PlanGrades planGrades;
  @Inject private Parts parts;
  @Inject private Records records;

  /** Refuses a plan that was altered in the database: paper outlives the next audit. */
  public PlanDocument of(Plan plan) {
    requireUnchanged(plan);
    long id = plan.getId();
    return document(plan, rows.assemblies(id), rows.leftovers(id), cautionsOf(plan));
  }

  /** As {@link #of}, with one assembly and no leftovers. */
  PlanDocument ofAssembly(Plan plan, Assembly assembly) {
    requireUnchanged(plan);
    return document(plan, List.of(assembly), List.of(), cautionsOf(plan));
  }

  /** For a page, which like the plan's own does not verify the whole plan first. */
  BuildSheet sheet(Plan plan, Assembly assembly) {
    return BuildSheet.of(document(plan, List.of(assembly), List.of(), List.of()), row(assembly));
  }

  List<PlanDocument.Grade> grades(Plan plan) {
    return planGrades.of(plan.getId()).stream()
        .map(
            line ->
                new PlanDocument.Grade(
                    line.lotId(), line.grade(), sizes(line), line.pieces(), line.ordered()))
        .toList();
  }

  RangedSizes ranges(Plan plan) {
    return ranges(selections.get(plan.getRun().getSelectionId()));
  }

  private void requireUnchanged(Plan plan) {
    seals.requireUnchanged(plan.subject());
    provenance.requireUnchanged(plan.getRun());
  }

  private List<Message> cautionsOf(Plan plan) {
    return Stream.concat(doubts.of(plan).stream(), cautions.of(plan).stream()).toList();
  }

  private PlanDocument document(
      Plan plan, List<Assembly> assemblies, List<Leftover> leftovers, List<Message> notes) {
    Run run = plan.getRun();
    Selection selection = selections.get(run.getSelectionId());
    Specification specification = run.getSpec().getSpecification();
    return new PlanDocument(
        plan.getId(),
        plan.getStatus().name(),
        run.getId(),
        run.getSolver().id(),
        plan.isProven(),
        plan.getMeanLoss(),
        run.getSpec().getName(),
        specification,
        sources(selection),
        conditions(selection),
        rows.signatures(plan.getId()).stream().map(PlanDocuments::signature).toList(),
        flags.of(plan),
        notes,
        fitDecimals(specification, assemblies.get(0)),
        assemblies.stream().map(PlanDocuments::row).toList(),
        leftovers.stream().map(PlanDocuments::leftover).toList(),
        Instant.now(),
        grades(plan),
        ranges(selection));
  }

  private static List<Integer> fitDecimals(Specification specification, Assembly any) {
    List<Fit> fitOfColumn = specification.fitColumns().stream().map(FitColumn::fit).toList();
    return specification.fits().stream()
        .map(fitOfColumn::indexOf)
        .map(column -> column < 0 ? 0 : any.fits().get(column).scale())
        .toList();
  }

  private static RangedSizes ranges(Selection selection) {
    Specification specification = selection.spec().getSpecification();
    Set<RangedSizes.Size> ranged = new HashSet<>();
    for (Selection.Source source : selection.sources()) {
      for (String name : specification.characteristicsOf(source.component())) {
        if (source.size(name).filter(SizeColumn::isRange).isPresent()) {
          ranged.add(new RangedSizes.Size(source.component(), name, source.lot().getId()));
        }
      }
    }
    return new RangedSizes(ranged);
  }

  /** As {@code wall 1.992 … 1.995 mm; width 18.0 mm}, so that a supplier needs no other list. */
  private String sizes(GradeLine line) {
    Lot lot = records.get(Lot.class, line.lotId());
    Part grade = parts.get(line.partId());
    StringJoiner sizes = new StringJoiner("; ");
    for (String name : lot.sizeNames()) {
      SizeColumn size = lot.size(name).orElseThrow();
      BigDecimal least = grade.reading(size.least(), lot.getCharacteristics().get(size.least()));
      BigDecimal most = grade.reading(size.most(), lot.getCharacteristics().get(size.most()));
      if (least != null && most != null) {
        String to = least.compareTo(most) == 0 ? "" : " … " + most.toPlainString();
        String unit = size.unit() == null ? "" : " " + size.unit();
        sizes.add(name + " " + least.toPlainString() + to + unit);
      }
    }
    return sizes.toString();
  }

  private List<PlanDocument.Source> sources(Selection selection) {
    List<PlanDocument.Source> sources = new ArrayList<>();
    for (Selection.Source source : selection.sources()) {
      Lot lot = source.lot();
      for (OriginalFile file : files.of(lot.getId())) {
        sources.add(
            new PlanDocument.Source(
                source.component(),
                lot.getId(),
                lot.getName(),
                lot.getRevision(),
                file.name(),
                file.sha256()));
      }
    }
    return sources;
  }

  /** Without these, a reader could not check the formulas against the lots' files. */
  private static List<Message> conditions(Selection selection) {
    List<Message> conditions = new ArrayList<>();
    for (Selection.Source source : selection.sources()) {
      new TreeMap<>(source.columns())
          .forEach(
              (characteristic, column) -> {
                if (!column.equals(characteristic)) {
                  String term = source.component() + "." + characteristic;
                  Lot lot = source.lot();
                  conditions.add(
                      Message.of("export.mapped", term, column, lot.getName(), lot.getId()));
                }
              });
    }
    if (!selection.pinned().isEmpty()) {
      conditions.add(Message.of("export.pinned", selection.pinned().size()));
    }
    return conditions;
  }

  private static PlanDocument.Signature signature(Signature signed) {
    return new PlanDocument.Signature(
        signed.meaning().name(),
        signed.displayName(),
        signed.username(),
        signed.at(),
        signed.comment());
  }

  private static PlanDocument.Row row(Assembly line) {
    List<Long> lots = line.lotIds();
    return new PlanDocument.Row(
        line.number(),
        IntStream.range(0, lots.size())
            .mapToObj(i -> new PlanDocument.Part(line.serials().get(i), lots.get(i)))
            .toList(),
        line.fits(),
        line.loss());
  }

  private static PlanDocument.Leftover leftover(Leftover part) {
    return new PlanDocument.Leftover(
        part.component(),
        new PlanDocument.Part(part.serial(), part.lotId()),
        part.reason().label());
  }
}

package org.matchfit.trace;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.audit.Action;
import org.matchfit.audit.AuditEvent;
import org.matchfit.audit.AuditTrail;
import org.matchfit.audit.Subject;
import org.matchfit.export.PlanCsv;
import org.matchfit.export.PlanDocument;
import org.matchfit.floor.Build;
import org.matchfit.floor.Builds;
import org.matchfit.floor.Stops;
import org.matchfit.lot.Lot;
import org.matchfit.lot.OriginalFile;
import org.matchfit.lot.OriginalFiles;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.plan.AssemblyParts;
import org.matchfit.plan.GradeLine;
import org.matchfit.plan.Plan;
import org.matchfit.plan.PlanDocuments;
import org.matchfit.plan.PlanGrades;
import org.matchfit.run.Results;
import org.matchfit.run.Run;
import org.matchfit.selection.GradeSupply;
import org.matchfit.selection.Selection;
import org.matchfit.selection.Selections;
import org.matchfit.spec.SpecDraft;
import org.matchfit.stock.GradeStock;
import org.matchfit.store.Bulk;
import org.matchfit.store.Download;
import org.matchfit.store.Records;
import org.matchfit.text.Message;

/** Packs all that stands behind a plan into one zip, readable without Matchfit. */
@Stateless
@Requires({Role.SUPERVISOR, Role.AUDITOR, Role.ADMIN})
public class EvidenceService {

  @Inject private Records records;
  @Inject private AssemblyParts assemblyParts;
  @Inject private PlanDocuments documents;
  @Inject private Selections selections;
  @Inject private Results results;
  @Inject private Parts parts;
  @Inject private OriginalFiles files;
  @Inject private Builds builds;
  @Inject private Stops stops;
  @Inject private PlanGrades planGrades;
  @Inject private EvidenceTables tables;
  @Inject private AuditTrail audit;

  @Bulk
  public Download ofPlan(long id) {
    Plan plan = records.get(Plan.class, id);
    Run run = plan.getRun();
    Selection selection = selections.get(run.getSelectionId());
    PlanDocument document = documents.of(plan);
    List<Build> built = builds.ofPlan(id);
    List<GradeLine> grades = planGrades.of(id);

    EvidenceZip zip = new EvidenceZip();
    zip.addJson("plan.json", describe(plan, document, built));
    zip.add("assemblies.csv", out -> PlanCsv.write(document, out));
    tables.addPieces(zip, document, selection.lots());
    tables.addGrades(zip, id, grades);
    tables.addLeftovers(zip, document);
    zip.addJson(
        "specification.json", SpecDraft.of(run.getSpec().getName(), document.specification()));
    zip.addJson("run.json", describe(run, selection));
    zip.addJson("front.json", results.of(run).front());
    zip.addJson("events.json", events(plan, selection, built, grades));
    for (Lot lot : selection.lots()) {
      long lotId = lot.getId();
      String folder = "lots/" + lotId + "/";
      for (OriginalFile file : files.of(lotId)) {
        String name = folder + file.number() + "-" + EvidenceZip.safe(file.name());
        zip.add(name, out -> out.write(files.content(lotId, file)));
      }
      tables.addLabels(zip, folder, lot);
      tables.addMovements(zip, folder, lot);
    }
    return new Download("plan-" + id + "-evidence.zip", "application/zip", zip::writeTo);
  }

  private static Map<String, Object> describe(Plan plan, PlanDocument document, List<Build> built) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("id", plan.getId());
    facts.put("status", plan.getStatus());
    facts.put("assemblies", plan.getAssemblies());
    facts.put("meanLoss", plan.getMeanLoss());
    facts.put("proven", plan.isProven());
    facts.put("signatures", document.signatures());
    facts.put("flags", english(document.flags()));
    facts.put("cautions", english(document.cautions()));
    facts.put("builds", built.stream().map(build -> describe(build)).toList());
    facts.put("exportedAt", document.printedAt());
    return facts;
  }

  private static Map<String, Object> describe(Build build) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("id", build.getId());
    facts.put("planId", build.getPlanId());
    facts.put("number", build.getNumber());
    facts.put("productSerial", build.getProductSerial());
    facts.put("warnings", english(build.getWarnings()));
    facts.put("createdBy", build.getCreatedBy());
    facts.put("createdAt", build.getCreatedAt());
    return facts;
  }

  private Map<String, Object> describe(Run run, Selection selection) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("id", run.getId());
    facts.put("programVersion", run.getProgramVersion());
    facts.put("solver", run.getSolver().id());
    facts.put("seed", run.getSeed());
    facts.put("parameters", run.getParameters());
    facts.put("generationsReached", run.getGenerations());
    facts.put("wantedAssemblies", run.getWantedAssemblies());
    facts.put("upperBound", run.getUpperBound());
    facts.put("warnings", english(run.getWarnings()));
    facts.put("lots", selection.lots().stream().map(lot -> describe(lot, selection)).toList());
    facts.put(
        "pinned",
        selection.pinned().stream()
            .map(pin -> pin.stream().map(EvidenceService::place).toList())
            .toList());
    facts.put("excluded", selection.excluded().stream().map(EvidenceService::place).toList());
    return facts;
  }

  /** The fields {@code component} and {@code columns} are those of the first that draws on it. */
  private Map<String, Object> describe(Lot lot, Selection selection) {
    List<Selection.Source> sources =
        selection.sources().stream().filter(own -> own.lot().getId() == lot.getId()).toList();
    Selection.Source source = sources.get(0);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("component", source.component());
    facts.put("id", lot.getId());
    facts.put("name", lot.getName());
    facts.put("revision", lot.getRevision());
    facts.put("graded", lot.isGraded());
    facts.put("labels", lot.getLabels());
    facts.put("files", files.of(lot.getId()));
    facts.put("readingChoices", lot.getChoices());
    facts.put("columns", source.columns());
    facts.put(
        "components",
        sources.stream().map(own -> new Served(own.component(), own.columns())).toList());
    if (lot.isGraded()) {
      Map<String, GradeSupply> supplies = new TreeMap<>();
      source.supplies().forEach((grade, supply) -> supplies.put(parts.get(grade).serial(), supply));
      facts.put("supplies", supplies);
    }
    facts.put(
        "unavailablePartNumbers",
        IntStream.range(0, lot.getPartCount())
            .filter(place -> !source.available().get(place))
            .map(place -> place + 1)
            .toArray());
    return facts;
  }

  private static List<String> english(List<Message> messages) {
    return messages.stream().map(Message::toString).toList();
  }

  private record Served(String component, Map<String, String> columns) {}

  private record PartPlace(long lot, int partNumber) {}

  private static PartPlace place(long partId) {
    return new PartPlace(Part.lotOf(partId), Part.placeOf(partId) + 1);
  }

  private List<AuditEvent> events(
      Plan plan, Selection selection, List<Build> built, List<GradeLine> grades) {
    List<Subject> subjects =
        new ArrayList<>(
            List.of(plan.subject(), plan.getRun().subject(), selection.spec().subject()));
    selection.lots().forEach(lot -> subjects.add(lot.subject()));
    selection.lots().stream().filter(Lot::isGraded).map(GradeStock::subject).forEach(subjects::add);
    built.forEach(build -> subjects.add(new Subject("build", build.getId())));
    stops.idsOfPlan(plan.getId()).forEach(id -> subjects.add(new Subject("stop", id)));
    Set<Long> pieces = new HashSet<>(assemblyParts.stockIds(plan.getId()));
    grades.forEach(grade -> pieces.add(grade.stockId()));
    audit.subjectsOf(Action.PART_HELD, Action.PART_SCRAPPED).stream()
        .filter(piece -> pieces.contains(piece.id()))
        .forEach(subjects::add);
    return subjects.stream()
        .flatMap(subject -> audit.about(subject).stream())
        .sorted(Comparator.comparingLong(AuditEvent::getId))
        .toList();
  }
}

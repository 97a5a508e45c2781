package org.matchfit.floor;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.matchfit.access.Caller;
import org.matchfit.audit.Action;
import org.matchfit.audit.Change;
import org.matchfit.audit.Changes;
import org.matchfit.audit.Details;
import org.matchfit.audit.Seals;
import org.matchfit.audit.Subject;
import org.matchfit.export.AssemblyCode;
import org.matchfit.lot.Lot;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.AssemblySeals;
import org.matchfit.plan.Breaches;
import org.matchfit.plan.Plan;
import org.matchfit.stock.GradeStock;
import org.matchfit.stock.Stock;
import org.matchfit.store.Consent;
import org.matchfit.store.Records;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Checks what was scanned for an assembly, and records it as built, in one transaction. */
@Stateless
public class Building {

  private static final int MOST_BEARERS = 20;

  @Inject private Caller caller;
  @Inject private Records records;
  @Inject private AssemblySeals assemblySeals;
  @Inject private Kits kits;
  @Inject private Builds builds;
  @Inject private Breaches breaches;
  @Inject private Seals seals;
  @Inject private Parts parts;
  @Inject private Stock stock;
  @Inject private GradeStock gradeStock;
  @Inject private Changes changes;

  public Build confirm(BuildRequest request, Consent consent) {
    String product = Texts.line("field.productSerial", request.productSerial());
    Supplier<Plan> unaltered = assemblySeals.check(request.plan(), request.number());
    return changes.make(caller.username(), () -> build(unaltered.get(), request, product, consent));
  }

  private Change<Build> build(Plan plan, BuildRequest request, String product, Consent consent) {
    // An altered revision could hide that the assembly is stopped.
    breaches.laterRevisions(plan).forEach(spec -> seals.requireUnchanged(spec.subject()));
    Kit kit = kits.of(plan.getId(), request.number());
    if (!kit.obstacles().isEmpty()) {
      throw new Refusal(Refusal.Kind.CONFLICT, kit.obstacles());
    }
    requireRightParts(kit, request);
    if (kit.pieces().stream().anyMatch(piece -> piece.graded() && piece.serial().equals(product))) {
      throw Refusal.badInput("floor.productIsAGrade", product);
    }
    // An operator who forgets the product scans the next assembly's part in its place.
    if (stock.isAwaited(product)) {
      boolean grade =
          parts.withSerial(product, MOST_BEARERS).stream()
              .anyMatch(part -> records.get(Lot.class, part.lotId()).isGraded());
      throw Refusal.badInput(grade ? "floor.productIsGradeName" : "floor.productIsAPart", product);
    }
    if (AssemblyCode.parse(product).isPresent()) {
      throw Refusal.badInput("floor.productIsACode", product);
    }
    return record(kit, product, consent.require(doubts(kit, request, product)));
  }

  private List<Message> doubts(Kit kit, BuildRequest request, String product) {
    List<Message> doubts = new ArrayList<>(kit.doubts());
    for (Kit.Piece piece : kit.pieces()) {
      if (piece.shared() && request.lotOf(piece) == null) {
        doubts.add(Message.of("floor.lotNotSaid", piece.serial(), piece.label(), piece.lotName()));
      }
    }
    if (!product.isEmpty()) {
      List<Build> earlier = builds.ofProduct(product);
      if (!earlier.isEmpty()) {
        Build last = earlier.get(earlier.size() - 1);
        doubts.add(
            Message.of(
                "floor.productUsed", product, earlier.size(), last.getNumber(), last.getPlanId()));
      }
      for (Part part : parts.withSerial(product, 1)) {
        Lot lot = records.get(Lot.class, part.lotId());
        String key = lot.isGraded() ? "floor.productNamesAGrade" : "floor.productNamesAPart";
        doubts.add(Message.of(key, product, lot.getName()));
      }
    }
    return doubts;
  }

  private Change<Build> record(Kit kit, String product, List<Message> warnings) {
    int number = kit.assembly().number();
    kit.pieces().stream()
        .filter(piece -> !piece.graded())
        .forEach(piece -> stock.markBuilt(piece.stockId(), kit.plan()));
    Map<Long, Integer> grades = Kit.grades(kit.pieces());
    if (!grades.isEmpty()) {
      gradeStock.use(kit.plan(), number, grades, caller.username());
    }
    long id = records.nextId("build");
    Build build =
        records.add(
            new Build(
                id,
                caller.username(),
                kit.plan(),
                number,
                product.isEmpty() ? null : product,
                warnings));
    String detail = "plan/" + kit.plan() + " #" + number + ": " + kit.describe(product);
    return Change.of(
        build, Action.ASSEMBLY_BUILT, new Subject("build", id), Details.despite(detail, warnings));
  }

  private void requireRightParts(Kit kit, BuildRequest request) {
    List<String> components = kit.specification().components();
    if (!request.serials().keySet().equals(Set.copyOf(components))
        || !components.containsAll(request.lots().keySet())) {
      throw Refusal.badInput("floor.scanEach", String.join(", ", components));
    }
    requireEveryPosition("floor.scanEachPosition", request.serials(), kit.specification());
    requireEveryPosition("floor.lotOfEachPosition", request.lots(), kit.specification());
    for (Kit.Piece piece : kit.pieces()) {
      String serial = Texts.name("field.serial", request.serialOf(piece));
      if (!serial.equals(piece.serial())) {
        throw new Refusal(Refusal.Kind.CONFLICT, List.of(kit.whyNot(serial, piece)));
      }
      Long lot = request.lotOf(piece);
      if (lot != null && firstRevision(lot) != firstRevision(piece.lot())) {
        throw Refusal.conflict(
            "floor.wrongLot", kit.assembly().number(), piece.label(), serial, piece.lotName());
      }
    }
  }

  private static void requireEveryPosition(
      String key, Map<String, ? extends List<?>> given, Specification specification) {
    given.forEach(
        (component, values) -> {
          int quantity = specification.quantityOf(component);
          if (values.size() != quantity) {
            throw Refusal.badInput(key, component, quantity, values.size());
          }
        });
  }

  private long firstRevision(long lot) {
    return records.named(Lot.class, lot).getFirstId();
  }
}
